package dev.lanewise.vecmath.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.vecmath.Flavor;
import dev.lanewise.vecmath.VecMath;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the generator derives computes what javac makes of the source. */
class DerivedCodeTest {
  private static final String PACKAGE = DerivedCodeTest.class.getPackageName();

  /** Each one-value form that has a source of its own. */
  static List<Arguments> oneValueForms() throws IOException, ClassNotFoundException {
    List<Arguments> forms = new ArrayList<>();
    for (Class<?> family : families()) {
      for (Method source : family.getDeclaredMethods()) {
        boolean fast = family.getSimpleName().contains("Fast");
        Flavor flavor = source.getReturnType() == float.class
            ? fast ? Flavor.FAST_FLOAT : Flavor.FLOAT
            : fast ? Flavor.FAST_DOUBLE : Flavor.DOUBLE;
        Arrays.stream(VecMath.class.getMethods()).filter(derived -> isSourceOf(source, derived))
            .forEach(derived -> forms.add(Arguments.of(source, derived, flavor)));
      }
    }
    return forms;
  }

  @ParameterizedTest
  @MethodSource("oneValueForms")
  void hasTheBitsOfItsSource(Method source, Method derived, Flavor flavor) throws ReflectiveOperationException {
    double[] x = flavor.samples(5000, 1);
    double[] y = flavor.samples(5000, 2);
    for (int i = 0; i < x.length; i++) {
      Object[] arguments =
          Arrays.copyOf(new Object[]{flavor.fromDouble(x[i]), flavor.fromDouble(y[i])}, derived.getParameterCount());
      assertEquals(source.invoke(null, arguments), derived.invoke(flavor.api(), arguments),
          () -> Arrays.toString(arguments));
    }
  }

  /** The classes, written or derived, that hold functions of the API. */
  private static List<Class<?>> families() throws IOException, ClassNotFoundException {
    List<Class<?>> families = new ArrayList<>();
    for (String root : List.of("src/main/java", "target/derived/main")) {
      try (Stream<Path> files = Files.list(Path.of(root, PACKAGE.replace('.', '/')))) {
        for (Path file : files.sorted().toList()) {
          if (Files.readString(file).contains("\n  @Exported")) {
            families.add(Class.forName(PACKAGE + "." + file.getFileName().toString().replace(".java", "")));
          }
        }
      }
    }
    return families;
  }

  private static boolean isSourceOf(Method source, Method derived) {
    return !Modifier.isPrivate(source.getModifiers()) && source.getName().equals(derived.getName())
        && source.getReturnType() == derived.getReturnType()
        && Arrays.equals(source.getParameterTypes(), derived.getParameterTypes());
  }
}
