package dev.lanewise.lapack;

import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.NotFiniteException;
import dev.lanewise.lapack.internal.Region;

/**
 * Refuses NaN and infinity, on which an iteration could not converge. The exception names an element by its row and
 * column, counted from 0. The same pass finds the size of the matrix, by which a driver scales it.
 */
final class DoubleFiniteInput {
  private DoubleFiniteInput() {}

  /** Checks a whole matrix. Returns the largest magnitude of a real or an imaginary part. */
  static double general(String routine, String name, DoubleView a) {
    return region(routine, name, Region.ALL, a);
  }

  /** The same for a triangle of a Hermitian matrix. The imaginary parts of its diagonal are not read. */
  static double hermitian(String routine, String name, Uplo uplo, DoubleView a) {
    double largest = 0;
    for (int j = 0; j < a.rows(); j++) {
      double size = Math.abs(DoubleMatrices.re(a, j, j));
      if (!Double.isFinite(size)) {
        throw notFinite(routine, name, a, j, j);
      }
      largest = Math.max(largest, size);
    }
    Region strict = uplo == Uplo.UPPER ? Region.STRICTLY_UPPER : Region.STRICTLY_LOWER;
    return Math.max(largest, region(routine, name, strict, a));
  }

  /** The same for a region of a matrix. */
  static double region(String routine, String name, Region region, DoubleView a) {
    boolean byRows = a.isTransposed();
    DoubleView stored = byRows ? a.transpose() : a;
    Region read = byRows ? region.transpose() : region;
    double largest = 0;
    for (int j = 0; j < stored.columns(); j++) {
      int cell = stored.cell(read.firstRow(j, stored.rows()), j);
      int end = stored.cell(read.endRow(j, stored.rows()), j);
      while ((cell = nextAbove(largest, a.array(), cell, end)) < end) {
        largest = Math.abs(a.array()[cell]);
        if (!Double.isFinite(largest)) {
          int i = (cell - stored.cell(0, j)) / a.cellsPerElement();
          throw notFinite(routine, name, a, byRows ? j : i, byRows ? i : j);
        }
      }
    }
    return largest;
  }

  /** Returns the first cell of a range that holds NaN or a magnitude above the bound, or else its end. */
  private static int nextAbove(double bound, double[] array, int from, int end) {
    for (int cell = from; cell < end; cell++) {
      if (!(Math.abs(array[cell]) <= bound)) {
        return cell;
      }
    }
    return end;
  }

  private static IllegalArgumentException notFinite(String routine, String name, DoubleView a, int i, int j) {
    String re = Double.toString(DoubleMatrices.re(a, i, j));
    String value = a.isComplex() ? "(" + re + ", " + DoubleMatrices.im(a, i, j) + ")" : re;
    return new NotFiniteException(routine, name + "(" + i + ", " + j + ")", value);
  }
}
