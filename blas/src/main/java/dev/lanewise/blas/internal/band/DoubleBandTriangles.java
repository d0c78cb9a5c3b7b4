package dev.lanewise.blas.internal.band;

import dev.lanewise.blas.internal.DoubleScratch;

/**
 * Products and solves with triangular column-major band matrices. The offset of x is the index of its element 0, also
 * with a negative stride.
 *
 * <p>As in the reference, a walk that is not transposed skips a column whose element of x is 0, so that an infinity, a
 * NaN or a zero pivot in that column has no effect.
 */
public final class DoubleBandTriangles {
  /** Up to this k, a product with adjacent elements of x is fastest in scalars. */
  private static final int NARROW_PRODUCT = 7;

  /** The columns in a block of a wide solve, and the diagonals that it solves in scalars. */
  private static final int BLOCK = DoubleNarrowTriangle.WIDEST_SOLVE;

  /** The columns for which a wide solve touches pages, and copies a strided x, at a time. */
  private static final int SEGMENT = 1 << 11;

  /** Up to this order, plain loops are done before a kernel is chosen. */
  private static final int TINY_ORDER = 8;

  /** Up to this order, a product is done before a job is set up. */
  private static final int SMALL_ORDER = 48;

  /** Fewer whole columns than this do not pay for filling a window. */
  private static final int FEWEST_WHOLE = 4;

  private DoubleBandTriangles() {}

  /** Multiplies or solves with an n × n triangle that is not empty and has k diagonals beside the main one. */
  public static void walk(int threads, Walk walk, boolean unit, int n, int k, double[] a, int offA, int lda, double[] x,
      int offX, int incX) {
    int origin = walk.upper ? offA + k : offA;
    if (n <= TINY_ORDER) {
      walkPlain(walk, unit, n, k, 0, n, a, origin, lda, x, offX, incX);
    } else {
      walkUnrolled(threads, walk, unit, n, Math.min(k, n - 1), a, origin, lda, x, offX, incX);
    }
  }

  private static void walkUnrolled(int threads, Walk walk, boolean unit, int n, int k, double[] a, int origin,
      int lda, double[] x, int offX, int incX) {
    boolean narrow = k <= (walk.solves || incX != 1 ? DoubleNarrowTriangle.WIDEST : NARROW_PRODUCT);
    if (narrow || n <= (walk.solves ? BLOCK : SMALL_ORDER)) {
      walkNarrow(walk, unit, n, k, 0, n, a, origin, lda, x, offX, incX);
      return;
    }
    try (DoubleBandJob job = DoubleBandJob.borrow()) {
      int diagonal = unit ? 1 : 0;
      int nearest = walk.solves ? BLOCK + 1 : diagonal;
      job.band.set(walk.transposed, n, n, walk.upper ? -nearest : k, walk.upper ? k : -nearest, a, origin, lda);
      if (!walk.solves) {
        multiplyWide(threads, job, walk, unit, n, x, offX, incX);
      } else if (incX == 1 || k <= (DoubleScratch.LIMIT - SEGMENT) / 2) {
        solveInSegments(job.band, walk, unit, n, k, x, offX, incX);
      } else {
        walkPlain(walk, unit, n, k, 0, n, a, origin, lda, x, offX, incX);
      }
    }
  }

  /** Solves a segment of columns at a time. A strided x is copied as far as the segment reaches. */
  private static void solveInSegments(DoubleBand far, Walk walk, boolean unit, int n, int k, double[] x, int offX,
      int incX) {
    int segments = (n - 1) / SEGMENT + 1;
    for (int segment = 0; segment < segments; segment++) {
      int first = (walk.ascending ? segment : segments - 1 - segment) * SEGMENT;
      int end = first + Math.min(SEGMENT, n - first);
      far.touchPages(first, end);
      if (incX == 1) {
        solveWide(far, walk, unit, n, k, first, end, x, offX);
        continue;
      }
      int top = Math.max(0, first - k);
      int count = end + Math.min(k, n - end) - top;
      try (DoubleScratch scratch = DoubleScratch.borrow()) {
        double[] copy = scratch.array(count);
        DoubleColumns.copy(count, x, offX + top * incX, incX, copy, DoubleScratch.ALIGNED, 1);
        solveWide(far, walk, unit, n, k, first, end, copy, DoubleScratch.ALIGNED - top);
        DoubleColumns.copy(count, copy, DoubleScratch.ALIGNED, 1, x, offX + top * incX, incX);
      }
    }
  }

  /**
   * Solves a range of columns, a block at a time. The diagonals more than a block away from the main one, which
   * {@code far} holds, join no two unknowns of a block, so they make a plain product.
   */
  private static void solveWide(DoubleBand far, Walk walk, boolean unit, int n, int k, int firstColumn, int endColumn,
      double[] x, int offX) {
    if (k <= BLOCK) {
      walkNarrow(walk, unit, n, k, firstColumn, endColumn, far.a, far.origin, far.ld + 1, x, offX, 1);
      return;
    }
    int top = Math.max(0, firstColumn - k);
    int bottom = endColumn + Math.min(k, n - endColumn);
    int blocks = (endColumn - firstColumn - 1) / BLOCK + 1;
    for (int block = 0; block < blocks; block++) {
      int first = firstColumn + (walk.ascending ? block : blocks - 1 - block) * BLOCK;
      int end = first + Math.min(BLOCK, endColumn - first);
      if (walk.transposed) {
        far.add(top, bottom, first, end, -1, x, offX, 1, x, offX, 1);
      }
      walkNarrow(walk, unit, n, BLOCK, first, end, far.a, far.origin, far.ld + 1, x, offX, 1);
      for (int j = first; !walk.transposed && j < end;) {
        int zero = nextZero(j, end, x, offX);
        far.add(top, bottom, j, zero, -1, x, offX, 1, x, offX, 1);
        j = zero + 1;
      }
    }
  }

  /** Multiplies by a chunk of columns at a time, with a copy of the chunk's part of x as the other vector. */
  private static void multiplyWide(int threads, DoubleBandJob job, Walk walk, boolean unit, int n, double[] x, int offX,
      int incX) {
    double[] copy = job.chunk();
    int chunks = (n - 1) / DoubleBandJob.CHUNK + 1;
    for (int chunk = 0; chunk < chunks; chunk++) {
      int first = (walk.ascending ? chunk : chunks - 1 - chunk) * DoubleBandJob.CHUNK;
      int count = Math.min(DoubleBandJob.CHUNK, n - first);
      int end = first + count;
      int ix = offX + first * incX;
      double diagonal = unit ? 1 : 0;
      DoubleColumns.copy(count, x, ix, incX, copy, 0, 1);
      if (walk.transposed) {
        job.setInput(1, x, offX, incX);
        job.setOutput(diagonal, copy, -first, 1);
        job.multiply(threads, first, end, end);
        DoubleColumns.copy(count, copy, 0, 1, x, ix, incX);
      } else {
        DoubleColumns.scale(count, diagonal, x, ix, incX);
        job.setInput(1, copy, -first, 1);
        job.setOutput(1, x, offX, incX);
        for (int j = first; j < end;) {
          int zero = nextZero(j, end, copy, -first);
          if (j < zero) {
            job.multiply(threads, j, zero, zero + Math.min(job.band.kl, n - zero));
          }
          j = zero + 1;
        }
      }
    }
  }

  /** Returns the first place in a range where x is 0, or else {@code end}. */
  private static int nextZero(int first, int end, double[] x, int offX) {
    for (int j = first; j < end; j++) {
      if (x[offX + j] == 0) {
        return j;
      }
    }
    return end;
  }

  /** Walks through a range of columns, of which it takes the main diagonal and the k next to it. */
  private static void walkNarrow(Walk walk, boolean unit, int n, int k, int first, int end, double[] a, int origin,
      int lda, double[] x, int offX, int incX) {
    // The matrix's corner cuts the first k columns of an upper triangle short, and the last k of a lower one.
    int firstWhole = walk.upper ? Math.max(first, k) : first;
    int endWhole = walk.upper ? end : Math.min(end, n - k);
    int whole = endWhole - firstWhole;
    int widest = walk.solves && incX == 1 ? DoubleNarrowTriangle.WIDEST_SOLVE : DoubleNarrowTriangle.WIDEST;
    if (k == 0 || k > widest || whole < FEWEST_WHOLE) {
      walkPlain(walk, unit, n, k, first, end, a, origin, lda, x, offX, incX);
      return;
    }
    int firstShort = walk.upper ? first : endWhole;
    int endShort = walk.upper ? firstWhole : end;
    if (walk.upper == walk.ascending) {
      walkPlain(walk, unit, n, k, firstShort, endShort, a, origin, lda, x, offX, incX);
    }
    int j = walk.ascending ? firstWhole : endWhole - 1;
    int sign = walk.ascending ? 1 : -1;
    int top = origin + j * lda - (walk.upper ? k : 0);
    DoubleNarrowTriangles.of(k).walk(walk, unit, whole, a, top, sign * lda, x, offX + j * incX, sign * incX);
    if (walk.upper != walk.ascending) {
      walkPlain(walk, unit, n, k, firstShort, endShort, a, origin, lda, x, offX, incX);
    }
  }

  private static void walkPlain(Walk walk, boolean unit, int n, int k, int first, int end, double[] a, int origin,
      int lda, double[] x, int offX, int incX) {
    int step = walk.ascending ? 1 : -1;
    int stop = walk.ascending ? end : first - 1;
    for (int j = walk.ascending ? first : end - 1; j != stop; j += step) {
      int count = Math.min(k, walk.upper ? j : n - 1 - j);
      int toFirst = walk.upper ? -count : 1;
      int at = origin + j * lda;
      int ix = offX + j * incX;
      double value = x[ix];
      if (walk.transposed) {
        double sum = DoubleColumns.dot(count, a, at + toFirst, x, ix + toFirst * incX, incX);
        if (walk.solves) {
          x[ix] = unit ? value - sum : (value - sum) / a[at];
        } else {
          x[ix] = (unit ? value : value * a[at]) + sum;
        }
      } else if (value != 0) {
        double result = value;
        if (!unit) {
          result = walk.solves ? value / a[at] : value * a[at];
          x[ix] = result;
        }
        DoubleColumns.axpy(count, walk.solves ? -result : value, a, at + toFirst, x, ix + toFirst * incX, incX);
      }
    }
  }
}
