package dev.lanewise.conformance.blas;

import dev.lanewise.blas.Blas;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A routine in one precision, with the names of its CBLAS parameters and the shapes of its arrays. */
record Routine(String name, List<String> parameters, List<Operand> operands) {
  private static final Map<String, List<Method>> METHODS =
      Stream.of(Blas.class.getMethods()).collect(Collectors.groupingBy(Method::getName));

  /** The two methods of a routine. */
  enum Overload {
    CBLAS, OFFSETS
  }

  List<String> parameters(Overload overload) {
    List<String> names = new ArrayList<>(parameters);
    if (overload == Overload.OFFSETS) {
      operands.forEach(operand -> names.add(names.indexOf(operand.name()) + 1, operand.offsetName()));
    }
    return names;
  }

  Method method(Overload overload) {
    int count = parameters.size() + (overload == Overload.OFFSETS ? operands.size() : 0);
    return METHODS.getOrDefault(name, List.of()).stream().filter(method -> method.getParameterCount() == count)
        .findAny().orElseThrow(() -> new AssertionError("Blas has no " + name + parameters(overload)));
  }

  Class<?> type(String parameter) {
    return method(Overload.CBLAS).getParameterTypes()[parameters.indexOf(parameter)];
  }

  boolean has(String parameter) {
    return parameters.contains(parameter);
  }

  /** Returns those of the names that are parameters. */
  List<String> among(String... names) {
    return Stream.of(names).filter(this::has).toList();
  }

  List<String> flags() {
    return parameters.stream().filter(parameter -> type(parameter).isEnum()).toList();
  }

  List<String> sizes() {
    return among("m", "n", "k", "kl", "ku");
  }

  boolean takesFloats() {
    return parameters.stream().map(this::type).anyMatch(type -> type == float.class || type == float[].class);
  }

  boolean isBand() {
    return operands.stream().anyMatch(operand -> operand.storage() == Operand.Storage.BAND);
  }

  int level() {
    return !has("layout") ? 1 : has("incX") ? 2 : 3;
  }

  @Override
  public String toString() {
    return name;
  }
}
