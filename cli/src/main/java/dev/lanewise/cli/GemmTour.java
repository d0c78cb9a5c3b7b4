package dev.lanewise.cli;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;

import dev.lanewise.blas.Blas;
import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Multiplies two matrices, checks the product against a plain loop, and shows both speeds. */
final class GemmTour {
  private static final int N = 768;
  private static final int TIMED_CALLS = 15;

  private final double[] a = new SplittableRandom(1).doubles(N * N, -1, 1).toArray();
  private final double[] b = new SplittableRandom(2).doubles(N * N, -1, 1).toArray();
  private final double[] expected = new double[N * N];
  private final double[] c = new double[N * N];

  private GemmTour() {}

  static void give(PrintWriter out) {
    GemmTour tour = new GemmTour();
    out.printf(Locale.ROOT, "%ndgemm, %d x %d%n", N, N);
    out.printf(Locale.ROOT, "  a plain loop          %6.1f GFLOP/s%n", gflops(tour::plainLoop));
    IntStream.of(1, Platform.SETTINGS.threads()).distinct().forEach(threads -> {
      double speed = tour.bestSpeed(Blas.getInstance().withThreads(threads));
      out.printf(Locale.ROOT, "  Lanewise, %-11s %6.1f GFLOP/s on %s; at most %.1e from the plain loop%n",
          threads + (threads == 1 ? " thread" : " threads"), speed,
          VectorGate.opened().isEmpty() ? "scalar kernels" : InfoCommand.kernels(), tour.checkedError());
    });
  }

  private void plainLoop() {
    for (int j = 0; j < N; j++) {
      for (int p = 0; p < N; p++) {
        for (int i = 0; i < N; i++) {
          expected[i + j * N] += a[i + p * N] * b[p + j * N];
        }
      }
    }
  }

  private double bestSpeed(Blas blas) {
    double best = 0;
    for (int call = 0; call < TIMED_CALLS; call++) {
      best = Math.max(best, gflops(() -> blas.dgemm(COL_MAJOR, NO_TRANS, NO_TRANS, N, N, N, 1, a, N, b, N, 0, c, N)));
      Tour.awaitCompiler();
    }
    return best;
  }

  private double checkedError() {
    double error = IntStream.range(0, c.length).mapToDouble(i -> Math.abs(c[i] - expected[i])).max().orElseThrow();
    // Each side sums N terms of size 1 at most, with a relative error of N ulp(1)/2 at most.
    if (Double.isNaN(error) || error > N * N * Math.ulp(1.0)) {
      throw new IllegalStateException("dgemm differs from the plain loop by " + error);
    }
    return error;
  }

  private static double gflops(Runnable product) {
    long start = System.nanoTime();
    product.run();
    return 2.0 * N * N * N / (double) (System.nanoTime() - start);
  }
}
