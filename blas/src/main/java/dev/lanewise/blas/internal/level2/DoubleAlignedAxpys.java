package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.level2.Columns.PANEL;
import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.core.DoubleWorkspace.START;

import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Platform;
import dev.lanewise.core.Tuning;

/**
 * {@link Sweep#AXPYS} with the bits of {@code DoubleAxpys}, for JVMs without the Vector API. C2 vectorises a plain loop
 * only if all its arrays have the same index, so y and four columns at a time are copied to arrays of their own.
 */
final class DoubleAlignedAxpys {
  private static final int FEWEST_ROWS = Tuning.GEMV_ALIGNED_ROWS.value();

  /** Five copies of so many rows stay in L1, as do those of the last block, which may be twice as long. */
  private static final int BLOCK_ROWS = 32 * FEWEST_ROWS / Double.BYTES;

  private DoubleAlignedAxpys() {}

  /** Tells whether the copies pay for an m × n matrix. */
  static boolean suit(int m, int n) {
    return !Platform.VECTOR && m >= FEWEST_ROWS && n >= 2 * PANEL;
  }

  /** Adds alpha A x to the rows from {@code top} to {@code bottom - 1} of y. */
  static void add(Context context, DoubleOperands operands, int top, int bottom) {
    DoubleColumnView a = operands.a;
    DoubleVectorView x = operands.x;
    DoubleVectorView y = operands.y;
    double alpha = operands.alphaRe;
    int mark = context.mark();
    double[] sums = DoubleWorkspace.take(context, 2L * BLOCK_ROWS);
    double[] a0 = DoubleWorkspace.take(context, 2L * BLOCK_ROWS);
    double[] a1 = DoubleWorkspace.take(context, 2L * BLOCK_ROWS);
    double[] a2 = DoubleWorkspace.take(context, 2L * BLOCK_ROWS);
    double[] a3 = DoubleWorkspace.take(context, 2L * BLOCK_ROWS);
    double[] factors = x.array;
    for (int i = top, rows; i < bottom; i += rows) {
      rows = bottom - i < 2 * BLOCK_ROWS ? bottom - i : BLOCK_ROWS;
      DoubleStrides.copy(rows, y.array, y.cell(i), y.stride, sums, START, 1);
      int j = 0;
      for (; j <= a.columns - 4; j += 4) {
        System.arraycopy(a.array, a.start(j) + i, a0, START, rows);
        System.arraycopy(a.array, a.start(j + 1) + i, a1, START, rows);
        System.arraycopy(a.array, a.start(j + 2) + i, a2, START, rows);
        System.arraycopy(a.array, a.start(j + 3) + i, a3, START, rows);
        addFour(START + rows, sums, a0, alpha * factors[x.cell(j)], a1, alpha * factors[x.cell(j + 1)], a2,
            alpha * factors[x.cell(j + 2)], a3, alpha * factors[x.cell(j + 3)]);
      }
      DoubleAxpys.add(rows, a.columns - j, alpha, a.array, a.start(j) + i, a.stepAfter(j), a.growth, factors,
          x.cell(j), x.stride, sums, START, 1);
      DoubleStrides.copy(rows, sums, START, 1, y.array, y.cell(i), y.stride);
    }
    context.release(mark);
  }

  private static void addFour(int end, double[] sums, double[] a0, double x0, double[] a1, double x1, double[] a2,
      double x2, double[] a3, double x3) {
    for (int i = START; i < end; i++) {
      sums[i] = multiplyAdd(a3[i], x3, multiplyAdd(a2[i], x2, multiplyAdd(a1[i], x1, multiplyAdd(a0[i], x0, sums[i]))));
    }
  }
}
