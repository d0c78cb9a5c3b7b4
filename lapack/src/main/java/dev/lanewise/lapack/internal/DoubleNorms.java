package dev.lanewise.lapack.internal;

import static dev.lanewise.core.DoubleWorkspace.START;
import static dev.lanewise.lapack.internal.DoubleMatrices.magnitude;
import static dev.lanewise.lapack.internal.DoubleMatrices.re;

import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleMath;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.lapack.Norm;
import java.util.Arrays;

/** Norms of matrices. A NaN among the elements gives NaN, and nothing overflows unless the norm does. */
public final class DoubleNorms {
  /** So many squares are summed by themselves, which keeps the error of a long sum independent of its length. */
  private static final int RUN = 64;

  private DoubleNorms() {}

  /** Returns a norm of a general matrix. */
  public static double general(Context context, Norm norm, DoubleView a) {
    if (norm == Norm.MAX) {
      return largest(Region.ALL, a);
    }
    if (norm == Norm.FROBENIUS) {
      double scale = DoubleRange.scaleToOne(largest(Region.ALL, a));
      return Math.sqrt(squares(Region.ALL, scale, a)) / scale;
    }
    return largestColumnSum(context, Region.ALL, 0, norm == Norm.ONE ? a : a.transpose());
  }

  /** Returns the 1-norm of a triangular matrix. */
  public static double triangular(Context context, Uplo uplo, Diag diag, DoubleView a) {
    return largestColumnSum(context, Region.of(uplo, diag), diag == Diag.UNIT ? 1 : 0, a);
  }

  /** Returns a norm of the symmetric or Hermitian matrix of which A holds a triangle. */
  public static double symmetric(Context context, Norm norm, Uplo uplo, boolean hermitian, DoubleView a) {
    int n = a.rows();
    Region strict = Region.of(uplo, Diag.UNIT);
    double[] sums = DoubleWorkspace.take(context, n);
    for (int j = 0; j < n; j++) {
      sums[START + j] = hermitian ? Math.abs(re(a, j, j)) : magnitude(a, j, j);
    }
    if (norm == Norm.ONE || norm == Norm.INFINITY) {
      addColumnSums(strict, a, sums);
      addColumnSums(strict.transpose(), a.transpose(), sums);
      return largest(n, sums);
    }
    double largest = Math.max(largest(n, sums), largest(strict, a));
    if (norm == Norm.MAX) {
      return largest;
    }
    double scale = DoubleRange.scaleToOne(largest);
    double diagonal = squares(Region.ALL, scale, DoubleView.real(context, n, 1, sums, START, n));
    return Math.sqrt(2 * squares(strict, scale, a) + diagonal) / scale;
  }

  /** Returns the largest magnitude in a region. */
  public static double largest(Region region, DoubleView a) {
    if (a.isTransposed()) {
      return largest(region.transpose(), a.transpose());
    }
    double[] array = a.array();
    double largest = 0;
    for (int j = 0; j < a.columns(); j++) {
      int first = a.cell(region.firstRow(j, a.rows()), j);
      int end = a.cell(region.endRow(j, a.rows()), j);
      largest = a.isComplex() ? largestComplex(largest, array, first, end) : largestReal(largest, array, first, end);
    }
    return largest;
  }

  private static double largestReal(double soFar, double[] x, int first, int end) {
    double largest = soFar;
    for (int cell = first; cell < end; cell++) {
      double magnitude = Math.abs(x[cell]);
      boolean covered = magnitude <= largest;
      if (!covered) {
        largest = Math.max(largest, magnitude);
      }
    }
    return largest;
  }

  private static double largestComplex(double soFar, double[] x, int first, int end) {
    double largest = soFar;
    for (int cell = first; cell < end; cell += 2) {
      // The size is at least the magnitude and needs no square root, so it rules out most elements cheaply.
      boolean covered = DoubleStrided.size(true, x, cell) <= largest;
      if (!covered) {
        largest = Math.max(largest, DoubleMath.hypotenuse(x[cell], x[cell + 1]));
      }
    }
    return largest;
  }

  private static double largest(int n, double[] sums) {
    double largest = 0;
    for (int j = 0; j < n; j++) {
      largest = Math.max(largest, sums[START + j]);
    }
    return largest;
  }

  private static double largestColumnSum(Context context, Region region, double initial, DoubleView a) {
    double[] sums = DoubleWorkspace.take(context, a.columns());
    Arrays.fill(sums, START, START + a.columns(), initial);
    addColumnSums(region, a, sums);
    return largest(a.columns(), sums);
  }

  /** Adds the magnitudes in each column to its sum, and reads the matrix in the order in which it is stored. */
  private static void addColumnSums(Region region, DoubleView a, double[] sums) {
    if (a.isTransposed()) {
      Region ofRows = region.transpose();
      for (int i = 0; i < a.rows(); i++) {
        for (int j = ofRows.firstRow(i, a.columns()), end = ofRows.endRow(i, a.columns()); j < end; j++) {
          sums[START + j] += magnitude(a, i, j);
        }
      }
    } else {
      for (int j = 0; j < a.columns(); j++) {
        double sum = sums[START + j];
        for (int i = region.firstRow(j, a.rows()), end = region.endRow(j, a.rows()); i < end; i++) {
          sum += magnitude(a, i, j);
        }
        sums[START + j] = sum;
      }
    }
  }

  /** Returns Σ |scale A(i, j)|² over a region. */
  private static double squares(Region region, double scale, DoubleView a) {
    if (a.isTransposed()) {
      return squares(region.transpose(), scale, a.transpose());
    }
    double[] array = a.array();
    double sum = 0;
    double lost = 0;
    for (int j = 0; j < a.columns(); j++) {
      int end = a.cell(region.endRow(j, a.rows()), j);
      for (int from = a.cell(region.firstRow(j, a.rows()), j), to; from < end; from = to) {
        to = from + Math.min(RUN, end - from);
        double run = lost;
        for (int cell = from; cell < to; cell++) {
          double part = scale * array[cell];
          run += part * part;
        }
        // Kahan's summation: what the long sum rounds away starts the next run.
        double before = sum;
        sum += run;
        lost = Double.isFinite(sum) ? run - (sum - before) : 0;
      }
    }
    return sum;
  }
}
