package dev.lanewise.lapack.internal.band;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.lapack.internal.DoubleStrided;

/**
 * Real tridiagonal systems of order n, at least 1. Each step waits for the one before it, so the running values stay in
 * registers, and a substitution keeps its divisions out of that chain. A loop over a contiguous x is called with the
 * constant stride 1, for which C2 drops its range checks.
 *
 * <p>dl, d and du are the diagonals from the lowest up, and du2 is the one that interchanges add to U.
 */
public final class DoubleTridiagonal {
  private DoubleTridiagonal() {}

  /** A = P L U. Returns the number of the first pivot that is 0, or 0. */
  public static int factor(int n, double[] dl, int offDl, double[] d, int offD, double[] du, int offDu, double[] du2,
      int offDu2, int[] pivots, int offPivots) {
    int info = 0;
    double diagonal = d[offD];
    for (int i = 0; i < n - 1; i++) {
      double lower = dl[offDl + i];
      double upper = du[offDu + i];
      double next = d[offD + i + 1];
      boolean stays = Math.abs(diagonal) >= Math.abs(lower);
      pivots[offPivots + i] = stays ? i + 1 : i + 2;
      if (stays) {
        d[offD + i] = diagonal;
        if (diagonal == 0) {
          info = info == 0 ? i + 1 : info;
          diagonal = next;
        } else {
          double multiplier = lower / diagonal;
          dl[offDl + i] = multiplier;
          diagonal = multiplyAdd(multiplier, -upper, next);
        }
        if (i < n - 2) {
          du2[offDu2 + i] = 0;
        }
      } else {
        double multiplier = diagonal / lower;
        d[offD + i] = lower;
        dl[offDl + i] = multiplier;
        du[offDu + i] = next;
        diagonal = multiplyAdd(multiplier, -next, upper);
        if (i < n - 2) {
          du2[offDu2 + i] = du[offDu + i + 1];
          du[offDu + i + 1] *= -multiplier;
        }
      }
    }
    d[offD + n - 1] = diagonal;
    pivots[offPivots + n - 1] = n;
    return info == 0 && diagonal == 0 ? n : info;
  }

  /** x ← (P L)⁻¹ x or (P L)⁻ᵀ x. */
  public static void solveWithL(boolean transposed, int n, double[] dl, int offDl, int[] pivots, int offPivots,
      double[] x, int firstX, int strideX) {
    if (transposed) {
      int lastX = firstX + (n - 1) * strideX;
      double later = x[lastX];
      for (int i = n - 2, ix = lastX; i >= 0; i--, ix -= strideX) {
        double solved = multiplyAdd(-dl[offDl + i], later, x[ix - strideX]);
        if (pivots[offPivots + i] == i + 1) {
          x[ix] = later;
          later = solved;
        } else {
          x[ix] = solved;
        }
      }
      x[firstX] = later;
    } else if (strideX == 1) {
      eliminateDownwards(n, dl, offDl, pivots, offPivots, x, firstX, 1);
    } else {
      eliminateDownwards(n, dl, offDl, pivots, offPivots, x, firstX, strideX);
    }
  }

  private static void eliminateDownwards(int n, double[] dl, int offDl, int[] pivots, int offPivots, double[] x,
      int firstX, int strideX) {
    double current = x[firstX];
    for (int i = 0; i < n - 1; i++) {
      double next = x[firstX + (i + 1) * strideX];
      if (pivots[offPivots + i] == i + 1) {
        x[firstX + i * strideX] = current;
        current = multiplyAdd(-dl[offDl + i], current, next);
      } else {
        x[firstX + i * strideX] = next;
        current = multiplyAdd(-dl[offDl + i], next, current);
      }
    }
    x[firstX + (n - 1) * strideX] = current;
  }

  /** x ← U⁻¹ x or U⁻ᵀ x. */
  public static void solveWithU(boolean transposed, int n, double[] d, int offD, double[] du, int offDu, double[] du2,
      int offDu2, double[] x, int firstX, int strideX) {
    int last = n - 1;
    if (transposed) {
      substitute(n, 1, d, offD, du, offDu - 1, du2, offDu2 - 2, x, firstX, strideX);
    } else if (strideX == 1 && n > 2) {
      substituteUpwards(n, d, offD, du, offDu, du2, offDu2, x, firstX);
    } else {
      substitute(n, -1, d, offD + last, du, offDu + last, du2, offDu2 + last, x, firstX + last * strideX, -strideX);
    }
  }

  /**
   * Eliminates in A and in the columns of B together, and then solves. U takes the place of A, with du2 in dl. Stops at
   * the first pivot that is 0 and returns its number, and otherwise returns 0.
   */
  public static int eliminateAndSolve(double[] dl, int offDl, double[] d, int offD, double[] du, int offDu,
      DoubleView rightSides) {
    int n = rightSides.rows();
    int columns = rightSides.columns();
    double[] b = rightSides.array();
    int rowStride = rightSides.rowStride();
    int columnStride = rightSides.columnStride();
    double diagonal = d[offD];
    for (int i = 0, row = rightSides.first(); i < n - 1; i++, row += rowStride) {
      double lower = dl[offDl + i];
      double upper = du[offDu + i];
      double next = d[offD + i + 1];
      double multiplier;
      if (Math.abs(diagonal) >= Math.abs(lower)) {
        d[offD + i] = diagonal;
        if (diagonal == 0) {
          return i + 1;
        }
        multiplier = lower / diagonal;
        diagonal = multiplyAdd(multiplier, -upper, next);
        if (i < n - 2) {
          dl[offDl + i] = 0;
        }
      } else {
        multiplier = diagonal / lower;
        d[offD + i] = lower;
        du[offDu + i] = next;
        diagonal = multiplyAdd(multiplier, -next, upper);
        if (i < n - 2) {
          dl[offDl + i] = du[offDu + i + 1];
          du[offDu + i + 1] *= -multiplier;
        }
        DoubleStrided.swap(false, columns, b, row, columnStride, row + rowStride, columnStride);
      }
      if (columns == 1) {
        b[row + rowStride] = multiplyAdd(-multiplier, b[row], b[row + rowStride]);
      } else {
        DoubleStrided.subtractMultiple(false, columns, multiplier, 0, b, row, columnStride, b, row + rowStride,
            columnStride);
      }
    }
    d[offD + n - 1] = diagonal;
    if (diagonal == 0) {
      return n;
    }
    for (int j = 0; j < columns; j++) {
      solveWithU(false, n, d, offD, du, offDu, dl, offDl, b, rightSides.cell(0, j), rowStride);
    }
    return 0;
  }

  /**
   * x(k) ← (x(k) − near(k) x(k − 1) − far(k) x(k − 2)) / d(k), where k counts the steps and each diagonal advances by
   * {@code step}.
   */
  private static void substitute(int n, int step, double[] d, int firstD, double[] near, int firstNear, double[] far,
      int firstFar, double[] x, int firstX, int strideX) {
    double older = x[firstX] / d[firstD];
    x[firstX] = older;
    if (n == 1) {
      return;
    }
    double last = multiplyAdd(-near[firstNear + step], older, x[firstX + strideX]) / d[firstD + step];
    x[firstX + strideX] = last;
    for (int k = 2, i = 2 * step, ix = firstX + 2 * strideX; k < n; k++, i += step, ix += strideX) {
      double rest = multiplyAdd(-far[firstFar + i], older, x[ix]);
      older = last;
      last = solveRow(d[firstD + i], near[firstNear + i], older, rest);
      x[ix] = last;
    }
  }

  /** The same from the last row up, for a contiguous x and n &gt; 2. */
  private static void substituteUpwards(int n, double[] d, int offD, double[] du, int offDu, double[] du2, int offDu2,
      double[] x, int offX) {
    double older = x[offX + n - 1] / d[offD + n - 1];
    double last = multiplyAdd(-du[offDu + n - 2], older, x[offX + n - 2]) / d[offD + n - 2];
    x[offX + n - 1] = older;
    x[offX + n - 2] = last;
    for (int i = n - 3; i >= 0; i--) {
      double rest = multiplyAdd(-du2[offDu2 + i], older, x[offX + i]);
      older = last;
      last = solveRow(d[offD + i], du[offDu + i], older, rest);
      x[offX + i] = last;
    }
  }

  /** Returns (rest − near x) / d, of which only one multiply-add waits for x. */
  private static double solveRow(double d, double near, double x, double rest) {
    double reciprocal = 1 / d;
    double solved = multiplyAdd(-(near * reciprocal), x, rest * reciprocal);
    // Scaling the row first is only safe while nothing leaves the range.
    boolean inRange = Math.abs(solved) <= Double.MAX_VALUE && Math.abs(reciprocal) >= Double.MIN_NORMAL;
    return inRange ? solved : multiplyAdd(-near, x, rest) / d;
  }

  /** A = L D Lᵀ for a positive definite matrix with the off-diagonal e. Returns the order of the first bad minor, or 0. */
  public static int factorDefinite(int n, double[] d, int offD, double[] e, int offE) {
    double diagonal = d[offD];
    int i = 0;
    for (; i < n - 1 && diagonal > 0; i++) {
      double beside = e[offE + i];
      double multiplier = beside / diagonal;
      e[offE + i] = multiplier;
      diagonal = multiplyAdd(multiplier, -beside, d[offD + i + 1]);
      d[offD + i + 1] = diagonal;
    }
    return diagonal > 0 ? 0 : i + 1;
  }

  /** x ← A⁻¹ x, from those factors. */
  public static void solveDefinite(int n, double[] d, int offD, double[] e, int offE, double[] x, int firstX,
      int strideX) {
    if (strideX == 1) {
      substituteDefinite(n, d, offD, e, offE, x, firstX, 1);
    } else {
      substituteDefinite(n, d, offD, e, offE, x, firstX, strideX);
    }
  }

  private static void substituteDefinite(int n, double[] d, int offD, double[] e, int offE, double[] x, int firstX,
      int strideX) {
    double running = x[firstX];
    for (int i = 0; i < n - 1; i++) {
      x[firstX + i * strideX] = running / d[offD + i];
      running = multiplyAdd(-e[offE + i], running, x[firstX + (i + 1) * strideX]);
    }
    running /= d[offD + n - 1];
    x[firstX + (n - 1) * strideX] = running;
    for (int i = n - 2; i >= 0; i--) {
      running = multiplyAdd(-e[offE + i], running, x[firstX + i * strideX]);
      x[firstX + i * strideX] = running;
    }
  }
}
