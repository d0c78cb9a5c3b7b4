package dev.lanewise.blas.internal.level3;

/** A factor with complex elements. Packing conjugates what its form asks for. */
final class DoubleComplexFactor extends DoubleFactor {
  @Override
  int cells() {
    return 2;
  }

  @Override
  void copy(int top, int left, int rows, int columns, double[] to, int offTo, int ldTo) {
    super.copy(top, left, rows, columns, to, offTo, ldTo);
    if (form.isHermitian()) {
      for (int d = Math.max(top, left), end = Math.min(top + rows, left + columns); d < end; d++) {
        to[offTo + 2 * (d - top) + 1 + (d - left) * ldTo] = 0;
      }
    }
  }

  @Override
  void copy(boolean transposed, int top, int left, int rows, int columns, double[] to, int offTo, int ldTo) {
    if (transposed) {
      DoubleComplexCopy.transposed(rows, columns, mirroredSign(), array, 2 * (offset + left + top * ld), 2 * ld, to,
          offTo, ldTo);
    } else {
      DoubleCopy.plain(2 * rows, columns, array, 2 * (offset + top + left * ld), 2 * ld, to, offTo, ldTo);
    }
  }

  @Override
  void gather(int count, int first, int step, double[] to, int offTo) {
    DoubleComplexCopy.gather(count, step == 1 ? 1 : mirroredSign(), array, 2 * first, 2 * step, to, offTo);
  }

  @Override
  void paste(int top, int left, int rows, int columns, double[] from, int offFrom, int ldFrom) {
    if (form.isTransposed()) {
      DoubleComplexCopy.transposedBack(rows, columns, from, offFrom, ldFrom, array, 2 * index(top, left), 2 * ld);
    } else {
      DoubleCopy.plain(2 * rows, columns, from, offFrom, ldFrom, array, 2 * index(top, left), 2 * ld);
    }
  }

  /** Returns the sign of the imaginary part of an element that is stored across the diagonal. */
  private double mirroredSign() {
    return form == Form.ADJOINT || form.isHermitian() ? -1 : 1;
  }
}
