package dev.lanewise.conformance.blas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinds of fault that other libraries have had in Level 1 alone, in every precision. */
@Tag("kernels")
class VectorEdgesTest {
  @ParameterizedTest
  @ValueSource(strings = {"dscal", "sscal", "zscal", "cscal", "zdscal", "csscal"})
  void scalingByZeroTurnsNaNAndInfinityIntoNaN(String name) {
    for (Call call : vectors(name)) {
      for (double value : new double[]{Double.NaN, Double.POSITIVE_INFINITY}) {
        Outcome outcome = call.with("alpha", 0.0).withElements(x(call), value).run();
        assertThat(outcome.elements(call, x(call))).as(call::toString).containsOnly(Double.NaN);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dnrm2", "snrm2", "dznrm2", "scnrm2"})
  void aNormSurvivesSquaresThatOverflowOrUnderflow(String name) {
    for (Call call : vectors(name)) {
      boolean floats = call.routine().takesFloats();
      int numbers = call.indices(x(call)).length;
      for (double value : floats ? new double[]{0x1p70, 0x1p-90} : new double[]{0x1p700, 0x1p-700}) {
        double norm = value * Math.sqrt(numbers);
        assertThat(result(call.withElements(x(call), value))).as(call::toString)
            .isCloseTo(norm, within(2 * (floats ? Math.ulp((float) norm) : Math.ulp(norm))));
      }
      for (int at : new int[]{0, numbers - 1}) {
        assertThat(result(with(call.withElements(x(call), 0), at, Double.NEGATIVE_INFINITY))).as(call::toString)
            .isEqualTo(Double.POSITIVE_INFINITY);
      }
    }
  }

  /** The largest are an element's first number and a later one's last, so a real part ties with an imaginary one. */
  @ParameterizedTest
  @ValueSource(strings = {"idamax", "isamax", "izamax", "icamax"})
  void theFirstOfEqualsIsTheLargestAndANaNOnlyIfItComesFirst(String name) {
    for (Call call : vectors(name)) {
      int n = call.integer("n");
      int parts = call.routine().parts();
      Call ones = call.withElements(x(call), 1);
      for (int first : IntStream.of(1, 2, 7, 17, n / 2).filter(index -> index < n - 1).toArray()) {
        Call tied = with(with(ones, parts * first, -9), parts * (first + 2) - 1, 9);
        assertThat(result(tied)).as(call::toString).isEqualTo(first);
        assertThat(result(with(tied, parts * n - 1, Double.NaN))).as(call::toString).isEqualTo(first);
        assertThat(result(with(tied, parts * first, Double.NaN))).as(call::toString).isEqualTo(first + 1);
        assertThat(result(with(tied, parts - 1, Double.NaN))).as(call::toString).isZero();
      }
    }
  }

  private static List<Call> vectors(String name) {
    List<Call> calls = new ArrayList<>();
    for (int n : new int[]{3, 100, 531}) {
      Call call = Call.withEveryFlag(Routines.named(name)).get(0).sized(0, n, 0);
      calls.add(call.filled());
      calls.add(call.with("incX", 3).filled());
    }
    return calls;
  }

  /** Sets one of the numbers of x, of which a complex element has two. */
  private static Call with(Call call, int number, double value) {
    double[] array = call.array(x(call)).clone();
    array[call.indices(x(call))[number]] = value;
    return call.with("x", array);
  }

  private static Operand x(Call call) {
    return call.routine().operands().get(0);
  }

  private static double result(Call call) {
    return call.run().of("result")[0];
  }
}
