package dev.lanewise.conformance.blas;

import dev.lanewise.blas.Blas;
import dev.lanewise.blas.ComplexFloat;
import dev.lanewise.blas.Transpose;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A routine in one precision, with the names of its CBLAS parameters and the shapes of its arrays. */
record Routine(String name, List<String> parameters, List<Operand> operands) {
  private static final Map<String, List<Method>> METHODS =
      Stream.of(Blas.class.getMethods()).collect(Collectors.groupingBy(Method::getName));
  private static final Set<String> COMPLEX = METHODS.keySet().stream()
      .filter(name -> name.matches("i?[zc].*|(dz|sc)(nrm2|asum)")).collect(Collectors.toSet());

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
    return Stream.of(method(Overload.CBLAS).getParameterTypes())
        .anyMatch(type -> type == float.class || type == float[].class || type == ComplexFloat.class);
  }

  boolean isComplex() {
    return COMPLEX.contains(name);
  }

  /** Returns how many numbers make up an element. */
  int parts() {
    return isComplex() ? 2 : 1;
  }

  /** Tells whether the operand is a Hermitian matrix. */
  boolean isHermitian(Operand operand) {
    return name.charAt(1) == 'h' && operand.isTriangle();
  }

  /** Returns the one value of trans that a complex update of rank k or 2k has no meaning for. */
  Optional<Transpose> illegalTranspose() {
    return !isComplex() || !name.endsWith("k") ? Optional.empty()
        : Optional.of(name.charAt(1) == 'h' ? Transpose.TRANS : Transpose.CONJ_TRANS);
  }

  boolean returnsRecord() {
    return method(Overload.CBLAS).getReturnType().isRecord();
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
