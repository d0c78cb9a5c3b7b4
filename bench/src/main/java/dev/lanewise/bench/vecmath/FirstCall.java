package dev.lanewise.bench.vecmath;

import dev.lanewise.vecmath.VecMath;
import java.lang.reflect.Method;
import java.util.Arrays;

/** A program that times its first call of a function, the library's own start included. */
public final class FirstCall {
  static final int LENGTH = 1_000_000;

  private FirstCall() {}

  /**
   * Takes the function and the lower end of an interval of length 1, and prints the nanoseconds.
   *
   * @throws ReflectiveOperationException if the call fails
   */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    double low = Double.parseDouble(arguments[1]);
    double[][] arrays = new double[3][LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      arrays[0][i] = low + (i + 0.5) / LENGTH;
      arrays[1][i] = 1.5;
    }
    // JDK 18 and later set up method handles for the first reflective call, which is no part of ours.
    Arrays.class.getMethod("equals", double[].class, double[].class).invoke(null, arrays[0], arrays[0]);

    long start = System.nanoTime();
    Method method = wholeArrayForm(arguments[0]);
    method.invoke(VecMath.accurate(), (Object[]) Arrays.copyOf(arrays, method.getParameterCount()));
    System.out.println(System.nanoTime() - start);
  }

  private static Method wholeArrayForm(String name) throws NoSuchMethodException {
    try {
      return VecMath.class.getMethod(name, double[].class, double[].class);
    } catch (NoSuchMethodException takesThree) {
      return VecMath.class.getMethod(name, double[].class, double[].class, double[].class);
    }
  }
}
