package dev.lanewise.cli;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Stopwatch;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Suites;
import dev.lanewise.bench.Table;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(name = "bench", sortOptions = false,
    description = "Times Lanewise beside other libraries, and prints how many times as fast it is.")
final class BenchCommand implements Runnable {
  /** With --quick, so many cases of a suite are taken, evenly spread. */
  private static final int QUICK_CASES = 12;

  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "ROUTINE", completionCandidates = Names.class,
      description = "Any of ${COMPLETION-CANDIDATES}. The default is all, which takes hours.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--quick", description = "Take a sample of the cases.")
  private boolean quick;

  @Option(names = "--cases", paramLabel = "REGEX", converter = Regex.class,
      description = "Take the cases whose group and label match, as in 'large NN' or 'small|skinny'.")
  private Pattern filter = Pattern.compile("");

  @Option(names = "--peers", paramLabel = "NAME", split = ",",
      description = "Compare only with the peers whose names contain one of these, as in openblas,blis.")
  private List<String> peers = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "N", description = "Threads for each library (default: ${DEFAULT-VALUE}).")
  private int threads = 1;

  @Option(names = "--rounds", paramLabel = "N",
      description = "Turns for each library in each case; their median counts (default: ${DEFAULT-VALUE}).")
  private int rounds = 7;

  @Option(names = "--millis", paramLabel = "N", description = "The length of a turn (default: ${DEFAULT-VALUE}).")
  private int millis = 20;

  @Override
  public void run() {
    requirePositive("--threads", threads);
    requirePositive("--rounds", rounds);
    requirePositive("--millis", millis);
    int processors = Runtime.getRuntime().availableProcessors();
    if (threads > processors) {
      // Lanewise would use no more than that, while the peers' threads got in each other's way.
      throw new ParameterException(spec.commandLine(),
          "--threads is " + threads + ", but there are only " + processors + " processors");
    }
    PrintWriter out = spec.commandLine().getOut();
    Progress progress = new Progress(spec.commandLine().getErr());
    Setup setup = new Setup(threads, rounds, Duration.ofMillis(millis), peers, remark -> {
      progress.clear();
      out.println(remark);
    });
    Map<String, List<Case>> chosen = chosenCases(setup);
    int total = chosen.values().stream().mapToInt(List::size).sum();

    out.println("Lanewise: " + InfoCommand.summary() + ", " + threads + " thread(s)");
    Stopwatch stopwatch = new Stopwatch(setup);
    Table table = new Table();
    chosen.forEach((suite, cases) -> {
      for (Case next : cases) {
        progress.next(total, suite + " " + next.group() + " " + next.label());
        table.add(suite, next, next.measure().apply(stopwatch));
      }
      progress.clear();
      out.println("\n" + table.cases(suite));
    });
    out.println(table.means());
    out.println("Each ratio is the peer's time over Lanewise's: above 1, Lanewise is faster.");
    peers.stream().filter(peer -> !table.mentions(peer))
        .forEach(peer -> out.println("No peer with '" + peer + "' in its name took part."));
  }

  private Map<String, List<Case>> chosenCases(Setup setup) {
    Map<String, List<Case>> chosen = new LinkedHashMap<>();
    for (Suite suite : names.isEmpty() ? Suites.all() : names.stream().map(this::suite).toList()) {
      List<Case> cases = suite.cases().apply(setup).stream()
          .filter(next -> filter.matcher(next.group() + " " + next.label()).find())
          .toList();
      int count = quick ? Math.min(QUICK_CASES, cases.size()) : cases.size();
      if (count > 0) {
        chosen.put(suite.name(), IntStream.range(0, count).mapToObj(i -> cases.get(i * cases.size() / count)).toList());
      }
    }
    if (chosen.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "no case matches --cases '" + filter + "'");
    }
    return chosen;
  }

  private Suite suite(String name) {
    return Suites.all().stream().filter(suite -> suite.name().equals(name)).findFirst()
        .orElseThrow(() -> new ParameterException(spec.commandLine(), "there is no benchmark called '" + name + "'"));
  }

  private void requirePositive(String option, int value) {
    if (value < 1) {
      throw new ParameterException(spec.commandLine(), option + " is " + value + ", but it must be at least 1");
    }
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
