package dev.lanewise.conformance.vecmath;

import dev.lanewise.vecmath.HalfMath;
import java.util.List;
import java.util.Map;

/**
 * Our functions in one type and tier, and what is promised of them.
 *
 * @param <A> the type of the arrays
 * @param format the type of the numbers
 * @param tier the tier
 */
public record Variant<A>(Format<A> format, Tier tier) {
  /** Within each function's own bound, and exact where a double can hold the result. */
  public static final Variant<double[]> DOUBLE = new Variant<>(Format.DOUBLE, Tier.ACCURATE);

  /** Correctly rounded. */
  public static final Variant<float[]> FLOAT = new Variant<>(Format.FLOAT, Tier.ACCURATE);

  /** Correctly rounded, and only the functions of one argument. */
  public static final Variant<short[]> HALF = new Variant<>(Format.HALF, Tier.ACCURATE);

  /** Within 3.5 ulp, with the same special values. */
  public static final Variant<double[]> FAST_DOUBLE = new Variant<>(Format.DOUBLE, Tier.FAST);

  /** The same in float. */
  public static final Variant<float[]> FAST_FLOAT = new Variant<>(Format.FLOAT, Tier.FAST);

  /** All that there are. */
  public static final List<Variant<?>> ALL = List.of(DOUBLE, FLOAT, HALF, FAST_DOUBLE, FAST_FLOAT);

  private static final double FAST_BOUND = 3.5;

  /** Tells whether the function exists in this type. */
  public boolean has(MathFunction function) {
    return format != Format.HALF || !function.isBinary();
  }

  /** Returns our array forms of a function. */
  public ArrayFunction.Strided<A> lanewise(MathFunction function) {
    return format == Format.HALF
        ? Implementations.lanewise(function, format, HalfMath.getInstance())
        : Implementations.lanewise(function, format, tier.math());
  }

  /** Returns the peers that have a function, by their names. For the fast tier, SLEEF gives its 3.5-ulp version. */
  public Map<String, ArrayFunction<A>> peers(MathFunction function) {
    Map<String, ArrayFunction<A>> peers = Implementations.peers(function, format);
    if (tier == Tier.FAST) {
      Sleef.fastFunction(function, format).ifPresent(sleef -> peers.put(Sleef.NAME, sleef));
    }
    return peers;
  }

  /** Tells whether every result of a function must be the nearest number, with ties to even. */
  public boolean roundsCorrectly(MathFunction function) {
    return function.bound() <= 0.5 || (tier == Tier.ACCURATE && format != Format.DOUBLE);
  }

  /** Returns the largest error of a function's normal results, in ulps. */
  public double bound(MathFunction function) {
    if (roundsCorrectly(function)) {
      return Math.min(function.bound(), 0.5);
    }
    return tier == Tier.FAST ? FAST_BOUND : function.bound();
  }

  /** The largest error of one result of a function that need not round correctly. */
  double allowed(MathFunction function, double x, double y, Exact exact) {
    if (exact.isRepresentable(format) && (tier == Tier.ACCURATE || isSpecial(function, x, y))) {
      return 0;
    }
    return exact.isSubnormal(format) ? Math.max(1, bound(function)) : bound(function);
  }

  /** Whether C23 names the result. Where that is a zero, an infinity or NaN, any other is infinitely wrong anyway. */
  private static boolean isSpecial(MathFunction function, double x, double y) {
    return x == 0 || !Double.isFinite(x) || (function.isBinary() && (y == 0 || !Double.isFinite(y)))
        || (function == MathFunction.POW && x == 1);
  }

  /** Returns a name like {@code float} or {@code fast double}. */
  @Override
  public String toString() {
    return tier == Tier.FAST ? tier + " " + format : format.toString();
  }
}
