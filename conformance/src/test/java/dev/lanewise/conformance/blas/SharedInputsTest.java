package dev.lanewise.conformance.blas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.conformance.blas.Routine.Overload;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An easy way to a conjugated product in row-major is to conjugate an input, call column-major, and conjugate it back.
 * Another thread that reads the input would see that, so here one does.
 */
class SharedInputsTest {
  private static final int LOOKS = 1000;
  private static final int CALLS = 10;

  static List<Routine> routines() {
    return Routines.where(routine -> routine.isComplex() && routine.level() > 1);
  }

  @ParameterizedTest
  @MethodSource("routines")
  void rowMajorNeverChangesAnInputEvenForAMoment(Routine routine) {
    for (Call flags : Call.withEveryFlag(routine)) {
      boolean plainTranspose = routine.flags().stream().anyMatch(flag -> flags.is(flag, "TRANS"));
      if (flags.is("layout", "ROW_MAJOR") && !flags.is("diag", "UNIT") && !plainTranspose) {
        Call call = flags.sized(13, 11, 5).filled();
        Invocation invocation = new Invocation(call, Overload.OFFSETS);
        assertThat(changeIsSeen(call, invocation, invocation::run)).as(call::toString).isFalse();
      }
    }
  }

  @Test
  void anInputThatIsConjugatedAndRestoredIsSeen() {
    Call call = Call.withEveryFlag(Routines.named("zgemv")).get(0).sized(13, 11, 5).filled();
    Invocation invocation = new Invocation(call, Overload.OFFSETS);
    double[] x = (double[]) invocation.argument("x");
    Runnable careless = () -> {
      conjugate(x);
      invocation.run();
      conjugate(x);
    };
    // A busy machine may keep the two threads apart for a while.
    long end = System.nanoTime() + Duration.ofSeconds(20).toNanos();
    while (!changeIsSeen(call, invocation, careless)) {
      assertThat(end - System.nanoTime()).isPositive();
    }
  }

  /** Repeats a call while another thread compares its inputs with what they were. */
  private static boolean changeIsSeen(Call call, Invocation invocation, Runnable caller) {
    List<BooleanSupplier> unchanged = call.routine().operands().stream().filter(operand -> !operand.isOutput())
        .map(input -> comparison(invocation.argument(input.name()))).toList();
    AtomicBoolean over = new AtomicBoolean();
    AtomicLong looks = new AtomicLong();
    CompletableFuture<Boolean> seen = CompletableFuture.supplyAsync(() -> {
      while (!over.get()) {
        if (!unchanged.stream().allMatch(BooleanSupplier::getAsBoolean)) {
          return true;
        }
        looks.incrementAndGet();
      }
      return false;
    });
    try {
      for (int calls = 0; !seen.isDone() && (calls < CALLS || looks.get() < LOOKS); calls++) {
        caller.run();
      }
    } finally {
      over.set(true);
    }
    return seen.join();
  }

  private static BooleanSupplier comparison(Object array) {
    if (array instanceof float[] floats) {
      float[] before = floats.clone();
      return () -> Arrays.equals(floats, before);
    }
    double[] doubles = (double[]) array;
    double[] before = doubles.clone();
    return () -> Arrays.equals(doubles, before);
  }

  private static void conjugate(double[] array) {
    for (int i = 1; i < array.length; i += 2) {
      array[i] = -array[i];
    }
  }
}
