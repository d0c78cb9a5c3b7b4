package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** {@link DoubleUpdates} with strides of 1, at any offsets. */
final class DoubleUpdateKernels {
  private DoubleUpdateKernels() {}

  static void swap(int n, double[] x, int firstX, double[] y, int firstY) {
    int whole = n & -LANES;
    for (int i = 0; i < whole; i += LANES) {
      DoubleVector xi = TYPE.cast(fromArray(SPECIES, x, firstX + i));
      TYPE.cast(fromArray(SPECIES, y, firstY + i)).intoArray(x, firstX + i);
      xi.intoArray(y, firstY + i);
    }
    DoubleStridedLoops.swap(n - whole, x, firstX + whole, 1, y, firstY + whole, 1);
  }

  static void multiply(int n, double alpha, double[] x, int firstX, double[] y, int firstY) {
    DoubleVector alphas = DoubleVector.broadcast(SPECIES, alpha);
    int whole = n & -LANES;
    for (int i = 0; i < whole; i += LANES) {
      TYPE.cast(fromArray(SPECIES, x, firstX + i)).mul(alphas).intoArray(y, firstY + i);
    }
    DoubleStridedLoops.multiply(n - whole, alpha, x, firstX + whole, 1, y, firstY + whole, 1);
  }

  static void axpy(int n, double alpha, double[] x, int firstX, double[] y, int firstY) {
    DoubleVector alphas = DoubleVector.broadcast(SPECIES, alpha);
    int whole = n & -LANES;
    for (int i = 0; i < whole; i += LANES) {
      TYPE.cast(fromArray(SPECIES, x, firstX + i)).fma(alphas, fromArray(SPECIES, y, firstY + i)).intoArray(y,
          firstY + i);
    }
    DoubleStridedLoops.axpy(n - whole, alpha, x, firstX + whole, 1, y, firstY + whole, 1);
  }

  static void axpby(int n, double alpha, double beta, double[] x, int firstX, double[] y, int firstY) {
    DoubleVector alphas = DoubleVector.broadcast(SPECIES, alpha);
    DoubleVector betas = DoubleVector.broadcast(SPECIES, beta);
    int whole = n & -LANES;
    for (int i = 0; i < whole; i += LANES) {
      DoubleVector scaled = TYPE.cast(fromArray(SPECIES, y, firstY + i)).mul(betas);
      TYPE.cast(fromArray(SPECIES, x, firstX + i)).fma(alphas, scaled).intoArray(y, firstY + i);
    }
    DoubleStridedLoops.axpby(n - whole, alpha, beta, x, firstX + whole, 1, y, firstY + whole, 1);
  }

  static void rotate(int n, double h11, double h21, double h12, double h22, double[] x, int firstX, double[] y,
      int firstY) {
    DoubleVector h11s = DoubleVector.broadcast(SPECIES, h11);
    DoubleVector h21s = DoubleVector.broadcast(SPECIES, h21);
    DoubleVector h12s = DoubleVector.broadcast(SPECIES, h12);
    DoubleVector h22s = DoubleVector.broadcast(SPECIES, h22);
    int whole = n & -LANES;
    for (int i = 0; i < whole; i += LANES) {
      DoubleVector xi = TYPE.cast(fromArray(SPECIES, x, firstX + i));
      DoubleVector yi = TYPE.cast(fromArray(SPECIES, y, firstY + i));
      xi.fma(h21s, yi.mul(h22s)).intoArray(y, firstY + i);
      xi.fma(h11s, yi.mul(h12s)).intoArray(x, firstX + i);
    }
    DoubleStridedLoops.rotate(n - whole, h11, h21, h12, h22, x, firstX + whole, 1, y, firstY + whole, 1);
  }
}
