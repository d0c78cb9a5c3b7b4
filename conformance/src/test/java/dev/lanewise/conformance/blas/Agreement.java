package dev.lanewise.conformance.blas;

import static org.assertj.core.api.Assertions.fail;

import dev.lanewise.conformance.blas.Routine.Overload;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How close Lanewise's outcome of a call must come to that of the reference BLAS. */
final class Agreement {
  private Agreement() {}

  /** Fails unless both overloads agree with the reference. */
  static void check(Netlib netlib, Call call) {
    Outcome expected = netlib.run(call);
    for (Overload overload : call.overloads()) {
      Outcome actual = new Invocation(call, overload).run();
      if (expected.of("result") != null) {
        BitSet rounded = new BitSet();
        rounded.set(0, expected.of("result").length, call.routine().method(overload).getReturnType() != int.class);
        compare(call, "result", rounded, actual, expected);
      }
      for (Operand operand : call.routine().operands()) {
        BitSet rounded = new BitSet();
        if (operand.isOutput()) {
          IntStream.of(call.indices(operand)).forEach(rounded::set);
        }
        compare(call, operand.name(), rounded, actual, expected);
      }
    }
  }

  /**
   * The rounded cells may differ by 2 epsilon for each term of a sum, relative to the largest of them or to 1, which is
   * the size of the data. The other cells must be the same, the imaginary parts of a Hermitian diagonal among them.
   */
  private static void compare(Call call, String name, BitSet rounded, Outcome actual, Outcome expected) {
    double[] wanted = expected.of(name);
    double[] found = actual.of(name);
    double largest = DoubleStream.concat(DoubleStream.of(1), rounded.stream().mapToDouble(i -> Math.abs(wanted[i])))
        .max().orElseThrow();
    double tolerance = 2 * epsilon(call.routine()) * (call.routine().parts() * terms(call) + 2) * largest;
    for (int i = 0; i < wanted.length; i++) {
      boolean agrees =
          rounded.get(i) ? Math.abs(found[i] - wanted[i]) <= tolerance : Double.compare(found[i], wanted[i]) == 0;
      if (!agrees) {
        fail(call + ": " + actual.describe(name, i, expected));
      }
    }
  }

  private static double epsilon(Routine routine) {
    return routine.takesFloats() && !routine.name().equals("dsdot") ? Math.ulp(1f) : Math.ulp(1.0);
  }

  /** Returns a bound on the terms that make up one output. */
  private static int terms(Call call) {
    Routine routine = call.routine();
    if (routine.level() == 1) {
      boolean sums = routine.operands().stream().noneMatch(Operand::isOutput);
      return sums || call.integer("incX") == 0 || call.integer("incY") == 0 ? call.integer("n") : 2;
    }
    List<String> sizes = routine.isBand() ? routine.among("k", "kl", "ku") : routine.sizes();
    return 2 * sizes.stream().mapToInt(call::integer).max().orElseThrow() + 1;
  }
}
