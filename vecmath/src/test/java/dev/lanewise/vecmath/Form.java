package dev.lanewise.vecmath;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The overloads of one function, found by reflection so that no function is left out of a test.
 *
 * @param arrays how many arrays a call takes
 */
record Form(String name, int arrays) {
  /** A part of an array. */
  @SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
  record Part(double[] array, int offset, int inc) {
    int index(int n, int i) {
      return inc < 0 ? offset - (n - 1 - i) * inc : offset + i * inc;
    }
  }

  static List<Form> all() {
    return Arrays.stream(VecMath.class.getDeclaredMethods())
        .filter(method -> method.getParameterCount() > 0 && method.getParameterTypes()[0] == int.class)
        .map(method -> new Form(method.getName(), method.getParameterCount() / 3))
        .sorted(Comparator.comparing(Form::name)).toList();
  }

  static Form named(String name) {
    return all().stream().filter(form -> form.name().equals(name)).findFirst().orElseThrow();
  }

  int inputs() {
    return name.equals("sincos") ? 1 : arrays - 1;
  }

  /** What the one-value forms give for the array at this position. */
  double expected(int position, double x, double y) {
    String function = name.equals("sincos") ? List.of("sin", "cos").get(position - 1) : name;
    return (double) invoke(function, Collections.nCopies(inputs(), double.class), List.of(x, y).subList(0, inputs()));
  }

  void whole(double[]... all) {
    invoke(name, Collections.nCopies(arrays, double[].class), Arrays.asList(all).subList(0, arrays));
  }

  void part(int n, Part... parts) {
    List<Class<?>> types = new ArrayList<>(List.of(int.class));
    List<Object> arguments = new ArrayList<>(List.of(n));
    for (Part part : Arrays.asList(parts).subList(0, arrays)) {
      Collections.addAll(types, double[].class, int.class, int.class);
      Collections.addAll(arguments, part.array(), part.offset(), part.inc());
    }
    invoke(name, types, arguments);
  }

  private static Object invoke(String function, List<Class<?>> types, List<?> arguments) {
    try {
      Method method = VecMath.class.getMethod(function, types.toArray(new Class<?>[0]));
      return method.invoke(VecMath.accurate(), arguments.toArray());
    } catch (InvocationTargetException failure) {
      throw (RuntimeException) failure.getCause();
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(function, failure);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
