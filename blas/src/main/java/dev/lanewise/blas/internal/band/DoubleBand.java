package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleMath.LANES;

/**
 * op(A) for a column-major band matrix A.
 *
 * <p>Band storage is a dense matrix whose leading dimension is {@code lda - 1}, of which only the elements with
 * {@code -ku <= i - j <= kl} count. A negative kl or ku leaves out the main diagonal and those next to it.
 */
final class DoubleBand {
  /** The elements in a page of memory. */
  private static final int PAGE = 4096 / Double.BYTES;

  private static final int LINE = 64 / Double.BYTES;

  /** So many elements are unlikely to be in any cache. */
  private static final int IN_MEMORY = (32 << 20) / Double.BYTES;

  /** LANES as a variable. C2 splits a loop with a constant step into three, which costs more than a few tiles do. */
  int tileStep = LANES;

  boolean transposed;
  int kl;
  int ku;
  double[] a;
  int firstA;
  int ld;

  /** The rows and columns that the band reaches. Every cell of this rectangle lies within the array. */
  int rows;
  int columns;

  /** Keeps the compiler from dropping the loads of {@link #touchPages}. Nothing reads it. */
  double touched;

  /** Makes this op(A) for the m × n matrix whose element (0, 0) is {@code a[firstA]}. */
  void set(boolean transposed, int m, int n, int kl, int ku, double[] a, int firstA, int lda) {
    this.transposed = transposed;
    this.kl = Math.min(kl, m - 1);
    this.ku = Math.min(ku, n - 1);
    this.a = a;
    this.firstA = firstA;
    ld = lda - 1;
    rows = n + Math.min(m - n, kl);
    columns = m + Math.min(n - m, ku);
  }

  int width() {
    return kl + ku + 1;
  }

  int index(int i, int j) {
    return firstA + i + j * ld;
  }

  /**
   * Loads a cell from each page of some columns. A processor prefetches only within a page, so a kernel that streams
   * from memory would wait at the start of each. These loads wait side by side, which saves about a sixth of the time.
   */
  void touchPages(int firstColumn, int endColumn) {
    touch(firstColumn, endColumn, Math.max(PAGE, ld + 1));
  }

  /**
   * The same before a product with so few columns that they stay in a cache. The tiles of a wide band read many short
   * streams, which no prefetcher follows. So if such a band is in memory, this loads every cache line, in order.
   */
  void touchForProduct(int firstColumn, int endColumn) {
    boolean wide = ld >= 16 * LINE && ld <= PAGE && ld < width() + LINE;
    touch(firstColumn, endColumn, wide && (long) ld * columns >= IN_MEMORY ? LINE : Math.max(PAGE, ld + 1));
  }

  private void touch(int firstColumn, int endColumn, int step) {
    long lda = ld + 1L;
    int end = (int) Math.min(a.length, firstA + endColumn * lda);
    double sum = 0;
    for (long ia = firstA + Math.max(0, firstColumn) * lda; ia < end; ia += step) {
      sum += a[(int) ia];
    }
    touched = sum;
  }

}
