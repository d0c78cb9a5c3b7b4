package dev.lanewise.bench.blas;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Unit;
import dev.lanewise.bench.UserLibrary;
import dev.lanewise.blas.Blas;
import dev.ludovic.netlib.blas.BLAS;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The operands of one BLAS case, and each library's call on them. A peer's result must agree with Lanewise's.
 *
 * <p>A call is repeated on its own output for a whole turn, so a case must choose data that then neither overflows nor
 * sinks to subnormal numbers. A routine that returns a number stores it in an output of one element.
 */
final class DoubleLineup {
  /** Far above the rounding errors and far below any real fault, relative to an output's largest element. */
  private static final double TOLERANCE = Math.sqrt(Math.ulp(1.0));

  private final Setup setup;
  private final String routine;
  private final long work;
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<DoubleOperand> operands = new ArrayList<>();
  private final List<DoubleOperand> outputs = new ArrayList<>();
  private final List<Contender> contenders = new ArrayList<>();
  private List<double[]> expected = List.of();

  private DoubleLineup(Setup setup, String routine, long work) {
    this.setup = setup;
    this.routine = routine;
    this.work = work;
  }

  /** Makes a case whose operands and calls {@code fill} adds when it is measured. */
  static Case of(Setup setup, String routine, String group, String label, Unit unit, long work,
      Consumer<DoubleLineup> fill) {
    return new Case(group, label, unit, (double) work, stopwatch -> {
      DoubleLineup lineup = new DoubleLineup(setup, routine, work);
      try {
        fill.accept(lineup);
        return CallCost.withNetTimings(setup, stopwatch.race(lineup.contenders));
      } finally {
        lineup.operands.forEach(DoubleOperand::free);
      }
    });
  }

  /** Returns numbers between -1 and 1. */
  double[] random(int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = 2 * random.nextDouble() - 1;
    }
    return values;
  }

  /** Adds an operand that the routine only reads. */
  DoubleOperand input(double[] values) {
    operands.add(new DoubleOperand(values, false));
    return operands.get(operands.size() - 1);
  }

  /** Adds an operand that the routine writes. */
  DoubleOperand output(double[] values) {
    outputs.add(new DoubleOperand(values, true));
    operands.add(outputs.get(outputs.size() - 1));
    return outputs.get(outputs.size() - 1);
  }

  /** Adds our own call. It comes first. */
  void lanewise(Consumer<Blas> call) {
    Blas blas = Blas.getInstance().withThreads(setup.threads());
    contenders.add(new Contender(Contender.LANEWISE, this::resetHeap, () -> call.accept(blas), () -> {
      expected = heapOutputs().stream().map(double[]::clone).toList();
      return agrees(expected); // Fails on a NaN or an infinity.
    }));
    if (setup.threads() > 1) {
      Blas alone = blas.withThreads(1);
      contenders.add(new Contender("Lanewise, 1 thread", this::resetHeap, () -> call.accept(alone),
          () -> IntStream.range(0, outputs.size())
              .allMatch(i -> Arrays.equals(outputs.get(i).array, expected.get(i)))));
    }
  }

  /** Adds another call of our own, on other data, to hold the first against. */
  void yardstick(String name, Consumer<Blas> call) {
    Blas blas = Blas.getInstance().withThreads(setup.threads());
    contenders.add(new Contender(name, () -> {}, () -> call.accept(blas), () -> true));
  }

  /** Adds the call of each of these native libraries, and of the user's, that is installed and has the routine. */
  void cblas(Consumer<Cblas> call, NativePeer... peers) {
    for (NativePeer peer : peers) {
      peer.in(setup).filter(blas -> blas.has(routine))
          .ifPresent(blas -> addNative(peer.title(), blas.cblas(), call, () -> agreesNatively(peer)));
    }
    for (UserLibrary library : setup.options().libraries()) {
      UserBlas.with(routine, library, setup)
          .ifPresent(blas -> addNative(library.name(), blas.cblas(), call, this::requireAgreement));
    }
    if (contenders.stream().anyMatch(contender -> CallCost.isShownNet(setup, contender.library()))) {
      CallCost.emptyCall(work, call).ifPresent(contenders::add);
    }
  }

  private void addNative(String library, Cblas cblas, Consumer<Cblas> call, BooleanSupplier isRight) {
    contenders.add(
        new Contender(library, () -> outputs.forEach(DoubleOperand::resetNative), () -> call.accept(cblas), isRight));
  }

  /** Adds the call of dev.ludovic.netlib's Java kernels. */
  void netlib(Consumer<BLAS> call) {
    if (setup.wants(JavaPeers.NETLIB)) {
      BLAS netlib = JavaPeers.netlib();
      JavaPeers.describeNetlib(setup);
      contenders.add(new Contender(JavaPeers.NETLIB, this::resetHeap, () -> call.accept(netlib),
          () -> agrees(heapOutputs())));
    }
  }

  /** Adds a Java library that has matrix types of its own. {@code result} gives the one output after a call. */
  void java(String peer, String kernels, Runnable call, Supplier<double[]> result) {
    JavaPeers.describe(setup, peer, kernels);
    contenders.add(new Contender(peer, this::resetHeap, call, () -> agrees(List.of(result.get()))));
  }

  private void resetHeap() {
    outputs.forEach(DoubleOperand::resetHeap);
  }

  private List<double[]> heapOutputs() {
    return outputs.stream().map(output -> output.array).toList();
  }

  private List<double[]> nativeOutputs() {
    return outputs.stream().map(DoubleOperand::nativeValues).toList();
  }

  /** A library of the user's that is wrong may have written anywhere, so this process must not go on. */
  private boolean requireAgreement() {
    if (!agrees(nativeOutputs())) {
      throw new IllegalStateException("its result is wrong");
    }
    if (!operands.stream().allMatch(any -> outputs.contains(any) || Arrays.equals(any.nativeValues(), any.array))) {
      throw new IllegalStateException("it writes to an input");
    }
    return true;
  }

  /** Where OpenBLAS differs, the fault may as well be ours, and then no figure is worth having. */
  private boolean agreesNatively(NativePeer peer) {
    boolean agrees = agrees(nativeOutputs());
    if (!agrees && peer == NativePeer.OPENBLAS) {
      throw new IllegalStateException("Lanewise and OpenBLAS disagree on " + routine);
    }
    return agrees;
  }

  private boolean agrees(List<double[]> results) {
    return !results.isEmpty()
        && IntStream.range(0, results.size()).allMatch(i -> agree(results.get(i), expected.get(i)));
  }

  private static boolean agree(double[] actual, double[] expected) {
    double largest = 0;
    double largestError = 0;
    for (int i = 0; i < expected.length; i++) {
      largest = Math.max(largest, Math.abs(expected[i]));
      largestError = Math.max(largestError, Math.abs(actual[i] - expected[i]));
    }
    return largestError <= TOLERANCE * largest;
  }
}
