package dev.lanewise.netlib;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.netlib.util.doubleW;
import org.netlib.util.floatW;
import org.netlib.util.intW;

/**
 * A legal call of any routine of LAPACK, made up from the names of its parameters. Every matrix has a dominant diagonal
 * of distinct elements, so it is positive definite, and its eigenvalues are real and well apart.
 */
final class LapackArguments {
  static final int N = 6;

  private static final int BAND = 1;
  private static final int CELLS = 100;
  private static final int WORK = 1400;

  private final Map<String, Object> values = new LinkedHashMap<>();
  private final String family;
  private final SplittableRandom random;

  /** The same routine and seed give equal arguments. */
  LapackArguments(Method routine, int seed) {
    family = routine.getName().substring(1);
    random = new SplittableRandom(seed);
    for (Parameter parameter : routine.getParameters()) {
      values.put(parameter.getName(), make(parameter.getType(), parameter.getName()));
    }
    values.keySet().stream().filter(name -> name.matches("[abdht]|a[bp]") && values.get(name).getClass().isArray())
        .forEach(this::shape);
  }

  Object[] values() {
    return values.values().toArray();
  }

  List<String> names() {
    return List.copyOf(values.keySet());
  }

  Object get(String name) {
    return values.get(name);
  }

  /** Replaces the arguments whose names match. */
  LapackArguments with(String names, Object value) {
    values.replaceAll((name, old) -> name.matches(names) ? value : old);
    return this;
  }

  /** Gives a new length to the arrays whose names match, and makes their offsets 0. */
  LapackArguments resized(String names, int length) {
    for (String name : names()) {
      if (name.matches(names) && get(name).getClass().isArray()) {
        values.put(name, Array.newInstance(get(name).getClass().componentType(), length));
        values.put(offsetName(name), 0);
      }
    }
    return this;
  }

  /** Changes a cell of a real array, counted from its offset. */
  void set(String name, int cell, float value) {
    Array.set(get(name), offset(name) + cell, value);
  }

  /** Returns the cell of an array at its offset. */
  double first(String name) {
    return numbers(name)[offset(name)];
  }

  int info() {
    return ((intW) get("info")).val;
  }

  /** Returns what an array or a box of numbers holds, and nothing for any other argument. */
  double[] numbers(String name) {
    Object value = get(name);
    if (value instanceof double[] doubles) {
      return doubles.clone();
    } else if (value instanceof float[] floats) {
      return IntStream.range(0, floats.length).mapToDouble(i -> floats[i]).toArray();
    } else if (value instanceof int[] integers) {
      return IntStream.of(integers).asDoubleStream().toArray();
    } else if (value instanceof doubleW box) {
      return new double[]{box.val};
    } else if (value instanceof floatW box) {
      return new double[]{box.val};
    }
    return value instanceof intW box ? new double[]{box.val} : new double[0];
  }

  /** Returns the numbers in all arguments but those whose names match. */
  double[] stateWithout(String names) {
    return names().stream().filter(name -> !name.matches(names)).map(this::numbers).flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private Object make(Class<?> type, String name) {
    if (type == String.class) {
      List<String> choices = List.of(flags(name).split(" ", -1));
      return choices.get(random.nextInt(choices.size()));
    } else if (type == int.class) {
      return integer(name);
    } else if (type.isArray()) {
      return array(type.componentType(), name);
    } else if (type == Object.class) {
      return new Selector();
    } else if (type == intW.class) {
      return new intW(-99);
    } else if (type == doubleW.class || type == floatW.class) {
      return type == doubleW.class ? new doubleW(-99) : new floatW(-99);
    }
    // Reflection widens a float where a double is wanted.
    return Map.of("anorm", 70f, "vl", 18f, "vu", 54f).getOrDefault(name, 0f);
  }

  private String flags(String name) {
    return switch (name) {
      case "uplo" -> family.equals("lacpy") ? "U lower All Full" : "U L upper lower";
      case "diag" -> "N unit";
      case "side" -> family.equals("trevc") ? "L right B" : "L right";
      case "trans" -> "N transpose";
      case "norm" -> family.endsWith("con") ? "1 O i" : "1 O i F e M";
      case "jobz" -> family.equals("gesdd") ? "N some" : "N vectors";
      case "jobu", "jobvt" -> "N some";
      case "range" -> "A values I";
      case "compz" -> "N I vectors";
      case "compq" -> "N I";
      case "vect" -> "Q p";
      case "job" -> Map.of("hseqr", "E schur", "gebal", "N P").getOrDefault(family, "N P S both");
      case "howmny" -> "A back S";
      case "sort" -> "N S";
      default -> "N vectors";
    };
  }

  private int integer(String name) {
    if (name.startsWith("off")) {
      return random.nextInt(6);
    } else if (name.startsWith("ld")) {
      return N + 2 + random.nextInt(4);
    }
    return switch (name) {
      case "m" -> family.matches("getrf|gels|geq..|gelqf|orgqr|gesvd|gesdd|gebrd|la...") ? N + 2 : N;
      case "kl", "ku", "kd" -> BAND;
      case "k" -> family.equals("orgbr") ? N : 4;
      case "nrhs", "il", "k1" -> 2;
      case "iu", "k2", "ncc" -> 4;
      case "itype" -> random.nextInt(1, 4);
      case "ilo", "incX" -> 1;
      case "lwork", "liwork" -> WORK - 6;
      default -> N;
    };
  }

  private Object array(Class<?> type, String name) {
    Object array = Array.newInstance(type, name.endsWith("work") ? WORK : CELLS);
    for (int i = 0; i < CELLS; i++) {
      float number = (float) (name.equals("scale") ? random.nextDouble(0.5, 2) : random.nextDouble(-1, 1));
      if (array instanceof boolean[] booleans) {
        booleans[i] = number > 0;
      } else if (array instanceof double[] doubles) {
        doubles[i] = number;
      } else if (array instanceof float[] floats) {
        floats[i] = number;
      }
    }
    return array;
  }

  /** Gives a matrix its diagonal and its zeros. */
  private void shape(String name) {
    int ld = (int) values.getOrDefault("ld" + name, 0);
    boolean upper = values.get("uplo") instanceof String uplo && uplo.matches("[Uu].*");
    for (int j = 0; j < N; j++) {
      set(name, switch (name) {
        case "d" -> j;
        case "ap" -> upper ? j * (j + 3) / 2 : j * (2 * N - j + 1) / 2;
        case "ab" -> j * ld + (family.startsWith("gb") ? 2 * BAND : upper ? BAND : 0);
        default -> j * ld + j;
      }, name.equals("b") ? 8 : 12 * (j + 1));
      for (int i = j + (name.equals("h") ? 2 : 1); name.matches("[ht]") && i < N; i++) {
        set(name, j * ld + i, 0);
      }
      if (values.get("ipiv") instanceof int[] pivots) {
        pivots[offset("ipiv") + j] = j == 2 && !upper ? 4 : j + 1;
      }
    }
  }

  private int offset(String name) {
    return (int) get(offsetName(name));
  }

  private static String offsetName(String array) {
    return "off" + Character.toUpperCase(array.charAt(0)) + array.substring(1);
  }

  @Override
  public String toString() {
    return names().stream().filter(name -> get(name) instanceof String || get(name) instanceof Integer)
        .map(name -> name + " = " + get(name)).toList().toString();
  }

  /** F2J calls the first method that the class declares. */
  public static final class Selector {
    public static boolean isLarge(double re, double im) {
      return Math.hypot(re, im) > 30;
    }
  }
}
