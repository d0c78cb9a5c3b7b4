package dev.lanewise.netlib;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.netlib.util.intW;

/** The three interfaces to LAPACK, each called by reflection, in any class loader. */
enum LapackApi {
  LUDOVIC, F2J, FOMMIL;

  private static final Map<Class<?>, Map<String, Method>> METHODS = new HashMap<>();

  /** Returns the routines whose names match, as our class for netlib-java declares them: with offsets and names. */
  static List<Method> served(String names) {
    List<Method> routines = methodsOf(LanewiseLAPACK.class).values().stream()
        .filter(method -> method.getDeclaringClass() == LanewiseLAPACK.class && method.getName().matches(names))
        .sorted((one, other) -> one.getName().compareTo(other.getName())).toList();
    if (routines.isEmpty()) {
      throw new AssertionError("no routine matches " + names);
    }
    return routines;
  }

  /** Calls a routine with an offset after every array, and returns its result. What it throws is passed on. */
  Object call(ClassLoader loader, String name, Object... arguments) {
    try {
      Class<?> owner = loader.loadClass(switch (this) {
        case LUDOVIC -> "dev.ludovic.netlib.lapack.JavaLAPACK";
        case F2J -> "org.netlib.lapack." + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        case FOMMIL -> LanewiseLAPACK.class.getName();
      });
      Object instance = switch (this) {
        case LUDOVIC -> owner.getMethod("getInstance").invoke(null);
        case F2J -> null;
        case FOMMIL -> owner.getConstructor().newInstance();
      };
      return methodsOf(owner).get(name).invoke(instance, arguments);
    } catch (InvocationTargetException thrown) {
      throw (RuntimeException) thrown.getCause();
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(name, failure);
    }
  }

  /** Calls a routine without its offsets and its last argument, info, which it returns. */
  int info(ClassLoader loader, String name, Object... arguments) {
    List<Object> all = new ArrayList<>();
    for (Object argument : arguments) {
      all.addAll(argument.getClass().isArray() ? List.of(argument, 0) : List.of(argument));
    }
    intW info = new intW(-99);
    all.add(info);
    call(loader, name, all.toArray());
    return info.val;
  }

  /** Returns the longest overload of each name. */
  private static Map<String, Method> methodsOf(Class<?> owner) {
    return METHODS.computeIfAbsent(owner, type -> {
      Map<String, Method> longest = new HashMap<>();
      Stream.of(type.getMethods()).forEach(method -> longest.merge(method.getName(), method,
          (one, other) -> one.getParameterCount() > other.getParameterCount() ? one : other));
      return longest;
    });
  }
}
