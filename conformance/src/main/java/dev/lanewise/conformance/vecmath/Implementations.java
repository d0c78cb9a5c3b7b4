package dev.lanewise.conformance.vecmath;

import static java.lang.invoke.MethodType.methodType;

import dev.lanewise.vecmath.VecMath;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/** Finds a function in our library and in its peers, by its name. */
public final class Implementations {
  /** Our own name among the peers. */
  public static final String LANEWISE = "Lanewise";

  /** The name of the Vector API's own operators. */
  public static final String JDK_OPERATORS = "JDK lanewise";

  private static final List<Class<?>> ARRAY = List.of(double[].class);
  private static final List<Class<?>> PART = List.of(double[].class, int.class, int.class);

  private Implementations() {}

  /** Returns our array forms. */
  public static ArrayFunction.Strided lanewise(MathFunction function) {
    return Specialized.copy(ArrayCalls.class, ArrayFunction.Strided.class,
        List.of(arrayForm(function, List.of(), ARRAY), arrayForm(function, List.of(int.class), PART)));
  }

  /** Returns a loop over the method of this name in a class like {@link Math}, or over our one-value form. */
  public static Optional<ArrayFunction.Strided> loopOver(Class<?> library, MathFunction function) {
    List<MethodHandle> handles = new ArrayList<>(Collections.nCopies(2 - function.results().size(), null));
    for (MathFunction result : function.results()) {
      try {
        handles.add(scalarForm(library, result));
      } catch (NoSuchMethodException | IllegalAccessException none) {
        return Optional.empty();
      }
    }
    return Optional.of(Specialized.copy(ScalarLoop.class, ArrayFunction.Strided.class, handles));
  }

  /** Returns a loop over the Vector API's own operator, if there is one and the module is loaded. */
  public static Optional<ArrayFunction> jdkOperator(MathFunction function) {
    try {
      var operator = Class.forName("jdk.incubator.vector.VectorOperators").getField(function.name());
      return Optional.of(Specialized.copy(OperatorLoop.class, ArrayFunction.class, List.of(operator.get(null))));
    } catch (ReflectiveOperationException none) {
      return Optional.empty();
    }
  }

  /** Returns the peers that have the function, by their names. */
  public static Map<String, ArrayFunction> peers(MathFunction function) {
    Map<String, ArrayFunction> all = new LinkedHashMap<>();
    for (Class<?> library : List.of(Math.class, StrictMath.class, FastMath.class)) {
      loopOver(library, function).ifPresent(loop -> all.put(library.getSimpleName(), loop));
    }
    jdkOperator(function).ifPresent(loop -> all.put(JDK_OPERATORS, loop));
    Sleef.function(function).ifPresent(sleef -> all.put(Sleef.NAME, sleef));
    return all;
  }

  private static MethodHandle scalarForm(Class<?> library, MathFunction function)
      throws NoSuchMethodException, IllegalAccessException {
    var type = methodType(double.class, Collections.nCopies(function.isBinary() ? 2 : 1, double.class));
    MethodHandle handle = library == VecMath.class
        ? MethodHandles.publicLookup().bind(VecMath.accurate(), function.toString(), type)
        : MethodHandles.publicLookup().findStatic(library, function.toString(), type);
    return function.isBinary() ? handle : MethodHandles.dropArguments(handle, 1, double.class);
  }

  private static MethodHandle arrayForm(MathFunction function, List<Class<?>> front, List<Class<?>> array) {
    boolean usesY = function.isBinary() || function.results().size() == 2;
    var type = methodType(void.class, front).appendParameterTypes(array).appendParameterTypes(array);
    try {
      MethodHandle handle = MethodHandles.publicLookup().bind(VecMath.accurate(), function.toString(),
          usesY ? type.appendParameterTypes(array) : type);
      return usesY ? handle : MethodHandles.dropArguments(handle, front.size() + array.size(), array);
    } catch (NoSuchMethodException | IllegalAccessException failure) {
      throw new IllegalStateException("VecMath lacks an array form of " + function, failure);
    }
  }
}
