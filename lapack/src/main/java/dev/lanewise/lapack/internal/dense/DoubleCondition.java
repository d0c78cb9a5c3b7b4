package dev.lanewise.lapack.internal.dense;

import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.blas.internal.level2.DoubleLevel2.trsv;

import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleNorms;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.Region;

/**
 * Estimates the condition of A = L U in the 1-norm, by Hager's method with Higham's safeguards. It climbs ‖A⁻¹ x‖₁ over
 * the unit vectors x, with a few solves, and so finds a lower bound of ‖A⁻¹‖₁ that is seldom far off.
 */
public final class DoubleCondition extends Reusable {
  /** The climb nearly always ends after two steps. */
  private static final int MOST_STEPS = 4;

  private static final Kind<DoubleCondition> KIND = new Kind<>(DoubleCondition.class) {
    @Override
    protected DoubleCondition create() {
      return new DoubleCondition();
    }
  };

  private DoubleView lower;
  private Diag lowerDiag;
  private DoubleView upper;
  private Diag upperDiag;
  private DoubleView x;

  /** The size of each right-hand side. It keeps a solve in range unless the condition number itself leaves it. */
  private double unit;

  private DoubleCondition() {}

  /**
   * Returns an estimate of 1 / (‖A‖₁ ‖A⁻¹‖₁). It is 0 if A is singular or the condition number overflows, and NaN if a
   * factor holds NaN.
   *
   * @param norm ‖A‖₁, which is positive
   * @param lower L, or null for the identity
   * @param upper U, or null for the identity
   */
  public static double reciprocal(Context context, double norm, DoubleView lower, Diag lowerDiag, DoubleView upper,
      Diag upperDiag) {
    DoubleView either = lower == null ? upper : lower;
    DoubleCondition condition = context.take(KIND);
    condition.lower = lower;
    condition.lowerDiag = lowerDiag;
    condition.upper = upper;
    condition.upperDiag = upperDiag;
    condition.x = DoubleMatrices.columnMajorWorkspace(context, either.isComplex(), either.rows(), 1);
    condition.unit = norm < 1 ? Math.max(norm, DoubleRange.SMALL) : Math.max(1, norm * DoubleRange.SMALL);
    double estimate = condition.climb(context);
    if (estimate > 0 && Double.isFinite(estimate)) {
      return condition.unit / norm / estimate;
    }
    return holdsNan(LOWER, lowerDiag, lower) || holdsNan(UPPER, upperDiag, upper) ? Double.NaN : 0;
  }

  private static boolean holdsNan(Uplo uplo, Diag diag, DoubleView a) {
    return a != null && Double.isNaN(DoubleNorms.largest(Region.of(uplo, diag), a));
  }

  /** Returns an estimate of unit ‖A⁻¹‖₁, which is not finite if any solve was not. */
  private double climb(Context context) {
    int n = x.rows();
    for (int i = 0; i < n; i++) {
      DoubleMatrices.set(x, i, 0, unit / (double) n, 0);
    }
    double best = solve(context);
    if (n == 1) {
      return best;
    }
    for (int step = 0, last = -1; step < MOST_STEPS && Double.isFinite(best); step++) {
      // The gradient is A⁻ᴴ sign(A⁻¹ x), and its largest element names the most promising unit vector.
      takeSigns();
      double slope = solveAdjoint(context);
      if (!Double.isFinite(slope)) {
        return slope;
      }
      int next = largest();
      if (last >= 0 && DoubleMatrices.magnitude(x, last, 0) >= DoubleMatrices.magnitude(x, next, 0)) {
        break;
      }
      DoubleMatrices.clear(Region.ALL, x);
      DoubleMatrices.set(x, next, 0, unit, 0);
      double height = solve(context);
      if (height <= best && step > 0) {
        break;
      }
      best = Math.max(best, height);
      last = next;
    }
    // Alternating, slowly growing elements catch the matrices on which the climb stalls. Their 1-norm is 3n / 2.
    for (int i = 0; i < n; i++) {
      DoubleMatrices.set(x, i, 0, (i % 2 == 0 ? unit : -unit) * (1 + (double) i / (double) (n - 1)), 0);
    }
    return Math.max(best, solve(context) / (1.5 * (double) n));
  }

  /** x ← A⁻¹ x. Returns its 1-norm. */
  private double solve(Context context) {
    if (lower != null) {
      trsv(context, LOWER, lowerDiag, lower, x);
    }
    if (upper != null) {
      trsv(context, UPPER, upperDiag, upper, x);
    }
    return sum();
  }

  /** x ← A⁻ᴴ x. Returns its 1-norm. */
  private double solveAdjoint(Context context) {
    if (upper != null) {
      trsv(context, LOWER, upperDiag, upper.adjoint(), x);
    }
    if (lower != null) {
      trsv(context, UPPER, lowerDiag, lower.adjoint(), x);
    }
    return sum();
  }

  private double sum() {
    double sum = 0;
    for (int i = 0; i < x.rows(); i++) {
      sum += DoubleMatrices.magnitude(x, i, 0);
    }
    return sum;
  }

  private void takeSigns() {
    for (int i = 0; i < x.rows(); i++) {
      double magnitude = DoubleMatrices.magnitude(x, i, 0);
      if (magnitude == 0) {
        DoubleMatrices.set(x, i, 0, unit, 0);
      } else {
        DoubleMatrices.set(x, i, 0, DoubleMatrices.re(x, i, 0) / magnitude * unit,
            DoubleMatrices.im(x, i, 0) / magnitude * unit);
      }
    }
  }

  private int largest() {
    int index = 0;
    double largest = 0;
    for (int i = 0; i < x.rows(); i++) {
      double magnitude = DoubleMatrices.magnitude(x, i, 0);
      if (magnitude > largest) {
        largest = magnitude;
        index = i;
      }
    }
    return index;
  }

  @Override
  protected void forget() {}
}
