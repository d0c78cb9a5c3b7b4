package dev.lanewise.vecmath.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.vecmath.Samples;
import dev.lanewise.vecmath.VecMath;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the generator derives computes what javac makes of the source. */
class DerivedCodeTest {
  static Stream<Method> oneValueForms() {
    return Arrays.stream(VecMath.class.getDeclaredMethods()).filter(method -> method.getReturnType() == double.class);
  }

  @ParameterizedTest
  @MethodSource("oneValueForms")
  void hasTheBitsOfItsSource(Method derived) throws ReflectiveOperationException {
    Method source = Stream
        .of(Exponentials.class, Logarithms.class, Powers.class, Trigonometry.class, InverseTrigonometry.class,
            Hyperbolics.class, Exact.class)
        .flatMap(family -> Arrays.stream(family.getDeclaredMethods()))
        .filter(method -> method.getName().equals(derived.getName()) && method.getReturnType() == double.class)
        .findFirst().orElseThrow();
    double[] x = Samples.of(5000, 1);
    double[] y = Samples.of(5000, 2);
    for (int i = 0; i < x.length; i++) {
      Object[] arguments = Arrays.copyOf(new Object[]{x[i], y[i]}, derived.getParameterCount());
      assertEquals(source.invoke(null, arguments), derived.invoke(VecMath.accurate(), arguments),
          () -> Arrays.toString(arguments));
    }
  }
}
