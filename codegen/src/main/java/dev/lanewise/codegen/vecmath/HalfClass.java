package dev.lanewise.codegen.vecmath;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the template of {@code HalfMath} is filled with.
 *
 * @param functions the accurate ones that take one double and give one
 */
record HalfClass(List<Function> functions) {
  /** The three overloads of a function or a conversion, and the methods that they call. */
  record Forms(String name, String meaning, String from, String to, String one, String whole, String part) {
    static Forms of(Function function) {
      String name = function.name();
      return new Forms(name, "{@link VecMath#%s(double) %1$s} of x, correctly rounded".formatted(name), "short",
          "short", name + ".one", name + ".whole", name + ".part");
    }

    static Forms conversion(String name, String meaning, String from, String to, String one) {
      return new Forms(name, meaning, from, to, one, "HalfConversions." + name, "HalfConversions." + name);
    }
  }

  static HalfClass of(List<Function> all) {
    return new HalfClass(all.stream().filter(function -> function.type() == Type.DOUBLE && !function.fast())
        .filter(function -> function.inputs().size() == 1 && function.outputs().size() == 1)
        .sorted(Comparator.comparing(Function::name)).toList());
  }

  List<Function> tabled() {
    return functions.stream().filter(function -> !function.plainLoop()).toList();
  }

  /** Returns those that take one instruction in float. That rounds twice, which in these does no harm. */
  List<Function> converting() {
    return functions.stream().filter(function -> function.plainLoop() && !function.name().equals("abs")).toList();
  }

  List<Forms> forms() {
    return Stream.concat(
        Stream.of(Forms.conversion("toFloat", "the float that equals the half x", "short", "float", "Halves.toFloat"),
            Forms.conversion("fromFloat", "the half nearest to x, which is infinite from 65520 on", "float", "short",
                "Halves.nearest")),
        functions.stream().map(Forms::of)).toList();
  }
}
