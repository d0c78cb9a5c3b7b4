package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_LDB;
import static dev.lanewise.blas.internal.level3.DoublePanel.ROWS;
import static dev.lanewise.blas.internal.level3.DoubleTriangleKernels.ORDER;
import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.Complex;
import dev.lanewise.blas.internal.DoubleComplexMath;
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
  static final int LARGEST_BLOCK = Math.min(264, PACKED_LDB) / (2 * ORDER) * (2 * ORDER);

  private static final Pool<DoubleTriangular> REAL = new Pool<>() {
    @Override
    protected DoubleTriangular create() {
      return new DoubleTriangular(new DoubleFactor(), new DoubleRealPanel());
    }
  };
  private static final Pool<DoubleTriangular> COMPLEX = new Pool<>() {
    @Override
    protected DoubleTriangular create() {
      return new DoubleTriangular(new DoubleComplexFactor(), new DoubleComplexPanel());
    }
  };

  private final DoubleFactor t = new DoubleFactor();
  private final DoubleFactor x;
  private final DoublePanel panel;
  private boolean conjugated;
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

  private DoubleTriangular(DoubleFactor x, DoublePanel panel) {
    this.x = x;
    this.panel = panel;
  }

  /** B ← alpha op(A) B or alpha B op(A), with the inverse of op(A) if it {@code solves}. B is m × n and not empty. */
  public static void apply(int threads, boolean solves, boolean left, boolean upper, Form op, boolean unit, int m,
      int n, double alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    if (alpha == 0) {
      DoubleGemm.scale(Part.ALL, m, n, 0, b, offB, ldb);
    } else {
      apply(REAL, threads, solves, left, upper, op, unit, m, n, alpha, a, offA, lda, b, offB, ldb);
    }
  }

  /** The same for complex matrices. The kernels take only a real alpha, so any other is applied first. */
  public static void apply(int threads, boolean solves, boolean left, boolean upper, Form op, boolean unit, int m,
      int n, Complex alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    if (alpha.im() != 0 || alpha.re() == 0) {
      DoubleComplexGemm.scale(Part.ALL, m, n, alpha.re(), alpha.im(), b, offB, ldb);
    }
    if (!DoubleComplexMath.isZero(alpha)) {
      apply(COMPLEX, threads, solves, left, upper, op, unit, m, n, alpha.im() == 0 ? alpha.re() : 1, a, offA, lda, b,
          offB, ldb);
    }
  }

  private static void apply(Pool<DoubleTriangular> pool, int threads, boolean solves, boolean left, boolean upper,
      Form op, boolean unit, int m, int n, double alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    try (DoubleTriangular job = pool.borrow()) {
      job.t.set(Form.of(op.isTransposed() != left), a, offA, lda);
      job.x.set(Form.of(left), b, offB, ldb);
      job.conjugated = op == Form.ADJOINT;
      job.threads = threads;
      job.solves = solves;
      job.upper = upper == (op.isTransposed() == left);
      job.unit = unit;
      job.rows = left ? n : m;
      job.applyBlock(0, left ? m : n, alpha);
    }
  }

  private void applyBlock(int start, int order, double alpha) {
    if (order <= LARGEST_BLOCK / panel.cells) {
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
    Form op = conjugated ? Form.ADJOINT : Form.of(t.form != x.form);
    if (x.form == Form.PLAIN) {
      addProduct(Form.PLAIN, op, rows, lateOrder, earlyOrder, alpha, x, x.index(0, early), t, atT, beta, late);
    } else {
      addProduct(op, Form.PLAIN, lateOrder, rows, earlyOrder, alpha, t, atT, x, x.index(0, early), beta, late);
    }
  }

  private void addProduct(Form formA, Form formB, int m, int n, int k, double alpha, DoubleFactor a, int atA,
      DoubleFactor b, int atB, double beta, int late) {
    if (panel.cells == 1) {
      DoubleGemm.multiply(threads, Part.ALL, formA, formB, m, n, k, alpha, a.array, atA, a.ld, b.array, atB, b.ld, beta,
          x.array, x.index(0, late), x.ld);
    } else {
      DoubleComplexGemm.multiply(threads, Part.ALL, formA, formB, m, n, k, alpha, 0, a.array, atA, a.ld, b.array, atB,
          b.ld, beta, 0, x.array, x.index(0, late), x.ld);
    }
  }

  private void applySmallBlock(int start, int order, double alpha) {
    blockStart = start;
    blockOrder = order;
    blockAlpha = alpha;
    // Each task packs the triangle, which takes as long as a panel or two.
    long work = (long) rows * panel.cells / LANES * order * order * panel.cells / 2;
    tasks = Math.max(1, Math.min(DoubleProduct.shares(threads, work), rows / ROWS * panel.cells / 4));
    if (tasks == 1) {
      run(0);
    } else {
      runAll(tasks, tasks);
    }
  }

  @Override
  protected void run(int task) {
    int padded = Split.count(blockOrder, ORDER) * ORDER;
    int ld = panel.ld;
    int fullHeight = ROWS / panel.cells;
    // A margin for DoubleTransposer before the panel, and one more for the last cell of a complex diagonal.
    int room = ROWS + padded * (ld + PACKED_LDB) + 1;
    try (DoubleScratch scratch = DoubleScratch.borrow(room)) {
      double[] packed = scratch.array(room);
      int atX = DoubleScratch.ALIGNED + ROWS;
      int atT = atX + padded * ld;
      packTriangle(padded, packed, atT);
      int firstColumn = upper ? atX : atX + (blockOrder - 1) * ld;
      int nextColumn = upper ? ld : -ld;
      int end = Split.start(task + 1, tasks, rows, fullHeight);
      for (int i = Split.start(task, tasks, rows, fullHeight), height; i < end; i += height) {
        height = Math.min(fullHeight, end - i);
        // Leftovers in the padding would not reach the result, but subnormal ones would slow it.
        Arrays.fill(packed, height < fullHeight ? atX : atX + blockOrder * ld, atT, 0);
        x.copy(i, blockStart, height, blockOrder, packed, firstColumn, nextColumn);
        if (solves) {
          panel.solve(padded, blockAlpha, packed, atX, atT);
        } else {
          panel.multiply(padded, blockAlpha, packed, atX, atT);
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
    for (int j = 0; j < blockOrder; j++) {
      panel.packColumn(j, solves, conjugated, unit, t.array, t.index(first, first + step * j), down, packed,
          atT + j * PACKED_LDB);
    }
    for (int j = blockOrder; j < padded; j++) {
      int diagonal = atT + j * (panel.cells + PACKED_LDB);
      Arrays.fill(packed, atT + j * PACKED_LDB, diagonal, 0);
      panel.packColumn(0, solves, false, true, t.array, 0, 0, packed, diagonal);
    }
  }

  @Override
  protected void forget() {
    t.array = null;
    x.array = null;
  }
}
