package dev.lanewise.cli;

import dev.lanewise.cli.report.AccuracyRun;
import dev.lanewise.conformance.vecmath.Accuracy;
import dev.lanewise.conformance.vecmath.ArrayFunction;
import dev.lanewise.conformance.vecmath.Exhaustive;
import dev.lanewise.conformance.vecmath.Findings;
import dev.lanewise.conformance.vecmath.Format;
import dev.lanewise.conformance.vecmath.MathFunction;
import dev.lanewise.conformance.vecmath.Reference;
import dev.lanewise.conformance.vecmath.Screen;
import dev.lanewise.conformance.vecmath.Sleef;
import dev.lanewise.conformance.vecmath.Tier;
import dev.lanewise.conformance.vecmath.Variant;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "accuracy", sortOptions = false,
    description = "Measures the error of vector math beside other libraries, and exits with 1 if one of our bounds is broken.")
final class AccuracyCommand implements Callable<Integer> {
  /** So many elements are enough work for a function to ask for its vector loop. */
  private static final int WARMING_ELEMENTS = 1 << 21;

  private final Library ours;

  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "FUNCTION", completionCandidates = Names.class,
      description = "Any of ${COMPLETION-CANDIDATES}. The default is all.")
  private List<String> names = new ArrayList<>();

  @Mixin
  private OutOption report = new OutOption();

  @Option(names = "--type", paramLabel = "TYPE", split = ",",
      description = "Any of double, float and half (default: all). Halves are tried on all their arguments.")
  private List<String> types = new ArrayList<>();

  @Option(names = "--tier", paramLabel = "TIER", split = ",",
      description = "Any of accurate and fast (default: both, or accurate with --exhaustive).")
  private List<String> tiers = new ArrayList<>();

  @Option(names = "--exhaustive",
      description = "Try Lanewise's functions of one float or half on all arguments. Floats take up to two minutes a function.")
  private boolean exhaustive;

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

  /** What is measured in our name. */
  interface Library {
    <A> ArrayFunction<A> function(Variant<A> variant, MathFunction function);
  }

  /** One function in one type and tier. */
  private record Subject(Variant<?> variant, MathFunction function) {}

  AccuracyCommand() {
    this(Variant::lanewise);
  }

  AccuracyCommand(Library ours) {
    this.ours = ours;
  }

  @Override
  public Integer call() throws IOException {
    checkOptions();
    List<Subject> subjects = subjects();
    report.prepare();
    Reference reference = Reference.best();
    Screen screen = unscreened || exhaustive ? Screen.NONE : Screen.best();
    long count = samples == null ? reference.usualSamples() : samples;

    PrintWriter out = spec.commandLine().getOut();
    List<String> notes = notes(reference, screen, subjects);
    notes.forEach(out::println);
    AccuracyTable table = new AccuracyTable(out, count, exhaustive);
    Progress progress = new Progress(spec.commandLine().getErr());
    List<Findings> findings = new ArrayList<>();
    for (Subject subject : subjects) {
      progress.next(subjects.size(), subject.function() + " (" + subject.variant() + ")");
      Findings found = exhaustive && subject.variant().format() == Format.FLOAT
          ? tryAll(new Variant<>(Format.FLOAT, subject.variant().tier()), subject.function(), progress)
          : sample(new Accuracy<>(reference, screen, subject.variant(), subject.function(), seed), count);
      progress.clear();
      table.print(found);
      findings.add(found);
    }
    List<String> broken = findings.stream().flatMap(found -> found.brokenPromises().stream()).toList();
    table.printVerdict(broken);
    if (report.isGiven()) {
      report.publish(new AccuracyRun(OutOption.now(), exhaustive, count, seed, notes, findings).report());
    }
    return broken.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  /** Says what judges the results. */
  private List<String> notes(Reference reference, Screen screen, List<Subject> subjects) {
    List<String> notes = new ArrayList<>();
    notes.add(reference.description() + (alone || exhaustive ? "" : " " + Sleef.description()));
    if (screen.isActive()) {
      notes.add("The C library's long double settles the results that are clearly right.");
    } else if (exhaustive && subjects.stream().anyMatch(subject -> subject.variant().format() == Format.FLOAT)) {
      notes.add(Exhaustive.description());
    }
    return notes;
  }

  private <A> Findings sample(Accuracy<A> accuracy, long count) {
    return accuracy.measure(ours.function(accuracy.variant(), accuracy.function()),
        alone ? Map.of() : accuracy.variant().peers(accuracy.function()), count);
  }

  /** Waits for the vector loop first, so that it is what gets tried. */
  private Findings tryAll(Variant<float[]> variant, MathFunction function, Progress progress) {
    ArrayFunction<float[]> library = ours.function(variant, function);
    library.apply(new float[WARMING_ELEMENTS], new float[WARMING_ELEMENTS], new float[WARMING_ELEMENTS]);
    Tour.awaitCompiler();
    return new Exhaustive(variant, function, library).measure(progress::advance);
  }

  private void checkOptions() {
    if (samples != null && samples < 1) {
      throw refusal("--samples is " + samples + ", but it must be at least 1");
    }
    if (exhaustive && (samples != null || unscreened)) {
      throw refusal("--exhaustive takes neither --samples nor --no-screen");
    }
    if (exhaustive && !Exhaustive.isPossible()) {
      throw refusal("--exhaustive needs MPFR 4.2: sudo apt-get install libmpfr6");
    }
  }

  /** Whatever is named must have something to measure. What is not named is left out where it has nothing. */
  private List<Subject> subjects() {
    List<MathFunction> functions = chosen("function", names, List.of(MathFunction.values()));
    List<Format<?>> formats = chosen("type", types, Format.ALL);
    List<Tier> chosenTiers =
        exhaustive && tiers.isEmpty() ? List.of(Tier.ACCURATE) : chosen("tier", tiers, List.of(Tier.values()));
    List<Subject> subjects = Variant.ALL.stream()
        .filter(variant -> formats.contains(variant.format()) && chosenTiers.contains(variant.tier()))
        .flatMap(variant -> functions.stream().filter(variant::has).map(function -> new Subject(variant, function)))
        .filter(
            subject -> !exhaustive || (subject.variant().format() != Format.DOUBLE && !subject.function().isBinary()))
        .toList();
    List<String> measured = subjects.stream()
        .flatMap(subject -> Stream.of(subject.function(), subject.variant().format(), subject.variant().tier()))
        .map(String::valueOf).toList();
    Stream.of(types, tiers, names).flatMap(List::stream).filter(name -> !measured.contains(name)).findFirst()
        .ifPresent(name -> {
          throw refusal("there is nothing to measure for '" + name + "': " + (exhaustive
              ? "--exhaustive is for functions of one float or half, and halves have no fast tier"
              : "halves have neither functions of two arguments nor a fast tier"));
        });
    return subjects;
  }

  /** The things of these names, or all if there are no names. */
  private <T> List<T> chosen(String kind, List<String> wanted, List<T> all) {
    return wanted.isEmpty()
        ? all
        : wanted.stream().map(name -> all.stream().filter(thing -> thing.toString().equals(name)).findFirst()
            .orElseThrow(() -> refusal("there is no " + kind + " called '" + name + "'"))).toList();
  }

  private ParameterException refusal(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(MathFunction.values()).map(MathFunction::toString).iterator();
    }
  }
}
