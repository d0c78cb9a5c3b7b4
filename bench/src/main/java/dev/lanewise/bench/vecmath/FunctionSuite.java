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
import dev.lanewise.conformance.vecmath.Tier;
import dev.lanewise.conformance.vecmath.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The benchmark of one function of vector math, in one type and tier.
 *
 * @param <A> the type of its arrays
 */
public final class FunctionSuite<A> {
  private static final int LENGTH = 4096;
  private static final int STRIDE = 3;
  private static final int[] SHORT_LENGTHS = {1, 2, 3, 4, 7, 11, 16};
  private static final int[] MEDIUM_LENGTHS = {100, 640};

  /** HotSpot compiles a method in full after 600 calls, and our gates ask for that after some 100,000 elements. */
  private static final int WARM_CALLS = 700;
  private static final int WARM_ELEMENTS = 200_000;

  /** A peer whose result is farther from ours computes something else. */
  private static final int TOLERATED_ULPS = 8;

  /** The other functions of the fast tier are the accurate ones. */
  private static final Set<MathFunction> WITH_FAST_KERNELS = EnumSet.of(MathFunction.EXP, MathFunction.EXP2,
      MathFunction.EXPM1, MathFunction.LOG, MathFunction.LOG2, MathFunction.LOG1P, MathFunction.POW, MathFunction.SIN,
      MathFunction.COS, MathFunction.SINCOS, MathFunction.TAN, MathFunction.TANH);

  private final MathFunction function;
  private final Variant<A> variant;
  private final Format<A> format;
  private final Setup setup;

  private FunctionSuite(MathFunction function, Variant<A> variant, Setup setup) {
    this.function = function;
    this.variant = variant;
    this.format = variant.format();
    this.setup = setup;
  }

  /** Returns a benchmark for each kernel: exp, float-exp, half-exp, fast-exp, fast-float-exp and so on. */
  public static List<Suite> all() {
    return Variant.ALL.stream().flatMap(variant -> Arrays.stream(MathFunction.values())
        .filter(
            function -> variant.has(function) && (variant.tier() != Tier.FAST || WITH_FAST_KERNELS.contains(function)))
        .map(function -> new Suite(prefix(variant).replace(' ', '-') + function,
            setup -> new FunctionSuite<>(function, variant, setup).cases())))
        .toList();
  }

  /** The tier and the type, unless they are accurate and double. */
  private static String prefix(Variant<?> variant) {
    return (variant + " ").replace(Format.DOUBLE + " ", "");
  }

  private List<Case> cases() {
    Region ordinary = Arguments.ordinary(function);
    List<Case> cases = new ArrayList<>();
    cases.add(perElement("ordinary" + classOfPeer(), "n=" + LENGTH, LENGTH,
        stopwatch -> againstAll(stopwatch, new Data(ordinary, LENGTH, 1))));
    Arguments.rare(function, format).forEach((name, region) -> cases.add(againstMath("rare", name, region, LENGTH, 1)));
    cases.add(againstMath("strided", "n=" + LENGTH + " inc=" + STRIDE, ordinary, LENGTH, STRIDE));
    Arrays.stream(SHORT_LENGTHS).forEach(n -> cases.add(againstMath("short", "n=" + n, ordinary, n, 1)));
    Arrays.stream(MEDIUM_LENGTHS).forEach(n -> cases
        .add(perElement("medium", "n=" + n, n, stopwatch -> againstAll(stopwatch, new Data(ordinary, n, 1)))));
    cases.add(new Case("first call", "n=" + FirstCall.LENGTH, Unit.MILLIS, 1,
        stopwatch -> List.of(stopwatch.inNewJvms(Contender.LANEWISE, FirstCall.class, function.toString(),
            function == MathFunction.ACOSH ? "1" : "0", format.toString(), variant.tier().toString()))));
    return cases;
  }

  /** Keeps the functions that SLEEF has at our own accuracy in a mean of their own. */
  private String classOfPeer() {
    if (format == Format.HALF || variant.tier() == Tier.FAST) {
      return "";
    }
    return Sleef.hasOneUlpVersion(function) ? ", SLEEF at 1 ulp" : ", the rest";
  }

  private Case perElement(String group, String label, int n, Function<Stopwatch, List<Timing>> measure) {
    return new Case(prefix(variant) + group, label, Unit.NANOS_PER_ELEMENT, n, measure);
  }

  private List<Timing> againstAll(Stopwatch stopwatch, Data data) {
    List<Contender> contenders = new ArrayList<>(List.of(data.whole(Contender.LANEWISE, variant.lanewise(function))));
    if (format != Format.HALF && setup.wants(Sleef.NAME)) {
      setup.remark(Sleef.description());
      sleef().ifPresent(sleef -> contenders.add(data.inNativeMemory(sleef)));
    }
    Implementations.jdkOperator(function, format)
        .ifPresent(loop -> contenders.add(data.whole(Implementations.JDK_OPERATORS, loop)));
    for (Class<?> library : List.of(Math.class, FastMath.class)) {
      Implementations.loopOver(library, function, format)
          .ifPresent(loop -> contenders.add(data.whole(library.getSimpleName(), loop)));
    }
    return race(stopwatch, contenders, data.n);
  }

  /** SLEEF's fastest version that keeps our bound, or comes nearest to it. */
  private Optional<Sleef<A>> sleef() {
    return Sleef.fastFunction(function, format).filter(found -> variant.tier() == Tier.FAST)
        .or(() -> Sleef.function(function, format));
  }

  private Case againstMath(String group, String label, Region region, int n, int inc) {
    return perElement(group, label, n, stopwatch -> {
      Data data = new Data(region, n, inc);
      List<Contender> contenders = new ArrayList<>(List.of(data.any(Contender.LANEWISE, variant.lanewise(function))));
      Implementations.loopOver(Math.class, function, format).ifPresent(loop -> contenders.add(data.any("Math", loop)));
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
    private final A x;
    private final A y;
    private final A z;
    private final A zeros;
    private final double[] expected;

    Data(Region region, int n, int inc) {
      this.n = n;
      this.inc = inc;
      double[] first = new double[n * inc];
      double[] second = new double[n * inc];
      region.fill(new SplittableRandom(1), first, second);
      x = format.narrow(first);
      y = format.narrow(second);
      z = format.narrow(new double[n * inc]);
      zeros = format.narrow(new double[n * inc]);
      (format == Format.HALF
          ? variant.lanewise(function)
          : Implementations.oneByOne(function, format, variant.tier().math())).apply(n, inc, x, y, z);
      expected = format.widen(z);
    }

    Contender any(String library, ArrayFunction.Strided<A> loop) {
      return inc == 1 ? whole(library, loop) : contender(library, () -> loop.apply(n, inc, x, y, z));
    }

    Contender whole(String library, ArrayFunction<A> loop) {
      return contender(library, () -> loop.apply(x, y, z));
    }

    Contender inNativeMemory(Sleef<A> sleef) {
      Sleef<A>.Call call = sleef.new Call(x, y);
      return new Contender(Sleef.NAME, this::clearResults, call, () -> {
        call.read(y, z);
        return isWithin(TOLERATED_ULPS);
      });
    }

    private Contender contender(String library, Runnable call) {
      int ulps = library.equals(Contender.LANEWISE) ? 0 : TOLERATED_ULPS;
      return new Contender(library, this::clearResults, call, () -> isWithin(ulps));
    }

    private void clearResults() {
      System.arraycopy(zeros, 0, z, 0, n * inc);
    }

    private boolean isWithin(int ulps) {
      double[] results = format.widen(z);
      return IntStream.range(0, results.length).allMatch(i -> Double.compare(results[i], expected[i]) == 0
          || Math.abs(results[i] - expected[i]) <= ulps * format.ulp(expected[i]));
    }
  }
}
