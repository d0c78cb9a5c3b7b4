package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleWorkspace.START;

import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.blas.internal.Walk;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Reusable;
import dev.lanewise.core.Tuning;

/** A {@link Walk} through a band that is too wide for unrolled kernels, so that most of it is a band product. */
final class DoubleWideWalk extends Reusable {
  /** The columns in a block of a solve, and the diagonals that it solves in scalars. */
  static final int BLOCK = DoubleNarrowTriangle.WIDEST_SOLVE;

  private static final int SEGMENT = Tuning.TBSV_SEGMENT_COLUMNS.value();
  private static final int CHUNK = Tuning.TBMV_CHUNK_COLUMNS.value();

  private static final Kind<DoubleWideWalk> KIND = new Kind<>(DoubleWideWalk.class) {
    @Override
    protected DoubleWideWalk create() {
      return new DoubleWideWalk();
    }
  };

  private Context context;
  private Walk walk;
  private boolean unit;
  private int n;
  private int k;

  /** Its band is what the products take: for a solve, the diagonals more than a block away from the main one. */
  private DoubleBandJob job;

  private DoubleWideWalk() {}

  static DoubleWideWalk of(Context context, Walk walk, boolean unit, int n, int k, double[] a, int firstA, int lda) {
    DoubleWideWalk wide = context.take(KIND);
    wide.context = context;
    wide.walk = walk;
    wide.unit = unit;
    wide.n = n;
    wide.k = k;
    wide.job = DoubleBandJob.take(context);
    int nearest = walk.solves ? BLOCK + 1 : unit ? 1 : 0;
    wide.job.band.set(walk.transposed, n, n, walk.upper ? -nearest : k, walk.upper ? k : -nearest, a, firstA, lda);
    return wide;
  }

  void apply(double[] x, int firstX, int strideX) {
    DoubleBand band = job.band;
    if (!walk.solves) {
      multiply(x, firstX, strideX);
    } else if (strideX == 1 || k <= (DoubleWorkspace.MOST_KEPT - SEGMENT) / 2) {
      solveInSegments(x, firstX, strideX);
    } else {
      DoubleNarrowWalk.plain(walk, unit, n, k, 0, n, band.a, band.firstA, band.ld + 1, x, firstX, strideX);
    }
  }

  /** Solves a segment of columns at a time. A strided x is copied as far as the segment reaches. */
  private void solveInSegments(double[] x, int firstX, int strideX) {
    int segments = (n - 1) / SEGMENT + 1;
    for (int segment = 0; segment < segments; segment++) {
      int first = (walk.ascending ? segment : segments - 1 - segment) * SEGMENT;
      int end = first + Math.min(SEGMENT, n - first);
      job.band.touchPages(first, end);
      if (strideX == 1) {
        solve(first, end, x, firstX);
        continue;
      }
      int top = Math.max(0, first - k);
      int count = end + Math.min(k, n - end) - top;
      int mark = context.mark();
      double[] copy = DoubleWorkspace.take(context, count);
      DoubleStrides.copy(count, x, firstX + top * strideX, strideX, copy, START, 1);
      solve(first, end, copy, START - top);
      DoubleStrides.copy(count, copy, START, 1, x, firstX + top * strideX, strideX);
      context.release(mark);
    }
  }

  /**
   * Solves a range of columns, a block at a time. The diagonals more than a block away from the main one join no two
   * unknowns of a block, so they make a plain product.
   */
  private void solve(int firstColumn, int endColumn, double[] x, int firstX) {
    if (k <= BLOCK) {
      solveNearDiagonals(firstColumn, endColumn, x, firstX);
      return;
    }
    DoubleBandProduct far = job.product;
    far.setInput(-1, x, firstX, 1);
    far.setOutput(x, firstX, 1);
    int top = Math.max(0, firstColumn - k);
    int bottom = endColumn + Math.min(k, n - endColumn);
    int blocks = (endColumn - firstColumn - 1) / BLOCK + 1;
    for (int block = 0; block < blocks; block++) {
      int first = firstColumn + (walk.ascending ? block : blocks - 1 - block) * BLOCK;
      int end = first + Math.min(BLOCK, endColumn - first);
      if (walk.transposed) {
        far.add(context, top, bottom, first, end);
      }
      solveNearDiagonals(first, end, x, firstX);
      for (int j = first; !walk.transposed && j < end;) {
        int zero = nextZero(j, end, x, firstX);
        far.add(context, top, bottom, j, zero);
        j = zero + 1;
      }
    }
  }

  private void solveNearDiagonals(int first, int end, double[] x, int firstX) {
    DoubleBand band = job.band;
    DoubleNarrowWalk.unrolled(walk, unit, n, Math.min(k, BLOCK), first, end, band.a, band.firstA, band.ld + 1, x,
        firstX, 1);
  }

  /** Multiplies by a chunk of columns at a time, with a copy of the chunk's part of x as the other vector. */
  private void multiply(double[] x, int firstX, int strideX) {
    double[] copy = DoubleWorkspace.take(context, Math.min(n, CHUNK));
    double diagonal = unit ? 1 : 0;
    int chunks = (n - 1) / CHUNK + 1;
    for (int chunk = 0; chunk < chunks; chunk++) {
      int first = (walk.ascending ? chunk : chunks - 1 - chunk) * CHUNK;
      int count = Math.min(CHUNK, n - first);
      int end = first + count;
      int ix = firstX + first * strideX;
      DoubleStrides.copy(count, x, ix, strideX, copy, START, 1);
      if (walk.transposed) {
        job.setInput(1, x, firstX, strideX);
        job.setOutput(diagonal, copy, START - first, 1);
        job.multiply(context, first, end, end);
        DoubleStrides.copy(count, copy, START, 1, x, ix, strideX);
      } else {
        DoubleScaling.real(count, diagonal, x, ix, strideX);
        job.setInput(1, copy, START - first, 1);
        job.setOutput(1, x, firstX, strideX);
        for (int j = first; j < end;) {
          int zero = nextZero(j, end, copy, START - first);
          if (j < zero) {
            job.multiply(context, j, zero, zero + Math.min(job.band.kl, n - zero));
          }
          j = zero + 1;
        }
      }
    }
  }

  /** Returns the first place in a range where x is 0, or else {@code end}. */
  private static int nextZero(int first, int end, double[] x, int firstX) {
    for (int j = first; j < end; j++) {
      if (x[firstX + j] == 0) {
        return j;
      }
    }
    return end;
  }

  @Override
  protected void forget() {}
}
