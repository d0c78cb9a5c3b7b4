package dev.lanewise.lapack.internal;

/** The magnitudes between which arithmetic needs no scaling, and the scales that bring data there. */
public final class DoubleRange {
  /** The distance from 1 to the next number. */
  public static final double EPSILON = Math.ulp(1.0);

  /** The least magnitude whose rounding errors are still normal numbers. */
  public static final double SMALL = Double.MIN_NORMAL / EPSILON;

  /** The reciprocal of {@link #SMALL}. */
  public static final double LARGE = 1 / SMALL;

  private DoubleRange() {}

  /** Tells whether a magnitude lies from {@link #SMALL} to {@link #LARGE}. NaN does not. */
  public static boolean isSafe(double magnitude) {
    return magnitude >= SMALL && magnitude <= LARGE;
  }

  /** Returns a power of 2 that takes a magnitude as near to 1 as one factor can. It is 1 for infinity and NaN. */
  public static double scaleToOne(double magnitude) {
    return Double.isFinite(magnitude) ? Math.scalb(1.0, -Math.getExponent(magnitude)) : 1;
  }

  /** Returns a power of 2 that makes a magnitude {@linkplain #isSafe safe}. It is 1 for 0, infinity and NaN. */
  public static double scaleToSafe(double magnitude) {
    if (magnitude > 0 && magnitude < SMALL) {
      return 1 / (EPSILON * EPSILON);
    }
    return magnitude > LARGE && magnitude <= Double.MAX_VALUE ? EPSILON * EPSILON : 1;
  }
}
