package dev.lanewise.blas.internal.level3;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;

/** Packs a general matrix. */
final class DoubleMatrixPacker extends Reusable implements DoublePacker {
  private static final Kind<DoubleMatrixPacker> KIND = new Kind<>(DoubleMatrixPacker.class) {
    @Override
    protected DoubleMatrixPacker create() {
      return new DoubleMatrixPacker();
    }
  };

  private DoubleView matrix;

  private DoubleMatrixPacker() {}

  static DoublePacker of(Context context, DoubleView matrix) {
    DoubleMatrixPacker packer = context.take(KIND);
    packer.matrix = matrix;
    return packer;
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

  @Override
  protected void forget() {}
}
