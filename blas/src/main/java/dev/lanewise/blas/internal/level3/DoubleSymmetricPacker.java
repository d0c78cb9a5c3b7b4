package dev.lanewise.blas.internal.level3;

import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.blas.internal.DoubleView;

/** Packs a symmetric or Hermitian matrix, of which one triangle is stored. */
final class DoubleSymmetricPacker implements DoublePacker {
  /** Two views of the stored triangle: one has it above the diagonal, and one below. */
  private DoubleView upper;
  private DoubleView lower;

  private boolean hermitian;

  DoublePacker of(DoubleView a, Part stored, boolean isHermitian) {
    DoubleView mirrored = isHermitian ? a.adjoint() : a.transpose();
    upper = stored == Part.UPPER ? a : mirrored;
    lower = stored == Part.UPPER ? mirrored : a;
    hermitian = isHermitian;
    return this;
  }

  @Override
  public void pack(int top, int left, int rows, int columns, double[] to, int first, int stride) {
    // The diagonal passes through the columns from start to end. Those before lie below it, and those after above.
    int start = Math.min(Math.max(0, top - left), columns);
    int end = Math.min(Math.max(0, top + rows - left), columns);
    DoubleCopy.pack(lower, top, left, rows, start, to, first, stride);
    for (int j = start; j < end; j++) {
      int above = left + j - top;
      int diagonal = first + above * upper.cellsPerElement() + j * stride;
      packColumn(upper, top, left + j, above, to, first + j * stride);
      packColumn(lower, left + j, left + j, rows - above, to, diagonal);
      if (hermitian) {
        to[diagonal + 1] = 0;
      }
    }
    DoubleCopy.pack(upper, top, left + end, rows, columns - end, to, first + end * stride, stride);
  }

  private static void packColumn(DoubleView a, int top, int j, int rows, double[] to, int first) {
    if (!a.isComplex()) {
      DoubleStrides.copy(rows, a.array(), a.cell(top, j), a.rowStride(), to, first, 1);
    } else if (a.isConjugated()) {
      DoubleComplexCopy.line(rows, -1, a.array(), a.cell(top, j), a.rowStride(), to, first, 2);
    } else {
      DoubleStrides.copyComplex(rows, a.array(), a.cell(top, j), a.rowStride(), to, first, 2);
    }
  }

  @Override
  public DoubleView matrix() {
    return null;
  }

  @Override
  public boolean readsRows() {
    return false;
  }
}
