package dev.lanewise.conformance.blas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.fail;

import dev.lanewise.blas.Transpose;
import dev.lanewise.conformance.blas.Routine.Overload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each test spoils one argument of legal calls. The exception must name it, and no array may change. */
class IllegalArgumentsTest {
  static List<Routine> routines() {
    return Routines.withArrays();
  }

  static List<Routine> vectorRoutines() {
    return Routines.where(routine -> routine.level() == 1 && routine.has("n"));
  }

  static List<Routine> matrixRoutines() {
    return Routines.where(routine -> routine.level() > 1);
  }

  static List<Routine> complexUpdates() {
    return Routines.where(routine -> routine.illegalTranspose().isPresent());
  }

  static List<Routine> withComplexScalars() {
    return Routines.where(routine -> !complexScalars(routine).isEmpty());
  }

  @ParameterizedTest
  @MethodSource("matrixRoutines")
  void nullFlag(Routine routine) {
    for (Call call : legalCallsAndIdleOnes(routine)) {
      for (String flag : routine.flags()) {
        assertRefused(call.with(flag, null), NullPointerException.class, flag + " is null");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("complexUpdates")
  void transposeThatHasNoMeaning(Routine routine) {
    Transpose illegal = routine.illegalTranspose().orElseThrow();
    for (Call call : legalCallsAndIdleOnes(routine)) {
      assertRefused(call.with("trans", illegal), IllegalArgumentException.class,
          "trans = " + illegal + ", but it must");
    }
  }

  @ParameterizedTest
  @MethodSource("withComplexScalars")
  void nullScalar(Routine routine) {
    for (Call call : routine.level() > 1 ? legalCallsAndIdleOnes(routine) : legalCalls(routine)) {
      for (String scalar : complexScalars(routine)) {
        assertRefused(call.with(scalar, null), NullPointerException.class, scalar + " is null");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("matrixRoutines")
  void negativeSize(Routine routine) {
    for (Call call : legalCallsAndIdleOnes(routine)) {
      for (String size : routine.sizes()) {
        assertIllegal(call, size, -1);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("vectorRoutines")
  void aNegativeLengthMakesAVectorEmpty(Routine routine) {
    for (Call call : legalCalls(routine)) {
      Outcome ofEmpty = call.with("n", 0).run();
      assertThat(call.with("n", -1).run().differenceFrom(ofEmpty)).isEmpty();
      assertThat(call.with("n", Integer.MIN_VALUE).run().differenceFrom(ofEmpty)).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("matrixRoutines")
  void leadingDimensionTooSmallOrStrideOfZero(Routine routine) {
    for (Call call : legalCallsAndIdleOnes(routine)) {
      for (Operand operand : routine.operands()) {
        if (operand.hasLeadingDimension()) {
          assertIllegal(call, operand.stepName(), operand.leastLeadingDimension(call) - 1);
        } else if (operand.hasStride()) {
          assertIllegal(call, operand.stepName(), 0);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("routines")
  void nullArray(Routine routine) {
    for (Call call : legalCalls(routine)) {
      for (Operand operand : routine.operands()) {
        assertRefused(call.with(operand.name(), null), NullPointerException.class, operand.name() + " is null");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("routines")
  void offsetOutsideTheArray(Routine routine) {
    for (Call call : legalCalls(routine)) {
      for (Operand operand : routine.operands()) {
        String offset = operand.offsetName();
        assertRefused(call.with(offset, -1), IndexOutOfBoundsException.class, offset + " = -1");
        assertTooShort(call.with(offset, call.offset(operand) + 1), operand);
        assertTooShort(call.with(offset, 1 << 30), operand); // Twice this, for complex elements, overflows.
        assertTooShort(call.with(offset, Integer.MAX_VALUE), operand);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("routines")
  void arrayOneNumberTooShort(Routine routine) {
    for (Call call : legalCalls(routine)) {
      for (Overload overload : call.overloads()) {
        assertThat(catchThrowable(new Invocation(call, overload)::run)).as("%s", call).isNull();
      }
      for (Operand operand : routine.operands()) {
        double[] exact = call.array(operand);
        assertTooShort(call.with(operand.name(), Arrays.copyOf(exact, exact.length - 1)), operand);
      }
    }
  }

  /** In int arithmetic four steps of 2^30 or -2^31 come to 0, as do four complex ones of 2^29. Of 2^31 - 1 they are -4. */
  @ParameterizedTest
  @MethodSource("routines")
  void stepWhoseProductWithTheSizeOverflows(Routine routine) {
    for (Call flags : Call.withEveryFlag(routine)) {
      Call call = flags.sized(5, 5, 5).filled();
      for (Operand operand : routine.operands()) {
        if (operand.hasStride() || operand.hasLeadingDimension()) {
          assertTooShort(call.with(operand.stepName(), 1 << 29), operand);
          assertTooShort(call.with(operand.stepName(), 1 << 30), operand);
          assertTooShort(call.with(operand.stepName(), Integer.MAX_VALUE), operand);
        }
        if (operand.storage() == Operand.Storage.VECTOR) {
          assertTooShort(call.with(operand.stepName(), -(1 << 30)), operand);
          assertTooShort(call.with(operand.stepName(), Integer.MIN_VALUE), operand);
        }
      }
    }
  }

  /** The square of 2^16 is 0 in int arithmetic. The vectors are long enough, so the matrix must be what is refused. */
  @ParameterizedTest
  @MethodSource("matrixRoutines")
  void sizesWhoseProductOverflows(Routine routine) {
    int size = 1 << 16;
    double[] vector = new double[routine.parts() * size];
    Operand matrix = routine.operands().stream().filter(operand -> !operand.hasStride()).findFirst().orElseThrow();
    for (Call flags : Call.withEveryFlag(routine)) {
      Call call = flags.sized(5, 5, 5).filled().sized(size, size, size);
      assertTooShort(call.with("x", vector).with("y", vector), matrix);
      if (routine.isBand()) {
        for (String diagonals : routine.among("k", "kl", "ku")) {
          assertIllegal(call.with(diagonals, Integer.MAX_VALUE), "lda", Integer.MAX_VALUE);
        }
      }
    }
  }

  /** Every flag on tall and wide matrices, with and without gaps. Each array has exactly the length that it needs. */
  private static List<Call> legalCalls(Routine routine) {
    boolean forward = routine.operands().stream().anyMatch(x -> x.storage() == Operand.Storage.FORWARD_VECTOR);
    List<Call> calls = new ArrayList<>();
    for (Call flags : Call.withEveryFlag(routine)) {
      calls.add(flags.sized(7, 3, 2).filled());
      calls.add(flags.sized(2, 6, 7).withPadding(() -> 2).with("incX", forward ? 2 : -2).with("incY", 3)
          .with("flag", 0).filled());
      calls.add(flags.sized(3, 9, 2).withOffsets(() -> 3).with("incX", 3).with("incY", -1).with("flag", 1).filled());
    }
    return calls;
  }

  /** As in the reference, a call that has nothing to do must still have legal flags, sizes and steps. */
  private static List<Call> legalCallsAndIdleOnes(Routine routine) {
    Stream<Call> idle = Call.withEveryFlag(routine).stream().flatMap(flags -> Stream.of(flags.sized(0, 0, 0).filled(),
        flags.sized(3, 4, 2).with("alpha", 0.0).with("beta", 1.0).filled()));
    return Stream.concat(legalCalls(routine).stream(), idle).toList();
  }

  private static List<String> complexScalars(Routine routine) {
    return routine.among("alpha", "beta").stream().filter(name -> routine.type(name).isRecord()).toList();
  }

  private static void assertIllegal(Call call, String name, int value) {
    assertRefused(call.with(name, value), IllegalArgumentException.class, name + " = " + value + ", but it must");
  }

  private static void assertTooShort(Call call, Operand operand) {
    assertRefused(call, IndexOutOfBoundsException.class,
        operand.name() + " holds " + call.array(operand).length / call.routine().parts() + " elements, but it must");
  }

  private static void assertRefused(Call call, Class<? extends RuntimeException> exception, String complaint) {
    for (Overload overload : call.overloads()) {
      Invocation invocation = new Invocation(call, overload);
      Outcome before = invocation.outcome(null);
      // Plain tests, since there are several hundred thousand of these calls.
      Throwable thrown = catchThrowable(invocation::run);
      String start = call.routine() + ": " + complaint;
      if (thrown == null || thrown.getClass() != exception || !thrown.getMessage().startsWith(start)) {
        fail("%s threw %s instead of %s: %s", call, thrown, exception.getName(), start);
      }
      invocation.outcome(null).differenceFrom(before).ifPresent(where -> fail("%s was refused, but %s", call, where));
    }
  }
}
