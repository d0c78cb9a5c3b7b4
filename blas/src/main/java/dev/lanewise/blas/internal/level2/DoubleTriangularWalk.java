package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.level2.Columns.PANEL;

import dev.lanewise.blas.internal.Walk;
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

  /**
   * Multiplies or solves, and borrows a context if it needs one. {@code lda} may be {@link Columns#PACKED}. This is not
   * part of the routine, so that both are short enough for C2 to inline, which saves a tiny call a third.
   */
  public static void apply(int threads, boolean solve, boolean upper, boolean trans, boolean unit, int n, double[] a,
      int offA, int lda, double[] x, int firstX, int strideX) {
    if (n >= (strideX == 1 ? SLAB_ORDER : COPY_ORDER)) {
      try (Context context = Context.borrow(threads, (long) n * n)) {
        apply(context, Walk.of(solve, upper, trans), unit,
            DoubleOperands.realTriangle(context, upper, n, a, offA, lda).withX(x, firstX, strideX));
      }
    } else if (n > Columns.TIP) {
      walkPanels(Walk.of(solve, upper, trans), unit, n, 0, n, a, offA, lda, x, firstX, strideX);
    } else {
      int down = upper ? -1 : 1;
      DoubleSmallTriangles.apply(solve, trans, unit, n, a, Columns.corner(down, n, offA, lda),
          Columns.step(down, n, lda), Columns.growth(down, lda), down, x, Columns.top(down, n, firstX, strideX),
          down * strideX);
    }
  }

  /** The same on views. The caller releases what this takes from the context. */
  static void apply(Context context, Walk walk, boolean unit, DoubleOperands operands) {
    int n = operands.a.rows;
    boolean copies = operands.x.stride != 1 && n >= COPY_ORDER;
    if (copies) {
      operands.x.moveToCopy(context, 0, n);
    }
    if (n < SLAB_ORDER) {
      diagonalBlock(walk, unit, operands, 0, n);
    } else {
      slabs(context, walk, unit, operands);
    }
    if (copies) {
      operands.x.writeBack(0, n);
    }
  }

  private static void slabs(Context context, Walk walk, boolean unit, DoubleOperands operands) {
    int n = operands.a.rows;
    boolean forward = walk.solves != walk.transposed;
    for (int slab = 0, last = (n - 1) / SLAB; slab <= last; slab++) {
      int from = SLAB * (forward ? slab : last - slab);
      int to = Math.min(from + SLAB, n);
      if (forward) {
        diagonalBlock(walk, unit, operands, from, to);
      }
      underBlock(context, walk, operands, from, to);
      if (!forward) {
        diagonalBlock(walk, unit, operands, from, to);
      }
    }
  }

  private static void diagonalBlock(Walk walk, boolean unit, DoubleOperands operands, int from, int to) {
    DoubleColumnView a = operands.a;
    DoubleVectorView x = operands.x;
    walkPanels(walk, unit, a.rows, from, to, a.array, a.baseA, a.lda, x.array, x.first, x.stride);
  }

  /** Takes the rectangle under a diagonal block, with its rows in the order of the array. Here x is contiguous. */
  private static void underBlock(Context context, Walk walk, DoubleOperands operands, int from, int to) {
    DoubleColumnView a = operands.a;
    double[] x = operands.x.array;
    int down = walk.upper ? -1 : 1;
    int i = Columns.firstInArray(down, to, a.rows);
    int cornerX = Columns.top(down, a.rows, operands.x.first, 1);
    int mark = context.mark();
    DoubleOperands block =
        DoubleOperands.real(context, a.rows - to, to - from, a.array, a.start(from) + i * down, a.stepAfter(from),
            a.growth).withAlpha(walk.solves ? -1 : 1);
    if (walk.transposed) {
      block.withX(x, cornerX + i * down, 1).withY(x, cornerX + from * down, down);
    } else {
      block.withX(x, cornerX + from * down, down).withY(x, cornerX + i * down, 1);
    }
    DoubleRectangle.sweep(context, walk.transposed ? Sweep.DOTS : Sweep.NONZERO_AXPYS, block);
    context.release(mark);
  }

  /**
   * Calls the kernels for the rows and columns from {@code from} to {@code to - 1} of an n × n triangle. They are
   * counted as in {@link Columns}, and {@code lda} may be {@link Columns#PACKED}.
   */
  private static void walkPanels(Walk walk, boolean unit, int n, int from, int to, double[] a, int offA, int lda,
      double[] x, int firstX, int strideX) {
    boolean solve = walk.solves;
    boolean trans = walk.transposed;
    boolean forward = solve != trans;
    double sign = solve ? -1 : 1;
    int down = walk.upper ? -1 : 1;
    int growth = Columns.growth(down, lda);
    int firstStep = Columns.step(down, n, lda);
    int corner = Columns.corner(down, n, offA, lda);
    int downX = down * strideX;
    int cornerX = Columns.top(down, n, firstX, strideX);
    int last = Columns.tip(to - from);
    for (int done = 0; done <= last; done += PANEL) {
      int j = from + (forward ? done : last - done);
      int diagonal = Columns.start(corner, firstStep, growth, j) + j * down;
      int step = firstStep + j * growth;
      int ix = cornerX + j * downX;
      if (j == from + last) {
        DoubleSmallTriangles.apply(solve, trans, unit, to - j, a, diagonal, step, growth, down, x, ix, downX);
        continue;
      }
      if (forward) {
        DoubleSmallTriangles.apply(solve, trans, unit, PANEL, a, diagonal, step, growth, down, x, ix, downX);
      }
      // The rectangle has m rows, of which row i comes first in the array.
      int m = to - j - PANEL;
      int i = Columns.firstInArray(down, PANEL, to - j);
      if (trans) {
        DoubleDots.add4(m, sign, a, diagonal + i * down, step, growth, x, ix + i * downX, strideX, x, ix, downX);
      } else if (DoubleGer.fourNonzeros(x, ix, downX)) {
        DoubleAxpys.add4(m, sign, a, diagonal + i * down, step, growth, x, ix, downX, x, ix + i * downX, strideX);
      } else {
        for (int column = 0; column < PANEL; column++) {
          if (x[ix + column * downX] != 0) {
            DoubleAxpys.add1(m, sign, a, Columns.start(diagonal + i * down, step, growth, column), 0, 0, x,
                ix + column * downX, downX, x, ix + i * downX, strideX);
          }
        }
      }
      if (!forward) {
        DoubleSmallTriangles.apply(solve, trans, unit, PANEL, a, diagonal, step, growth, down, x, ix, downX);
      }
    }
  }
}
