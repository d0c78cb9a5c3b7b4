package dev.lanewise.bench.vecmath;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Stopwatch;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.Unit;
import dev.lanewise.conformance.vecmath.ArrayFunction;
import dev.lanewise.conformance.vecmath.Format;
import dev.lanewise.conformance.vecmath.Implementations;
import dev.lanewise.conformance.vecmath.MathFunction;
import dev.lanewise.conformance.vecmath.Region;
import dev.lanewise.conformance.vecmath.Sleef;
import dev.lanewise.vecmath.VecMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** The benchmark of one function of vector math. */
public final class FunctionSuite {
  private static final int LENGTH = 4096;
  private static final int STRIDE = 3;
  private static final int[] SHORT_LENGTHS = {1, 2, 3, 4, 7, 11, 16};

  /** HotSpot compiles a method in full after 600 calls, and our gates ask for that after some 100,000 elements. */
  private static final int WARM_CALLS = 700;
  private static final int WARM_ELEMENTS = 200_000;

  /** A peer whose result is farther from ours computes something else. */
  private static final int TOLERATED_ULPS = 8;

  private final MathFunction function;
  private final Setup setup;

  private FunctionSuite(MathFunction function, Setup setup) {
    this.function = function;
    this.setup = setup;
  }

  /** Returns a benchmark for each function. */
  public static List<Suite> all() {
    return Arrays.stream(MathFunction.values())
        .map(function -> new Suite(function.toString(), setup -> new FunctionSuite(function, setup).cases())).toList();
  }

  private List<Case> cases() {
    Region ordinary = Arguments.ordinary(function);
    String group = Sleef.hasOneUlpVersion(function) ? "ordinary, SLEEF at 1 ulp" : "ordinary, the rest";
    List<Case> cases = new ArrayList<>();
    cases.add(
        perElement(group, "n=" + LENGTH, LENGTH, stopwatch -> againstAll(stopwatch, new Data(ordinary, LENGTH, 1))));
    Arguments.rare(function).forEach((name, region) -> cases.add(againstMath("rare", name, region, LENGTH, 1)));
    cases.add(againstMath("strided", "n=" + LENGTH + " inc=" + STRIDE, ordinary, LENGTH, STRIDE));
    Arrays.stream(SHORT_LENGTHS).forEach(n -> cases.add(againstMath("short", "n=" + n, ordinary, n, 1)));
    cases.add(new Case("first call", "n=" + FirstCall.LENGTH, Unit.MILLIS, 1, stopwatch -> List.of(stopwatch.inNewJvms(
        Contender.LANEWISE, FirstCall.class, function.toString(), function == MathFunction.ACOSH ? "1" : "0"))));
    return cases;
  }

  private static Case perElement(String group, String label, int n, Function<Stopwatch, List<Timing>> measure) {
    return new Case(group, label, Unit.NANOS_PER_ELEMENT, n, measure);
  }

  private List<Timing> againstAll(Stopwatch stopwatch, Data data) {
    List<Contender> contenders =
        new ArrayList<>(List
            .of(data.whole(Contender.LANEWISE, Implementations.lanewise(function, Format.DOUBLE, VecMath.accurate()))));
    if (setup.wants(Sleef.NAME)) {
      setup.remark(Sleef.description());
      Sleef.function(function, Format.DOUBLE).ifPresent(sleef -> contenders.add(data.inNativeMemory(sleef)));
    }
    Implementations.jdkOperator(function, Format.DOUBLE)
        .ifPresent(loop -> contenders.add(data.whole(Implementations.JDK_OPERATORS, loop)));
    for (Class<?> library : List.of(Math.class, FastMath.class)) {
      Implementations.loopOver(library, function, Format.DOUBLE)
          .ifPresent(loop -> contenders.add(data.whole(library.getSimpleName(), loop)));
    }
    return race(stopwatch, contenders, data.n);
  }

  private Case againstMath(String group, String label, Region region, int n, int inc) {
    return perElement(group, label, n, stopwatch -> {
      Data data = new Data(region, n, inc);
      List<Contender> contenders =
          new ArrayList<>(List
              .of(data.any(Contender.LANEWISE, Implementations.lanewise(function, Format.DOUBLE, VecMath.accurate()))));
      Implementations.loopOver(Math.class, function, Format.DOUBLE)
          .ifPresent(loop -> contenders.add(data.any("Math", loop)));
      return race(stopwatch, contenders, data.n);
    });
  }

  /** The stopwatch waits for the compiler, but a few calls may not even have set it going. */
  private List<Timing> race(Stopwatch stopwatch, List<Contender> contenders, int n) {
    for (Contender contender : contenders) {
      if (contender.library().equals(Contender.LANEWISE) || setup.wants(contender.library())) {
        IntStream.range(0, WARM_CALLS + WARM_ELEMENTS / n).forEach(call -> contender.call().run());
      }
    }
    return stopwatch.race(contenders);
  }

  /** The arrays of one case, which its contenders share. */
  private final class Data {
    private final int n;
    private final int inc;
    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final double[] expected;

    Data(Region region, int n, int inc) {
      this.n = n;
      this.inc = inc;
      x = new double[n * inc];
      y = new double[n * inc];
      z = new double[n * inc];
      expected = new double[n * inc];
      region.fill(new SplittableRandom(1), x, y);
      Implementations.oneByOne(function, Format.DOUBLE, VecMath.accurate()).apply(n, inc, x, y, expected);
    }

    Contender any(String library, ArrayFunction.Strided<double[]> loop) {
      return inc == 1 ? whole(library, loop) : contender(library, () -> loop.apply(n, inc, x, y, z));
    }

    Contender whole(String library, ArrayFunction<double[]> loop) {
      return contender(library, () -> loop.apply(x, y, z));
    }

    Contender inNativeMemory(Sleef<double[]> sleef) {
      Sleef<double[]>.Call call = sleef.new Call(x, y);
      return new Contender(Sleef.NAME, () -> Arrays.fill(z, 0), call, () -> {
        call.read(y, z);
        return isWithin(TOLERATED_ULPS);
      });
    }

    private Contender contender(String library, Runnable call) {
      int ulps = library.equals(Contender.LANEWISE) ? 0 : TOLERATED_ULPS;
      return new Contender(library, () -> Arrays.fill(z, 0), call, () -> isWithin(ulps));
    }

    private boolean isWithin(int ulps) {
      return IntStream.range(0, z.length).allMatch(
          i -> Double.compare(z[i], expected[i]) == 0 || Math.abs(z[i] - expected[i]) <= ulps * Math.ulp(expected[i]));
    }
  }
}
