package dev.lanewise.lapack.internal.symmetric;

import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleWorkspace.START;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;

/**
 * The vector kernels behind {@link DoubleFusedLoops}, which describes them. Each step loads the part of u for the next
 * one. The first step has zeros in its place, since a diagonal block has no mirror image.
 */
final class DoubleFusedKernels {
  private DoubleFusedKernels() {}

  static void realColumns(int j, int n, double[] a, int firstA, double[] v, double[] w, double[] u, double[] y,
      double[] sums) {
    int top = j & -LANES;
    int column0 = firstA - top;
    int column1 = column0 + n - top;
    int column2 = column1 + n - top;
    int column3 = column2 + n - top;
    DoubleVector v0 = broadcast(SPECIES, -v[j]);
    DoubleVector v1 = broadcast(SPECIES, -v[j + 1]);
    DoubleVector v2 = broadcast(SPECIES, -v[j + 2]);
    DoubleVector v3 = broadcast(SPECIES, -v[j + 3]);
    DoubleVector w0 = broadcast(SPECIES, -w[j]);
    DoubleVector w1 = broadcast(SPECIES, -w[j + 1]);
    DoubleVector w2 = broadcast(SPECIES, -w[j + 2]);
    DoubleVector w3 = broadcast(SPECIES, -w[j + 3]);
    DoubleVector u0 = broadcast(SPECIES, u[j]);
    DoubleVector u1 = broadcast(SPECIES, u[j + 1]);
    DoubleVector u2 = broadcast(SPECIES, u[j + 2]);
    DoubleVector u3 = broadcast(SPECIES, u[j + 3]);
    DoubleVector ui = TYPE.cast(zero(SPECIES));
    DoubleVector s0 = ui;
    DoubleVector s1 = ui;
    DoubleVector s2 = ui;
    DoubleVector s3 = ui;
    for (int i = top; i < n; i += LANES) {
      DoubleVector vi = TYPE.cast(fromArray(SPECIES, v, i));
      DoubleVector wi = TYPE.cast(fromArray(SPECIES, w, i));
      DoubleVector a0 = TYPE.cast(wi.fma(v0, vi.fma(w0, fromArray(SPECIES, a, column0 + i))));
      DoubleVector a1 = TYPE.cast(wi.fma(v1, vi.fma(w1, fromArray(SPECIES, a, column1 + i))));
      DoubleVector a2 = TYPE.cast(wi.fma(v2, vi.fma(w2, fromArray(SPECIES, a, column2 + i))));
      DoubleVector a3 = TYPE.cast(wi.fma(v3, vi.fma(w3, fromArray(SPECIES, a, column3 + i))));
      DoubleVector yi = TYPE.cast(a3.fma(u3, a2.fma(u2, a1.fma(u1, a0.fma(u0, fromArray(SPECIES, y, i))))));
      s0 = a0.fma(ui, s0);
      s1 = a1.fma(ui, s1);
      s2 = a2.fma(ui, s2);
      s3 = a3.fma(ui, s3);
      ui = TYPE.cast(fromArray(SPECIES, u, i + LANES));
      a0.intoArray(a, column0 + i);
      a1.intoArray(a, column1 + i);
      a2.intoArray(a, column2 + i);
      a3.intoArray(a, column3 + i);
      yi.intoArray(y, i);
    }
    int firstSum = START + j * LANES;
    TYPE.cast(s0).intoArray(sums, firstSum);
    TYPE.cast(s1).intoArray(sums, firstSum + LANES);
    TYPE.cast(s2).intoArray(sums, firstSum + 2 * LANES);
    TYPE.cast(s3).intoArray(sums, firstSum + 3 * LANES);
  }

  static void complexColumn(int j, int n, double[] a, int firstA, DoubleSplitVector v, DoubleSplitVector w,
      DoubleSplitVector u, DoubleSplitVector y, double[] sums) {
    int top = j & -LANES;
    int columnRe = firstA - top;
    int columnIm = columnRe + n - top;
    double[] vRe = v.re;
    double[] vIm = v.im;
    double[] wRe = w.re;
    double[] wIm = w.im;
    double[] uRe = u.re;
    double[] uIm = u.im;
    double[] yRe = y.re;
    double[] yIm = y.im;
    DoubleVector minusVjRe = broadcast(SPECIES, -vRe[j]);
    DoubleVector minusVjIm = broadcast(SPECIES, -vIm[j]);
    DoubleVector vjIm = broadcast(SPECIES, vIm[j]);
    DoubleVector minusWjRe = broadcast(SPECIES, -wRe[j]);
    DoubleVector minusWjIm = broadcast(SPECIES, -wIm[j]);
    DoubleVector wjIm = broadcast(SPECIES, wIm[j]);
    DoubleVector ujRe = broadcast(SPECIES, uRe[j]);
    DoubleVector ujIm = broadcast(SPECIES, uIm[j]);
    DoubleVector minusUjIm = broadcast(SPECIES, -uIm[j]);
    DoubleVector uiRe = TYPE.cast(zero(SPECIES));
    DoubleVector uiIm = uiRe;
    DoubleVector reRe = uiRe;
    DoubleVector reIm = uiRe;
    DoubleVector imRe = uiRe;
    DoubleVector imIm = uiRe;
    for (int i = top; i < n; i += LANES) {
      DoubleVector viRe = TYPE.cast(fromArray(SPECIES, vRe, i));
      DoubleVector viIm = TYPE.cast(fromArray(SPECIES, vIm, i));
      DoubleVector wiRe = TYPE.cast(fromArray(SPECIES, wRe, i));
      DoubleVector wiIm = TYPE.cast(fromArray(SPECIES, wIm, i));
      DoubleVector halfRe = viIm.fma(minusWjIm, viRe.fma(minusWjRe, fromArray(SPECIES, a, columnRe + i)));
      DoubleVector halfIm = viIm.fma(minusWjRe, viRe.fma(wjIm, fromArray(SPECIES, a, columnIm + i)));
      DoubleVector re = TYPE.cast(wiIm.fma(minusVjIm, wiRe.fma(minusVjRe, halfRe)));
      DoubleVector im = TYPE.cast(wiIm.fma(minusVjRe, wiRe.fma(vjIm, halfIm)));
      DoubleVector yiRe = TYPE.cast(im.fma(minusUjIm, re.fma(ujRe, fromArray(SPECIES, yRe, i))));
      DoubleVector yiIm = TYPE.cast(im.fma(ujRe, re.fma(ujIm, fromArray(SPECIES, yIm, i))));
      reRe = re.fma(uiRe, reRe);
      reIm = re.fma(uiIm, reIm);
      imRe = im.fma(uiRe, imRe);
      imIm = im.fma(uiIm, imIm);
      uiRe = TYPE.cast(fromArray(SPECIES, uRe, i + LANES));
      uiIm = TYPE.cast(fromArray(SPECIES, uIm, i + LANES));
      re.intoArray(a, columnRe + i);
      im.intoArray(a, columnIm + i);
      yiRe.intoArray(yRe, i);
      yiIm.intoArray(yIm, i);
    }
    TYPE.cast(TYPE.cast(reRe).add(imIm)).intoArray(sums, START + 2 * j * LANES);
    TYPE.cast(TYPE.cast(reIm).sub(imRe)).intoArray(sums, START + (2 * j + 1) * LANES);
  }
}
