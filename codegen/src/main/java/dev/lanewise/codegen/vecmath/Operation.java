package dev.lanewise.codegen.vecmath;

import static dev.lanewise.codegen.vecmath.Type.BOOLEAN;
import static dev.lanewise.codegen.vecmath.Type.DOUBLE;
import static dev.lanewise.codegen.vecmath.Type.FLOAT;
import static dev.lanewise.codegen.vecmath.Type.INT;
import static dev.lanewise.codegen.vecmath.Type.LONG;

import dev.lanewise.codegen.vecmath.Value.Operand;
import dev.lanewise.codegen.vecmath.Value.Table;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Something that flat code does in one step.
 *
 * @param name an operator, or a method with its class
 * @param format how scalar code spells it, with {@code %s} for each argument
 */
record Operation(String name, Type result, String format) {
  /**
   * The methods from outside that functions may call. Each is exact, so that it gives the same bits everywhere. Of
   * overloads the narrowest comes first.
   */
  private static final List<Intrinsic> INTRINSICS = List.of(
      new Intrinsic("Primitives.fma", FLOAT, List.of(FLOAT, FLOAT, FLOAT)),
      new Intrinsic("Primitives.fma", DOUBLE, List.of(DOUBLE, DOUBLE, DOUBLE)),
      new Intrinsic("Primitives.bits", INT, List.of(FLOAT)),
      new Intrinsic("Primitives.bits", LONG, List.of(DOUBLE)),
      new Intrinsic("Primitives.fromBits", FLOAT, List.of(INT)),
      new Intrinsic("Primitives.fromBits", DOUBLE, List.of(LONG)),
      new Intrinsic("Primitives.lookUp", DOUBLE, List.of(DOUBLE, LONG)),
      new Intrinsic("Math.abs", INT, List.of(INT)),
      new Intrinsic("Math.abs", LONG, List.of(LONG)),
      new Intrinsic("Math.abs", FLOAT, List.of(FLOAT)),
      new Intrinsic("Math.abs", DOUBLE, List.of(DOUBLE)),
      new Intrinsic("Math.sqrt", DOUBLE, List.of(DOUBLE)),
      new Intrinsic("Math.ceil", DOUBLE, List.of(DOUBLE)),
      new Intrinsic("Math.floor", DOUBLE, List.of(DOUBLE)),
      new Intrinsic("Math.rint", DOUBLE, List.of(DOUBLE)),
      new Intrinsic("Math.scalb", FLOAT, List.of(FLOAT, INT)),
      new Intrinsic("Math.scalb", DOUBLE, List.of(DOUBLE, INT)),
      new Intrinsic("Math.getExponent", INT, List.of(FLOAT)),
      new Intrinsic("Math.getExponent", INT, List.of(DOUBLE)),
      new Intrinsic("Math.multiplyHigh", LONG, List.of(LONG, LONG)),
      new Intrinsic("Long.compareUnsigned", INT, List.of(LONG, LONG)),
      new Intrinsic("Float.isNaN", BOOLEAN, List.of(FLOAT)),
      new Intrinsic("Double.isNaN", BOOLEAN, List.of(DOUBLE)));

  /** The signature of a method from outside. A table counts as the type of its entries. */
  record Intrinsic(String name, Type result, List<Type> parameters) {
    private boolean takes(List<Value> arguments) {
      return parameters.size() == arguments.size() && IntStream.range(0, arguments.size())
          .allMatch(i -> arguments.get(i).operands().get(0).type().widensTo(parameters.get(i)));
    }
  }

  static Optional<Intrinsic> intrinsic(String name, List<Value> arguments) {
    return INTRINSICS.stream().filter(known -> known.name().equals(name) && known.takes(arguments)).findFirst();
  }

  static Operation call(String method, Type result, int arity) {
    return new Operation(method, result, method + "(" + String.join(", ", Collections.nCopies(arity, "%s")) + ")");
  }

  static Operation infix(String operator, Type result) {
    return new Operation(operator, result, "%s " + operator.replace("%", "%%") + " %s");
  }

  /** The scalar expression. */
  String spell(List<Value> arguments) {
    return format.formatted(arguments.stream()
        .map(argument -> argument instanceof Table table ? table.name() : ((Operand) argument).text()).toArray());
  }
}
