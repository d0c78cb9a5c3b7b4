package dev.lanewise.conformance.vecmath;

import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.List;

/**
 * Makes copies of a class, each with constants of its own. The JIT compiler treats a copy like a loop that was written
 * for one function, whereas a shared loop would pay for a virtual call on every element.
 */
final class Specialized {
  private Specialized() {}

  /** The template must implement T, and the constants must suit its type of array. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T extends ArrayFunction<?>> T copy(Class<?> template, List<?> constants) {
    try (InputStream bytes = template.getResourceAsStream(template.getSimpleName() + ".class")) {
      return (T) MethodHandles.lookup().defineHiddenClassWithClassData(bytes.readAllBytes(), constants, true)
          .lookupClass().getDeclaredConstructor().newInstance();
    } catch (IOException | ReflectiveOperationException failure) {
      throw new IllegalStateException("cannot copy " + template, failure);
    }
  }

  /** One of the constants of the copy that asks. */
  static <T> T constant(Lookup copy, int index, Class<T> type) {
    try {
      return MethodHandles.classDataAt(copy, ConstantDescs.DEFAULT_NAME, type, index);
    } catch (IllegalAccessException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
