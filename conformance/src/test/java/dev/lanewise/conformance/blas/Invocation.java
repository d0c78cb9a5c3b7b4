package dev.lanewise.conformance.blas;

import dev.lanewise.blas.Blas;
import dev.lanewise.blas.Complex;
import dev.lanewise.blas.ComplexFloat;
import dev.lanewise.conformance.blas.Routine.Overload;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A {@link Call} in the types of one of its methods, with arrays of its own. */
final class Invocation {
  private final Method method;
  private final List<String> names;
  private final Object[] arguments;

  Invocation(Call call, Overload overload) {
    method = call.routine().method(overload);
    names = call.routine().parameters(overload);
    Class<?>[] types = method.getParameterTypes();
    arguments = IntStream.range(0, types.length).mapToObj(i -> converted(call.get(names.get(i)), types[i])).toArray();
  }

  Object argument(String name) {
    return arguments[names.indexOf(name)];
  }

  /** Passes the very array of one parameter for another too. */
  void share(String name, String owner) {
    arguments[names.indexOf(name)] = argument(owner);
  }

  /** Calls Lanewise, and throws what that throws. */
  Outcome run() {
    try {
      return outcome(method.invoke(Blas.getInstance(), arguments));
    } catch (InvocationTargetException wrapper) {
      throw wrapper.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(wrapper);
    } catch (IllegalAccessException notPublic) {
      throw new IllegalStateException(notPublic);
    }
  }

  /** Returns the call as a handle without parameters and result, which boxes nothing. */
  MethodHandle handle() throws IllegalAccessException {
    MethodHandle unbound = MethodHandles.publicLookup().unreflect(method).bindTo(Blas.getInstance());
    return MethodHandles.dropReturn(MethodHandles.insertArguments(unbound, 0, arguments));
  }

  /** Returns what the arrays hold now, together with a result, which is null for a routine that has none. */
  Outcome outcome(Object result) {
    Map<String, double[]> values = new LinkedHashMap<>();
    if (result instanceof Number number) {
      values.put("result", new double[]{number.doubleValue()});
    } else if (result instanceof Complex z) {
      values.put("result", new double[]{z.re(), z.im()});
    } else if (result instanceof ComplexFloat c) {
      values.put("result", new double[]{c.re(), c.im()});
    }
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof double[] doubles) {
        values.put(names.get(i), doubles.clone());
      } else if (arguments[i] instanceof float[] floats) {
        values.put(names.get(i), widened(floats));
      }
    }
    return new Outcome(values);
  }

  static double[] widened(float[] floats) {
    double[] doubles = new double[floats.length];
    for (int i = 0; i < floats.length; i++) {
      doubles[i] = floats[i];
    }
    return doubles;
  }

  static float[] narrowed(double[] doubles) {
    float[] floats = new float[doubles.length];
    for (int i = 0; i < doubles.length; i++) {
      floats[i] = (float) doubles[i];
    }
    return floats;
  }

  private static Object converted(Object value, Class<?> type) {
    if (value instanceof double[] doubles) {
      return type == float[].class ? narrowed(doubles) : doubles.clone();
    }
    if (value instanceof Double real) {
      return scalar(new Complex(real, 0), type);
    }
    return value instanceof Complex complex ? scalar(complex, type) : value;
  }

  private static Object scalar(Complex value, Class<?> type) {
    if (type == float.class) {
      return (float) (value.re() + value.im());
    }
    if (type == double.class) {
      return value.re() + value.im();
    }
    return type == Complex.class ? value : new ComplexFloat((float) value.re(), (float) value.im());
  }
}
