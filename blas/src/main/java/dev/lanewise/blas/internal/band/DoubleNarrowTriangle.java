package dev.lanewise.blas.internal.band;

import dev.lanewise.blas.internal.Walk;

/**
 * Scalar products and solves with a triangular band of one fixed k. The k elements of x that a column meets slide
 * along in registers, so a solve never waits for a store. The template NarrowTriangles writes the implementations.
 */
interface DoubleNarrowTriangle {
  /** The largest k with kernels for every walk and stride. A wider window would not stay in 16 registers. */
  int WIDEST = 10;

  /** The largest k with kernels for a solve with a stride of 1. They leave the far end of the window in x. */
  int WIDEST_SOLVE = 16;

  /**
   * Takes {@code count} whole columns. The first has its top at {@code a[ia]} and the element of x for its
   * diagonal at {@code x[ix]}; {@code step} and {@code stride} lead to the next column of the walk.
   */
  void walk(Walk walk, boolean unit, int count, double[] a, int ia, int step, double[] x, int ix, int stride);
}
