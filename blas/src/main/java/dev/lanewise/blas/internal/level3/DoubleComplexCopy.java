package dev.lanewise.blas.internal.level3;

/**
 * Copies a column-major block of so many complex rows and columns. Offsets and leading dimensions count cells, and the
 * latter may be negative. A sign of -1 conjugates.
 */
final class DoubleComplexCopy {
  private DoubleComplexCopy() {}

  /** To ← Fromᵀ, where To has the rows and columns. */
  static void transposed(int rows, int columns, double sign, double[] from, int offFrom, int ldFrom, double[] to,
      int offTo, int ldTo) {
    if (DoubleTransposer.COMPLEX.tryToTranspose(rows, columns, sign, from, offFrom, ldFrom, to, offTo, ldTo)) {
      return;
    }
    int i = 0;
    for (; i < rows - 1; i += 2) {
      twoRows(columns, sign, from, offFrom + i * ldFrom, ldFrom, to, offTo + 2 * i, ldTo);
    }
    if (i < rows) {
      oneRow(columns, sign, from, offFrom + i * ldFrom, to, offTo + 2 * i, ldTo);
    }
  }

  /** To ← Fromᵀ, where From has the rows and columns. Here the loops are long if From has few rows. */
  static void transposedBack(int rows, int columns, double[] from, int offFrom, int ldFrom, double[] to, int offTo,
      int ldTo) {
    if (DoubleTransposer.COMPLEX.tryToTranspose(columns, rows, 1, from, offFrom, ldFrom, to, offTo, ldTo)) {
      return;
    }
    for (int i = 0; i < rows; i++) {
      gather(columns, 1, from, offFrom + 2 * i, ldFrom, to, offTo + i * ldTo);
    }
  }

  /** Copies elements that lie a step apart. */
  static void gather(int count, double sign, double[] from, int offFrom, int step, double[] to, int offTo) {
    // Not a counted loop, for which C2 would add more set-up than a few elements are worth.
    for (int at = offFrom, target = offTo, end = offFrom + count * step; at != end; at += step, target += 2) {
      to[target] = from[at];
      to[target + 1] = sign * from[at + 1];
    }
  }

  private static void twoRows(int columns, double sign, double[] from, int offFrom, int ldFrom, double[] to, int offTo,
      int ldTo) {
    for (int j = 0, at = offTo; j < 2 * columns; j += 2, at += ldTo) {
      double re0 = from[offFrom + j];
      double im0 = from[offFrom + j + 1];
      double re1 = from[offFrom + ldFrom + j];
      double im1 = from[offFrom + ldFrom + j + 1];
      to[at] = re0;
      to[at + 1] = sign * im0;
      to[at + 2] = re1;
      to[at + 3] = sign * im1;
    }
  }

  private static void oneRow(int columns, double sign, double[] from, int offFrom, double[] to, int offTo, int ldTo) {
    for (int j = 0, at = offTo; j < 2 * columns; j += 2, at += ldTo) {
      to[at] = from[offFrom + j];
      to[at + 1] = sign * from[offFrom + j + 1];
    }
  }
}
