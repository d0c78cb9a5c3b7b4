package dev.lanewise.blas.internal.band;

/**
 * Scalar products with a band of one fixed width. A window of the vector that runs down the columns slides along in
 * registers, so every element of A, x and y is loaded once. The template NarrowBands writes the implementations.
 *
 * <p>Both kernels take {@code count} whole columns. {@code ia}, {@code ix} and {@code iy} are the indices of the first
 * elements that the first column needs.
 */
interface DoubleNarrowBand {
  /** The largest width that has kernels. A wider window would not stay in 16 registers. */
  int WIDEST = 10;

  /** y ← y + alpha A x. */
  void addColumns(int count, double alpha, double[] a, int ia, int lda, double[] x, int ix, int strideX, double[] y,
      int iy, int strideY);

  /** y ← y + alpha Aᵀ x. */
  void addDots(int count, double alpha, double[] a, int ia, int lda, double[] x, int ix, int strideX, double[] y,
      int iy, int strideY);
}
