package dev.lanewise.netlib;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The three interfaces, each called by reflection, in any class loader. */
enum Api {
  LUDOVIC, F2J, FOMMIL;

  /** The loader of the libraries as they are without Lanewise. */
  static final ClassLoader ORIGINAL = Jars.isolated(Jars.ORIGINALS);

  static final ClassLoader OURS = Api.class.getClassLoader();

  /** Returns our method for each routine of the original interface. It throws if one is missing. */
  List<Method> routines() throws ReflectiveOperationException {
    Class<?> all = this == LUDOVIC ? dev.ludovic.netlib.blas.BLAS.class : com.github.fommil.netlib.BLAS.class;
    List<Method> declared = Stream.of(all.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()) && !method.getName().equals("lsame"))
        .sorted(Comparator.comparing(Method::toString)).toList();
    Stream.Builder<Method> ours = Stream.builder();
    for (Method method : declared) {
      // F2J has just the overload with offsets, which is the longer one.
      if (this != F2J || declared.stream().noneMatch(other -> other.getName().equals(method.getName())
          && other.getParameterCount() > method.getParameterCount())) {
        ours.add(owner(OURS, method).getMethod(method.getName(), method.getParameterTypes()));
      }
    }
    return ours.build().toList();
  }

  /** Calls the routine in the given loader, and returns its result, or 0 if it has none. */
  double call(ClassLoader loader, Method routine, Arguments arguments) throws ReflectiveOperationException {
    return call(owner(loader, routine), routine, arguments);
  }

  /** The same in a given class. What the routine throws is passed on. */
  double call(Class<?> owner, Method routine, Arguments arguments) throws ReflectiveOperationException {
    Method method = owner.getMethod(routine.getName(), routine.getParameterTypes());
    method.setAccessible(true);
    var constructor = owner.getDeclaredConstructor();
    constructor.setAccessible(true);
    try {
      return method.invoke(constructor.newInstance(), arguments.values()) instanceof Number result
          ? result.doubleValue() : 0;
    } catch (InvocationTargetException thrown) {
      throw (RuntimeException) thrown.getCause();
    }
  }

  private Class<?> owner(ClassLoader loader, Method routine) throws ClassNotFoundException {
    String name = routine.getName();
    return loader.loadClass(switch (this) {
      case LUDOVIC -> loader == ORIGINAL ? "dev.ludovic.netlib.blas.F2jBLAS" : "dev.ludovic.netlib.blas.LanewiseBLAS";
      case F2J -> "org.netlib.blas." + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
      case FOMMIL -> loader == ORIGINAL ? "com.github.fommil.netlib.F2jBLAS" : LanewiseBLAS.class.getName();
    });
  }
}
