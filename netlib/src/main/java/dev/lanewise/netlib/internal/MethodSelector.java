package dev.lanewise.netlib.internal;

import dev.lanewise.core.Checks;
import dev.lanewise.lapack.EigenvalueSelector;
import dev.lanewise.lapack.Sort;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** F2J's way to pass a function: any object whose class declares a method from two reals to a boolean. */
final class MethodSelector implements EigenvalueSelector {
  private final Object owner;
  private final Method method;

  private MethodSelector(Object owner, Method method) {
    this.owner = owner;
    this.method = method;
  }

  /** Returns the selector of a call of gees, or null if that does not sort. */
  static EigenvalueSelector of(String routine, Sort sort, Object select) {
    if (sort == Sort.NONE) {
      return null;
    }
    for (Method method : Checks.notNull(routine, "select", select).getClass().getDeclaredMethods()) {
      if (fits(method) && method.trySetAccessible()) {
        return new MethodSelector(select, method);
      }
    }
    throw new IllegalArgumentException(routine + ": select = " + select.getClass().getName()
        + ", but its class must declare a method that takes two reals and returns a boolean");
  }

  @Override
  public boolean selects(double re, double im) {
    Class<?> real = method.getParameterTypes()[0];
    try {
      return (Boolean) (real == float.class || real == Float.class ? method.invoke(owner, (float) re, (float) im)
          : method.invoke(owner, re, im));
    } catch (InvocationTargetException thrown) {
      throw Originals.unchecked(thrown.getCause());
    } catch (IllegalAccessException failure) {
      throw Originals.unchecked(failure);
    }
  }

  private static boolean fits(Method method) {
    return method.getParameterCount() == 2 && !method.isSynthetic()
        && (method.getReturnType() == boolean.class || method.getReturnType() == Boolean.class);
  }
}
