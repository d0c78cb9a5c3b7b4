package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;
import static dev.lanewise.blas.internal.DoubleView.vector;
import static dev.lanewise.blas.internal.level2.Columns.PANEL;
import static dev.lanewise.blas.internal.level2.Columns.TIP;

import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Tuning;

/**
 * Products and solves with a column-major triangle, dense or packed.
 *
 * <p>The triangle is read as a lower one (see {@link Columns}) and cut into panels, each a small triangle on top of a
 * rectangle. L⁻¹ x and Lᵀ x go forward and take the small triangle first. L x and L⁻ᵀ x go backward and take it last.
 */
public final class DoubleTriangularWalk {
  private static final int COPY_ORDER = Tuning.TRSV_COPY_ORDER.value();
  private static final int SLAB = Tuning.TRSV_SLAB_COLUMNS.value();

  /** From this order on, a triangle is first cut into slabs. */
  private static final int SLAB_ORDER = 6 * SLAB;

  private DoubleTriangularWalk() {}

  /** x ← op(A)⁻¹ x if {@code solve}, else x ← op(A) x. {@code lda} may be {@link Columns#PACKED}. */
  public static void apply(int threads, boolean solve, boolean upper, boolean trans, boolean unit, int n, double[] a,
      int offA, int lda, double[] x, int offX, int incX) {
    int firstX = indexOfFirst(n, offX, incX);
    if (n >= (incX == 1 ? SLAB_ORDER : COPY_ORDER)) {
      try (Context context = Context.borrow(threads, (long) n * n)) {
        apply(context, solve, trans, unit, DoubleColumnView.realTriangle(context, upper, n, a, offA, lda),
            vector(context, false, n, x, firstX, incX));
      }
      return;
    }
    int down = upper ? -1 : 1;
    int corner = Columns.corner(down, n, offA, lda);
    int step = Columns.step(down, n, lda);
    int growth = Columns.growth(down, lda);
    int top = Columns.top(down, n, firstX, incX);
    if (n <= TIP) {
      DoubleSmallTriangles.apply(solve, trans, unit, n, a, corner, step, growth, down, x, top, down * incX);
    } else {
      panels(solve, trans, unit, n, a, corner, step, growth, down, x, top, down * incX);
    }
  }

  /** The same on views. The caller releases what this takes from the context. */
  static void apply(Context context, boolean solve, boolean trans, boolean unit, DoubleColumnView a, DoubleView x) {
    int n = a.rows;
    if (x.rowStride() != 1 && n >= COPY_ORDER) {
      DoubleView copy = DoubleStrides.gather(context, x);
      apply(context, solve, trans, unit, a, copy);
      DoubleStrides.copy(copy, x);
    } else if (n < SLAB_ORDER) {
      diagonalBlock(solve, trans, unit, a, x, 0, n);
    } else {
      boolean forward = solve != trans;
      for (int slab = 0, last = (n - 1) / SLAB; slab <= last; slab++) {
        int j = SLAB * (forward ? slab : last - slab);
        int width = Math.min(SLAB, n - j);
        if (forward) {
          diagonalBlock(solve, trans, unit, a, x, j, width);
        }
        underBlock(context, trans ? Sweep.DOTS : Sweep.NONZERO_AXPYS, solve ? -1 : 1, a, x, j, width);
        if (!forward) {
          diagonalBlock(solve, trans, unit, a, x, j, width);
        }
      }
    }
  }

  /** Takes the triangle of so many columns from j on. */
  private static void diagonalBlock(boolean solve, boolean trans, boolean unit, DoubleColumnView a, DoubleView x, int j,
      int width) {
    panels(solve, trans, unit, width, a.array, a.start(j) + j * a.down, a.stepAfter(j), a.growth, a.down, x.array(),
        cellOfRow(j, a, x), a.down * x.rowStride());
  }

  /** Takes the rectangle under that triangle, with its rows in the order of the array. */
  private static void underBlock(Context context, Sweep sweep, double sign, DoubleColumnView a, DoubleView x, int j,
      int width) {
    int mark = context.mark();
    int m = a.rows - j - width;
    int i = Columns.firstInArray(a.down, j + width, a.rows);
    DoubleRectangle.sweep(context, sweep, sign,
        DoubleColumnView.of(context, m, width, a.array, a.start(j) + i * a.down, a.stepAfter(j), a.growth),
        vector(context, false, m, x.array(), cellOfRow(i, a, x), 1),
        vector(context, false, width, x.array(), cellOfRow(j, a, x), a.down));
    context.release(mark);
  }

  private static int cellOfRow(int i, DoubleColumnView a, DoubleView x) {
    return x.cell(a.down > 0 ? i : a.rows - 1 - i, 0);
  }

  /** Calls the kernels, panel by panel. Here x is counted as the rows are. */
  private static void panels(boolean solve, boolean trans, boolean unit, int n, double[] a, int firstA, int step,
      int growth, int down, double[] x, int firstX, int strideX) {
    boolean forward = solve != trans;
    int last = Columns.tip(n);
    for (int done = 0; done <= last; done += PANEL) {
      int j = forward ? done : last - done;
      int diagonal = Columns.start(firstA, step, growth, j) + j * down;
      int stepHere = step + j * growth;
      int top = firstX + j * strideX;
      int width = j == last ? n - j : PANEL;
      int below = n - j - width;
      if (below > 0 && !forward) {
        rectangle(solve, trans, below, a, diagonal, stepHere, growth, down, x, top, strideX);
      }
      DoubleSmallTriangles.apply(solve, trans, unit, width, a, diagonal, stepHere, growth, down, x,
          top, strideX);
      if (below > 0 && forward) {
        rectangle(solve, trans, below, a, diagonal, stepHere, growth, down, x, top, strideX);
      }
    }
  }

  /** Takes the m rows under the small triangle that starts at {@code firstA} and {@code firstX}. */
  private static void rectangle(boolean solve, boolean trans, int m, double[] a, int firstA, int step, int growth,
      int down, double[] x, int firstX, int strideX) {
    int i = Columns.firstInArray(down, PANEL, PANEL + m);
    int rowsOfX = firstX + i * strideX;
    double sign = solve ? -1 : 1;
    if (trans) {
      DoubleDots.add4(m, sign, a, firstA + i * down, step, growth, x, rowsOfX, down * strideX, x, firstX, strideX);
    } else if (DoubleRuns.fourNonzeros(x, firstX, strideX)) {
      DoubleAxpys.add4(m, sign, a, firstA + i * down, step, growth, x, firstX, strideX, x, rowsOfX, down * strideX);
    } else {
      DoubleRuns.nonzeroAxpys(m, PANEL, sign, a, firstA + i * down, step, growth, x, rowsOfX, down * strideX, x, firstX,
          strideX);
    }
  }
}
