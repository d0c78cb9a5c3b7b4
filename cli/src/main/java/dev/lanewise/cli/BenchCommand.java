package dev.lanewise.cli;

import dev.lanewise.bench.Options;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Suites;
import dev.lanewise.bench.UserLibrary;
import dev.lanewise.bench.run.Entry;
import dev.lanewise.bench.run.ThreadSweep;
import dev.lanewise.bench.shapes.BadShapes;
import dev.lanewise.bench.shapes.Room;
import dev.lanewise.bench.shapes.Shape;
import dev.lanewise.bench.shapes.ShapesFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(name = "bench", sortOptions = false,
    description = "Times Lanewise beside other libraries, and prints how many times as fast it is.")
final class BenchCommand implements Callable<Integer> {
  /** With --quick, so many cases of a suite are taken, evenly spread. */
  private static final int QUICK_CASES = 12;
  private static final int ROUNDS = 7;
  private static final int QUICK_ROUNDS = 3;

  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "ROUTINE", completionCandidates = Names.class,
      description = "Any of ${COMPLETION-CANDIDATES}. The default is all, which takes hours.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--quick", description = "Take a sample of the cases, in fewer rounds.")
  private boolean quick;

  @Mixin
  private OutOption report = new OutOption();

  @Option(names = "--library", paramLabel = "NAME=PATH", converter = LibraryOption.class,
      description = "Add a CBLAS library of your own to the comparison. May be given more than once.")
  private List<UserLibrary> libraries = new ArrayList<>();

  @Option(names = "--shapes", paramLabel = "FILE",
      description = "Time GEMM on the shapes in a CSV file with the columns workload, m, n and k. "
          + "The default routines are then dgemm and sgemm.")
  private Path shapesFile;

  @Option(names = "--cases", paramLabel = "REGEX", converter = Regex.class,
      description = "Take the cases whose group and label match, as in 'large NN' or 'small|skinny'.")
  private Pattern filter = Pattern.compile("");

  @Option(names = "--peers", paramLabel = "NAME", split = ",",
      description = "Compare only with the peers whose names contain one of these, as in openblas,blis.")
  private List<String> peers = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "N",
      description = "Threads for each library (default: 1), and where the page's chart of threads ends "
          + "(default: at all processors).")
  private Integer threads;

  @Option(names = "--rounds", paramLabel = "N",
      description = "Turns for each library in each case; their median counts "
          + "(default: " + ROUNDS + ", or " + QUICK_ROUNDS + " with --quick).")
  private Integer rounds;

  @Option(names = "--millis", paramLabel = "N", description = "The length of a turn (default: ${DEFAULT-VALUE}).")
  private int millis = 20;

  @Override
  public Integer call() throws IOException {
    List<Suite> suites = suites();
    Options options = options(suites);
    List<List<Entry>> chosen =
        suites.stream().map(suite -> chosenCases(suite, options)).filter(entries -> !entries.isEmpty()).toList();
    if (chosen.isEmpty()) {
      throw wrong("no case matches --cases '" + filter + "'" + (quick ? " among those of --quick" : ""));
    }
    report.prepare();

    try (BenchSession session = new BenchSession(options, spec.commandLine().getOut(), spec.commandLine().getErr())) {
      session.measure(chosen);
      if (report.isGiven()) {
        int most = Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors());
        report.publish(session.complete(ThreadSweep.counts(most, quick), quick).report());
      }
    }
    return ExitCode.OK;
  }

  private List<Suite> suites() {
    if (names.isEmpty() && shapesFile == null) {
      return Suites.all();
    }
    return (names.isEmpty() ? List.of("dgemm", "sgemm") : names).stream().distinct()
        .map(name -> Suites.named(name).orElseThrow(() -> wrong("there is no benchmark called '" + name + "'")))
        .toList();
  }

  private Options options(List<Suite> suites) {
    int each = positive("--threads", Objects.requireNonNullElse(threads, 1));
    int processors = Runtime.getRuntime().availableProcessors();
    if (each > processors) {
      // Lanewise would use no more than that, while the peers' threads got in each other's way.
      throw wrong("--threads is " + each + ", but there are only " + processors + " processors");
    }
    Set<String> seen = new HashSet<>();
    for (UserLibrary library : libraries) {
      if (!seen.add(library.name())) {
        throw wrong("two libraries are called '" + library.name() + "'");
      }
    }
    return new Options(each, positive("--rounds", Objects.requireNonNullElse(rounds, quick ? QUICK_ROUNDS : ROUNDS)),
        Duration.ofMillis(positive("--millis", millis)), peers, libraries,
        shapesFile == null ? List.of() : shapes(suites), quick);
  }

  private List<Shape> shapes(List<Suite> suites) {
    List<String> products = suites.stream().map(Suite::name).filter(Room::takesShapes).toList();
    if (products.isEmpty()) {
      throw wrong("--shapes is for GEMM, but no such routine is named");
    }
    try {
      ShapesFile file = ShapesFile.read(shapesFile);
      Room room = Room.here();
      file.shapes().forEach(shape -> products.forEach(routine -> room.require(routine, shape)));
      file.ignoredColumns()
          .forEach(name -> spec.commandLine().getErr().println(shapesFile + ": the column '" + name + "' is ignored"));
      return file.shapes();
    } catch (BadShapes bad) {
      throw wrong(shapesFile + ": " + bad.getMessage());
    }
  }

  private List<Entry> chosenCases(Suite suite, Options options) {
    List<Entry> entries =
        Entry.allOf(suite, options).stream().filter(entry -> filter.matcher(entry.title()).find()).toList();
    int count = quick ? Math.min(QUICK_CASES, entries.size()) : entries.size();
    return IntStream.range(0, count).mapToObj(i -> entries.get(i * entries.size() / count)).toList();
  }

  private int positive(String option, int value) {
    if (value < 1) {
      throw wrong(option + " is " + value + ", but it must be at least 1");
    }
    return value;
  }

  private ParameterException wrong(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  static final class Regex implements ITypeConverter<Pattern> {
    @Override
    public Pattern convert(String text) {
      try {
        return Pattern.compile(text);
      } catch (PatternSyntaxException wrong) {
        throw new TypeConversionException("'" + text + "' is no regular expression: " + wrong.getDescription());
      }
    }
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Suites.all().stream().map(Suite::name).iterator();
    }
  }
}
