package dev.lanewise.blas;

/**
 * The matrix H that {@link Blas#drotmg} finds, with the new weights and the new first component. All four elements of H
 * are given, also those that the flag implies.
 *
 * @param d1 the new weight of the first component
 * @param d2 the new weight of the second component
 * @param x1 the new first component; the second is 0
 * @param flag the form of H: -2 for the identity, 0 for h11 = h22 = 1, 1 for h12 = 1 and h21 = -1, and -1 for any
 * @param h11 row 1, column 1 of H
 * @param h21 row 2, column 1
 * @param h12 row 1, column 2
 * @param h22 row 2, column 2
 */
public record ModifiedRotation(double d1, double d2, double x1, int flag, double h11, double h21, double h12,
    double h22) {
  /** Returns {flag, h11, h21, h12, h22} in a new array, as {@link Blas#drotm} takes them. */
  public double[] param() {
    return new double[]{(double) flag, h11, h21, h12, h22};
  }
}
