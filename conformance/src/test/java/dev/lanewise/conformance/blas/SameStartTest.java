package dev.lanewise.conformance.blas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Complex;
import dev.lanewise.conformance.blas.Routine.Overload;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In Levels 1 and 2, an output that is the same array at the same offset as an input gets the bits of separate arrays. */
class SameStartTest {
  private static final int[] INCREMENTS = {1, 1, 2, -1, -3, 0};

  private final SplittableRandom random = new SplittableRandom(1);

  static List<Routine> routines() {
    return Routines.where(routine -> routine.level() < 3 && routine.operands().size() > 1
        && routine.operands().stream().anyMatch(Operand::isOutput));
  }

  @ParameterizedTest
  @MethodSource("routines")
  void anOutputMayStartWhereAnotherOperandDoes(Routine routine) {
    Operand output = routine.operands().stream().filter(Operand::isOutput).findFirst().orElseThrow();
    List<Operand> others = routine.operands().stream()
        .filter(operand -> !operand.equals(output) && operand.storage() != Operand.Storage.ROTATION).toList();
    List<Call> flags = Call.withEveryFlag(routine);
    for (int trial = 0; trial < 48; trial++) {
      int n = random.nextBoolean() ? random.nextInt(1, 9) : random.nextInt(9, 60);
      Call call = flags.get(random.nextInt(flags.size())).sized(random.nextInt(1, n + 1), n, random.nextInt(n))
          .withOffsets(() -> 3).with("incX", increment(routine)).with("incY", increment(routine))
          .with("beta", random.nextInt(3) == 0 ? new Complex(0, 0) : new Complex(0.5, 0.25)).filled(trial, 0.5);
      // The last choice is all operands at once.
      int choice = trial % (others.size() + 1);
      check(call, output, choice < others.size() ? List.of(others.get(choice)) : others);
    }
  }

  private int increment(Routine routine) {
    return INCREMENTS[random.nextInt(INCREMENTS.length - (routine.level() == 1 ? 0 : 1))];
  }

  private void check(Call filled, Operand output, List<Operand> sharers) {
    int length = filled.routine().operands().stream().mapToInt(each -> filled.array(each).length).max().orElseThrow();
    double[] contents = random.doubles(length, 0.5, 1).toArray();
    Call call = filled.with(output.name(), contents);
    for (Operand sharer : sharers) {
      call = call.with(sharer.name(), contents);
    }
    Invocation shared = new Invocation(call, Overload.OFFSETS);
    sharers.forEach(sharer -> shared.share(sharer.name(), output.name()));

    Outcome separate = call.run();
    double[] expected = separate.values().get(output.name());
    if (sharers.get(0).isOutput()) {
      // Both vectors of a swap or rotation are outputs. A cell that belongs to both gets the result of x.
      double[] ofX = expected;
      double[] ofY = separate.values().get(sharers.get(0).name());
      Arrays.stream(call.indices(output)).forEach(cell -> ofY[cell] = ofX[cell]);
      expected = ofY;
    }
    assertThat(shared.run().values().get(output.name()))
        .as("%s with %s shared", call, sharers.stream().map(Operand::name).toList()).isEqualTo(expected);
  }
}
