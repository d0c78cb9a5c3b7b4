package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_STRIDE;
import static dev.lanewise.blas.internal.level3.DoublePanel.HEIGHT;
import static dev.lanewise.blas.internal.level3.DoubleTriangleKernels.ORDER;
import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;
import java.util.Arrays;

/**
 * X ← alpha X T⁻¹ or X ← alpha X T, where T is triangular. The rows of X are independent, and fill the lanes and the
 * threads.
 *
 * <p>T is halved again and again. The rectangle between two halves is a GEMM, and a leaf is done by {@link DoublePanel}.
 * A lower leaf is packed with its rows and columns reversed, which makes it an upper one.
 */
final class DoubleTriangleRecursion extends Job {
  /** The most cells in a column of a leaf. A smaller leaf leaves more products that are too small for GEMM. */
  static final int LEAF = Math.min(Tuning.TRIANGLE_LEAF.value(), PACKED_STRIDE) / (2 * ORDER) * (2 * ORDER);

  private static final int TOO_TINY_TO_PACK = Tuning.TRIANGLE_TOO_TINY_TO_PACK.value();

  private static final Kind<DoubleTriangleRecursion> KIND = new Kind<>(DoubleTriangleRecursion.class) {
    @Override
    protected DoubleTriangleRecursion create() {
      return new DoubleTriangleRecursion();
    }
  };

  private DoubleView t;
  private DoubleView x;
  private DoublePanel panel;
  private boolean solves;
  private boolean upper;
  private boolean unit;

  // The leaf that the tasks work on.
  private int leafStart;
  private int leafOrder;
  private double leafAlpha;
  private int tasks;

  private DoubleTriangleRecursion() {}

  /** X is not empty, alpha is not 0, and both views belong to the context. */
  static void apply(Context context, boolean solves, boolean upper, boolean unit, double alpha, DoubleView t,
      DoubleView x) {
    if (!x.isComplex() && t.rows() <= ORDER && x.rows() <= TOO_TINY_TO_PACK / t.rows()) {
      DoubleTinyTriangle.apply(solves, upper, unit, alpha, t, x);
      return;
    }
    DoubleTriangleRecursion job = context.take(KIND);
    job.t = t;
    job.x = x;
    job.panel = x.isComplex() ? DoubleComplexPanel.INSTANCE : DoubleRealPanel.INSTANCE;
    job.solves = solves;
    job.upper = upper;
    job.unit = unit;
    job.applyBlock(context, 0, t.rows(), alpha);
  }

  private void applyBlock(Context context, int start, int order, double alpha) {
    if (order <= LEAF / panel.cells) {
      applyLeaf(context, start, order, alpha);
      return;
    }
    // Whole tiles in both directions, where the order allows it.
    int grain = order > 4 * ORDER * LANES ? ORDER * LANES : ORDER;
    int earlyOrder = (order / 2 + grain / 2) / grain * grain;
    int lateOrder = order - earlyOrder;
    // The late columns of the result depend on the early ones.
    int early = upper ? start : start + lateOrder;
    int late = upper ? start + earlyOrder : start;
    int mark = context.mark();
    DoubleView earlyX = x.block(0, early, x.rows(), earlyOrder);
    DoubleView lateX = x.block(0, late, x.rows(), lateOrder);
    DoubleView between = t.block(early, late, earlyOrder, lateOrder);
    if (solves) {
      applyBlock(context, early, earlyOrder, alpha);
      DoubleLevel3.gemm(context, -1, earlyX, between, alpha, lateX);
      applyBlock(context, late, lateOrder, 1);
    } else {
      applyBlock(context, late, lateOrder, alpha);
      DoubleLevel3.gemm(context, alpha, earlyX, between, 1, lateX);
      applyBlock(context, early, earlyOrder, alpha);
    }
    context.release(mark);
  }

  private void applyLeaf(Context context, int start, int order, double alpha) {
    leafStart = start;
    leafOrder = order;
    leafAlpha = alpha;
    // Each task packs the triangle, which takes as long as a panel or two.
    long work = (long) x.rows() * panel.cells / LANES * order * order * panel.cells / 2;
    tasks = Math.max(1, Math.min(DoubleProduct.shares(context, work), x.rows() / HEIGHT * panel.cells / 4));
    if (tasks == 1) {
      int mark = context.mark();
      run(context, 0);
      context.release(mark);
    } else {
      runAll(context, tasks, tasks);
    }
  }

  @Override
  protected void run(Context context, int task) {
    int padded = Split.count(leafOrder, ORDER) * ORDER;
    // The transposers read up to a vector before a reversed panel, and a kernel that stands in reads columns past T.
    int firstX = DoubleWorkspace.START + HEIGHT;
    int firstT = firstX + padded * panel.stride;
    double[] packed = DoubleWorkspace.take(context, firstT + (padded + DoubleTiling.PACKED.nr) * (long) PACKED_STRIDE);
    packTriangle(padded, packed, firstT);
    int panelRows = HEIGHT / panel.cells;
    int end = Split.start(task + 1, tasks, x.rows(), panelRows);
    for (int i = Split.start(task, tasks, x.rows(), panelRows), rows; i < end; i += rows) {
      rows = Math.min(DoubleColumnLoops.MOST_HEIGHT / panel.cells, end - i);
      if (panel.leavesToColumnLoops(rows, leafOrder)) {
        applyByColumns(context, i, rows, packed, firstT);
      } else {
        rows = Math.min(panelRows, rows);
        applyToPanel(i, rows, padded, packed, firstX, firstT);
      }
    }
  }

  private void applyToPanel(int top, int rows, int padded, double[] packed, int firstX, int firstT) {
    int firstColumn = upper ? firstX : firstX + (leafOrder - 1) * panel.stride;
    int stride = upper ? panel.stride : -panel.stride;
    // Leftovers in the padding would not reach the result, but subnormal ones would slow it.
    Arrays.fill(packed, rows * panel.cells < HEIGHT ? firstX : firstX + leafOrder * panel.stride, firstT, 0);
    DoubleCopy.pack(x, top, leafStart, rows, leafOrder, packed, firstColumn, stride);
    if (solves) {
      panel.solve(padded, leafAlpha, packed, firstX, firstT);
    } else {
      panel.multiply(padded, leafAlpha, packed, firstX, firstT);
    }
    DoubleCopy.unpack(x, top, leafStart, rows, leafOrder, packed, firstColumn, stride);
  }

  private void applyByColumns(Context context, int top, int rows, double[] packed, int firstT) {
    int mark = context.mark();
    DoubleColumnPanel columns =
        DoubleColumnPanel.take(context, x.in(context).block(top, leafStart, rows, leafOrder), !upper);
    if (solves) {
      columns.solve(leafAlpha, packed, firstT);
    } else {
      columns.multiply(leafAlpha, packed, firstT);
    }
    context.release(mark);
  }

  /** Packs the leaf as {@link DoublePanel} wants it, and pads it with columns of the identity. */
  private void packTriangle(int padded, double[] packed, int firstT) {
    double[] array = t.array();
    int direction = upper ? 1 : -1;
    int corner = upper ? t.cell(leafStart, leafStart) : t.cell(leafStart + leafOrder - 1, leafStart + leafOrder - 1);
    int down = direction * t.rowStride();
    int across = direction * t.columnStride();
    double sign = solves ? -1 : 1;
    double signOfIm = t.isConjugated() ? -1 : 1;
    for (int j = 0; j < padded; j++) {
      int column = firstT + j * PACKED_STRIDE;
      int diagonal = column + j * panel.cells;
      if (j < leafOrder) {
        panel.packAbove(j, sign, sign * signOfIm, array, corner + j * across, down, packed, column);
      } else {
        Arrays.fill(packed, column, diagonal, 0);
      }
      boolean isOne = unit || j >= leafOrder;
      int cell = corner + j * (across + down);
      panel.packDiagonal(solves, isOne ? 1 : array[cell], isOne || panel.cells == 1 ? 0 : signOfIm * array[cell + 1],
          packed, diagonal);
    }
  }

  @Override
  protected void forget() {}
}
