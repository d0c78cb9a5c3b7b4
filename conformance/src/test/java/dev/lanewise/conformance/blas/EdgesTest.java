package dev.lanewise.conformance.blas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Kinds of fault that other libraries have had, in every routine where they can occur. */
@Tag("kernels")
class EdgesTest {
  static List<Routine> routines() {
    return Routines.withArrays();
  }

  static List<Routine> withBeta() {
    return Routines.where(routine -> routine.has("beta"));
  }

  /** In scal, alpha multiplies like any other number, and in sdsdot it is a term. */
  static List<Routine> withAlpha() {
    return Routines.where(routine -> routine.has("alpha") && !routine.name().matches(".*scal|sdsdot"));
  }

  static List<Routine> withInnerSize() {
    return Routines.where(routine -> routine.level() == 3 && routine.has("k"));
  }

  static List<Routine> hermitian() {
    return Routines.where(routine -> routine.operands().stream().anyMatch(routine::isHermitian));
  }

  @ParameterizedTest
  @MethodSource("hermitian")
  void theImaginaryPartOfAHermitianDiagonalIsIgnoredAndAnUpdateClearsIt(Routine routine) {
    Operand matrix = routine.operands().stream().filter(routine::isHermitian).findFirst().orElseThrow();
    for (Call shaped : shapes(routine)) {
      for (double beta : routine.has("beta") ? new double[]{0, 1, -1.25} : new double[]{1}) {
        Call onNaN = shaped.with("beta", beta).filled(0, Double.NaN);
        assertSameElements(onNaN, shaped.with("beta", beta).filled(0, 0));
        // The update of a column is skipped where the vectors have a zero, but its diagonal is not.
        Call onZeros = onNaN;
        for (Operand input : matrix.isOutput() ? inputs(routine) : List.<Operand>of()) {
          onZeros = onZeros.withElements(input, 0);
        }
        for (Call call : List.of(onNaN, onZeros)) {
          double[] after = call.run().of(matrix.name());
          assertThat(IntStream.of(call.ignoredIndices(matrix)).mapToObj(at -> after[at])).as(call::toString)
              .containsOnly(matrix.isOutput() ? 0 : Double.NaN);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("withBeta")
  void aBetaOfZeroNeverReadsTheOutput(Routine routine) {
    for (Call shaped : shapes(routine)) {
      for (double alpha : new double[]{0, 1, -0.75}) {
        Call call = shaped.with("alpha", alpha).with("beta", 0.0).filled();
        Outcome onNaN = call.withElements(output(routine), Double.NaN).run();
        assertThat(onNaN.differenceFrom(call.run())).as(call::toString).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("withAlpha")
  void anAlphaOfZeroNeverReadsTheInputs(Routine routine) {
    for (Call shaped : shapes(routine)) {
      Call call = shaped.with("alpha", 0.0).with("beta", 2.0).filled();
      // Without a beta, an update leaves its output alone, and trmm and trsm clear theirs without reading it.
      double factor = routine.has("beta") ? 2 : routine.has("diag") ? 0 : 1;
      Call onNaN = factor == 0 ? call.withElements(output(routine), Double.NaN) : call;
      Call onNull = onNaN;
      for (Operand input : inputs(routine)) {
        onNaN = onNaN.withElements(input, Double.NaN);
        onNull = onNull.with(input.name(), null);
      }
      assertScales(onNaN, factor);
      assertScales(onNull, factor);
    }
  }

  @ParameterizedTest
  @MethodSource("withInnerSize")
  void anEmptyProductStillScalesTheOutput(Routine routine) {
    for (Call flags : Call.withEveryFlag(routine)) {
      Call call = flags.sized(9, 5, 0).filled();
      assertThat(inputs(routine)).allMatch(input -> call.array(input).length == 0);
      assertScales(call.with("beta", 1.0), 1);
      assertScales(call.with("beta", 2.0), 2);
      assertScales(call.with("beta", 0.0).withElements(output(routine), Double.NaN), 0);
    }
  }

  @ParameterizedTest
  @MethodSource("routines")
  void blocksMayEndAtTheEndsOfTheirArrays(Routine routine) {
    for (Call shaped : shapes(routine)) {
      Call roomy = shaped.filled();
      for (Operand operand : routine.operands()) {
        roomy = roomy.with(operand.name(), Arrays.copyOf(roomy.array(operand), roomy.array(operand).length + 100));
      }
      assertSameElements(shaped.withOffsets(() -> 1).filled(), roomy);
    }
  }

  /** One step past the only element or column overflows, but no cell lies there. */
  @ParameterizedTest
  @MethodSource("routines")
  void aStepThatIsNeverTakenMayBeHuge(Routine routine) {
    for (Call flags : Call.withEveryFlag(routine)) {
      for (Call sized : List.of(flags.sized(1, 1, 1), flags.sized(37, 1, 1), flags.sized(1, 37, 1),
          flags.sized(1, 1, 37), flags.sized(37, 37, 1))) {
        Call modest = sized.withOffsets(() -> 2);
        Call huge = modest;
        for (Operand operand : routine.operands()) {
          Call stretched = huge.with(operand.stepName(), Integer.MAX_VALUE);
          if (Arrays.equals(operand.cells(stretched), operand.cells(huge))) {
            huge = stretched;
            // The order of a sum may depend on whether a stride is 1.
            modest = operand.hasStride() ? modest.with(operand.stepName(), 2) : modest;
          }
        }
        assertSameElements(huge.filled(), modest.filled());
      }
    }
  }

  /** Every flag at sizes for the short cuts and for the kernels, with and without gaps. */
  private static List<Call> shapes(Routine routine) {
    List<Call> calls = new ArrayList<>();
    for (Call flags : Call.withEveryFlag(routine)) {
      calls.add(flags.sized(2, 1, 3).withPadding(() -> 1));
      calls.add(flags.sized(35, routine.level() == 1 ? 531 : 41, 9));
      calls.add(flags.sized(29, 33, 27).withPadding(() -> 3).with("incX", 2).with("incY", -3));
    }
    return calls;
  }

  private static Operand output(Routine routine) {
    return routine.operands().stream().filter(Operand::isOutput).findFirst().orElseThrow();
  }

  private static List<Operand> inputs(Routine routine) {
    return routine.operands().stream().filter(operand -> !operand.isOutput()).toList();
  }

  /**
   * Asserts that the call multiplies its output by a power of 2, or sets it to +0. Unless that leaves it as it is, a
   * Hermitian diagonal becomes real.
   */
  private static void assertScales(Call call, double factor) {
    Operand output = output(call.routine());
    double[] expected = call.array(output).clone();
    for (int at : call.indices(output)) {
      expected[at] = factor == 0 ? 0 : factor * expected[at];
    }
    for (int at : call.ignoredIndices(output)) {
      expected[at] = factor == 1 ? expected[at] : 0;
    }
    assertThat(call.run().of(output.name())).as(call::toString).isEqualTo(expected);
  }

  private static void assertSameElements(Call call, Call other) {
    Outcome outcome = call.run();
    Outcome expected = other.run();
    assertThat(outcome.of("result")).as(call::toString).isEqualTo(expected.of("result"));
    for (Operand operand : call.routine().operands()) {
      double[] elements = outcome.elements(call, operand);
      assertThat(elements).as(call::toString).isEqualTo(expected.elements(other, operand));
      assertThat(DoubleStream.of(elements).allMatch(Double::isFinite)).as(call::toString).isTrue();
    }
  }
}
