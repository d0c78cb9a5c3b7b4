package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.DoubleLanes;
import dev.lanewise.core.VectorGate;
import jdk.incubator.vector.DoubleVector;

/** Copies a column-major block of so many rows and columns. A leading dimension may be negative. */
final class DoubleCopy {
  /** So many columns are transposed at a time, so that the cache lines that they write stay in L1 until full. */
  private static final int TRANSPOSED_COLUMNS = 256;

  private static final VectorGate GATE = new VectorGate("dgemm packing") {
    private final double[] block = new double[32 * LANES];

    @Override
    protected void rehearse() {
      Vectors.twoRows(LANES, 16, block, 0, 2 * LANES, block, 0, 2 * LANES);
    }
  };

  private DoubleCopy() {}

  /** To ← From. */
  static void plain(int rows, int columns, double[] from, int offFrom, int ldFrom, double[] to, int offTo, int ldTo) {
    if (rows >= LANES && rows <= 4 * LANES && GATE.admits(8L * rows * columns)) {
      for (int i = 0; i < rows; i += 2 * LANES) {
        int first = Math.min(i, rows - LANES);
        int second = Math.min(i + LANES, rows - LANES);
        Vectors.twoRows(second - first, columns, from, offFrom + first, ldFrom, to, offTo + first, ldTo);
      }
    } else {
      for (int j = 0; j < columns; j++) {
        System.arraycopy(from, offFrom + j * ldFrom, to, offTo + j * ldTo, rows);
      }
    }
  }

  /** To ← Fromᵀ, where To has the rows and columns. */
  static void transposed(int rows, int columns, double[] from, int offFrom, int ldFrom, double[] to, int offTo,
      int ldTo) {
    for (int j = 0, width; j < columns; j += width) {
      width = Math.min(TRANSPOSED_COLUMNS, columns - j);
      if (DoubleTransposer.REAL.tryToTranspose(rows, width, 1, from, offFrom + j, ldFrom, to, offTo + j * ldTo, ldTo)) {
        continue;
      }
      int i = 0;
      for (; i < rows - 3; i += 4) {
        fourRows(width, from, offFrom + j + i * ldFrom, ldFrom, to, offTo + i + j * ldTo, ldTo);
      }
      for (; i < rows; i++) {
        oneRow(width, from, offFrom + j + i * ldFrom, to, offTo + i + j * ldTo, ldTo);
      }
    }
  }

  /** To ← Fromᵀ, where From has the rows and columns. Here the loops are long if From has few rows. */
  static void transposedBack(int rows, int columns, double[] from, int offFrom, int ldFrom, double[] to, int offTo,
      int ldTo) {
    if (DoubleTransposer.REAL.tryToTranspose(columns, rows, 1, from, offFrom, ldFrom, to, offTo, ldTo)) {
      return;
    }
    int i = 0;
    for (; i < rows - 3; i += 4) {
      fourRowsBack(columns, from, offFrom + i, ldFrom, to, offTo + i * ldTo, ldTo);
    }
    for (; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        to[offTo + j + i * ldTo] = from[offFrom + i + j * ldFrom];
      }
    }
  }

  private static void fourRowsBack(int columns, double[] from, int offFrom, int ldFrom, double[] to, int offTo,
      int ldTo) {
    for (int j = 0, at = offFrom; j < columns; j++, at += ldFrom) {
      to[offTo + j] = from[at];
      to[offTo + ldTo + j] = from[at + 1];
      to[offTo + 2 * ldTo + j] = from[at + 2];
      to[offTo + 3 * ldTo + j] = from[at + 3];
    }
  }

  private static void fourRows(int columns, double[] from, int offFrom, int ldFrom, double[] to, int offTo, int ldTo) {
    for (int j = 0, at = offTo; j < columns; j++, at += ldTo) {
      double x0 = from[offFrom + j];
      double x1 = from[offFrom + ldFrom + j];
      double x2 = from[offFrom + 2 * ldFrom + j];
      double x3 = from[offFrom + 3 * ldFrom + j];
      to[at] = x0;
      to[at + 1] = x1;
      to[at + 2] = x2;
      to[at + 3] = x3;
    }
  }

  private static void oneRow(int columns, double[] from, int offFrom, double[] to, int offTo, int ldTo) {
    for (int j = 0; j < columns; j++) {
      to[offTo + j * ldTo] = from[offFrom + j];
    }
  }

  private static final class Vectors {
    /** Copies two vectors of each column, the second so many rows below the first. */
    static void twoRows(int second, int columns, double[] from, int offFrom, int ldFrom, double[] to, int offTo,
        int ldTo) {
      for (int j = 0, source = offFrom, target = offTo; j < columns; j++, source += ldFrom, target += ldTo) {
        DoubleVector upper = DoubleVector.fromArray(DoubleLanes.SPECIES, from, source);
        DoubleVector lower = DoubleVector.fromArray(DoubleLanes.SPECIES, from, source + second);
        DoubleLanes.TYPE.cast(upper).intoArray(to, target);
        DoubleLanes.TYPE.cast(lower).intoArray(to, target + second);
      }
    }
  }
}
