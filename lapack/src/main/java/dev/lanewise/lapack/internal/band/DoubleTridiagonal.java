package dev.lanewise.lapack.internal.band;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.lapack.internal.DoubleStrided;

/**
 * Real tridiagonal systems of order n, at least 1. Each step waits for the one before it, so the running values stay in
 * registers, and a substitution keeps its divisions out of that chain.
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

  /** x ← A⁻¹ x or A⁻ᵀ x, from the factors of A. */
  public static void solve(boolean transposed, int n, double[] dl, int offDl, double[] d, int offD, double[] du,
      int offDu, double[] du2, int offDu2, int[] pivots, int offPivots, double[] x, int firstX, int strideX) {
    int lastX = firstX + (n - 1) * strideX;
    if (transposed) {
      substitute(n, 1, d, offD, du, offDu - 1, du2, offDu2 - 2, x, firstX, strideX);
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
    } else {
      double current = x[firstX];
      for (int i = 0, ix = firstX; i < n - 1; i++, ix += strideX) {
        double next = x[ix + strideX];
        if (pivots[offPivots + i] == i + 1) {
          x[ix] = current;
          current = multiplyAdd(-dl[offDl + i], current, next);
        } else {
          x[ix] = next;
          current = multiplyAdd(-dl[offDl + i], next, current);
        }
      }
      x[lastX] = current;
      substitute(n, -1, d, offD + n - 1, du, offDu + n - 1, du2, offDu2 + n - 1, x, lastX, -strideX);
    }
  }

  /**
   * Eliminates in A and in the columns of B together, and then solves. U takes the place of A, with du2 in dl. Stops at
   * the first pivot that is 0 and returns its number, and otherwise returns 0.
   */
  public static int eliminateAndSolve(int n, double[] dl, int offDl, double[] d, int offD, double[] du, int offDu,
      int columns, double[] b, int firstB, int rowStride, int columnStride) {
    double diagonal = d[offD];
    for (int i = 0, row = firstB; i < n - 1; i++, row += rowStride) {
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
      substitute(n, -1, d, offD + n - 1, du, offDu + n - 1, dl, offDl + n - 1, b,
          firstB + (n - 1) * rowStride + j * columnStride, -rowStride);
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
      double reciprocal = 1 / d[firstD + i];
      double slope = near[firstNear + i] * reciprocal;
      double rest = multiplyAdd(-far[firstFar + i], older, x[ix]);
      older = last;
      last = multiplyAdd(-slope, older, rest * reciprocal);
      // Scaling the row first is only safe while nothing leaves the range.
      boolean inRange = Math.abs(last) <= Double.MAX_VALUE && Math.abs(reciprocal) >= Double.MIN_NORMAL;
      if (!inRange) {
        last = multiplyAdd(-near[firstNear + i], older, rest) / d[firstD + i];
      }
      x[ix] = last;
    }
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
    int ix = firstX;
    double running = x[ix];
    for (int i = 0; i < n - 1; i++, ix += strideX) {
      x[ix] = running / d[offD + i];
      running = multiplyAdd(-e[offE + i], running, x[ix + strideX]);
    }
    running /= d[offD + n - 1];
    x[ix] = running;
    for (int i = n - 2; i >= 0; i--) {
      ix -= strideX;
      running = multiplyAdd(-e[offE + i], running, x[ix]);
      x[ix] = running;
    }
  }
}
