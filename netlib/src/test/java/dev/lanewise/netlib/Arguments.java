package dev.lanewise.netlib;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.netlib.util.doubleW;
import org.netlib.util.floatW;

/**
 * A legal call of any routine, made up from the names of its parameters. All numbers are small and whole, and a matrix
 * holds ±1, so that products and even solves are exact in any order.
 */
final class Arguments {
  private static final int LARGEST = 17;
  private static final int LEADING = 2 * LARGEST + 1;

  private final Map<String, Object> values = new LinkedHashMap<>();
  private final SplittableRandom random;

  /** The same routine and seed give equal arguments. */
  Arguments(Method routine, int seed) {
    random = new SplittableRandom(seed);
    boolean level1 = routine.getName().matches(".*(rotm?|swap|scal|copy|axpy|dot|nrm2|asum|amax)");
    for (Parameter parameter : routine.getParameters()) {
      values.put(parameter.getName(), make(parameter.getType(), parameter.getName(), level1));
    }
  }

  Object[] values() {
    return values.values().toArray();
  }

  boolean has(String name, int value) {
    return values.get(name) instanceof Integer integer && integer == value;
  }

  /** Replaces the arguments whose names match. */
  Arguments with(String names, Object value) {
    values.replaceAll((name, old) -> name.matches(names) ? value : old);
    return this;
  }

  /** Passes the array of x for y too. */
  Arguments inOneArray() {
    return with("y", values.get("x"));
  }

  /** Cuts every array down to one element. */
  Arguments withShortArrays() {
    values.replaceAll(
        (name, old) -> old.getClass().isArray() ? Array.newInstance(old.getClass().componentType(), 1) : old);
    return this;
  }

  /** Returns everything that a routine can change. */
  double[] state() {
    return values.values().stream().flatMapToDouble(Arguments::state).toArray();
  }

  private static DoubleStream state(Object value) {
    if (value instanceof double[] doubles) {
      return DoubleStream.of(doubles);
    } else if (value instanceof float[] floats) {
      return IntStream.range(0, floats.length).mapToDouble(i -> floats[i]);
    } else if (value instanceof doubleW box) {
      return DoubleStream.of(box.val);
    }
    return value instanceof floatW box ? DoubleStream.of(box.val) : DoubleStream.empty();
  }

  private Object make(Class<?> type, String name, boolean level1) {
    if (type == String.class) {
      return flag(name);
    } else if (type == int.class) {
      return integer(name, level1);
    } else if (type.isArray()) {
      return array(type, name);
    }
    int number = random.nextInt(-2, 4);
    if (type == doubleW.class) {
      return new doubleW(number);
    } else if (type == floatW.class) {
      return new floatW((float) number);
    }
    return (float) number; // Reflection widens it where a double is wanted.
  }

  private String flag(String name) {
    return switch (name) {
      case "uplo" -> any(List.of("U", "L", "upper", "lower"));
      case "diag" -> any(List.of("N", "U", "non-unit", "unit"));
      case "side" -> any(List.of("L", "R", "left", "right"));
      default -> any(List.of("N", "No transpose", "n", "T", "t", "Conjugate transpose", "c"));
    };
  }

  private int integer(String name, boolean level1) {
    if (name.startsWith("inc")) {
      return any(List.of(1, 1, 1, 2, -1, -3, level1 ? 0 : 3));
    } else if (name.startsWith("off")) {
      return random.nextInt(6);
    } else if (name.startsWith("ld")) {
      return LEADING + random.nextInt(3);
    }
    return random.nextInt(level1 ? -1 : 0, LARGEST + 1);
  }

  private Object array(Class<?> type, String name) {
    boolean matrix = name.matches("ap?|b|c");
    int length = 6 + LARGEST * (matrix ? LEADING + 2 : 3);
    double[] doubles = new double[length];
    float[] floats = new float[length];
    for (int i = 0; i < length; i++) {
      // A vector's range is that of the flag of a modified rotation.
      floats[i] = (float) (name.startsWith("a") ? 2 * random.nextInt(2) - 1 : random.nextInt(-2, 2));
      doubles[i] = floats[i];
    }
    return type == double[].class ? doubles : floats;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
