package dev.lanewise.conformance.vecmath;

import java.util.List;
import java.util.function.Function;

/**
 * A binary floating-point type. A double holds any of its numbers, so measuring and drawing are done on doubles.
 *
 * @param <A> the arrays that hold its numbers
 */
public final class Format<A> {
  /** IEEE binary64. */
  public static final Format<double[]> DOUBLE =
      new Format<>("double", double[].class, 53, Double.MAX_EXPONENT, double[]::clone, double[]::clone);

  /** IEEE binary32. */
  public static final Format<float[]> FLOAT =
      new Format<>("float", float[].class, 24, Float.MAX_EXPONENT, Format::toFloats, Format::fromFloats);

  /** IEEE binary16, as bits. */
  public static final Format<short[]> HALF =
      new Format<>("half", short[].class, 11, 15, Format::toHalves, Format::fromHalves);

  /** All three, from the widest. */
  public static final List<Format<?>> ALL = List.of(DOUBLE, FLOAT, HALF);

  private static final int HALF_SIGN = 0x8000;
  private static final int HALF_INFINITY = 0x7c00;
  private static final int HALF_NAN = 0x7e00;

  private final String name;
  private final Class<A> arrayType;
  private final int precision;
  private final int maxExponent;
  private final Function<double[], A> narrowing;
  private final Function<A, double[]> widening;

  private Format(String name, Class<A> arrayType, int precision, int maxExponent, Function<double[], A> narrowing,
      Function<A, double[]> widening) {
    this.name = name;
    this.arrayType = arrayType;
    this.precision = precision;
    this.maxExponent = maxExponent;
    this.narrowing = narrowing;
    this.widening = widening;
  }

  /** Returns a new array of the nearest numbers of this type. */
  public A narrow(double[] numbers) {
    return narrowing.apply(numbers);
  }

  /** Returns the same numbers in a new array of doubles. */
  public double[] widen(A numbers) {
    return widening.apply(numbers);
  }

  /** Returns the nearest number of this type, with ties to even. */
  public double round(double x) {
    double rounded = Double.isFinite(x) ? Math.rint(x / ulp(x)) * ulp(x) : x;
    return Math.abs(rounded) > maxValue() ? x * Double.POSITIVE_INFINITY : rounded;
  }

  /** Returns the unit of this type's last place at x. */
  public double ulp(double x) {
    return Math.scalb(1.0, Math.max(Math.getExponent(x), minExponent()) + 1 - precision);
  }

  /** Returns the largest finite number. */
  public double maxValue() {
    return Math.scalb(2 - Math.scalb(1.0, 1 - precision), maxExponent);
  }

  /** Returns the least positive normal number. */
  public double minNormal() {
    return Math.scalb(1.0, minExponent());
  }

  Class<A> arrayType() {
    return arrayType;
  }

  /** The bits of a significand, the leading one included. */
  int precision() {
    return precision;
  }

  int maxExponent() {
    return maxExponent;
  }

  int minExponent() {
    return 1 - maxExponent;
  }

  /** Returns {@code double}, {@code float} or {@code half}. */
  @Override
  public String toString() {
    return name;
  }

  private static float[] toFloats(double[] numbers) {
    float[] floats = new float[numbers.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) numbers[i];
    }
    return floats;
  }

  private static double[] fromFloats(float[] floats) {
    double[] numbers = new double[floats.length];
    for (int i = 0; i < floats.length; i++) {
      numbers[i] = floats[i];
    }
    return numbers;
  }

  /** Halves are converted by their definition, so that nothing rests on the library's own conversions. */
  private static short[] toHalves(double[] numbers) {
    short[] halves = new short[numbers.length];
    for (int i = 0; i < halves.length; i++) {
      double a = Math.abs(HALF.round(numbers[i]));
      int binade = Math.max(Math.getExponent(a) - HALF.minExponent(), 0);
      int bits = Double.isFinite(a) ? (binade << 10) + (int) (a / HALF.ulp(a)) : a > 0 ? HALF_INFINITY : HALF_NAN;
      halves[i] = (short) (Math.copySign(1, numbers[i]) < 0 ? bits | HALF_SIGN : bits);
    }
    return halves;
  }

  private static double[] fromHalves(short[] halves) {
    double[] numbers = new double[halves.length];
    for (int i = 0; i < halves.length; i++) {
      int bits = halves[i] & (HALF_SIGN - 1);
      int binade = Math.max((bits >> 10) - 1, 0);
      double a = bits < HALF_INFINITY
          ? Math.scalb((double) (bits - (binade << 10)), binade - 24)
          : bits == HALF_INFINITY ? Double.POSITIVE_INFINITY : Double.NaN;
      numbers[i] = halves[i] < 0 ? -a : a;
    }
    return numbers;
  }
}
