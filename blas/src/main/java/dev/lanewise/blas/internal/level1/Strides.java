package dev.lanewise.blas.internal.level1;

/** In this package element i of a vector is {@code x[atX + i * incX]}, whatever the sign of the stride. */
public final class Strides {
  private Strides() {}

  /** Returns where element 0 lies, given where the lowest cell does. */
  public static int first(int offset, int n, int inc) {
    return inc < 0 ? offset - (n - 1) * inc : offset;
  }
}
