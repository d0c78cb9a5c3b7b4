package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.DoubleLanes;
import dev.lanewise.core.VectorGate;
import jdk.incubator.vector.DoubleVector;

/** The kernels that pack: they copy a block of so many rows and columns. The stride of its columns may be negative. */
public final class DoubleCopy {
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

  /** Copies the block of a view at (top, left) into a column-major matrix. */
  static void pack(DoubleView view, int top, int left, int rows, int columns, double[] to, int first, int stride) {
    double[] from = view.array();
    int corner = view.cell(top, left);
    int cells = view.cellsPerElement();
    int strideFrom = view.ld() * cells;
    if (!view.isTransposed() && !view.isConjugated()) {
      plain(rows * cells, columns, from, corner, strideFrom, to, first, stride);
    } else if (!view.isComplex()) {
      transposed(rows, columns, from, corner, strideFrom, to, first, stride);
    } else if (view.isTransposed()) {
      DoubleComplexCopy.transposed(rows, columns, view.isConjugated() ? -1 : 1, from, corner, strideFrom, to, first,
          stride);
    } else {
      for (int j = 0; j < columns; j++) {
        DoubleComplexCopy.line(rows, -1, from, corner + j * strideFrom, 2, to, first + j * stride, 2);
      }
    }
  }

  /** The reverse of {@link #pack}, for a view that is not conjugated. */
  static void unpack(DoubleView view, int top, int left, int rows, int columns, double[] from, int first, int stride) {
    double[] to = view.array();
    int corner = view.cell(top, left);
    int cells = view.cellsPerElement();
    int strideTo = view.ld() * cells;
    if (!view.isTransposed()) {
      plain(rows * cells, columns, from, first, stride, to, corner, strideTo);
    } else if (view.isComplex()) {
      DoubleComplexCopy.transposedBack(rows, columns, from, first, stride, to, corner, strideTo);
    } else {
      transposedBack(rows, columns, from, first, stride, to, corner, strideTo);
    }
  }

  /** To ← From. */
  static void plain(int rows, int columns, double[] from, int firstFrom, int strideFrom, double[] to, int firstTo,
      int strideTo) {
    if (rows >= LANES && rows <= 4 * LANES && GATE.admits(8L * rows * columns)) {
      for (int i = 0; i < rows; i += 2 * LANES) {
        int first = Math.min(i, rows - LANES);
        int second = Math.min(i + LANES, rows - LANES);
        Vectors.twoRows(second - first, columns, from, firstFrom + first, strideFrom, to, firstTo + first, strideTo);
      }
    } else {
      for (int j = 0; j < columns; j++) {
        System.arraycopy(from, firstFrom + j * strideFrom, to, firstTo + j * strideTo, rows);
      }
    }
  }

  /** To ← Fromᵀ, where To has the rows and columns. */
  public static void transposed(int rows, int columns, double[] from, int firstFrom, int strideFrom, double[] to,
      int firstTo, int strideTo) {
    for (int j = 0, width; j < columns; j += width) {
      width = Math.min(TRANSPOSED_COLUMNS, columns - j);
      if (DoubleTransposer.REAL.tryToTranspose(rows, width, 1, from, firstFrom + j, strideFrom, to,
          firstTo + j * strideTo, strideTo)) {
        continue;
      }
      int i = 0;
      for (; i < rows - 3; i += 4) {
        fourRows(width, from, firstFrom + j + i * strideFrom, strideFrom, to, firstTo + i + j * strideTo, strideTo);
      }
      for (; i < rows; i++) {
        DoubleStrides.copy(width, from, firstFrom + j + i * strideFrom, 1, to, firstTo + i + j * strideTo, strideTo);
      }
    }
  }

  /** To ← Fromᵀ, where From has the rows and columns. Here the loops are long if From has few rows. */
  public static void transposedBack(int rows, int columns, double[] from, int firstFrom, int strideFrom, double[] to,
      int firstTo, int strideTo) {
    if (DoubleTransposer.REAL.tryToTranspose(columns, rows, 1, from, firstFrom, strideFrom, to, firstTo, strideTo)) {
      return;
    }
    int i = 0;
    for (; i < rows - 3; i += 4) {
      fourRowsBack(columns, from, firstFrom + i, strideFrom, to, firstTo + i * strideTo, strideTo);
    }
    for (; i < rows; i++) {
      DoubleStrides.copy(columns, from, firstFrom + i, strideFrom, to, firstTo + i * strideTo, 1);
    }
  }

  private static void fourRowsBack(int columns, double[] from, int firstFrom, int strideFrom, double[] to, int firstTo,
      int strideTo) {
    for (int j = 0, at = firstFrom; j < columns; j++, at += strideFrom) {
      to[firstTo + j] = from[at];
      to[firstTo + strideTo + j] = from[at + 1];
      to[firstTo + 2 * strideTo + j] = from[at + 2];
      to[firstTo + 3 * strideTo + j] = from[at + 3];
    }
  }

  private static void fourRows(int columns, double[] from, int firstFrom, int strideFrom, double[] to, int firstTo,
      int strideTo) {
    for (int j = 0, at = firstTo; j < columns; j++, at += strideTo) {
      double x0 = from[firstFrom + j];
      double x1 = from[firstFrom + strideFrom + j];
      double x2 = from[firstFrom + 2 * strideFrom + j];
      double x3 = from[firstFrom + 3 * strideFrom + j];
      to[at] = x0;
      to[at + 1] = x1;
      to[at + 2] = x2;
      to[at + 3] = x3;
    }
  }

  private static final class Vectors {
    /** Copies two vectors of each column, the second so many rows below the first. */
    static void twoRows(int second, int columns, double[] from, int firstFrom, int strideFrom, double[] to, int firstTo,
        int strideTo) {
      for (int j = 0, source = firstFrom, target = firstTo; j < columns; j++, source += strideFrom, target +=
          strideTo) {
        DoubleVector upper = DoubleVector.fromArray(DoubleLanes.SPECIES, from, source);
        DoubleVector lower = DoubleVector.fromArray(DoubleLanes.SPECIES, from, source + second);
        DoubleLanes.TYPE.cast(upper).intoArray(to, target);
        DoubleLanes.TYPE.cast(lower).intoArray(to, target + second);
      }
    }
  }
}
