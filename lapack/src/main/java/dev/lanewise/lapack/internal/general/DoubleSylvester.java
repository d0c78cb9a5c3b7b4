package dev.lanewise.lapack.internal.general;

import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.lapack.internal.DoubleStrided.swapCells;

import dev.lanewise.lapack.internal.DoubleRange;
import java.util.Arrays;

/**
 * The real equation A X − X B = scale C, where A and B have the order 1 or 2.
 *
 * <p>It has a closed form, which is fast but loses accuracy if A and B have nearly the same eigenvalue. Where its
 * residual shows that, the equation is solved as a linear system of up to four unknowns, by elimination with complete
 * pivoting.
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

  /**
   * Overwrites the m × n matrix C with X, and returns the scale. A smaller pivot than the least is replaced by that.
   */
  double solve(int m, int n, double leastPivot) {
    if (m == 1) {
      padToMultipleOfIdentity(a);
      c[1] = c[3] = 0;
    }
    if (n == 1) {
      padToMultipleOfIdentity(b);
      c[2] = c[3] = 0;
    }
    return tryClosedForm(leastPivot) ? 1 : solveByElimination(m, n, leastPivot);
  }

  private static void padToMultipleOfIdentity(double[] block) {
    block[1] = block[2] = 0;
    block[3] = block[0];
  }

  /**
   * Both A and B are shifted so that B has the trace 0, and B² = −det B. Then P X = A C + C B with P = A² + det B,
   * which Cramer's rule solves.
   */
  private boolean tryClosedForm(double leastPivot) {
    double shift = 0.5 * (b[0] + b[3]);
    double a00 = a[0] - shift;
    double a10 = a[1];
    double a01 = a[2];
    double a11 = a[3] - shift;
    double b00 = b[0] - shift;
    double b10 = b[1];
    double b01 = b[2];
    double common = a01 * a10 - (b01 * b10 + b00 * b00);
    double p00 = a00 * a00 + common;
    double p10 = (a00 + a11) * a10;
    double p01 = (a00 + a11) * a01;
    double p11 = a11 * a11 + common;
    double reciprocal = 1 / (p00 * p11 - p01 * p10);

    double r00 = (a00 + b00) * c[0] + a01 * c[1] + c[2] * b10;
    double r10 = (a11 + b00) * c[1] + a10 * c[0] + c[3] * b10;
    double r01 = (a00 - b00) * c[2] + a01 * c[3] + c[0] * b01;
    double r11 = (a11 - b00) * c[3] + a10 * c[2] + c[1] * b01;
    double x00 = (p11 * r00 - p01 * r10) * reciprocal;
    double x10 = (p00 * r10 - p10 * r00) * reciprocal;
    double x01 = (p11 * r01 - p01 * r11) * reciprocal;
    double x11 = (p00 * r11 - p10 * r01) * reciprocal;

    double residual = sizes((a00 - b00) * x00 + a01 * x10 - x01 * b10 - c[0],
        (a11 - b00) * x10 + a10 * x00 - x11 * b10 - c[1], (a00 + b00) * x01 + a01 * x11 - x00 * b01 - c[2],
        (a11 + b00) * x11 + a10 * x01 - x10 * b01 - c[3]);
    double sizeOfX = sizes(x00, x10, x01, x11);
    double sizeOfBlocks = sizes(a00, a10, a01, a11) + sizes(b00, b10, b01, b00);
    boolean accepted = residual <= DoubleRange.EPSILON * sizeOfBlocks * sizeOfX && sizeOfX <= LIMIT
        && sizeOfX * leastPivot <= sizes(c[0], c[1], c[2], c[3]);
    if (accepted) {
      c[0] = x00;
      c[1] = x10;
      c[2] = x01;
      c[3] = x11;
    }
    return accepted;
  }

  private static double sizes(double p, double q, double r, double s) {
    return (Math.abs(p) + Math.abs(q)) + (Math.abs(r) + Math.abs(s));
  }

  private double solveByElimination(int m, int n, double leastPivot) {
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
