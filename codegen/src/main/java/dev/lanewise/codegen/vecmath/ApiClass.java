package dev.lanewise.codegen.vecmath;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What the template of {@code VecMath} is filled with. */
record ApiClass(List<Forms> functions) {
  /** An array parameter. */
  record Array(String name, String offset, String stride, String role) {
    static Array of(String name, String role) {
      return new Array(name, "off" + Function.capitalized(name), "inc" + Function.capitalized(name), role);
    }
  }

  static ApiClass of(List<Function> all) {
    return new ApiClass(all.stream().filter(function -> !function.fast()).map(function -> Forms.of(function, all))
        .sorted(Comparator.comparing(forms -> forms.function().name())).toList());
  }

  /**
   * The overloads of one function in one type.
   *
   * @param fast null if the accurate function serves both tiers
   */
  record Forms(Function function, Function fast) {
    static Forms of(Function accurate, List<Function> all) {
      return new Forms(accurate,
          all.stream().filter(other -> other.label().equals("fast " + accurate.label())).findFirst().orElse(null));
    }

    Type type() {
      return function.type();
    }

    boolean isDouble() {
      return type() == Type.DOUBLE;
    }

    boolean isPow() {
      return function.name().equals("pow");
    }

    /** The source's Javadoc, to follow a verb. */
    List<String> meaning() {
      String text = function.method().getJavadoc()
          .orElseThrow(() -> new Unsupported(function.method().getName(), "a function needs Javadoc")).toText();
      return text.replaceFirst("^The ", "the ").strip().lines().toList();
    }

    boolean hasOneResult() {
      return function.outputs().size() == 1;
    }

    List<Array> arrays() {
      return Stream.concat(function.inputs().stream().map(name -> Array.of(name, "arguments")),
          function.outputs().stream().map(name -> Array.of(name, "results"))).toList();
    }

    String scalarParameters() {
      return spell(inputs(), type() + " %s");
    }

    String integerParameters() {
      return spell(inputs(), "long %s");
    }

    String widenedArguments() {
      return spell(inputs(), "(double) %s");
    }

    String scalarArguments() {
      return String.join(", ", function.inputs());
    }

    String wholeParameters() {
      return spell(arrays(), type() + "[] %s");
    }

    String wholeArguments() {
      return spell(threeArrays(), "%s");
    }

    String stridedParameters() {
      return spell(arrays(), type() + "[] %s, int %s, int %s");
    }

    String stridedArguments() {
      return spell(threeArrays(), "%s, %s, %s");
    }

    private List<Array> inputs() {
      return arrays().subList(0, function.inputs().size());
    }

    /** A kernel always takes three. With one argument and one result, the argument stands twice. */
    private List<Array> threeArrays() {
      List<Array> arrays = new ArrayList<>(arrays());
      if (arrays.size() == 2) {
        arrays.add(0, arrays.get(0));
      }
      return arrays;
    }

    private static String spell(List<Array> arrays, String format) {
      return arrays.stream().map(array -> format.formatted(array.name(), array.offset(), array.stride()))
          .collect(joining(", "));
    }
  }
}
