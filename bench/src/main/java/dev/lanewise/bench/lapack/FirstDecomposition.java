package dev.lanewise.bench.lapack;

import static dev.lanewise.blas.Layout.ROW_MAJOR;

import dev.lanewise.blas.Uplo;
import dev.lanewise.lapack.Lapack;
import dev.lanewise.lapack.SingularVectors;
import dev.lanewise.lapack.Vectors;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * A program that times one decomposition with its vectors, the library's own start included. It loads nothing else
 * before that.
 */
public final class FirstDecomposition {
  static final String SYMMETRIC = "dsyevd";
  static final String GENERAL = "dgeev";
  static final String SINGULAR = "dgesdd";
  static final int ORDER = 600;

  private FirstDecomposition() {}

  /** Takes the library, its threads and the routine, and prints the nanoseconds. Both get the matrix row by row. */
  public static void main(String[] arguments) {
    int threads = Integer.parseInt(arguments[1]);
    String routine = arguments[2];
    int m = routine.equals(SINGULAR) ? FirstFit.ROWS : ORDER;
    int n = routine.equals(SINGULAR) ? FirstFit.COLUMNS : ORDER;
    SplittableRandom random = new SplittableRandom(1);
    double[] a = new double[m * n];
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        a[i * n + j] = routine.equals(SYMMETRIC) && j < i ? a[j * n + i] : random.nextDouble() - 0.5;
      }
    }
    double expected = sumOfSquares(a, n, routine);

    double[] re = new double[n];
    double[] im = new double[n];
    long start = System.nanoTime();
    boolean converged = arguments[0].equals(FirstFit.OURS) ? Ours.decompose(routine, m, a, re, im, threads)
        : Ejml.decompose(routine, m, a, re, im);
    long nanos = System.nanoTime() - start;
    double error = -expected;
    for (int i = 0; i < n; i++) {
      error += re[i] * re[i] - im[i] * im[i];
    }
    if (!converged || Double.isNaN(error) || Math.abs(error) > 1e-12 * m * n) {
      throw new IllegalStateException("its result is wrong");
    }
    System.out.println(nanos);
  }

  /** The squares of the eigenvalues add up to the trace of A A, and those of the singular values to that of Aᵀ A. */
  private static double sumOfSquares(double[] a, int n, String routine) {
    double trace = 0;
    for (int i = 0; i < a.length; i++) {
      trace += a[i] * a[routine.equals(GENERAL) ? i % n * n + i / n : i];
    }
    return trace;
  }

  /** A class of its own, so that no class of the library is loaded before the clock starts. */
  private static final class Ours {
    static boolean decompose(String routine, int m, double[] a, double[] re, double[] im, int threads) {
      Lapack lapack = Lapack.getInstance().withThreads(threads);
      int n = re.length;
      int info = switch (routine) {
        case SYMMETRIC -> lapack.dsyevd(ROW_MAJOR, Vectors.VECTORS, Uplo.LOWER, n, a, n, re);
        case GENERAL ->
          lapack.dgeev(ROW_MAJOR, Vectors.NONE, Vectors.VECTORS, n, a, n, re, im, null, n, new double[n * n], n);
        default ->
          lapack.dgesdd(ROW_MAJOR, SingularVectors.SOME, m, n, a, n, re, new double[m * n], n, new double[n * n], n);
      };
      return info == 0;
    }
  }

  /** Its usual decompositions, which have one thread. */
  private static final class Ejml {
    static boolean decompose(String routine, int m, double[] a, double[] re, double[] im) {
      int n = re.length;
      DMatrixRMaj matrix = DMatrixRMaj.wrap(m, n, a);
      if (routine.equals(SINGULAR)) {
        var svd = DecompositionFactory_DDRM.svd(m, n, true, true, true);
        boolean converged = svd.decompose(matrix);
        System.arraycopy(svd.getSingularValues(), 0, re, 0, n);
        return converged;
      }
      var eigen = DecompositionFactory_DDRM.eig(n, true, routine.equals(SYMMETRIC));
      boolean converged = eigen.decompose(matrix);
      for (int i = 0; i < n; i++) {
        re[i] = eigen.getEigenvalue(i).real;
        im[i] = eigen.getEigenvalue(i).imaginary;
      }
      return converged;
    }
  }
}
