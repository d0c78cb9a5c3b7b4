package dev.lanewise.cli;

import dev.lanewise.conformance.vecmath.ArrayFunction;
import dev.lanewise.conformance.vecmath.Format;
import dev.lanewise.conformance.vecmath.Implementations;
import dev.lanewise.conformance.vecmath.MathFunction;
import dev.lanewise.core.VectorGate;
import dev.lanewise.vecmath.VecMath;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Applies a few functions to an array, checks them against a loop over Math, and shows both speeds. */
final class VecMathTour {
  private static final int N = 4096;
  private static final int TIMED_CALLS = 500;

  /** We are within 1 ulp of the true value, and so is Math. */
  private static final double TOLERATED_ULPS = 2;

  private final double[] x = new SplittableRandom(1).doubles(N, 0, 10).toArray();
  private final double[] unused = new double[N];

  private VecMathTour() {}

  static void give(PrintWriter out) {
    out.printf(Locale.ROOT, "%nvector math, %d doubles%n", N);
    VecMathTour tour = new VecMathTour();
    List.of(MathFunction.EXP, MathFunction.LOG, MathFunction.SIN).forEach(function -> out.println(tour.show(function)));
  }

  private String show(MathFunction function) {
    double[] ours = new double[N];
    double[] maths = new double[N];
    ArrayFunction<double[]> lanewise = Implementations.lanewise(function, Format.DOUBLE, VecMath.accurate());
    bestNanos(lanewise, ours);
    Tour.awaitCompiler();
    double ourNanos = bestNanos(lanewise, ours);
    double mathNanos = bestNanos(Implementations.loopOver(Math.class, function, Format.DOUBLE).orElseThrow(), maths);
    double ulps =
        IntStream.range(0, N).mapToDouble(i -> Math.abs(ours[i] - maths[i]) / Math.ulp(maths[i])).max().orElseThrow();
    if (Double.isNaN(ulps) || ulps > TOLERATED_ULPS) {
      throw new IllegalStateException(function + " differs from Math's by " + ulps + " ulps");
    }
    return String.format(Locale.ROOT, "  %s  %5.2f ns an element on %s, a loop over Math %5.2f; at most %.0f ulp apart",
        function, ourNanos,
        VectorGate.opened().contains(function.toString()) ? InfoCommand.kernels() : "scalar kernels",
        mathNanos, ulps);
  }

  private double bestNanos(ArrayFunction<double[]> function, double[] results) {
    long best = Long.MAX_VALUE;
    for (int call = 0; call < TIMED_CALLS; call++) {
      long start = System.nanoTime();
      function.apply(x, unused, results);
      best = Math.min(best, System.nanoTime() - start);
    }
    return (double) best / N;
  }
}
