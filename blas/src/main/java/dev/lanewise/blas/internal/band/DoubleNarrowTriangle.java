package dev.lanewise.blas.internal.band;

/**
 * Scalar products and solves with a triangular band of one fixed k. The k elements of x that a column meets slide
 * along in registers, so a solve never waits for a store. The template NarrowTriangles writes the implementations.
 */
interface DoubleNarrowTriangle {
  /** The largest k that has kernels. */
  int WIDEST = 16;

  /**
   * Takes {@code count} whole columns. The first has its diagonal at {@code a[at]} and its element of x at
   * {@code x[ix]}; {@code step} and {@code inc} lead to the next column of the walk.
   */
  void walk(Walk walk, boolean unit, int count, double[] a, int at, int step, double[] x, int ix, int inc);
}
