package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleScratch.ALIGNED;
import static dev.lanewise.blas.internal.level2.Columns.PANEL;

import dev.lanewise.blas.internal.DoubleScratch;

/**
 * Products and solves with a column-major triangle, dense or packed.
 *
 * <p>The triangle is read as a lower one (see {@link Columns}) and cut into panels, each a small triangle on top of a
 * rectangle. L⁻¹ x and Lᵀ x go forward and take the small triangle first. L x and L⁻ᵀ x go backward and take it last.
 */
public final class DoubleTriangular {
  /** A copy of a strided x pays from this size on. */
  private static final int COPY_SIZE = 32;

  /** A large triangle is first cut into slabs of so many columns, whose rectangles are wide enough for threads. */
  private static final int SLAB = 256;
  private static final int SLAB_SIZE = 6 * SLAB;

  private DoubleTriangular() {}

  /** x ← op(A)⁻¹ x if {@code solve}, else x ← op(A) x. {@code lda} may be {@link Columns#PACKED}. */
  public static void apply(int threads, boolean solve, boolean upper, boolean trans, boolean unit, int n, double[] a,
      int offA, int lda, double[] x, int offX, int incX) {
    if (incX != 1 && n >= COPY_SIZE) {
      applyToCopy(threads, solve, upper, trans, unit, n, a, offA, lda, x, Columns.origin(n, offX, incX), incX);
      return;
    }
    int down = upper ? -1 : 1;
    int at = Columns.corner(down, n, offA, lda);
    int step = Columns.step(down, n, lda);
    int growth = Columns.growth(down, lda);
    int atX = Columns.origin(n, offX, down * incX);
    if (n <= Columns.TIP) {
      DoubleSmallTriangles.apply(solve, trans, unit, n, a, at, step, growth, down, x, atX, down * incX);
    } else if (n < SLAB_SIZE) {
      panels(solve, trans, unit, n, a, at, step, growth, down, x, atX, down * incX);
    } else {
      slabs(threads, solve, trans, unit, n, a, at, step, growth, down, x, atX);
    }
  }

  private static void applyToCopy(int threads, boolean solve, boolean upper, boolean trans, boolean unit, int n,
      double[] a, int offA, int lda, double[] x, int atX, int incX) {
    try (DoubleScratch scratch = DoubleScratch.borrow()) {
      double[] copy = scratch.array(n);
      DoubleVectors.gather(n, x, atX, incX, copy, ALIGNED);
      apply(threads, solve, upper, trans, unit, n, a, offA, lda, copy, ALIGNED, 1);
      DoubleVectors.scatter(n, copy, ALIGNED, x, atX, incX);
    }
  }

  private static void slabs(int threads, boolean solve, boolean trans, boolean unit, int n, double[] a, int at,
      int step, int growth, int down, double[] x, int atX) {
    boolean forward = solve != trans;
    int last = (n - 1) / SLAB;
    for (int slab = 0; slab <= last; slab++) {
      int j = SLAB * (forward ? slab : last - slab);
      int width = Math.min(SLAB, n - j);
      int column = Columns.start(at, step, growth, j);
      int top = atX + j * down;
      int i = Columns.firstInArray(down, j + width, n);
      if (forward) {
        panels(solve, trans, unit, width, a, column + j * down, step + j * growth, growth, down, x, top, down);
      }
      DoubleRectangle.sweep(threads, trans ? Sweep.DOTS : Sweep.NONZERO_AXPYS, n - j - width, width, solve ? -1 : 1, a,
          column + i * down, step + j * growth, growth, x, atX + i * down, 1, x, top, down);
      if (!forward) {
        panels(solve, trans, unit, width, a, column + j * down, step + j * growth, growth, down, x, top, down);
      }
    }
  }

  private static void panels(boolean solve, boolean trans, boolean unit, int n, double[] a, int at, int step,
      int growth, int down, double[] x, int atX, int incX) {
    boolean forward = solve != trans;
    int last = Columns.tip(n);
    for (int done = 0; done <= last; done += PANEL) {
      int j = forward ? done : last - done;
      int diagonal = Columns.start(at, step, growth, j) + j * down;
      int stepHere = step + j * growth;
      int top = atX + j * incX;
      int width = j == last ? n - j : PANEL;
      int below = n - j - width;
      if (below > 0 && !forward) {
        rectangle(solve, trans, below, a, diagonal, stepHere, growth, down, x, top, incX);
      }
      DoubleSmallTriangles.apply(solve, trans, unit, width, a, diagonal, stepHere, growth, down, x,
          top, incX);
      if (below > 0 && forward) {
        rectangle(solve, trans, below, a, diagonal, stepHere, growth, down, x, top, incX);
      }
    }
  }

  /** Takes the m rows under the small triangle that starts at {@code at} and {@code atX}. */
  private static void rectangle(boolean solve, boolean trans, int m, double[] a, int at, int step, int growth, int down,
      double[] x, int atX, int incX) {
    int i = Columns.firstInArray(down, PANEL, PANEL + m);
    int atRows = atX + i * incX;
    double sign = solve ? -1 : 1;
    if (trans) {
      DoubleDots.add4(m, sign, a, at + i * down, step, growth, x, atRows, down * incX, x, atX, incX);
    } else if (DoubleVectors.fourNonzeros(x, atX, incX)) {
      DoubleAxpys.add4(m, sign, a, at + i * down, step, growth, x, atX, incX, x, atRows, down * incX);
    } else {
      DoubleRectangle.nonzeroAxpys(m, PANEL, sign, a, at + i * down, step, growth, x, atRows, down * incX, x, atX,
          incX);
    }
  }
}
