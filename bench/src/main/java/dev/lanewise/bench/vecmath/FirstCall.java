package dev.lanewise.bench.vecmath;

import dev.lanewise.conformance.vecmath.Format;
import dev.lanewise.vecmath.HalfMath;
import dev.lanewise.vecmath.VecMath;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A program that times its first call of a function, the library's own start included. */
public final class FirstCall {
  static final int LENGTH = 1_000_000;

  private FirstCall() {}

  /**
   * Takes the function, the lower end of an interval of length 1, the type and the tier, and prints the nanoseconds.
   *
   * @throws ReflectiveOperationException if the call fails
   */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    double low = Double.parseDouble(arguments[1]);
    Format<?> format = Format.ALL.stream().filter(one -> one.toString().equals(arguments[2])).findAny().orElseThrow();
    double[] x = IntStream.range(0, LENGTH).mapToDouble(i -> low + (i + 0.5) / LENGTH).toArray();
    double[] y = new double[LENGTH];
    Arrays.fill(y, 1.5);
    List<?> arrays = List.of(format.narrow(x), format.narrow(y), format.narrow(y));
    Class<?> array = arrays.get(0).getClass();
    // JDK 18 and later set up method handles for the first reflective call, which is no part of ours.
    Arrays.class.getMethod("equals", array, array).invoke(null, arrays.get(0), arrays.get(0));

    long start = System.nanoTime();
    var api = format == Format.HALF
        ? HalfMath.getInstance()
        : arguments[3].equals("fast") ? VecMath.fast() : VecMath.accurate();
    Method method = wholeArrayForm(api.getClass(), arguments[0], array);
    method.invoke(api, arrays.subList(0, method.getParameterCount()).toArray());
    System.out.println(System.nanoTime() - start);
  }

  private static Method wholeArrayForm(Class<?> api, String name, Class<?> array) throws NoSuchMethodException {
    try {
      return api.getMethod(name, array, array);
    } catch (NoSuchMethodException takesThree) {
      return api.getMethod(name, array, array, array);
    }
  }
}
