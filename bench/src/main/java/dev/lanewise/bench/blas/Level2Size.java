package dev.lanewise.bench.blas;

import java.util.List;

/**
 * A size at which the dense and packed Level 2 routines are timed.
 *
 * @param group the cases with which it shares a mean
 * @param m the rows of a general matrix
 * @param n its columns, and the order of a triangle
 * @param inc the stride of every vector
 */
record Level2Size(String group, int m, int n, int inc) {
  static final String IN_CACHE = "level 2 in cache";
  static final String IN_MEMORY = "level 2 in memory";
  static final String TINY = "level 2, 1 to 16";
  static final String STRIDED = "level 2 strided";

  /** For every routine. The largest triangle of floats takes 72 MB. */
  static final List<Level2Size> SQUARES = List.of(square(TINY, 1, 1), square(TINY, 3, 1), square(TINY, 8, 1),
      square(TINY, 15, 1), square(STRIDED, 10, 3), square(STRIDED, 200, 2), square(IN_CACHE, 48, 1),
      square(IN_CACHE, 191, 1), square(IN_CACHE, 1024, 1), square(IN_MEMORY, 6001, 1));

  /** For general matrices. */
  static final List<Level2Size> OBLONGS = List.of(new Level2Size(IN_CACHE, 10_000, 13, 1),
      new Level2Size(IN_CACHE, 30, 3000, 1), square(IN_MEMORY, 4096, 1));

  private static Level2Size square(String group, int n, int inc) {
    return new Level2Size(group, n, n, inc);
  }

  /** Tells whether the peer to beat is the Java library. Otherwise it is the native one. */
  boolean againstJava() {
    return group.equals(TINY) || group.equals(STRIDED);
  }

  String label() {
    return m + "x" + n + (inc == 1 ? "" : " stride " + inc);
  }
}
