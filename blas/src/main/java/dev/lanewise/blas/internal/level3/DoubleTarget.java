package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

import java.util.Arrays;

/**
 * The matrix C of a product. A tile that would touch what it must not, across the diagonal or below a matrix shorter
 * than a vector, works on a spare copy. An instance is reused from call to call.
 */
final class DoubleTarget {
  /** How many rows an element takes. */
  private final int cells;

  Part part;
  double[] array;
  private int offset;
  private int ld;

  DoubleTarget(int cells) {
    this.cells = cells;
  }

  /** Here the offset and the leading dimension count elements, and everywhere else rows count cells. */
  void set(Part part, double[] array, int offset, int ld) {
    this.part = part;
    this.array = array;
    this.offset = cells * offset;
    this.ld = cells * ld;
  }

  int firstRow(int column, int top) {
    return part.firstRow(cells * column, top);
  }

  int endRow(int column, int bottom) {
    return part.endRow(cells * column + cells - 1, bottom);
  }

  /** Returns how many spare elements {@link #update} needs. */
  int room(DoubleTiling tiling) {
    return (3 * tiling.rows + cells * tiling.columns) * tiling.columns;
  }

  /** Runs {@link DoubleTiling#multiply} on the block at (top, left). If m is less than a vector, A is packed. */
  void update(DoubleTiling tiling, int top, int left, int m, int n, int k, double alpha, double alphaIm, double[] a,
      int offA, int lda,
      double[] b, int offB, int ldb, double beta, double[] spare, int offSpare) {
    if (part == Part.ALL && m >= LANES) {
      tiling.multiply(m, n, k, alpha, alphaIm, a, offA, lda, b, offB, ldb, beta, array, offset + top + left * ld, ld);
      return;
    }
    int stepOfA = lda == DoubleTiling.PANELS ? k : 1;
    for (int j = 0, width; j < n; j += width) {
      width = tiling.nextWidth(n - j);
      int column = left + j;
      int atB = offB + j * tiling.access.columnStep(cells, ldb);
      // The rows from first to end need the copy. Those on one side of them lie wholly in the triangle.
      int first = m < LANES ? 0 : tileEdgeBefore(tiling, cells * column - top, m);
      int end = m < LANES ? m : tileEdgeAfter(tiling, cells * (column + width) - top, m);
      int inside = part == Part.UPPER ? 0 : end;
      tiling.multiply(part == Part.UPPER ? first : m - end, width, k, alpha, alphaIm, a, offA + inside * stepOfA, lda,
          b, atB,
          ldb, beta, array, offset + top + inside + column * ld, ld);
      if (first < end) {
        int height = Math.max(LANES, end - first);
        if (beta != 0) {
          Arrays.fill(spare, offSpare, offSpare + height * width, 0);
          exchange(true, top + first, column, end - first, width, spare, offSpare, height);
        }
        tiling.multiply(height, width, k, alpha, alphaIm, a, offA + first * stepOfA, lda, b, atB, ldb, beta, spare,
            offSpare,
            height);
        exchange(false, top + first, column, end - first, width, spare, offSpare, height);
      }
    }
  }

  /** The last two tiles stay together where they share a vector between them. */
  private static int tileEdgeBefore(DoubleTiling tiling, int row, int m) {
    return row >= m ? m : Math.max(0, Math.min(row, m - LANES)) & -tiling.rows;
  }

  private static int tileEdgeAfter(DoubleTiling tiling, int row, int m) {
    int edge = (Math.max(0, row) + tiling.rows - 1) & -tiling.rows;
    return edge > m - LANES ? m : edge;
  }

  /** Copies what a block has of the part out to the spare block, or back. */
  private void exchange(boolean out, int top, int left, int rows, int columns, double[] spare, int offSpare,
      int ldSpare) {
    for (int j = 0; j < columns; j++) {
      int first = firstRow(left + j, top);
      int count = endRow(left + j, top + rows) - first;
      int here = offset + first + (left + j) * ld;
      int there = offSpare + first - top + j * ldSpare;
      if (count > 0) {
        System.arraycopy(out ? array : spare, out ? here : there, out ? spare : array, out ? there : here, count);
      }
    }
  }
}
