package dev.lanewise.conformance.vecmath;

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
final class Regions {
  private static final double LN2 = StrictMath.log(2);

  private final Format<?> format;
  private final int precision;
  private final double least;
  private final double logMax;
  private final double logMinNormal;
  private final double logMin;

  private final Spread any;
  private final Spread subnormal;
  private final Spread positive;
  private final Spread small;
  private final Spread nearlyUnderflowing;

  /** The numbers that are drawn still have to be rounded to the format. */
  Regions(Format<?> format) {
    this.format = format;
    precision = format.precision();
    least = format.ulp(0);
    logMax = StrictMath.log(format.maxValue());
    logMinNormal = StrictMath.log(format.minNormal());
    logMin = StrictMath.log(least);
    subnormal = random -> (double) random.nextLong(1, 2L << random.nextInt(precision)) * least;
    positive = binades(least / 2, format.maxValue());
    any = format == Format.DOUBLE ? Spread.ANY : positive.signed();
    small = binades(1 / beyondPrecision(7), 1).signed();
    nearlyUnderflowing = binades(least / 2, either(0x1p-880, 0x1p-100)).signed();
  }

  /** Special values, and the numbers at which functions change their ways, each with its neighbours and both signs. */
  double[] landmarks() {
    DoubleStream own = format == Format.DOUBLE
        ? DoubleStream.of(0x1p-900, 0x1p-400, 0x1p-27, 50, 307, 324, 600, 708, 746, 1021, 0x1p400, 0x1p500, 0x1p900,
            0x1.6ac5b262ca1ffp849) // the double nearest to a multiple of pi/2
        : DoubleStream.of(0x1p-124, 0x1p-12, 10, 37.9, 87, 126, 700, 0x1p30, 0x1p52, 0x1p104);
    return DoubleStream.concat(own, DoubleStream.of(0, format.minNormal(), 1 / beyondPrecision(1), 0.25, 0.5, 1, 1.5, 2,
        2.5, 3, 20, logMax, logMax + LN2, LN2 - logMin, format.maxExponent() + 1, precision - format.minExponent(),
        beyondPrecision(-2), beyondPrecision(-1), beyondPrecision(0), format.maxValue(), Double.NaN))
        .map(format::round)
        .flatMap(x -> DoubleStream.of(x - format.ulp(Math.nextDown(x)), x, x + format.ulp(x))).map(format::round)
        .flatMap(x -> DoubleStream.of(x, -x)).distinct().toArray();
  }

  /** The regions of a function, which get equal shares of the samples. */
  List<Region> of(MathFunction function) {
    List<Region> regions = new ArrayList<>(List.of(Region.of(any, any)));
    if (function.isBinary()) {
      regions.addAll(hardPairs(function));
    } else {
      Stream.concat(Stream.of(subnormal.signed()), hard(function).stream()).map(Region::of).forEach(regions::add);
    }
    return regions;
  }

  /** The six intervals in each of which exp, exp2 and expm1 misround 1 result in 1,000 at most. Others have none. */
  Map<String, Region> intervals(MathFunction function) {
    Map<String, Region> intervals = new LinkedHashMap<>();
    if (function == MathFunction.EXP || function == MathFunction.EXP2 || function == MathFunction.EXPM1) {
      double unit = function == MathFunction.EXP2 ? 1 / LN2 : 1;
      // expm1 does not underflow, but ends in -1 where e^x falls below half an ulp.
      double underflow = function == MathFunction.EXPM1 ? -54 * LN2 : logMinNormal * unit;
      intervals.put("whole domain", Region.of(uniform((logMin - 1) * unit, (logMax + 1) * unit)));
      intervals.put("normal results", Region.of(uniform(underflow, logMax * unit)));
      intervals.put("edge of underflow", Region.of(uniform(underflow - 2, underflow + 2)));
      intervals.put("edge of overflow", Region.of(uniform(logMax * unit - 4, logMax * unit)));
      intervals.put("(-4, 4)", Region.of(uniform(-4, 4)));
      intervals.put("polynomial's interval", Region.of(uniform(-LN2 / 8 * unit, LN2 / 8 * unit)));
    }
    return intervals;
  }

  private List<Spread> hard(MathFunction function) {
    return switch (function) {
      case EXP, EXPM1, SINH, COSH, TANH -> exponents(1);
      case EXP2 -> exponents(1 / LN2);
      case EXP10 -> exponents(1 / StrictMath.log(10));
      case LOG, LOG2, LOG10 -> List.of(positive, uniform(0.5, 2), uniform(0.7, 0.8), uniform(1.25, 1.45),
          Spread.of(1).nearby(format), binades(0x1p-8, 0x1p8),
          integers(format.minExponent() + 1 - precision, format.maxExponent()).map(e -> Math.scalb(1.0, (int) e)),
          integers(0, 22).map(e -> Double.parseDouble("1e" + (int) e)));
      case LOG1P -> List.of(positive, small, uniform(-1, 1), uniform(-0.3, -0.2), uniform(0.25, 0.5),
          Spread.of(-1).nearby(format), binades(1, beyondPrecision(7)));
      case CBRT ->
        List.of(uniform(1, 8), binades(format.minNormal(), either(0x1p-880, 0x1p-100)),
            integers(-either(200_000, 256), either(200_000, 256)).map(n -> n * n * n));
      case SQRT, RSQRT -> List.of(positive, uniform(1, 4), Spread.of(1, 4).nearby(format),
          integers(1, 1 << (precision / 2)).map(n -> n * n));
      case SIN, COS, TAN,
          SINCOS ->
        List.of(small, uniform(-7, 7), uniform(0.7, 0.87), binades(1, either(0x1p50, 0x1p30)).signed(),
            binades(either(0x1p50, 0x1p30), format.maxValue()), integers(-100, 100).map(n -> n * PI / 4).nearby(format),
            binades(1, beyondPrecision(-8)).map(n -> Math.rint(n) * PI / 2).nearby(format));
      case SINPI, COSPI, TANPI -> List.of(small, nearlyUnderflowing, uniform(-2, 2), uniform(0.22, 0.28),
          binades(1, beyondPrecision(3)).signed(), integers(-100, 100).map(n -> n / 4).nearby(format));
      case ASIN, ACOS, ASINPI, ACOSPI ->
        List.of(small, nearlyUnderflowing, uniform(-1, 1), uniform(0.45, 0.55).signed(),
            uniform(0.5, 0.75), Spread.of(0.5, 1).nearby(format).signed());
      case ATAN, ATANPI -> List.of(small, nearlyUnderflowing, uniform(-1, 1), uniform(0.1, 0.2), uniform(0.4, 0.46),
          uniform(1, 8), binades(1, beyondPrecision(7)).signed());
      case ASINH -> List.of(small, uniform(-1, 1), uniform(0.2, 0.4), binades(1, beyondPrecision(7)).signed());
      case ACOSH ->
        List.of(positive, Spread.of(1).nearby(format), uniform(1, 1.1), uniform(1, 4), binades(1, beyondPrecision(7)));
      case ATANH -> List.of(small, uniform(-1, 1), uniform(0.1, 0.2), Spread.of(1).nearby(format).signed());
      default -> List.of(uniform(-4, 4), binades(0.25, beyondPrecision(1)).signed(),
          integers(-100, 100).map(n -> n / 2).nearby(format));
    };
  }

  /** For exponentials to the base e^(1/unit). */
  private List<Spread> exponents(double unit) {
    return List.of(small, uniform(-0.3 * unit, 0.3 * unit), uniform(-4, 4), uniform(-45, 45),
        uniform((logMin - 2) * unit, (logMax + 2) * unit), uniform((logMin - 2) * unit, (logMinNormal + 2) * unit),
        uniform((logMax - 3) * unit, (logMax + 1) * unit).signed(),
        integers(-40, 40).map(n -> n * LN2 / 8 * unit).nearby(format),
        integers(-(int) (either(750, 110) * unit), (int) (either(750, 110) * unit)));
  }

  private List<Region> hardPairs(MathFunction function) {
    if (function == MathFunction.POW) {
      // The error of the logarithm counts most where the result is near the ends of the range.
      Spread logOfResult = uniform(logMin - 2, logMax + 2);
      List<Region> regions = new ArrayList<>(List.of(Region.of(uniform(0, 100), uniform(-10, 10)),
          Region.of(uniform(-10, 10), integers(-either(400, 50), either(400, 50))),
          Region.of(integers(-40, 40), integers(-4, 12)),
          Region.of(integers(1, 2000).map(n -> n * n), integers(-6, 6).map(n -> n / 2))));
      for (Spread base : List.of(positive, subnormal, uniform(0.5, 2), uniform(1.35, 1.45),
          Spread.of(1).nearby(format))) {
        regions.add(new Region(base, x -> logOfResult.map(t -> t / StrictMath.log(x))));
      }
      return regions;
    }
    Spread nearlyOverflowing = binades(either(0x1p880, 0x1p80), Math.scalb(1.0, format.maxExponent()));
    return List.of(Region.of(uniform(-1, 1), uniform(-1, 1)), Region.of(subnormal.signed(), subnormal.signed()),
        Region.of(uniform(0.1, 0.5), uniform(0.9, 1.1)), Region.of(integers(-60, 60), integers(-60, 60)),
        new Region(any, x -> binades(1 / beyondPrecision(17), beyondPrecision(17)).signed().map(ratio -> x * ratio)),
        new Region(any, x -> uniform(-2, 2).map(ratio -> x * ratio)),
        new Region(binades(least / 2, 0x1p-20), x -> nearlyOverflowing.map(ratio -> x * ratio * beyondPrecision(7))),
        new Region(integers(1, 1L << (precision - 3)).map(n -> 3 * n), x -> Spread.of(x / 3 * 4)));
  }

  /** 2^(precision + bits). */
  private double beyondPrecision(int bits) {
    return Math.scalb(1.0, precision + bits);
  }

  private double either(double forDoubles, double forNarrowerTypes) {
    return format == Format.DOUBLE ? forDoubles : forNarrowerTypes;
  }

  private long either(long forDoubles, long forNarrowerTypes) {
    return format == Format.DOUBLE ? forDoubles : forNarrowerTypes;
  }
}
