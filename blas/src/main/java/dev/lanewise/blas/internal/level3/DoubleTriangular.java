package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.DoubleMath.LANES;
import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_LDB;
import static dev.lanewise.blas.internal.level3.DoublePanel.ROWS;
import static dev.lanewise.blas.internal.level3.DoubleTriangleKernels.ORDER;

import dev.lanewise.blas.internal.DoubleScratch;
import dev.lanewise.blas.internal.threads.Job;
import dev.lanewise.blas.internal.threads.Pool;
import java.util.Arrays;

/**
 * Solves with, or multiplies by, a triangular matrix. Every case is read as X ← alpha X T⁻¹ or X ← alpha X T: on the
 * left side X is Bᵀ. The rows of X are then independent, and fill the lanes and the threads.
 *
 * <p>T is halved again and again. The rectangle between two halves is a GEMM, and a block that is small enough is done
 * by {@link DoublePanel}, which sees a lower triangle backwards, as an upper one.
 */
public final class DoubleTriangular extends Job {
  /** A larger triangle would not stay in L2, and a smaller one leaves more products that are too small for GEMM. */
  static final int LARGEST_BLOCK = Math.min(264, PACKED_LDB) / ORDER * ORDER;

  private static final Pool<DoubleTriangular> POOL = new Pool<>() {
    @Override
    protected DoubleTriangular create() {
      return new DoubleTriangular();
    }
  };

  private final DoubleFactor t = new DoubleFactor();
  private final DoubleFactor x = new DoubleFactor();
  private int threads;
  private boolean solves;
  private boolean upper;
  private boolean unit;
  private int rows;

  // The block on the diagonal that the tasks work on.
  private int blockStart;
  private int blockOrder;
  private double blockAlpha;
  private int tasks;

  private DoubleTriangular() {}

  /** B ← alpha op(A) B or alpha B op(A), with the inverse of op(A) if it {@code solves}. B is m × n and not empty. */
  public static void apply(int threads, boolean solves, boolean left, boolean upper, boolean transposed, boolean unit,
      int m, int n, double alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    if (alpha == 0) {
      DoubleGemm.scale(Part.ALL, m, n, 0, b, offB, ldb);
      return;
    }
    try (DoubleTriangular job = POOL.borrow()) {
      job.t.set(Form.of(transposed != left), a, offA, lda);
      job.x.set(Form.of(left), b, offB, ldb);
      job.threads = threads;
      job.solves = solves;
      job.upper = upper == (transposed == left);
      job.unit = unit;
      job.rows = left ? n : m;
      job.applyBlock(0, left ? m : n, alpha);
    }
  }

  private void applyBlock(int start, int order, double alpha) {
    if (order <= LARGEST_BLOCK) {
      applySmallBlock(start, order, alpha);
      return;
    }
    // Whole tiles in both directions, where the order allows it.
    int grain = order > 4 * ORDER * LANES ? ORDER * LANES : ORDER;
    int earlyOrder = (order / 2 + grain / 2) / grain * grain;
    int lateOrder = order - earlyOrder;
    // The late columns of the result depend on the early ones.
    int early = upper ? start : start + lateOrder;
    int late = upper ? start + earlyOrder : start;
    if (solves) {
      applyBlock(early, earlyOrder, alpha);
      addProduct(early, earlyOrder, late, lateOrder, -1, alpha);
      applyBlock(late, lateOrder, 1);
    } else {
      applyBlock(late, lateOrder, alpha);
      addProduct(early, earlyOrder, late, lateOrder, alpha, 1);
      applyBlock(early, earlyOrder, alpha);
    }
  }

  /** X(late) ← alpha X(early) T(early, late) + beta X(late). */
  private void addProduct(int early, int earlyOrder, int late, int lateOrder, double alpha, double beta) {
    int atT = t.index(early, late);
    if (x.form == Form.PLAIN) {
      DoubleGemm.multiply(threads, Part.ALL, Form.PLAIN, t.form, rows, lateOrder, earlyOrder, alpha, x.array,
          x.index(0, early), x.ld, t.array, atT, t.ld, beta, x.array, x.index(0, late), x.ld);
    } else {
      DoubleGemm.multiply(threads, Part.ALL, Form.of(t.form == Form.PLAIN), Form.PLAIN, lateOrder, rows, earlyOrder,
          alpha, t.array, atT, t.ld, x.array, x.index(0, early), x.ld, beta, x.array, x.index(0, late), x.ld);
    }
  }

  private void applySmallBlock(int start, int order, double alpha) {
    blockStart = start;
    blockOrder = order;
    blockAlpha = alpha;
    // Each task packs the triangle, which takes as long as a panel or two.
    tasks =
        Math.max(1, Math.min(DoubleProduct.shares(threads, (long) rows / LANES * order * order / 2), rows / ROWS / 4));
    if (tasks == 1) {
      run(0);
    } else {
      runAll(tasks, tasks);
    }
  }

  @Override
  protected void run(int task) {
    int padded = Split.count(blockOrder, ORDER) * ORDER;
    int room = padded * (ROWS + PACKED_LDB);
    try (DoubleScratch scratch = DoubleScratch.borrow(room)) {
      double[] packed = scratch.array(room);
      int atX = DoubleScratch.ALIGNED;
      int atT = atX + padded * ROWS;
      packTriangle(padded, packed, atT);
      int firstColumn = upper ? atX : atX + (blockOrder - 1) * ROWS;
      int nextColumn = upper ? ROWS : -ROWS;
      int end = Split.start(task + 1, tasks, rows, ROWS);
      for (int i = Split.start(task, tasks, rows, ROWS), height; i < end; i += height) {
        height = Math.min(ROWS, end - i);
        // Leftovers in the padding would not reach the result, but subnormal ones would slow it.
        Arrays.fill(packed, height < ROWS ? atX : atX + blockOrder * ROWS, atT, 0);
        x.copy(i, blockStart, height, blockOrder, packed, firstColumn, nextColumn);
        if (solves) {
          DoublePanel.solve(padded, blockAlpha, packed, atX, atT);
        } else {
          DoublePanel.multiply(padded, blockAlpha, packed, atX, atT);
        }
        x.paste(i, blockStart, height, blockOrder, packed, firstColumn, nextColumn);
      }
    }
  }

  /** Packs the block as {@link DoublePanel} wants it, and pads it with columns of the identity. */
  private void packTriangle(int padded, double[] packed, int atT) {
    int first = upper ? blockStart : blockStart + blockOrder - 1;
    int step = upper ? 1 : -1;
    int down = step * (t.form == Form.PLAIN ? 1 : t.ld);
    double sign = solves ? -1 : 1;
    double[] a = t.array;
    for (int j = 0; j < blockOrder; j++) {
      int column = atT + j * PACKED_LDB;
      int at = t.index(first, first + step * j);
      for (int i = 0; i < j; i++, at += down) {
        packed[column + i] = sign * a[at];
      }
      packed[column + j] = unit ? 1 : a[at];
    }
    for (int j = blockOrder; j < padded; j++) {
      int column = atT + j * PACKED_LDB;
      Arrays.fill(packed, column, column + j, 0);
      packed[column + j] = 1;
    }
  }

  @Override
  protected void forget() {
    t.array = null;
    x.array = null;
  }
}
