package dev.lanewise.blas.internal.level3;

import dev.lanewise.blas.internal.DoubleView;

/** Packs a general matrix. */
final class DoubleMatrixPacker implements DoublePacker {
  private DoubleView matrix;

  DoublePacker of(DoubleView view) {
    matrix = view;
    return this;
  }

  @Override
  public void pack(int top, int left, int rows, int columns, double[] to, int first, int stride) {
    DoubleCopy.pack(matrix, top, left, rows, columns, to, first, stride);
  }

  @Override
  public DoubleView matrix() {
    return matrix;
  }

  @Override
  public boolean readsRows() {
    return matrix.isTransposed();
  }
}
