package dev.lanewise.bench.blas;

import java.util.List;

/**
 * The size of a band benchmark.
 *
 * @param diagonals how many the matrix has, the main one included
 * @param n its order
 * @param inc the stride of the vectors
 */
record BandShape(int diagonals, int n, int inc) {
  /** Twice a large last-level cache. */
  private static final int MEMORY_BYTES = 64 << 20;

  /** Returns the shapes for so many bytes of storage to an element of the band. */
  static List<BandShape> all(int bytes) {
    int inMemory = MEMORY_BYTES / bytes;
    return List.of(of(3, 1000), of(3, 10_001), of(5, 4000), of(8, 3001), of(9, 10_000), of(12, 2000), of(17, 1001),
        of(17, 10_000), of(5, inMemory / 5), of(17, inMemory / 17),
        of(33, 2000), of(70, 5001), of(129, 1000), of(513, 2001), of(257, inMemory / 257),
        of(1, 1), of(3, 4), of(5, 9), of(9, 16), of(9, 60), of(9, 250),
        new BandShape(5, 2000, 2), new BandShape(33, 2001, -3));
  }

  private static BandShape of(int diagonals, int n) {
    return new BandShape(diagonals, n, 1);
  }

  /** Returns the nearest shape with an odd number of diagonals, as a symmetric band has. */
  BandShape odd() {
    return new BandShape((diagonals - 1) / 2 * 2 + 1, n, inc);
  }

  String group() {
    if (n <= 16) {
      return "band, 1 to 16 elements";
    }
    if (inc != 1) {
      return "band, strided";
    }
    if (n < 1000) {
      return "band, short";
    }
    return diagonals <= 17 ? "band, up to 17 diagonals" : "band, 33 to 513 diagonals";
  }

  String label(String variant, int bytes) {
    String where = (long) diagonals * (n + 1) * bytes >= MEMORY_BYTES ? " in memory" : "";
    return variant + " " + diagonals + "x" + n + (inc == 1 ? where : " inc " + inc);
  }

  /** Tells whether dev.ludovic.netlib takes part, whose strength is the cheap call. */
  boolean smallOrStrided() {
    return n <= 16 || inc != 1;
  }

  int vectorCells() {
    return (n - 1) * Math.abs(inc) + 1;
  }

  long flops() {
    return 2L * diagonals * n;
  }
}
