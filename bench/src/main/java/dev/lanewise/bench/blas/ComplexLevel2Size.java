package dev.lanewise.bench.blas;

import java.util.List;

/**
 * A size at which the complex Level 2 routines are timed.
 *
 * @param group the cases with which it shares a mean
 * @param m the rows of a general matrix
 * @param n its columns, and the order of a triangle
 * @param diagonals how many a band has, the main one included, or 0 for another matrix
 * @param inc the stride of every vector
 */
record ComplexLevel2Size(String group, int m, int n, int diagonals, int inc) {
  private static final String SMALL = "complex level 2, 1 to 16";
  private static final String STRIDED = "complex level 2 strided";
  private static final String IN_CACHE = "complex level 2 in cache";
  private static final String IN_MEMORY = "complex level 2 in memory";
  private static final String SHORT = "complex band, short";
  private static final String NARROW = "complex band, up to 17 diagonals";
  private static final String WIDE = "complex band, 33 to 257 diagonals";

  /** For dense and packed matrices. The largest triangle of floats takes 49 MB. */
  static final List<ComplexLevel2Size> SQUARES = List.of(square(SMALL, 4, 1), square(SMALL, 15, 1),
      square(STRIDED, 100, 2), square(IN_CACHE, 48, 1), square(IN_CACHE, 191, 1), square(IN_CACHE, 640, 1),
      square(IN_MEMORY, 3501, 1));

  /** For general ones as well. */
  static final List<ComplexLevel2Size> OBLONGS = List.of(new ComplexLevel2Size(IN_CACHE, 5000, 13, 0, 1),
      new ComplexLevel2Size(IN_CACHE, 30, 2000, 0, 1));

  static final List<ComplexLevel2Size> BANDS = List.of(band(SMALL, 5, 12, 1), band(STRIDED, 11, 1000, 2),
      band(SHORT, 9, 60, 1), band(SHORT, 9, 250, 1),
      band(NARROW, 3, 2001, 1), band(NARROW, 9, 1000, 1), band(NARROW, 17, 3001, 1), band(WIDE, 33, 2000, 1),
      band(WIDE, 71, 1001, 1), band(WIDE, 257, 1000, 1));

  private static ComplexLevel2Size square(String group, int n, int inc) {
    return new ComplexLevel2Size(group, n, n, 0, inc);
  }

  private static ComplexLevel2Size band(String group, int diagonals, int n, int inc) {
    return new ComplexLevel2Size(group, n, n, diagonals, inc);
  }

  /** Returns the rows of a dense matrix, or the diagonals of a band. */
  int height() {
    return diagonals == 0 ? m : diagonals;
  }

  String label() {
    return height() + "x" + n + (inc == 1 ? "" : " stride " + inc);
  }
}
