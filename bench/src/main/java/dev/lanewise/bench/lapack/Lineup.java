package dev.lanewise.bench.lapack;

import static dev.lanewise.bench.Contender.EMPTY_CALL;
import static dev.lanewise.bench.Contender.LANEWISE;
import static dev.lanewise.bench.blas.BlasPeers.OPENBLAS;

import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Stopwatch;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.blas.BlasPeers;
import dev.lanewise.blas.Layout;
import dev.lanewise.lapack.Lapack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;

/**
 * Each library's call for one case. A peer's result must agree with Lanewise's.
 *
 * <p>LAPACK overwrites its input, so each call begins with a copy of it. That copy is timed alone too, and its time is
 * taken off every library's.
 */
final class Lineup {
  /** The libraries in plain Java take seconds for more operations than this. */
  private static final double MOST_FOR_PLAIN_JAVA = 3e9;

  /** The same for their iterations, F2J's on our BLAS included, and what they manage within a tenth of a second. */
  private static final double MOST_FOR_ITERATIONS = 3.5e9;
  private static final double MOST_FOR_QUICK_ITERATIONS = 3e7;

  private static final String GEMM = "our GEMM";

  private final Setup setup;
  private final Call call;
  private final double operations;
  private final Lapack lapack;
  private final JavaBinding ours;
  private final List<Contender> contenders = new ArrayList<>();
  private Optional<NativeBinding> openBlas = Optional.empty();
  private List<Operand> expected = List.of();
  private double gemmOperations;

  /** Begins with our own call, in this layout. */
  Lineup(Setup setup, Call call, double operations, Layout layout) {
    this.setup = setup;
    this.call = call;
    this.operations = operations;
    this.lapack = Lapack.getInstance().withThreads(setup.threads());
    this.ours = JavaBinding.lanewise(call, lapack, layout);
    add(LANEWISE, ours::run, () -> {
      expected = ours.results();
      return ours.agreesWith(expected, 0); // Fails on a NaN or an infinity.
    });
  }

  /** Returns Lanewise's results, once the race has been run. */
  List<Operand> results() {
    return expected;
  }

  /** Adds our call on one thread if the run has more, and every peer that has the routine. */
  Lineup withPeers() {
    return withPeers(operations <= MOST_FOR_PLAIN_JAVA, true);
  }

  /** The same for eigenvalues and singular values. */
  Lineup withIteratingPeers() {
    boolean isSmall = operations <= (setup.options().quick() ? MOST_FOR_QUICK_ITERATIONS : MOST_FOR_ITERATIONS);
    return withPeers(isSmall, isSmall);
  }

  private Lineup withPeers(boolean isSmall, boolean suitsF2jOnOurBlas) {
    if (setup.threads() > 1) {
      Binding alone = JavaBinding.lanewise(call, lapack.withThreads(1), Layout.COL_MAJOR);
      add(LANEWISE + ", 1 thread", alone::run, () -> alone.agreesWith(expected, 0));
    }
    openBlas = BlasPeers.openBlas(setup).map(library -> new NativeBinding(call, library));
    openBlas.ifPresent(binding -> {
      add(OPENBLAS, binding::run, () -> requireAgreement(binding, OPENBLAS));
      add(EMPTY_CALL, binding::emptyCall, () -> true);
    });
    for (F2j peer : F2j.values()) {
      if (!call.precision.isComplex() && setup.wants(peer.title) && (peer == F2j.PLAIN ? isSmall : suitsF2jOnOurBlas)) {
        Binding binding = peer.bind(call);
        setup.describe(peer.title, peer.description);
        add(peer.title, binding::run, () -> binding.agreesWith(expected, call.precision.tolerance()));
      }
    }
    if (isSmall) {
      contenders.addAll(new MatrixClasses(setup, call, this::results).contenders());
    }
    return this;
  }

  /** Adds the same call in column-major order. */
  Lineup withColumnMajor() {
    Binding binding = JavaBinding.lanewise(call, lapack, Layout.COL_MAJOR);
    add("our column-major", binding::run, () -> requireAgreement(binding, "its own column-major call"));
    return this;
  }

  /** Adds a GEMM of order n. Its time is scaled to as many operations, so the ratio is our share of its rate. */
  Lineup withGemm(int n) {
    if (setup.wants(GEMM)) {
      gemmOperations = 2.0 * n * n * n * call.precision.operations();
      add(GEMM, SquareGemm.of(call.precision, n, setup.threads()), () -> true);
    }
    return this;
  }

  List<Timing> race(Stopwatch stopwatch) {
    try {
      List<Timing> timings = stopwatch.race(contenders);
      double copy = stopwatch.race(List.of(new Contender(LANEWISE, () -> {}, ours::restore, () -> true))).get(0)
          .shortest();
      return BlasPeers.withNetTimings(setup, timings.stream().map(timing -> switch (timing.library()) {
        case EMPTY_CALL -> timing;
        case GEMM -> changed(timing, nanos -> nanos * operations / gemmOperations);
        // A stall in the timing of the copy must not take most of a call's time away.
        default -> changed(timing, nanos -> Math.max(nanos / 2, nanos - copy));
      }).toList());
    } finally {
      openBlas.ifPresent(NativeBinding::close);
    }
  }

  private static Timing changed(Timing timing, DoubleUnaryOperator change) {
    return new Timing(timing.library(), timing.nanos().stream().map(change::applyAsDouble).toList(),
        timing.allocatedBytes());
  }

  private void add(String library, Runnable run, BooleanSupplier isRight) {
    contenders.add(new Contender(library, () -> {}, run, isRight));
  }

  /** Where these differ, the fault may as well be ours, and then no figure is worth having. */
  private boolean requireAgreement(Binding binding, String library) {
    if (!binding.agreesWith(expected, call.precision.tolerance())) {
      throw new IllegalStateException("Lanewise and " + library + " disagree on " + call.routine());
    }
    return true;
  }
}
