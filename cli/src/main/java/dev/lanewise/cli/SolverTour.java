package dev.lanewise.cli;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;

import dev.lanewise.blas.Blas;
import dev.lanewise.lapack.Lapack;
import dev.lanewise.lapack.Norm;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.SplittableRandom;

/** Solves a random system, checks its residual, and shows the time and the condition number. */
final class SolverTour {
  private static final int N = 768;
  private static final int TIMED_CALLS = 10;

  /** LINPACK's bound for ‖A x − b‖ / (n eps ‖A‖ ‖x‖). */
  private static final double TOLERATED_RESIDUAL = 16;

  private final Lapack lapack = Lapack.getInstance();
  private final double[] a = new SplittableRandom(1).doubles(N * N, -1, 1).toArray();
  private final double[] b = new SplittableRandom(2).doubles(N, -1, 1).toArray();
  private final double[] factors = new double[N * N];
  private final double[] x = new double[N];
  private final double norm = lapack.dlange(COL_MAJOR, Norm.ONE, N, N, a, N);

  private SolverTour() {}

  static void give(PrintWriter out) {
    SolverTour tour = new SolverTour();
    out.printf(Locale.ROOT, "%ndgesv, %d equations%n", N);
    long best = Long.MAX_VALUE;
    for (int call = 0; call < TIMED_CALLS; call++) {
      best = Math.min(best, tour.nanosToSolve());
      Tour.awaitCompiler();
    }
    out.printf(Locale.ROOT, "  solved in %.1f ms; relative residual %.1e, condition number about %.0e%n", best / 1e6,
        tour.checkedResidual(), tour.condition());
  }

  private long nanosToSolve() {
    System.arraycopy(a, 0, factors, 0, a.length);
    System.arraycopy(b, 0, x, 0, N);
    long start = System.nanoTime();
    int info = lapack.dgesv(COL_MAJOR, N, 1, factors, N, new int[N], x, N);
    if (info != 0) {
      throw new IllegalStateException("dgesv found pivot " + info + " to be 0");
    }
    return System.nanoTime() - start;
  }

  private double checkedResidual() {
    Blas blas = Blas.getInstance();
    double[] difference = b.clone();
    blas.dgemv(COL_MAJOR, NO_TRANS, N, N, 1, a, N, x, 1, -1, difference, 1);
    double residual = blas.dasum(N, difference, 1) / (norm * blas.dasum(N, x, 1));
    if (Double.isNaN(residual) || residual > TOLERATED_RESIDUAL * N * Math.ulp(1.0)) {
      throw new IllegalStateException("dgesv left a relative residual of " + residual);
    }
    return residual;
  }

  private double condition() {
    double[] rcond = new double[1];
    lapack.dgecon(COL_MAJOR, Norm.ONE, N, factors, N, norm, rcond);
    return 1 / rcond[0];
  }
}
