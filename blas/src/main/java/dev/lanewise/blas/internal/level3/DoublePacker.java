package dev.lanewise.blas.internal.level3;

import dev.lanewise.blas.internal.DoubleView;

/** A factor of a product, as Goto's loops see it: something that gives out blocks. Several threads read it at once. */
interface DoublePacker {
  /** Writes the block at (top, left) as a column-major matrix, whose columns start {@code stride} cells apart. */
  void pack(int top, int left, int rows, int columns, double[] to, int first, int stride);

  /** Returns the factor if it lies in memory as a matrix, so that packing is optional, and otherwise null. */
  DoubleView matrix();

  /** Tells whether {@link #pack} reads along the rows, and so is fastest on wide blocks. */
  boolean readsRows();
}
