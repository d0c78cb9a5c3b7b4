package dev.lanewise.cli;

import dev.lanewise.conformance.vecmath.Accuracy;
import dev.lanewise.conformance.vecmath.ArrayFunction;
import dev.lanewise.conformance.vecmath.Format;
import dev.lanewise.conformance.vecmath.Implementations;
import dev.lanewise.conformance.vecmath.MathFunction;
import dev.lanewise.conformance.vecmath.Reference;
import dev.lanewise.conformance.vecmath.Screen;
import dev.lanewise.conformance.vecmath.Sleef;
import dev.lanewise.conformance.vecmath.Tally;
import dev.lanewise.vecmath.VecMath;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "accuracy", sortOptions = false,
    description = "Measures the error of vector math beside other libraries, and exits with 1 if one of our bounds is broken.")
final class AccuracyCommand implements Callable<Integer> {
  private static final String ROW = "%-8s %-23s %5s %9s %11s  %s";

  /** Each of the six intervals of an exponential gets this fraction of the samples, on top. */
  private static final int SAMPLES_PER_INTERVAL_SAMPLE = 4;

  private final Function<MathFunction, ArrayFunction<double[]>> ours;

  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "FUNCTION", completionCandidates = Names.class,
      description = "Any of ${COMPLETION-CANDIDATES}. The default is all.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--samples", paramLabel = "N",
      description = "Arguments for each function (default: 200000, or 2000 without MPFR).")
  private Long samples;

  @Option(names = "--seed", paramLabel = "N", description = "Decides the arguments (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(names = "--no-peers", description = "Measure Lanewise alone.")
  private boolean alone;

  @Option(names = "--no-screen",
      description = "Let the reference judge even the results that are clearly right, which takes some ten times as long.")
  private boolean unscreened;

  AccuracyCommand() {
    this(function -> Implementations.lanewise(function, Format.DOUBLE, VecMath.accurate()));
  }

  AccuracyCommand(Function<MathFunction, ArrayFunction<double[]>> ours) {
    this.ours = ours;
  }

  @Override
  public Integer call() {
    if (samples != null && samples < 1) {
      throw new ParameterException(spec.commandLine(), "--samples is " + samples + ", but it must be at least 1");
    }
    List<MathFunction> functions =
        names.isEmpty() ? List.of(MathFunction.values()) : names.stream().map(this::function).toList();
    Reference reference = Reference.best();
    Screen screen = unscreened ? Screen.NONE : Screen.best();
    long count = samples == null ? reference.usualSamples() : samples;

    PrintWriter out = spec.commandLine().getOut();
    out.println(reference.description() + (alone ? "" : " " + Sleef.description()));
    if (screen.isActive()) {
      out.println("The C library's long double settles the results that are clearly the nearest double.");
    }
    out.printf(Locale.ROOT, "Errors in ulps, on %,d arguments a function and on the special values.%n%n", count);
    out.println(ROW.formatted("function", "library", "bound", "largest", "misrounded", "at"));
    Progress progress = new Progress(spec.commandLine().getErr());
    List<String> broken = new ArrayList<>();
    for (MathFunction function : functions) {
      progress.next(functions.size(), function.toString());
      Accuracy accuracy = new Accuracy(reference, screen, function, seed);
      Map<String, Tally> tallies = accuracy.measure(libraries(function), count);
      Map<String, Tally> intervals = accuracy.measureIntervals(ours.apply(function),
          Math.max(1, count / SAMPLES_PER_INTERVAL_SAMPLE));
      progress.clear();
      Tally own = tallies.remove(Implementations.LANEWISE);
      out.println(row(function, Implementations.LANEWISE, String.format(Locale.ROOT, "%.2f", function.bound()), own));
      intervals.forEach((interval, tally) -> out.println(row(function, "  " + interval, "", tally)));
      tallies.forEach((peer, tally) -> out.println(row(function, peer, "", tally)));
      broken.addAll(accuracy.brokenPromises(own, intervals));
    }
    out.println();
    broken.forEach(line -> out.println("BROKEN: " + line));
    out.println(broken.isEmpty() ? "Every bound holds." : broken.size() + " promise(s) broken.");
    return broken.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private Map<String, ArrayFunction<double[]>> libraries(MathFunction function) {
    Map<String, ArrayFunction<double[]>> libraries =
        new LinkedHashMap<>(Map.of(Implementations.LANEWISE, ours.apply(function)));
    if (!alone) {
      libraries.putAll(Implementations.peers(function, Format.DOUBLE));
    }
    return libraries;
  }

  private static String row(MathFunction function, String library, String bound, Tally tally) {
    double ulps = tally.largest().ulps();
    String largest =
        Double.isInfinite(ulps) ? "not C23's" : String.format(Locale.ROOT, ulps < 1000 ? "%.3f" : "%.1e", ulps);
    return ROW.formatted(function, library, bound, largest,
        String.format(Locale.ROOT, "%.3f%%", 100 * tally.misroundedShare()), tally.largest().argument())
        .stripTrailing();
  }

  private MathFunction function(String name) {
    return MathFunction.named(name)
        .orElseThrow(() -> new ParameterException(spec.commandLine(), "there is no function called '" + name + "'"));
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(MathFunction.values()).map(MathFunction::toString).iterator();
    }
  }
}
