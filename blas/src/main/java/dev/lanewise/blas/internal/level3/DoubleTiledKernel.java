package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_STRIDE;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import java.util.Arrays;

/**
 * Multiplies blocks tile by tile, on the micro-kernels. A tile that would touch what it must not, across the diagonal
 * or below a matrix shorter than any tile, works on a spare copy of its part of C.
 */
final class DoubleTiledKernel extends DoubleBlockKernel {
  private static final Kind<DoubleTiledKernel> KIND = new Kind<>(DoubleTiledKernel.class) {
    @Override
    protected DoubleTiledKernel create() {
      return new DoubleTiledKernel();
    }
  };

  /** So many columns are packed at a time: few enough for the processor to prefetch each as a stream. */
  private static final int STREAMS = 8;

  private DoublePlan plan;
  private DoubleTiling tiling;

  /** Holds the packed A, the packed B and the spare block, in this order. */
  private double[] workspace;
  private int firstPackedB;
  private int firstSpare;

  // Where the loaded blocks lie: in the workspace, or in the factors themselves.
  private double[] arrayA;
  private int firstA;
  private int strideA;
  private double[] arrayB;
  private int firstB;
  private int strideB;

  private DoubleTiledKernel() {}

  /** Returns a kernel for a rectangle of C with so many rows, whose blocks of B have at most nc columns. */
  static DoubleTiledKernel take(Context context, DoublePlan plan, int m, int nc) {
    DoubleTiledKernel kernel = context.take(KIND);
    DoubleTiling tiling = plan.tiling;
    kernel.plan = plan;
    kernel.tiling = tiling;
    kernel.mc = plan.mc;
    kernel.strip = plan.strip;
    // With a single block of A, each strip of B is used once. A kernel that stands in reads up to nr columns more.
    int columnsOfB = (m <= plan.mc ? Math.min(nc, plan.strip) : nc) + tiling.nr;
    int cellsOfA = plan.packsA ? tiling.panelStart(Math.min(m, plan.mc + 2 * tiling.mr), plan.kc) : 0;
    int cellsOfB = plan.packsB ? columnsOfB * tiling.cells * PACKED_STRIDE : 0;
    int spareCells = (3 * tiling.mr + tiling.nr) * tiling.cells * tiling.nr;
    kernel.workspace = DoubleWorkspace.take(context, (long) cellsOfA + cellsOfB + spareCells);
    kernel.firstPackedB = DoubleWorkspace.START + cellsOfA;
    kernel.firstSpare = kernel.firstPackedB + cellsOfB;
    return kernel;
  }

  @Override
  void loadA(DoublePacker a) {
    if (!plan.packsA) {
      arrayA = a.matrix().array();
      firstA = a.matrix().cell(top, front);
      strideA = a.matrix().columnStride();
      return;
    }
    arrayA = workspace;
    firstA = DoubleWorkspace.START;
    strideA = DoubleTiling.PANELS;
    if (rows * tiling.cells < tiling.leastHeight) {
      // Leftovers in the padding would not reach the result, but subnormal ones would slow it.
      Arrays.fill(workspace, firstA, firstA + tiling.panelStride(rows) * depth, 0);
    }
    int atOnce = a.readsRows() ? depth : STREAMS;
    for (int p = 0; p < depth; p += atOnce) {
      for (int i = 0, panelRows; i < rows; i += panelRows) {
        panelRows = tiling.nextRows(rows - i);
        int stride = tiling.panelStride(panelRows);
        a.pack(top + i, front + p, panelRows, Math.min(atOnce, depth - p), workspace,
            firstA + tiling.panelStart(i, depth) + p * stride, stride);
      }
    }
  }

  @Override
  void loadB(DoublePacker b, int place, boolean again) {
    if (!plan.packsB) {
      DoubleView matrix = b.matrix();
      arrayB = matrix.array();
      firstB = matrix.cell(front, left);
      strideB = matrix.ld() * tiling.cells;
      return;
    }
    arrayB = workspace;
    strideB = tiling.cells * PACKED_STRIDE;
    firstB = firstPackedB + place * strideB;
    if (!again) {
      b.pack(front, left, depth, columns, workspace, firstB, strideB);
    }
  }

  @Override
  void addTo(DoubleView c, Part part, double alpha, double alphaIm, double beta) {
    boolean isShort = rows < tiling.lanes;
    if (part == Part.ALL && rows * tiling.cells >= tiling.leastHeight) {
      tiling.multiply(rows, columns, depth, alpha, alphaIm, arrayA, firstA, strideA, arrayB, firstB, strideB, beta,
          c.array(), c.cell(top, left), c.columnStride());
      return;
    }
    for (int j = 0, width; j < columns; j += width) {
      width = tiling.nextColumns(columns - j);
      int columnOfB = firstB + j * tiling.access.columnStride(tiling.cells, strideB);
      // The rows from start to end need the spare block. Those on one side of them lie wholly in the triangle.
      int start = isShort ? 0 : tileEdgeBefore(left + j - top);
      int end = isShort ? rows : tileEdgeAfter(left + j + width - top);
      int inside = part == Part.UPPER ? 0 : end;
      tiling.multiply(part == Part.UPPER ? start : rows - end, width, depth, alpha, alphaIm, arrayA, rowOfA(inside),
          strideA, arrayB, columnOfB, strideB, beta, c.array(), c.cell(top + inside, left + j), c.columnStride());
      if (start < end) {
        int spareRows = Math.max(tiling.leastHeight / tiling.cells, end - start);
        if (beta != 0) {
          Arrays.fill(workspace, firstSpare, firstSpare + spareRows * tiling.cells * width, 0);
          exchange(true, c, part, top + start, top + end, left + j, width);
        }
        tiling.multiply(spareRows, width, depth, alpha, alphaIm, arrayA, rowOfA(start), strideA, arrayB, columnOfB,
            strideB, beta, workspace, firstSpare, spareRows * tiling.cells);
        exchange(false, c, part, top + start, top + end, left + j, width);
      }
    }
  }

  private int rowOfA(int i) {
    return firstA + (plan.packsA ? tiling.panelStart(i, depth) : i * tiling.cells);
  }

  /** The edge between the last two tiles does not count if a vector has moved from one to the other. */
  private int tileEdgeBefore(int row) {
    return row >= rows ? rows : Math.max(0, Math.min(row, rows - tiling.lanes)) & -tiling.mr;
  }

  private int tileEdgeAfter(int row) {
    int edge = Split.roundUp(Math.max(0, row), tiling.mr);
    return edge > rows - tiling.lanes ? rows : edge;
  }

  /** Copies what the part has of some rows and columns of C out to the spare block, or back. */
  private void exchange(boolean out, DoubleView c, Part part, int startRow, int endRow, int startColumn, int width) {
    int spareStride = Math.max(tiling.leastHeight, (endRow - startRow) * tiling.cells);
    for (int j = 0; j < width; j++) {
      int i = part.firstRow(startColumn + j, startRow);
      int cells = (part.endRow(startColumn + j, endRow) - i) * tiling.cells;
      int inC = c.cell(i, startColumn + j);
      int inSpare = firstSpare + (i - startRow) * tiling.cells + j * spareStride;
      if (cells > 0 && out) {
        System.arraycopy(c.array(), inC, workspace, inSpare, cells);
      } else if (cells > 0) {
        System.arraycopy(workspace, inSpare, c.array(), inC, cells);
      }
    }
  }

  @Override
  protected void forget() {
    workspace = null;
    arrayA = null;
    arrayB = null;
  }
}
