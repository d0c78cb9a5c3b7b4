package dev.lanewise.codegen.vecmath;

import static java.util.stream.Collectors.joining;

import dev.lanewise.codegen.vecmath.Step.Block;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the template of a function's kernel class is filled with.
 *
 * @param vector null for a function with a plain loop
 */
record KernelClass(Function function, ScalarWriter scalar, Vectors vector) {
  /**
   * A function's vector loops.
   *
   * @param layout what their lanes hold
   * @param operations how many an element takes
   * @param loops one with a single stream and one with two
   */
  record Vectors(Layout layout, int operations, List<VectorWriter> loops) {
    static Vectors of(Function function, Library library) {
      Tape tape = new Tape();
      Block block = tape.finish(Flattener
          .flatten(library, Flattener.Target.VECTOR, tape, function.method(), Optional.empty(), function.arguments())
          .operands());
      Layout layout = Layout.of(function, block);
      return new Vectors(layout, block.steps().size(),
          List.of(new VectorWriter(function, block, layout, 1), new VectorWriter(function, block, layout, 2)));
    }

    List<String> tables() {
      return loops.get(0).tables();
    }
  }

  static KernelClass of(Function function, Library library) {
    return new KernelClass(function, new ScalarWriter(library, function),
        function.plainLoop() ? null : Vectors.of(function, library));
  }

  Type type() {
    return function.type();
  }

  /** The names of the arrays in error messages, as two lists. */
  String names() {
    return quoted(function.inputs()) + ", " + quoted(function.outputs());
  }

  /** One round of the scalar loop. */
  List<String> round() {
    return IntStream.range(0, function.inputs().size() + function.outputs().size()).mapToObj(i -> {
      int output = i - function.inputs().size();
      return output < 0
          ? "%s %s = %s;".formatted(function.type(), function.inputs().get(i), element(function.arrayOfInput(i)))
          : "%s = %s;".formatted(element(function.arrayOfOutput(output)), result(output));
    }).toList();
  }

  /** A NaN or an infinity goes straight to the accurate function on doubles, which tests for them before it computes. */
  private String result(int output) {
    String arguments = "(" + String.join(", ", function.inputs()) + ")";
    String call = scalar.entries().get(output) + arguments;
    if (vector == null || function.outputs().size() > 1 || function.label().equals(function.name())) {
      return call;
    }
    return "%s ? %s : %s%sKernel.%s%s".formatted(
        function.inputs().stream().map(input -> type().capitalized() + ".isFinite(" + input + ")")
            .collect(joining(" && ")),
        call, type() == Type.DOUBLE ? "" : "(" + type() + ") ", Function.capitalized(function.name()), function.name(),
        arguments);
  }

  private static String element(String array) {
    return "%s[start%s + i * inc%2$s]".formatted(array, Function.capitalized(array));
  }

  private static String quoted(List<String> names) {
    return names.stream().collect(joining("\", \"", "List.of(\"", "\")"));
  }
}
