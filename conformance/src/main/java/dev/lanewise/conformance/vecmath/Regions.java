package dev.lanewise.conformance.vecmath;

import static dev.lanewise.conformance.vecmath.Spread.ANY;
import static dev.lanewise.conformance.vecmath.Spread.binades;
import static dev.lanewise.conformance.vecmath.Spread.integers;
import static dev.lanewise.conformance.vecmath.Spread.uniform;
import static java.lang.Math.PI;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Where each function is measured: all over the bit patterns, and gathered where it is hard. */
public final class Regions {
  private static final double LN2 = StrictMath.log(2);
  private static final double LOG_MAX = StrictMath.log(Double.MAX_VALUE);
  private static final double LOG_MIN_NORMAL = StrictMath.log(Double.MIN_NORMAL);
  private static final double LOG_MIN = StrictMath.log(Double.MIN_VALUE);

  private static final Spread SUBNORMAL =
      random -> Double.longBitsToDouble(random.nextLong(1, 2L << random.nextInt(53)));
  private static final Spread POSITIVE = binades(0, Double.MAX_VALUE);
  private static final Spread SMALL = binades(0x1p-60, 1).signed();
  private static final Spread NEARLY_UNDERFLOWING = binades(0, 0x1p-880).signed();

  private Regions() {}

  /** Special values, and the numbers at which functions change their ways, each with its neighbours and both signs. */
  static double[] landmarks() {
    return DoubleStream.of(0, Double.MIN_NORMAL, 0x1p-900, 0x1p-400, 0x1p-54, 0x1p-27, 0.25, 0.5, 1, 1.5, 2, 2.5, 3, 20,
        50, 307, 324, 600, 708, LOG_MAX, LOG_MAX + LN2, LN2 - LOG_MIN, 746, 1021, 1024, 1075, 0x1p51, 0x1p52, 0x1p53,
        0x1p400, 0x1p500, 0x1p900, Double.MAX_VALUE, Double.NaN,
        0x1.6ac5b262ca1ffp849) // the double nearest to a multiple of pi/2
        .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x))).flatMap(x -> DoubleStream.of(x, -x))
        .distinct().toArray();
  }

  /** The regions of a function, which get equal shares of the samples. */
  static List<Region> of(MathFunction function) {
    List<Region> regions = new ArrayList<>(List.of(Region.of(ANY, ANY)));
    if (function.isBinary()) {
      regions.addAll(hardPairs(function));
    } else {
      Stream.concat(Stream.of(SUBNORMAL.signed()), hard(function).stream()).map(Region::of).forEach(regions::add);
    }
    return regions;
  }

  /** The six intervals in each of which exp, exp2 and expm1 misround 1 result in 1,000 at most. Others have none. */
  static Map<String, Region> intervals(MathFunction function) {
    Map<String, Region> intervals = new LinkedHashMap<>();
    if (function == MathFunction.EXP || function == MathFunction.EXP2 || function == MathFunction.EXPM1) {
      double unit = function == MathFunction.EXP2 ? 1 / LN2 : 1;
      // expm1 does not underflow, but ends in -1 where e^x falls below half an ulp.
      double underflow = function == MathFunction.EXPM1 ? -54 * LN2 : LOG_MIN_NORMAL * unit;
      intervals.put("whole domain", Region.of(uniform((LOG_MIN - 1) * unit, (LOG_MAX + 1) * unit)));
      intervals.put("normal results", Region.of(uniform(underflow, LOG_MAX * unit)));
      intervals.put("edge of underflow", Region.of(uniform(underflow - 2, underflow + 2)));
      intervals.put("edge of overflow", Region.of(uniform(LOG_MAX * unit - 4, LOG_MAX * unit)));
      intervals.put("(-4, 4)", Region.of(uniform(-4, 4)));
      intervals.put("polynomial's interval", Region.of(uniform(-LN2 / 8 * unit, LN2 / 8 * unit)));
    }
    return intervals;
  }

  private static List<Spread> hard(MathFunction function) {
    return switch (function) {
      case EXP, EXPM1, SINH, COSH, TANH -> exponents(1);
      case EXP2 -> exponents(1 / LN2);
      case EXP10 -> exponents(1 / StrictMath.log(10));
      case LOG, LOG2, LOG10 -> List.of(POSITIVE, uniform(0.5, 2), uniform(0.7, 0.8), uniform(1.25, 1.45),
          Spread.of(1).nearby(), binades(0x1p-8, 0x1p8), integers(-1074, 1023).map(e -> Math.scalb(1.0, (int) e)),
          integers(0, 22).map(e -> Double.parseDouble("1e" + (int) e)));
      case LOG1P -> List.of(POSITIVE, SMALL, uniform(-1, 1), uniform(-0.3, -0.2), uniform(0.25, 0.5),
          Spread.of(-1).nearby(), binades(1, 0x1p60));
      case CBRT ->
        List.of(uniform(1, 8), binades(0x1p-1022, 0x1p-880), integers(-200_000, 200_000).map(n -> n * n * n));
      case SQRT, RSQRT -> List.of(POSITIVE, uniform(1, 4), Spread.of(1, 4).nearby(),
          integers(1, 1 << 26).map(n -> n * n));
      case SIN, COS, TAN, SINCOS -> List.of(SMALL, uniform(-7, 7), uniform(0.7, 0.87), binades(1, 0x1p50).signed(),
          binades(0x1p50, Double.MAX_VALUE), integers(-100, 100).map(n -> n * PI / 4).nearby(),
          binades(1, 0x1p45).map(n -> Math.rint(n) * PI / 2).nearby());
      case SINPI, COSPI, TANPI -> List.of(SMALL, NEARLY_UNDERFLOWING, uniform(-2, 2), uniform(0.22, 0.28),
          binades(1, 0x1p56).signed(), integers(-100, 100).map(n -> n / 4).nearby());
      case ASIN, ACOS, ASINPI, ACOSPI ->
        List.of(SMALL, NEARLY_UNDERFLOWING, uniform(-1, 1), uniform(0.45, 0.55).signed(),
            uniform(0.5, 0.75), Spread.of(0.5, 1).nearby().signed());
      case ATAN, ATANPI -> List.of(SMALL, NEARLY_UNDERFLOWING, uniform(-1, 1), uniform(0.1, 0.2), uniform(0.4, 0.46),
          uniform(1, 8), binades(1, 0x1p60).signed());
      case ASINH -> List.of(SMALL, uniform(-1, 1), uniform(0.2, 0.4), binades(1, 0x1p60).signed());
      case ACOSH -> List.of(POSITIVE, Spread.of(1).nearby(), uniform(1, 1.1), uniform(1, 4), binades(1, 0x1p60));
      case ATANH -> List.of(SMALL, uniform(-1, 1), uniform(0.1, 0.2), Spread.of(1).nearby().signed());
      default -> List.of(uniform(-4, 4), binades(0.25, 0x1p54).signed(), integers(-100, 100).map(n -> n / 2).nearby());
    };
  }

  /** For exponentials to the base e^(1/unit). */
  private static List<Spread> exponents(double unit) {
    return List.of(SMALL, uniform(-0.3 * unit, 0.3 * unit), uniform(-4, 4), uniform(-45, 45),
        uniform((LOG_MIN - 2) * unit, (LOG_MAX + 2) * unit), uniform((LOG_MIN - 2) * unit, (LOG_MIN_NORMAL + 2) * unit),
        uniform((LOG_MAX - 3) * unit, (LOG_MAX + 1) * unit).signed(),
        integers(-40, 40).map(n -> n * LN2 / 8 * unit).nearby(), integers(-(int) (750 * unit), (int) (750 * unit)));
  }

  private static List<Region> hardPairs(MathFunction function) {
    if (function == MathFunction.POW) {
      // The error of the logarithm counts most where the result is near the ends of the range.
      Spread logOfResult = uniform(LOG_MIN - 2, LOG_MAX + 2);
      List<Region> regions = new ArrayList<>(List.of(Region.of(uniform(0, 100), uniform(-10, 10)),
          Region.of(uniform(-10, 10), integers(-400, 400)), Region.of(integers(-40, 40), integers(-4, 12)),
          Region.of(integers(1, 2000).map(n -> n * n), integers(-6, 6).map(n -> n / 2))));
      for (Spread base : List.of(POSITIVE, SUBNORMAL, uniform(0.5, 2), uniform(1.35, 1.45), Spread.of(1).nearby())) {
        regions.add(new Region(base, x -> logOfResult.map(t -> t / StrictMath.log(x))));
      }
      return regions;
    }
    return List.of(Region.of(uniform(-1, 1), uniform(-1, 1)), Region.of(SUBNORMAL.signed(), SUBNORMAL.signed()),
        Region.of(uniform(0.1, 0.5), uniform(0.9, 1.1)), Region.of(integers(-60, 60), integers(-60, 60)),
        new Region(ANY, x -> binades(0x1p-70, 0x1p70).signed().map(ratio -> x * ratio)),
        new Region(ANY, x -> uniform(-2, 2).map(ratio -> x * ratio)),
        new Region(binades(0, 0x1p-20), x -> binades(0x1p880, 0x1p1023).map(ratio -> x * ratio * 0x1p60)),
        new Region(integers(1, 1L << 50).map(n -> 3 * n), x -> Spread.of(x / 3 * 4)));
  }
}
