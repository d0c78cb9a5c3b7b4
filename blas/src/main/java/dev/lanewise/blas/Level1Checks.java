package dev.lanewise.blas;

import dev.lanewise.core.Checks;

/** The one check of the vector routines, for which no size and no stride is illegal. */
final class Level1Checks {
  private Level1Checks() {}

  /** Checks that an array holds a vector of n &gt; 0 elements, and returns where element 0 lies. */
  static int first(String routine, String name, int length, int offset, int n, int inc) {
    // The full check takes as long as the work on a few elements.
    if (inc == 1 && offset >= 0 && n <= length - offset) {
      return offset;
    }
    Checks.vector(routine, name, length, offset, n, inc);
    return inc < 0 ? offset - (n - 1) * inc : offset;
  }

  /** As {@link #first} for a complex vector, and returns the cell with the real part of element 0. */
  static int firstCell(String routine, String name, double[] array, int offset, int n, int inc) {
    return 2 * first(routine, name, Checks.complexLength(array), offset, n, inc);
  }

  /** The same in float. */
  static int firstCell(String routine, String name, float[] array, int offset, int n, int inc) {
    return 2 * first(routine, name, Checks.complexLength(array), offset, n, inc);
  }
}
