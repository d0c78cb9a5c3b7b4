package dev.lanewise.conformance.vecmath;

import static java.lang.invoke.MethodType.methodType;

import dev.lanewise.vecmath.HalfMath;
import dev.lanewise.vecmath.VecMath;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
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
  public static final String JDK_OPERATORS = "JDK Vector API";

  private Implementations() {}

  /** Returns a library's name in the reports' JSON and CSV, where the operators go by their method, {@code lanewise}. */
  public static String nameInData(String library) {
    return library.equals(JDK_OPERATORS) ? "JDK lanewise" : library;
  }

  /** The methods of one library. */
  private interface Methods {
    MethodHandle find(String name, MethodType type) throws ReflectiveOperationException;
  }

  /** Returns our array forms on doubles or floats. */
  public static <A> ArrayFunction.Strided<A> lanewise(MathFunction function, Format<A> format, VecMath math) {
    return arrayForms(function, format, (name, type) -> MethodHandles.publicLookup().bind(math, name, type));
  }

  /** Our array forms on halves. */
  static <A> ArrayFunction.Strided<A> lanewise(MathFunction function, Format<A> format, HalfMath math) {
    return arrayForms(function, format, (name, type) -> MethodHandles.publicLookup().bind(math, name, type));
  }

  /** Returns a loop over our one-value form on doubles or floats. */
  public static <A> ArrayFunction.Strided<A> oneByOne(MathFunction function, Format<A> format, VecMath math) {
    return loop(function, format, format, (name, type) -> MethodHandles.publicLookup().bind(math, name, type))
        .orElseThrow(() -> new IllegalStateException("VecMath lacks " + function + " of one " + format));
  }

  /** Returns a loop over the method of this name in a class like {@link Math}. It converts to its type and back. */
  public static <A> Optional<ArrayFunction.Strided<A>> loopOver(Class<?> library, MathFunction function,
      Format<A> format) {
    Methods methods = (name, type) -> MethodHandles.publicLookup().findStatic(library, name, type);
    return format == Format.HALF
        ? loop(function, format, format, onHalves(methods, float.class))
            .or(() -> loop(function, format, format, onHalves(methods, double.class)))
        : loop(function, format, format, methods).or(() -> loop(function, format, Format.DOUBLE, methods));
  }

  /** Returns a loop over the Vector API's own operator, if there is one and the module is loaded. */
  public static <A> Optional<ArrayFunction<A>> jdkOperator(MathFunction function, Format<A> format) {
    if (format == Format.HALF) {
      return Optional.empty();
    }
    try {
      var operator = Class.forName("jdk.incubator.vector.VectorOperators").getField(function.name());
      return Optional.of(Specialized.copy(format == Format.DOUBLE ? OperatorLoop.class : FloatOperatorLoop.class,
          List.of(operator.get(null))));
    } catch (ReflectiveOperationException none) {
      return Optional.empty();
    }
  }

  /** Returns the peers that have the function, by their names. */
  public static <A> Map<String, ArrayFunction<A>> peers(MathFunction function, Format<A> format) {
    Map<String, ArrayFunction<A>> all = new LinkedHashMap<>();
    for (Class<?> library : List.of(Math.class, StrictMath.class, FastMath.class)) {
      loopOver(library, function, format).ifPresent(loop -> all.put(library.getSimpleName(), loop));
    }
    jdkOperator(function, format).ifPresent(loop -> all.put(JDK_OPERATORS, new CompiledOperator<>(loop, format)));
    Sleef.function(function, format).ifPresent(sleef -> all.put(Sleef.NAME, sleef));
    return all;
  }

  /** The methods on floats or doubles, between conversions of halves: the JDK's, which it has from 20 on, or ours. */
  private static Methods onHalves(Methods methods, Class<?> number) {
    return (name, type) -> {
      MethodHandle toFloat = conversion("float16ToFloat", "toFloat", methodType(float.class, short.class));
      MethodHandle fromFloat = conversion("floatToFloat16", "fromFloat", methodType(short.class, float.class));
      MethodHandle onFloats = MethodHandles.explicitCastArguments(methods.find(name, methodType(number, number)),
          methodType(float.class, float.class));
      return MethodHandles.filterReturnValue(MethodHandles.filterReturnValue(toFloat, onFloats), fromFloat);
    };
  }

  private static MethodHandle conversion(String inFloat, String ours, MethodType type)
      throws ReflectiveOperationException {
    return Runtime.version().feature() >= 20
        ? MethodHandles.publicLookup().findStatic(Float.class, inFloat, type)
        : MethodHandles.publicLookup().bind(HalfMath.getInstance(), ours, type);
  }

  /** A loop over arrays of one format, which calls the methods that take and return another, or the same. */
  private static <A> Optional<ArrayFunction.Strided<A>> loop(MathFunction function, Format<A> format,
      Format<?> computed, Methods methods) {
    Class<?> element = format.arrayType().componentType();
    Class<?> number = computed.arrayType().componentType();
    List<MethodHandle> steps = new ArrayList<>(Collections.nCopies(2 - function.results().size(), null));
    for (MathFunction result : function.results()) {
      try {
        MethodHandle method =
            methods.find(result.toString(), methodType(number, Collections.nCopies(result.isBinary() ? 2 : 1, number)));
        steps.add(step(MethodHandles.explicitCastArguments(
            result.isBinary() ? method : MethodHandles.dropArguments(method, 1, number),
            methodType(element, element, element)), format.arrayType()));
      } catch (ReflectiveOperationException none) {
        return Optional.empty();
      }
    }
    return Optional.of(Specialized.copy(ScalarLoop.class, steps));
  }

  /** A step of a {@link ScalarLoop}, from a function of two numbers. */
  private static MethodHandle step(MethodHandle function, Class<?> array) {
    MethodHandle element = MethodHandles.arrayElementGetter(array);
    MethodHandle value =
        MethodHandles.collectArguments(MethodHandles.collectArguments(function, 1, element), 0, element);
    MethodHandle store = MethodHandles.collectArguments(MethodHandles.arrayElementSetter(array), 2, value);
    // From (result, i, x, i, y, i).
    var type = methodType(void.class, array, array, array, int.class);
    return MethodHandles.permuteArguments(store, type, 0, 3, 1, 3, 2, 3).asType(type.erase());
  }

  private static <A> ArrayFunction.Strided<A> arrayForms(MathFunction function, Format<A> format, Methods methods) {
    Class<A> array = format.arrayType();
    return Specialized.copy(ArrayCalls.class, List.of(arrayForm(function, methods, List.of(), List.of(array)),
        arrayForm(function, methods, List.of(int.class), List.of(array, int.class, int.class))));
  }

  private static MethodHandle arrayForm(MathFunction function, Methods methods, List<Class<?>> front,
      List<Class<?>> array) {
    boolean usesY = function.isBinary() || function.results().size() == 2;
    var type = methodType(void.class, front).appendParameterTypes(array).appendParameterTypes(array);
    try {
      MethodHandle method = methods.find(function.toString(), usesY ? type.appendParameterTypes(array) : type);
      MethodHandle handle = usesY ? method : MethodHandles.dropArguments(method, front.size() + array.size(), array);
      return handle.asType(handle.type().erase());
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("Lanewise lacks an array form of " + function, failure);
    }
  }
}
