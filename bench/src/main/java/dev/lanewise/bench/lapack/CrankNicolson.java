package dev.lanewise.bench.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Unit;
import dev.lanewise.blas.Blas;
import dev.lanewise.lapack.Lapack;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * One step of the heat equation in a rod, (I + K) u' = (I − K) u, by gbmv and a tridiagonal solve, against the loop
 * that one would write by hand. Both factor I + K beforehand. The conductivity varies along the rod, and its ends are
 * insulated, so u tends to its mean and never to subnormal numbers.
 */
final class CrankNicolson {
  static final Suite SUITE = new Suite("crank-nicolson", setup -> Stream.of("pttrs", "gttrs")
      .flatMap(solver -> Stream.of(100, 500, 2000, 10_000, 50_000, 250_000, 1_000_000)
          .map(n -> of(solver, n, setup.threads())))
      .toList());

  private final int n;
  private final double[] start;

  /** The diagonal of I + K, and the elements beside it. */
  private final double[] diagonal;
  private final double[] beside;

  private CrankNicolson(int n) {
    SplittableRandom random = new SplittableRandom(1);
    this.n = n;
    start = random.doubles(n, 1, 2).toArray();
    beside = random.doubles(n - 1, -1, -0.5).toArray();
    diagonal = new double[n];
    Arrays.setAll(diagonal, i -> 1 - (i > 0 ? beside[i - 1] : 0) - (i < n - 1 ? beside[i] : 0));
  }

  private static Case of(String solver, int n, int threads) {
    return new Case("Crank-Nicolson", solver + " n=" + n, Unit.NANOS_PER_ELEMENT, n, stopwatch -> {
      CrankNicolson rod = new CrankNicolson(n);
      Steps ours = rod.new Steps(rod.byLibrary(solver, threads));
      Steps thomas = rod.new Steps(rod.byHand());
      thomas.reset();
      thomas.step();
      Operand expected = thomas.temperatures();
      return stopwatch.race(
          List.of(ours.contender(Contender.LANEWISE, expected), thomas.contender("Thomas loop", expected)));
    });
  }

  private BiConsumer<double[], double[]> byLibrary(String solver, int threads) {
    Blas blas = Blas.getInstance().withThreads(threads);
    Lapack lapack = Lapack.getInstance().withThreads(threads);
    double[] explicit = new double[3 * n];
    for (int j = 0; j < n; j++) {
      explicit[3 * j] = j > 0 ? -beside[j - 1] : 0;
      explicit[3 * j + 1] = 2 - diagonal[j];
      explicit[3 * j + 2] = j < n - 1 ? -beside[j] : 0;
    }
    BiConsumer<double[], double[]> product =
        (u, next) -> blas.dgbmv(COL_MAJOR, NO_TRANS, n, n, 1, 1, 1, explicit, 3, u, 1, 0, next, 1);
    double[] d = diagonal.clone();
    double[] dl = beside.clone();
    if (solver.equals("pttrs")) {
      lapack.dpttrf(n, d, dl);
      return product.andThen((u, next) -> lapack.dpttrs(COL_MAJOR, n, 1, d, dl, next, n));
    }
    double[] du = beside.clone();
    double[] du2 = new double[n - 2];
    int[] pivots = new int[n];
    lapack.dgttrf(n, dl, d, du, du2, pivots);
    return product.andThen((u, next) -> lapack.dgttrs(COL_MAJOR, NO_TRANS, n, 1, dl, d, du, du2, pivots, next, n));
  }

  /** The Thomas algorithm with the pivots' reciprocals kept, and the product inside its forward sweep. */
  private BiConsumer<double[], double[]> byHand() {
    double[] reciprocals = new double[n];
    double[] upper = new double[n];
    for (int i = 0; i < n; i++) {
      reciprocals[i] = 1 / (diagonal[i] - (i > 0 ? beside[i - 1] * upper[i - 1] : 0));
      upper[i] = i < n - 1 ? beside[i] * reciprocals[i] : 0;
    }
    return (u, next) -> {
      int last = n - 1;
      double x = ((2 - diagonal[0]) * u[0] - beside[0] * u[1]) * reciprocals[0];
      next[0] = x;
      for (int i = 1; i < last; i++) {
        double right = (2 - diagonal[i]) * u[i] - beside[i - 1] * u[i - 1] - beside[i] * u[i + 1];
        x = (right - beside[i - 1] * x) * reciprocals[i];
        next[i] = x;
      }
      x = ((2 - diagonal[last]) * u[last] - beside[last - 1] * (u[last - 1] + x)) * reciprocals[last];
      next[last] = x;
      for (int i = last - 1; i >= 0; i--) {
        x = next[i] - upper[i] * x;
        next[i] = x;
      }
    };
  }

  /** The temperatures under one method, in two arrays that take turns. */
  private final class Steps {
    private final BiConsumer<double[], double[]> method;
    private double[] u = new double[n];
    private double[] next = new double[n];

    Steps(BiConsumer<double[], double[]> method) {
      this.method = method;
    }

    void reset() {
      System.arraycopy(start, 0, u, 0, n);
    }

    void step() {
      double[] old = u;
      method.accept(old, next);
      u = next;
      next = old;
    }

    Operand temperatures() {
      return Operand.vector(n, i -> u[i]);
    }

    Contender contender(String name, Operand expected) {
      return new Contender(name, this::reset, this::step,
          () -> expected.agreesWith(temperatures(), Precision.D.tolerance()));
    }
  }
}
