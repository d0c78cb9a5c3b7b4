package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_STRIDE;
import static dev.lanewise.blas.internal.level3.DoubleColumnLoops.SUMS;
import static dev.lanewise.core.DoubleWorkspace.START;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Tuning;
import java.util.Arrays;

/**
 * The fallback of {@link DoubleTiledKernel}: it multiplies blocks on {@link DoubleColumnLoops}. As in a micro-kernel, a
 * complex column of C has two columns of sums: A times the real parts of B, and A times the imaginary ones.
 */
final class DoubleColumnKernel extends DoubleBlockKernel {
  private static final Kind<DoubleColumnKernel> KIND = new Kind<>(DoubleColumnKernel.class) {
    @Override
    protected DoubleColumnKernel create() {
      return new DoubleColumnKernel();
    }
  };

  /** The columns of sums in a strip. Each slice of A comes from L3 once for all of them. */
  private static final int SUMS_IN_A_STRIP = 16 * SUMS;

  /** So many columns of A are packed at a time, before each goes to its own array. */
  private static final int PACKED_AT_ONCE = 16;

  private static final int SLICE_CELLS = Tuning.FALLBACK_SLICE_BYTES.value() / Double.BYTES;

  private int cells;

  /** The columns of A, then those of the sums, then one for C. */
  private double[][] arrays;
  private int firstSum;
  private int sums;

  /** Holds a few columns of A on their way to their arrays, and then the strip of B. */
  private double[] workspace;

  private DoubleColumnKernel() {}

  /** Returns a kernel for a rectangle of C with so many rows and columns. */
  static DoubleColumnKernel take(Context context, DoublePlan plan, int m, int n) {
    DoubleColumnKernel kernel = context.take(KIND);
    int cells = plan.tiling.cells;
    kernel.cells = cells;
    kernel.mc = Math.max(plan.tiling.mr, DoubleColumnLoops.MOST_HEIGHT / cells);
    kernel.strip = SUMS_IN_A_STRIP / cells;
    kernel.firstSum = plan.kc;
    kernel.sums = Split.count(Math.min(n, kernel.strip) * cells, SUMS) * SUMS;
    int height = Math.min(m, kernel.mc + 2 * plan.tiling.mr) * cells;
    kernel.arrays = DoubleColumnArrays.take(context, plan.kc + kernel.sums + 1, height);
    kernel.workspace = DoubleWorkspace.take(context, Math.max(PACKED_AT_ONCE * height, kernel.sums * PACKED_STRIDE));
    return kernel;
  }

  @Override
  void loadA(DoublePacker a) {
    int height = rows * cells;
    if (!a.readsRows()) {
      for (int p = 0; p < depth; p++) {
        a.pack(top, front + p, rows, 1, arrays[p], 0, height);
      }
      return;
    }
    for (int p = 0; p < depth; p += PACKED_AT_ONCE) {
      int count = Math.min(PACKED_AT_ONCE, depth - p);
      a.pack(top, front + p, rows, count, workspace, START, height);
      for (int q = 0; q < count; q++) {
        System.arraycopy(workspace, START + q * height, arrays[p + q], 0, height);
      }
    }
  }

  @Override
  void loadB(DoublePacker b, int place, boolean again) {
    b.pack(front, left, depth, columns, workspace, START, cells * PACKED_STRIDE);
  }

  @Override
  void addTo(DoubleView c, Part part, double alpha, double alphaIm, double beta) {
    formSums(part);
    double[] column = arrays[firstSum + sums];
    for (int j = 0; j < columns; j++) {
      int start = startCell(part, j);
      int end = endCell(part, j);
      if (start >= end) {
        continue;
      }
      double[] sum = arrays[firstSum + j * cells];
      if (cells == 2) {
        joinParts(start, end, alpha, alphaIm, sum, arrays[firstSum + 2 * j + 1]);
      }
      int inC = c.cell(top, left + j) + start;
      if (beta == 0) {
        Arrays.fill(column, start, end, 0);
      } else {
        System.arraycopy(c.array(), inC, column, start, end - start);
      }
      DoubleColumnLoops.update(start, end, alphaIm == 0 ? alpha : 1, sum, beta == 0 ? 1 : beta, column);
      System.arraycopy(column, start, c.array(), inC, end - start);
    }
  }

  /** Goes through A in slices of a few dozen columns, each of which stays in L2 while all the sums take their turn. */
  private void formSums(Part part) {
    int count = columns * cells;
    for (int s = 0; s < Split.count(count, SUMS) * SUMS; s++) {
      Arrays.fill(arrays[firstSum + s], 0, rows * cells, 0);
    }
    int slice = Math.max(1, SLICE_CELLS / (rows * cells) / 3) * 3;
    for (int p = 0; p < depth; p += slice) {
      for (int s = 0; s < count; s += SUMS) {
        // Sums past the last one repeat it, and are not used.
        int second = Math.min(s + 1, count - 1);
        int third = Math.min(s + 2, count - 1);
        DoubleColumnLoops.addProducts(startCell(part, s / cells), endCell(part, third / cells), arrays, p,
            Math.min(depth, p + slice), workspace, factorsOf(s), factorsOf(second), factorsOf(third), cells,
            arrays, firstSum + s);
      }
    }
  }

  /** Returns where the strip of B has the first factor of a column of sums. */
  private int factorsOf(int sum) {
    return START + sum / cells * cells * PACKED_STRIDE + sum % cells;
  }

  private int startCell(Part part, int j) {
    return (part.firstRow(left + j, top) - top) * cells;
  }

  private int endCell(Part part, int j) {
    return (part.endRow(left + j, top + rows) - top) * cells;
  }

  /** sum ← sum + i timesIm, and then times alpha unless that is real. */
  private static void joinParts(int start, int end, double alpha, double alphaIm, double[] sum, double[] timesIm) {
    for (int i = start; i < end; i += 2) {
      double re = sum[i] - timesIm[i + 1];
      double im = sum[i + 1] + timesIm[i];
      sum[i] = alphaIm == 0 ? re : productRe(alpha, alphaIm, re, im);
      sum[i + 1] = alphaIm == 0 ? im : productIm(alpha, alphaIm, re, im);
    }
  }

  @Override
  protected void forget() {
    arrays = null;
    workspace = null;
  }
}
