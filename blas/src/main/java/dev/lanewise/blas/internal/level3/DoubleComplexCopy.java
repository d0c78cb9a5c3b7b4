package dev.lanewise.blas.internal.level3;

import dev.lanewise.blas.internal.DoubleStrides;

/** The kernels of {@link DoubleCopy} for complex elements. A sign of -1 conjugates. */
final class DoubleComplexCopy {
  private DoubleComplexCopy() {}

  /** To ← Fromᵀ, where To has the rows and columns. */
  static void transposed(int rows, int columns, double sign, double[] from, int firstFrom, int strideFrom, double[] to,
      int firstTo, int strideTo) {
    if (DoubleTransposer.COMPLEX.tryToTranspose(rows, columns, sign, from, firstFrom, strideFrom, to, firstTo,
        strideTo)) {
      return;
    }
    int i = 0;
    for (; i < rows - 1; i += 2) {
      twoRows(columns, sign, from, firstFrom + i * strideFrom, strideFrom, to, firstTo + 2 * i, strideTo);
    }
    if (i < rows) {
      line(columns, sign, from, firstFrom + i * strideFrom, 2, to, firstTo + 2 * i, strideTo);
    }
  }

  /** To ← Fromᵀ, where From has the rows and columns. Here the loops are long if From has few rows. */
  static void transposedBack(int rows, int columns, double[] from, int firstFrom, int strideFrom, double[] to,
      int firstTo, int strideTo) {
    if (DoubleTransposer.COMPLEX.tryToTranspose(columns, rows, 1, from, firstFrom, strideFrom, to, firstTo, strideTo)) {
      return;
    }
    for (int i = 0; i < rows; i++) {
      DoubleStrides.copyComplex(columns, from, firstFrom + 2 * i, strideFrom, to, firstTo + i * strideTo, 2);
    }
  }

  /** Copies a row or a column. */
  static void line(int count, double sign, double[] from, int firstFrom, int strideFrom, double[] to, int firstTo,
      int strideTo) {
    // Not a counted loop, for which C2 would add more set-up than a few elements are worth.
    int end = firstTo + count * strideTo;
    for (int source = firstFrom, target = firstTo; target != end; source += strideFrom, target += strideTo) {
      to[target] = from[source];
      to[target + 1] = sign * from[source + 1];
    }
  }

  private static void twoRows(int columns, double sign, double[] from, int firstFrom, int strideFrom, double[] to,
      int firstTo, int strideTo) {
    for (int j = 0, at = firstTo; j < 2 * columns; j += 2, at += strideTo) {
      double re0 = from[firstFrom + j];
      double im0 = from[firstFrom + j + 1];
      double re1 = from[firstFrom + strideFrom + j];
      double im1 = from[firstFrom + strideFrom + j + 1];
      to[at] = re0;
      to[at + 1] = sign * im0;
      to[at + 2] = re1;
      to[at + 3] = sign * im1;
    }
  }
}
