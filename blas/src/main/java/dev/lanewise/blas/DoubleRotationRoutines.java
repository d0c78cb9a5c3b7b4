package dev.lanewise.blas;

import static dev.lanewise.blas.DoubleStandIn.interfere;
import static dev.lanewise.blas.Level1Checks.first;
import static dev.lanewise.core.Checks.length;
import static dev.lanewise.core.Checks.span;
import static dev.lanewise.core.DoubleMath.hypotenuse;

import dev.lanewise.blas.internal.level1.DoubleUpdates;

/** The routines of {@link Blas} that find and apply plane rotations. */
final class DoubleRotationRoutines {
  // The forms of a modified rotation.
  private static final int IDENTITY = -2;
  private static final int FULL = -1;
  private static final int UNIT_DIAGONAL = 0;
  private static final int UNIT_ANTIDIAGONAL = 1;

  /** The weights of a modified rotation are kept between 1 / γ² and γ². */
  private static final double GAMMA = 4096;

  /** What a negative weight leads to. */
  private static final ModifiedRotation NO_ROTATION = new ModifiedRotation(0, 0, 0, FULL, 0, 0, 0, 0);

  private DoubleRotationRoutines() {}

  /** Returns the rotation that turns (a, b) into (r, 0). No square on the way overflows or underflows. */
  static Rotation drotg(double a, double b) {
    double c = 1;
    double s = 0;
    double r = a;
    double z = 0;
    if (b != 0 && a == 0) {
      c = 0;
      s = 1;
      r = b;
      z = 1;
    } else if (b != 0) {
      boolean aLeads = Math.abs(a) > Math.abs(b);
      r = Math.copySign(hypotenuse(a, b), aLeads ? a : b);
      c = a / r;
      s = b / r;
      z = aLeads ? s : c == 0 ? 1 : 1 / c;
    }
    // With a single allocation, the compiler can leave it out of a caller that only reads the components.
    return new Rotation(c, s, r, z);
  }

  /** (x, y) ← (c x + s y, c y - s x), for vectors of n elements. */
  static void drot(int threads, int n, double[] x, int offX, int incX, double[] y, int offY, int incY, double c,
      double s) {
    if (n > 0) {
      int firstX = first("drot", "x", length(x), offX, n, incX);
      int firstY = first("drot", "y", length(y), offY, n, incY);
      if (interfere(x, offX, incX, y, offY, incY)) {
        try (DoubleStandIn copy = DoubleStandIn.forOutput(n, x, offX, incX)) {
          drot(threads, n, copy.array, copy.offset, copy.inc, y, offY, incY, c, s);
        }
      } else {
        DoubleUpdates.rotate(threads, n, c, -s, s, c, x, firstX, incX, y, firstY, incY);
      }
    }
  }

  /**
   * Returns the modified rotation H that turns (x1, y1) into (x1', 0), with new weights for which
   * d1' x1'² = d1 x1² + d2 y1². If d1 or that sum is negative, H, the weights and x1' are all 0.
   */
  static ModifiedRotation drotmg(double d1, double d2, double x1, double y1) {
    if (d1 < 0) {
      return NO_ROTATION;
    }
    double weightedX = d1 * x1;
    double weightedY = d2 * y1;
    if (weightedY == 0) {
      return new ModifiedRotation(d1, d2, x1, IDENTITY, 1, 0, 0, 1);
    }
    // The larger of the two weighted squares picks the form in which the determinant of H is at most 2.
    if (Math.abs(weightedX * x1) > Math.abs(weightedY * y1)) {
      double h21 = -y1 / x1;
      double h12 = weightedY / weightedX;
      double determinant = 1 - h12 * h21;
      return determinant > 0
          ? rescaled(d1 / determinant, d2 / determinant, x1 * determinant, UNIT_DIAGONAL, 1, h21, h12, 1)
          : NO_ROTATION;
    }
    if (weightedY * y1 < 0) {
      return NO_ROTATION;
    }
    double h11 = weightedX / weightedY;
    double h22 = x1 / y1;
    double determinant = 1 + h11 * h22;
    return rescaled(d2 / determinant, d1 / determinant, y1 * determinant, UNIT_ANTIDIAGONAL, h11, -1, 1, h22);
  }

  /**
   * (x, y) ← (h11 x + h12 y, h21 x + h22 y), for vectors of n elements.
   *
   * <p>{@code param} is {flag, h11, h21, h12, h22}, as {@link ModifiedRotation#param} gives it. The elements that
   * the flag implies are not read.
   */
  static void drotm(int threads, int n, double[] x, int offX, int incX, double[] y, int offY, int incY, double[] param,
      int offParam) {
    if (n <= 0) {
      return;
    }
    span("drotm", "param", length(param), offParam, 1);
    double flag = param[offParam];
    if (flag == IDENTITY) {
      return;
    }
    int firstX = first("drotm", "x", length(x), offX, n, incX);
    int firstY = first("drotm", "y", length(y), offY, n, incY);
    boolean hasDiagonal = flag != UNIT_DIAGONAL;
    boolean hasAntidiagonal = flag <= UNIT_DIAGONAL;
    span("drotm", "param", length(param), offParam, hasDiagonal ? 5 : 4);
    double h11 = hasDiagonal ? param[offParam + 1] : 1;
    double h21 = hasAntidiagonal ? param[offParam + 2] : -1;
    double h12 = hasAntidiagonal ? param[offParam + 3] : 1;
    double h22 = hasDiagonal ? param[offParam + 4] : 1;
    if (interfere(x, offX, incX, y, offY, incY)) {
      try (DoubleStandIn copy = DoubleStandIn.forOutput(n, x, offX, incX)) {
        drotm(threads, n, copy.array, copy.offset, copy.inc, y, offY, incY, param, offParam);
      }
    } else {
      DoubleUpdates.rotate(threads, n, h11, h21, h12, h22, x, firstX, incX, y, firstY, incY);
    }
  }

  /** Brings each weight into range. Its row of H makes up for that, since d h² = (d / g²) (g h)². */
  private static ModifiedRotation rescaled(double d1, double d2, double x1, int flag, double h11, double h21,
      double h12, double h22) {
    double g1 = rowFactor(d1);
    double g2 = rowFactor(d2);
    if (g1 == 1 && g2 == 1) {
      return new ModifiedRotation(d1, d2, x1, flag, h11, h21, h12, h22);
    }
    return new ModifiedRotation(d1 / g1 / g1, d2 / g2 / g2, x1 * g1, FULL, h11 * g1, h21 * g2, h12 * g1,
        h22 * g2);
  }

  /** Returns the power g of γ that is closest to 1 and has 1 / γ² &lt; |d| / g² &lt; γ², or 1 if there is none. */
  private static double rowFactor(double d) {
    double factor = 1;
    double weight = Math.abs(d);
    for (; weight > 0 && weight <= 1 / (GAMMA * GAMMA); weight *= GAMMA * GAMMA) {
      factor /= GAMMA;
    }
    for (; weight >= GAMMA * GAMMA && weight <= Double.MAX_VALUE; weight /= GAMMA * GAMMA) {
      factor *= GAMMA;
    }
    return factor;
  }
}
