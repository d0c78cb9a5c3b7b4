package dev.lanewise.blas;

import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.notNull;

/** The checks of {@link Storage} that are the same in every precision. */
final class StorageChecks {
  /** Some JVMs keep the last few lengths for an array's header. */
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private StorageChecks() {}

  static void bandShape(String routine, Layout layout, int m, int n, int kl, int ku) {
    notNull(routine, "layout", layout);
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    atLeast(routine, "kl", kl, 0);
    atLeast(routine, "ku", ku, 0);
  }

  static void bandLd(String routine, int ldBand, int kl, int ku) {
    atLeast(routine, "ldBand", ldBand, 1L + kl + ku);
  }

  /** Returns the cells of a packed triangle. */
  static long packedShape(String routine, Layout layout, Uplo uplo, int n) {
    notNull(routine, "layout", layout);
    notNull(routine, "uplo", uplo);
    atLeast(routine, "n", n, 0);
    return n * (n + 1L) / 2;
  }

  /** Returns the leading dimension of a dense matrix without padding. */
  static int tightLd(Layout layout, int m, int n) {
    return Math.max(1, layout == Layout.COL_MAJOR ? m : n);
  }

  /** Returns the leading dimension of a band without padding. */
  static int tightBandLd(String routine, int kl, int ku) {
    return fitting(routine, "kl + ku + 1", 1L + kl + ku);
  }

  /** Returns the length of an array that is to be made. */
  static int newLength(String routine, String name, long cells) {
    return fitting(routine, "the length of " + name, cells);
  }

  private static int fitting(String routine, String what, long cells) {
    if (cells > LONGEST_ARRAY) {
      throw new IllegalArgumentException(
          routine + ": " + what + " = " + cells + ", but it must be at most " + LONGEST_ARRAY);
    }
    return (int) cells;
  }
}
