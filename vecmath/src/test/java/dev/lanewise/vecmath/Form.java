package dev.lanewise.vecmath;

import static java.util.stream.Collectors.joining;

import dev.lanewise.vecmath.kernels.DoubleVectorKernel;
import dev.lanewise.vecmath.kernels.FloatVectorKernel;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The overloads of one function in one flavor, found by reflection so that no function is left out of a test.
 *
 * @param arrays how many arrays a call takes
 */
record Form(Flavor flavor, String name, int arrays) {
  /** A part of an array. */
  @SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
  record Part(double[] array, int offset, int inc) {
    int index(int n, int i) {
      return inc < 0 ? offset - (n - 1 - i) * inc : offset + i * inc;
    }

    double[] elements(int n) {
      return IntStream.range(0, n).mapToDouble(i -> array[index(n, i)]).toArray();
    }
  }

  static List<Form> all() {
    return Arrays.stream(Flavor.values()).flatMap(flavor -> of(flavor).stream()).toList();
  }

  /** All but the fast forms that the accurate kernels serve. */
  static List<Form> withOwnKernels() {
    return all().stream().filter(form -> form.flavor.api() != VecMath.fast() || form.kernel().isPresent()).toList();
  }

  static List<Form> of(Flavor flavor) {
    return Arrays.stream(flavor.api().getClass().getMethods())
        .filter(method -> method.getParameterCount() >= 7 && method.getParameterTypes()[1] == flavor.type().arrayType()
            && method.getParameterTypes()[4] == flavor.type().arrayType())
        .map(method -> new Form(flavor, method.getName(), method.getParameterCount() / 3))
        .sorted(Comparator.comparing(Form::name)).toList();
  }

  /** The function in each flavor that has it. */
  static Stream<Form> named(String name) {
    return all().stream().filter(form -> form.name().equals(name));
  }

  int inputs() {
    return name.equals("sincos") ? 1 : arrays - 1;
  }

  boolean hasVectorLoop() {
    return kernel().map(Class::getSuperclass)
        .filter(base -> base == DoubleVectorKernel.class || base == FloatVectorKernel.class).isPresent();
  }

  private Optional<Class<?>> kernel() {
    String kernel = Arrays.stream(toString().split(" "))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1)).collect(joining("", "", "Kernel"));
    try {
      return Optional.of(Class.forName("dev.lanewise.vecmath.functions." + kernel));
    } catch (ClassNotFoundException none) {
      return Optional.empty();
    }
  }

  /** What the one-value forms give for the array at this position. */
  double[] expected(int position, double[] x, double[] y) {
    String function = name.equals("sincos") ? List.of("sin", "cos").get(position - 1) : name;
    Method method = method(function, Collections.nCopies(inputs(), flavor.type()));
    double[] results = new double[x.length];
    Arrays.setAll(results, i -> flavor.toDouble(
        (Number) invoke(method, List.of(flavor.fromDouble(x[i]), flavor.fromDouble(y[i])).subList(0, inputs()))));
    return results;
  }

  void whole(double[]... all) {
    call(Collections.nCopies(arrays, flavor.type().arrayType()), Arrays.asList(all).subList(0, arrays));
  }

  void part(int n, Part... parts) {
    List<Object> arguments = new ArrayList<>(List.of(n));
    for (Part part : Arrays.asList(parts).subList(0, arrays)) {
      Collections.addAll(arguments, part.array(), part.offset(), part.inc());
    }
    call(typesOfParts(), arguments);
  }

  void withOneExponent(double[] x, double y, double[] z) {
    Class<?> array = flavor.type().arrayType();
    call(List.of(array, flavor.type(), array), List.of(x, flavor.fromDouble(y), z));
  }

  List<Class<?>> typesOfParts() {
    List<Class<?>> types = new ArrayList<>(List.of(int.class));
    for (int k = 0; k < arrays; k++) {
      Collections.addAll(types, flavor.type().arrayType(), int.class, int.class);
    }
    return types;
  }

  /** Passes one copy in the flavor's type for each array, and copies it back even if the call throws. */
  private void call(List<? extends Class<?>> types, List<?> arguments) {
    IdentityHashMap<double[], Object> copies = new IdentityHashMap<>();
    try {
      invoke(method(name, types), arguments.stream()
          .map(argument -> argument instanceof double[] array ? copies.computeIfAbsent(array, flavor::toArray)
              : argument)
          .toList());
    } finally {
      copies.forEach((array, copy) -> flavor.copyBack(copy, array));
    }
  }

  private Method method(String function, List<? extends Class<?>> types) {
    try {
      return flavor.api().getClass().getMethod(function, types.toArray(new Class<?>[0]));
    } catch (NoSuchMethodException failure) {
      throw new LinkageError(function, failure);
    }
  }

  private Object invoke(Method method, List<?> arguments) {
    try {
      return method.invoke(flavor.api(), arguments.toArray());
    } catch (InvocationTargetException failure) {
      throw (RuntimeException) failure.getCause();
    } catch (IllegalAccessException failure) {
      throw new LinkageError(name, failure);
    }
  }

  /** The name of its kernel's gate. */
  @Override
  public String toString() {
    return flavor.prefix() + name;
  }
}
