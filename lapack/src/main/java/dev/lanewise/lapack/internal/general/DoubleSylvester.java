package dev.lanewise.lapack.internal.general;

import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.lapack.internal.DoubleStrided.swapCells;

import dev.lanewise.lapack.internal.DoubleRange;
import java.util.Arrays;

/**
 * The real equation A X − X B = scale C, where A and B have the order 1 or 2. It is a linear system of up to four
 * unknowns, which elimination with complete pivoting solves with a small residual even if A and B share an eigenvalue.
 */
final class DoubleSylvester {
  /** A solution is scaled down rather than grow much beyond this. */
  static final double LIMIT = 1 / DoubleRange.EPSILON;

  /** The cells of an equation: four coefficients and the right-hand side. */
  private static final int WIDTH = 5;
  private static final int RIGHT_SIDE = 4;

  // The matrices, with element (i, j) in cell i + 2 j. X takes the place of C.
  final double[] a = new double[4];
  final double[] b = new double[4];
  final double[] c = new double[4];

  private final double[] equations = new double[4 * WIDTH];

  /** The cell of X whose coefficients each column holds. */
  private final int[] unknowns = new int[4];

  /** Returns the scale, at most 1, under which a right-hand side of this size can be divided by this pivot. */
  static double scaleFor(double size, double pivot) {
    return size > LIMIT * pivot ? pivot * Math.sqrt(LIMIT) / size : 1;
  }

  /** Overwrites the m × n matrix C with X, and returns the scale. A smaller pivot than the least is replaced by that. */
  double solve(int m, int n, double leastPivot) {
    int order = m * n;
    setEquations(m, n);
    double[] e = equations;
    double smallest = Double.MAX_VALUE;
    double largestRight = 0;
    for (int k = 0; k < order; k++) {
      choosePivot(k, order, leastPivot);
      eliminate(k, order);
      smallest = Math.min(smallest, Math.abs(e[k * WIDTH + k]));
      largestRight = Math.max(largestRight, Math.abs(e[k * WIDTH + RIGHT_SIDE]));
    }
    double scale = scaleFor(largestRight, smallest);
    for (int k = order - 1; k >= 0; k--) {
      double sum = scale * e[k * WIDTH + RIGHT_SIDE];
      for (int l = k + 1; l < order; l++) {
        sum = multiplyAdd(-e[k * WIDTH + l], c[unknowns[l]], sum);
      }
      c[unknowns[k]] = sum / e[k * WIDTH + k];
    }
    return scale;
  }

  /** Equation i + m j is Σ A(i, l) X(l, j) − Σ X(i, l) B(l, j) = C(i, j). */
  private void setEquations(int m, int n) {
    Arrays.fill(equations, 0);
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < m; i++) {
        int row = (i + m * j) * WIDTH;
        for (int l = 0; l < m; l++) {
          equations[row + l + m * j] = a[i + 2 * l];
        }
        for (int l = 0; l < n; l++) {
          equations[row + i + m * l] -= b[l + 2 * j];
        }
        equations[row + RIGHT_SIDE] = c[i + 2 * j];
        unknowns[i + m * j] = i + 2 * j;
      }
    }
  }

  private void choosePivot(int k, int order, double leastPivot) {
    double[] e = equations;
    double largest = 0;
    int row = k;
    int column = k;
    for (int i = k; i < order; i++) {
      for (int j = k; j < order; j++) {
        if (Math.abs(e[i * WIDTH + j]) > largest) {
          largest = Math.abs(e[i * WIDTH + j]);
          row = i;
          column = j;
        }
      }
    }
    for (int j = k; j < WIDTH; j++) {
      swapCells(e, k * WIDTH + j, row * WIDTH + j);
    }
    for (int i = 0; i < order; i++) {
      swapCells(e, i * WIDTH + k, i * WIDTH + column);
    }
    int unknown = unknowns[column];
    unknowns[column] = unknowns[k];
    unknowns[k] = unknown;
    if (largest < leastPivot) {
      e[k * WIDTH + k] = leastPivot;
    }
  }

  private void eliminate(int k, int order) {
    double[] e = equations;
    for (int i = k + 1; i < order; i++) {
      double multiple = -e[i * WIDTH + k] / e[k * WIDTH + k];
      for (int j = k + 1; j < WIDTH; j++) {
        e[i * WIDTH + j] = multiplyAdd(multiple, e[k * WIDTH + j], e[i * WIDTH + j]);
      }
    }
  }
}
