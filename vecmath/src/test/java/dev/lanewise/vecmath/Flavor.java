package dev.lanewise.vecmath;

import java.lang.reflect.Array;
import java.util.Arrays;

/** A type in a tier. Tests hold all numbers as doubles, which a flavor turns into its own type and back. */
public enum Flavor {
  DOUBLE("", double.class, VecMath.accurate()),
  FLOAT("float ", float.class, VecMath.accurate()),
  FAST_DOUBLE("fast ", double.class, VecMath.fast()),
  FAST_FLOAT("fast float ", float.class, VecMath.fast()),
  HALF("half ", short.class, HalfMath.getInstance());

  private final String prefix;
  private final Class<?> type;

  @SuppressWarnings("ImmutableEnumChecker") // Both classes of the API are immutable.
  private final Object api;

  Flavor(String prefix, Class<?> type, Object api) {
    this.prefix = prefix;
    this.type = type;
    this.api = api;
  }

  /** What precedes a function in the name of its kernel. */
  String prefix() {
    return prefix;
  }

  /** Returns the primitive type in the API. */
  public Class<?> type() {
    return type;
  }

  /** Returns the instance that has the functions. */
  public Object api() {
    return api;
  }

  /** Returns seeded arguments that the type can hold. */
  public double[] samples(int n, long seed) {
    return rounded(type == double.class ? Samples.of(n, seed) : Samples.forFloats(n, seed));
  }

  double[] rounded(double[] values) {
    return Arrays.stream(values).map(value -> toDouble(fromDouble(value))).toArray();
  }

  /** Returns a number of the type that is near to a value. */
  public Number fromDouble(double value) {
    if (type == short.class) {
      return HalfMath.getInstance().fromFloat((float) value);
    }
    if (type == float.class) {
      return (float) value;
    }
    return value;
  }

  double toDouble(Number value) {
    return value instanceof Short half ? HalfMath.getInstance().toFloat(half) : value.doubleValue();
  }

  /** A copy in the type. */
  Object toArray(double[] values) {
    Object array = Array.newInstance(type, values.length);
    for (int i = 0; i < values.length; i++) {
      Array.set(array, i, fromDouble(values[i]));
    }
    return array;
  }

  void copyBack(Object array, double[] values) {
    Arrays.setAll(values, i -> toDouble((Number) Array.get(array, i)));
  }
}
