package dev.lanewise.conformance.blas;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a call leaves behind: each of its arrays by name, and its "result" if it has one. */
record Outcome(Map<String, double[]> values) {
  double[] of(String name) {
    return values.get(name);
  }

  /** Returns the elements of an operand, without the cells between them. */
  double[] elements(Call call, Operand operand) {
    double[] array = of(operand.name());
    return IntStream.of(call.indices(operand)).mapToDouble(index -> array[index]).toArray();
  }

  /** Describes the first cell whose bits differ. All NaNs count as the same. */
  Optional<String> differenceFrom(Outcome expected) {
    for (String name : values.keySet()) {
      int cell = Arrays.mismatch(of(name), expected.of(name));
      if (cell >= 0) {
        return Optional.of(describe(name, cell, expected));
      }
    }
    return Optional.empty();
  }

  String describe(String name, int cell, Outcome expected) {
    return name + "[" + cell + "] is " + of(name)[cell] + " instead of " + expected.of(name)[cell];
  }
}
