package dev.lanewise.cli;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;

import dev.lanewise.blas.Blas;
import dev.lanewise.lapack.Lapack;
import dev.lanewise.lapack.Norm;
import dev.lanewise.lapack.SingularVectors;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;

/** Finds the rank of a noisy matrix by its singular values, and checks that the factors give the matrix back. */
final class SvdTour {
  private static final int M = 1000;
  private static final int N = 100;
  private static final int RANK = 5;
  private static final double NOISE = 1e-3;
  private static final int TIMED_CALLS = 5;

  /** LAPACK's testers allow so much for ‖A − U Σ Vᵀ‖ / (m eps ‖A‖). */
  private static final double TOLERATED_RESIDUAL = 50;

  private final Blas blas = Blas.getInstance();
  private final Lapack lapack = Lapack.getInstance();
  private final double[] a = random(1, M * N);
  private final double[] u = new double[M * N];
  private final double[] s = new double[N];
  private final double[] vt = new double[N * N];

  private SvdTour() {
    blas.dgemm(COL_MAJOR, NO_TRANS, NO_TRANS, M, N, RANK, 1, random(2, M * RANK), M, random(3, RANK * N), RANK, NOISE,
        a, M);
  }

  static void give(PrintWriter out) {
    SvdTour tour = new SvdTour();
    out.printf(Locale.ROOT, "%ndgesdd, %d x %d, of rank %d plus noise%n", M, N, RANK);
    long best = Long.MAX_VALUE;
    for (int call = 0; call < TIMED_CALLS; call++) {
      best = Math.min(best, tour.nanosToDecompose());
      Tour.awaitCompiler();
    }
    long large = Arrays.stream(tour.s).filter(value -> value > 10 * NOISE * tour.s[0]).count();
    out.printf(Locale.ROOT, "  decomposed in %.1f ms; %d singular values stand out, relative residual %.1e%n",
        best / 1e6, large, tour.checkedResidual());
  }

  private long nanosToDecompose() {
    double[] copy = a.clone();
    long start = System.nanoTime();
    if (lapack.dgesdd(COL_MAJOR, SingularVectors.SOME, M, N, copy, M, s, u, M, vt, N) != 0) {
      throw new IllegalStateException("dgesdd did not converge");
    }
    return System.nanoTime() - start;
  }

  private double checkedResidual() {
    double[] scaled = new double[M * N];
    Arrays.setAll(scaled, i -> u[i] * s[i / M]);
    double[] difference = a.clone();
    blas.dgemm(COL_MAJOR, NO_TRANS, NO_TRANS, M, N, N, -1, scaled, M, vt, N, 1, difference, M);
    double residual = norm(difference) / norm(a);
    if (Double.isNaN(residual) || residual > TOLERATED_RESIDUAL * M * Math.ulp(1.0)) {
      throw new IllegalStateException("dgesdd left a relative residual of " + residual);
    }
    return residual;
  }

  private double norm(double[] matrix) {
    return lapack.dlange(COL_MAJOR, Norm.ONE, M, N, matrix, M);
  }

  private static double[] random(int seed, int length) {
    return new SplittableRandom(seed).doubles(length, -1, 1).toArray();
  }
}
