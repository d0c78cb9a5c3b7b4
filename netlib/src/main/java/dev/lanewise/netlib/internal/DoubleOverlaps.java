package dev.lanewise.netlib.internal;

import dev.lanewise.blas.Uplo;
import dev.lanewise.core.Checks;

/**
 * Updates of two vectors or matrices that share cells, which our own API forbids. As in F2J, they go from the first
 * element to the last, and each step sees what the earlier ones wrote.
 */
final class DoubleOverlaps {
  private DoubleOverlaps() {}

  /**
   * Tells whether the stretches of two vectors meet. So do two rows of one matrix, though they share no cell, but for
   * those a plain loop is as fast as any.
   */
  static boolean meet(int n, double[] x, int offX, int incX, double[] y, int offY, int incY) {
    return x == y && n > 0 && offX <= last(n, offY, incY) && offY <= last(n, offX, incX);
  }

  static void copy(int n, double[] a, int offX, int incX, int offY, int incY) {
    int ix = first("dcopy", "x", a, n, offX, incX);
    int iy = first("dcopy", "y", a, n, offY, incY);
    for (int i = 0; i < n; i++, ix += incX, iy += incY) {
      a[iy] = a[ix];
    }
  }

  static void swap(int n, double[] a, int offX, int incX, int offY, int incY) {
    int ix = first("dswap", "x", a, n, offX, incX);
    int iy = first("dswap", "y", a, n, offY, incY);
    for (int i = 0; i < n; i++, ix += incX, iy += incY) {
      double xi = a[ix];
      a[ix] = a[iy];
      a[iy] = xi;
    }
  }

  static void axpy(int n, double alpha, double[] a, int offX, int incX, int offY, int incY) {
    int ix = first("daxpy", "x", a, n, offX, incX);
    int iy = first("daxpy", "y", a, n, offY, incY);
    for (int i = 0; i < n; i++, ix += incX, iy += incY) {
      a[iy] += alpha * a[ix];
    }
  }

  static void rotate(int n, double[] a, int offX, int incX, int offY, int incY, double c, double s) {
    int ix = first("drot", "x", a, n, offX, incX);
    int iy = first("drot", "y", a, n, offY, incY);
    for (int i = 0; i < n; i++, ix += incX, iy += incY) {
      double xi = a[ix];
      double yi = a[iy];
      a[iy] = c * yi - s * xi;
      a[ix] = c * xi + s * yi;
    }
  }

  /** Copies a triangle of an m × n matrix, or all of it for null, from the first column to the last. */
  static void copyColumns(Uplo uplo, int m, int n, double[] a, int offA, int lda, int offB, int ldb) {
    int rows = uplo == Uplo.UPPER ? Math.min(m, n) : m;
    int columns = uplo == Uplo.LOWER ? Math.min(m, n) : n;
    Checks.atLeast("dlacpy", "lda", lda, m);
    Checks.atLeast("dlacpy", "ldb", ldb, m);
    Checks.span("dlacpy", "a", Checks.length(a), offA, (columns - 1L) * lda + rows);
    Checks.span("dlacpy", "b", Checks.length(a), offB, (columns - 1L) * ldb + rows);
    for (int j = 0; j < columns; j++) {
      int first = uplo == Uplo.LOWER ? j : 0;
      int end = uplo == Uplo.UPPER ? Math.min(j + 1, m) : m;
      System.arraycopy(a, offA + j * lda + first, a, offB + j * ldb + first, end - first);
    }
  }

  private static long last(int n, int offset, int inc) {
    return offset + (n - 1L) * Math.abs((long) inc);
  }

  /** Checks a vector, and returns where its element 0 lies. */
  private static int first(String routine, String name, double[] a, int n, int offset, int inc) {
    Checks.vector(routine, name, Checks.length(a), offset, n, inc);
    return inc < 0 ? offset - (n - 1) * inc : offset;
  }
}
