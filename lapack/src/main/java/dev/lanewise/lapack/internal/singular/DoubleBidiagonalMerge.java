package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.core.DoubleWorkspace.START;
import static dev.lanewise.lapack.internal.DoubleStrided.BLAS;
import static dev.lanewise.lapack.internal.singular.DoubleBidiagonalSvd.block;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.DoubleRotations;
import dev.lanewise.lapack.internal.DoubleSecularEquation;

/**
 * Joins the decompositions of two bidiagonal blocks and the row between them, as Gu and Eisenstat do.
 *
 * <p>In the bases of the two blocks, the matrix is a diagonal D with a 0 in the middle row, plus a full middle row z.
 * Where z is negligible, a value and its vectors are already right: they are deflated. Of two values that are almost
 * equal, a rotation deflates one. The others are the poles of a secular equation, and its vectors multiply the old ones.
 */
final class DoubleBidiagonalMerge extends Reusable {
  /** Deflation may change the matrix by so much of its norm. */
  private static final double TOLERANCE = 2 * DoubleRange.EPSILON;

  // Where an old vector is not 0. The middle row counts as the last of the upper half.
  private static final int DEFLATED = 0;
  private static final int UPPER = 1;
  private static final int LOWER = 2;
  private static final int BOTH = UPPER | LOWER;

  private static final Kind<DoubleBidiagonalMerge> KIND = new Kind<>(DoubleBidiagonalMerge.class) {
    @Override
    protected DoubleBidiagonalMerge create() {
      return new DoubleBidiagonalMerge();
    }
  };

  private DoubleView u;
  private DoubleView v;
  private DoubleRotations rotation;
  private int order;
  private int middle;

  // For each column.
  private double[] d = {};
  private double[] z;
  private int[] halves;
  private int[] movedTo;

  /** The columns by ascending values, with the middle one first. */
  private int[] sorted;

  private int poles;
  private int[] columnOfPole;

  /** The poles whose old vectors are in the upper half, then in both, then in the lower. Products skip the zeros. */
  private int[] grouped;

  private int endOfUpper;
  private int startOfLower;

  private DoubleBidiagonalMerge() {}

  /** Merges the block of n rows and n or n + 1 columns from {@code top} on. Tells whether all roots have converged. */
  static boolean merge(Context context, DoubleBidiagonalSvd svd, int top, int n, int columns) {
    DoubleBidiagonalMerge merge = context.take(KIND);
    if (merge.d.length <= n) {
      merge.grow(svd.b.order + svd.b.order / 4 + 1);
    }
    merge.u = block(context, svd.u, top, n);
    merge.v = block(context, svd.v, top, columns);
    merge.rotation = DoubleRotations.on(context, null);
    merge.order = n;
    merge.middle = n / 2;
    System.arraycopy(svd.b.d, START + top, merge.d, 0, n);
    merge.sortHalves(svd.ascending, top);
    double norm = merge.formMiddleRow(svd.b.e[START + top + n / 2]);
    double tolerance = Math.max(TOLERANCE * norm, DoubleRange.SMALL);
    merge.deflate(tolerance);
    boolean converged = merge.solve(context, tolerance, block(context, svd.oldVectors, top, columns),
        block(context, svd.secularVectors, top, n));
    merge.sortValues(svd.ascending, top);
    System.arraycopy(merge.d, 0, svd.b.d, START + top, n);
    return converged;
  }

  private void grow(int length) {
    z = new double[length];
    halves = new int[length];
    movedTo = new int[length];
    sorted = new int[length];
    columnOfPole = new int[length];
    grouped = new int[length];
    d = new double[length];
  }

  private void sortHalves(int[] ascending, int top) {
    sorted[0] = middle;
    for (int place = 1, upper = 0, lower = middle + 1; place < order; place++) {
      boolean fromUpper = lower == order
          || (upper < middle && d[ascending[top + upper]] <= d[middle + 1 + ascending[top + lower]]);
      sorted[place] = fromUpper ? ascending[top + upper++] : middle + 1 + ascending[top + lower++];
    }
  }

  /** Sets z from the two elements of B's middle row. Returns about the norm of the matrix. */
  private double formMiddleRow(double beside) {
    double diagonal = d[middle];
    d[middle] = 0;
    for (int j = 0; j < v.columns(); j++) {
      z[j] = j <= middle ? diagonal * v.array()[v.cell(middle, j)] : beside * v.array()[v.cell(middle + 1, j)];
      halves[j] = j < middle ? UPPER : j == middle ? BOTH : LOWER;
    }
    if (v.columns() > order) {
      // Of the two null vectors, one combination stays a null vector.
      z[middle] = rotation.make(z[middle], z[order]);
      rotate(v, middle, order);
    }
    return Math.max(d[sorted[order - 1]], Math.max(Math.abs(diagonal), Math.abs(beside)));
  }

  private void deflate(double tolerance) {
    columnOfPole[0] = middle;
    poles = 1;
    for (int place = 1; place < order; place++) {
      int j = sorted[place];
      int previous = columnOfPole[poles - 1];
      if (Math.abs(z[j]) <= tolerance) {
        halves[j] = DEFLATED;
      } else if (poles > 1 && d[j] - d[previous] <= tolerance) {
        z[j] = rotation.make(z[j], z[previous]);
        rotate(u, j, previous);
        rotate(v, j, previous);
        halves[j] |= halves[previous];
        halves[previous] = DEFLATED;
        columnOfPole[poles - 1] = j;
      } else {
        columnOfPole[poles++] = j;
      }
    }
  }

  private void rotate(DoubleView a, int j, int k) {
    if (a != null) {
      BLAS.drot(a.rows(), a.array(), a.cell(0, j), 1, a.array(), a.cell(0, k), 1, rotation.cosine(), rotation.sine());
    }
  }

  /** Puts the new values and vectors in the first columns, in ascending order, and the deflated ones after them. */
  private boolean solve(Context context, double tolerance, DoubleView old, DoubleView secular) {
    DoubleSecularEquation equation = DoubleSecularEquation.take(context, poles);
    // The first pole cannot be deflated, so its z and its gap to the second are made large enough. Alone, it needs neither.
    double leastZ = poles > 1 ? tolerance : 0;
    equation.set(0, 0, Math.copySign(Math.max(Math.abs(z[middle]), leastZ), z[middle]));
    for (int i = 1; i < poles; i++) {
      equation.set(i, Math.max(d[columnOfPole[i]], tolerance / 2), z[columnOfPole[i]]);
    }
    boolean converged = poles == 1 || equation.findSingularValues(poles);
    groupPoles();
    planMoves();
    DoubleView weights = secular.block(0, 0, poles, poles);
    if (u != null) {
      if (poles == 1) {
        weights.array()[weights.first()] = Math.copySign(1.0, z[middle]);
      } else {
        equation.leftVectors(grouped, weights);
      }
      multiply(context, u, old, weights);
    }
    if (poles == 1) {
      weights.array()[weights.first()] = 1;
    } else {
      equation.vectors(grouped, weights);
    }
    multiply(context, v, old, weights);
    for (int j = 0; j < poles; j++) {
      d[movedTo[j]] = d[j];
      d[j] = poles == 1 ? Math.abs(z[middle]) : equation.value(j);
    }
    return converged;
  }

  private void groupPoles() {
    endOfUpper = appendPoles(UPPER, 0);
    startOfLower = appendPoles(BOTH, endOfUpper);
    appendPoles(LOWER, startOfLower);
  }

  private int appendPoles(int half, int from) {
    int end = from;
    for (int i = 0; i < poles; i++) {
      grouped[end] = i;
      end += halves[columnOfPole[i]] == half ? 1 : 0;
    }
    return end;
  }

  /** Each deflated vector in the first columns gets the place of a pole's vector in the later ones. */
  private void planMoves() {
    for (int j = 0, free = poles; j < order; j++) {
      movedTo[j] = j;
      if (j < poles && halves[j] == DEFLATED) {
        while (halves[free] == DEFLATED) {
          free++;
        }
        movedTo[j] = free++;
      }
    }
  }

  /** Overwrites the first columns of A with the poles' old vectors times the weights. */
  private void multiply(Context context, DoubleView a, DoubleView old, DoubleView weights) {
    int upperRows = middle + 1;
    int lowerRows = a.rows() - upperRows;
    double[] array = a.array();
    for (int g = 0; g < poles; g++) {
      int from = g < startOfLower ? 0 : upperRows;
      int to = g < endOfUpper ? upperRows : a.rows();
      System.arraycopy(array, a.cell(from, columnOfPole[grouped[g]]), old.array(), old.cell(from, g), to - from);
    }
    for (int j = 0; j < poles; j++) {
      if (movedTo[j] != j) {
        System.arraycopy(array, a.cell(0, j), array, a.cell(0, movedTo[j]), a.rows());
      }
    }
    gemm(context, 1, old.block(0, 0, upperRows, startOfLower), weights.block(0, 0, startOfLower, poles), 0,
        a.block(0, 0, upperRows, poles));
    gemm(context, 1, old.block(upperRows, endOfUpper, lowerRows, poles - endOfUpper),
        weights.block(endOfUpper, 0, poles - endOfUpper, poles), 0, a.block(upperRows, 0, lowerRows, poles));
  }

  /** The roots ascend, and so do the deflated values. */
  private void sortValues(int[] ascending, int top) {
    int root = 0;
    int place = top;
    for (int i = 1; i < order; i++) {
      if (halves[sorted[i]] == DEFLATED) {
        int j = movedTo[sorted[i]];
        while (root < poles && d[root] < d[j]) {
          ascending[place++] = root++;
        }
        ascending[place++] = j;
      }
    }
    while (root < poles) {
      ascending[place++] = root++;
    }
  }

  @Override
  protected void forget() {}
}
