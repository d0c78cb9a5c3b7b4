package dev.lanewise.clients;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Times the clients with and without the jar. */
@Command(name = "Benchmark", mixinStandardHelpOptions = true,
    description = "Runs jobs in new JVMs, by turns with and without the drop-in jar.")
public final class Benchmark implements Callable<Integer> {
  /** ALS keeps its factors in floats. Any other job agrees far better. */
  static final double AGREEMENT = 1e-4;

  @Parameters(arity = "1..*", paramLabel = "JOB[,JOB]", description = "A workload, such as lapack-dgetrf, with =SIZE "
      + "after it or not. Jobs with commas between share a JVM.")
  private List<String> groups = List.of();

  @Option(names = "--rounds", description = "JVMs for each side. Default: ${DEFAULT-VALUE}.")
  private int rounds = 3;

  @Option(names = "--millis",
      description = "How long a job is repeated after its first run, unless it is Spark's. Default: ${DEFAULT-VALUE}.")
  private int millis = 5000;

  @Option(names = "--flag", description = "A flag for the JVMs of both sides, such as -Dlanewise.threads=1.")
  private List<String> flags = new ArrayList<>();

  private Benchmark() {}

  /** Prints a table in Markdown. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Benchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    List<List<Job>> all = parse();
    Launcher launcher = new Launcher(Files.createDirectories(Launcher.CLASSES.resolveSibling("benchmark")));
    System.out.println("JDK " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " processors "
        + flags + ". Times are medians, and a ratio is the time without the jar over that with it.\n");
    System.out.println("| job | first run: without | with | ratio (range) | warm: without | with | ratio (range) "
        + "| residual |\n| --- | --: | --: | --: | --: | --: | --: | --: |");
    for (List<Job> jobs : all) {
      Duration each = Duration.ofMillis(jobs.stream().anyMatch(Job::isSpark) ? 0 : millis);
      List<List<Outcome>> with = new ArrayList<>();
      List<List<Outcome>> without = new ArrayList<>();
      for (int turn = 0; turn < 2 * rounds; turn++) {
        // Without, with, with, without: a machine that drifts favours neither side.
        boolean withJar = turn % 4 == 1 || turn % 4 == 2;
        (withJar ? with : without).add(launcher.run(withJar, List.<Path>of(), flags, each, jobs).outcomes());
      }
      for (int job = 0; job < jobs.size(); job++) {
        System.out.println(row(jobs.get(job), column(without, job), column(with, job)));
      }
    }
    return 0;
  }

  private List<List<Job>> parse() {
    try {
      if (rounds < 1) {
        throw new IllegalArgumentException("--rounds must be at least 1");
      }
      return groups.stream().map(group -> Stream.of(group.split(",", -1)).map(Job::parse).distinct().toList()).toList();
    } catch (IllegalArgumentException wrong) {
      throw new ParameterException(new CommandLine(this), wrong.getMessage());
    }
  }

  private static List<Outcome> column(List<List<Outcome>> runs, int job) {
    return runs.stream().map(outcomes -> outcomes.get(job)).toList();
  }

  private static String row(Job job, List<Outcome> without, List<Outcome> with) {
    double residual = with.get(0).result().residual();
    if (!(with.get(0).distanceFrom(without.get(0)) < AGREEMENT)) {
      throw new IllegalStateException(job + " gives another result with the jar");
    }
    double flops = job.workload().flops().applyAsDouble(job.size());
    return String.join(" | ", "| " + job, cells(without, with, Outcome::first, 0),
        job.isSpark() ? " | | " : cells(without, with, Outcome::warm, flops), residual == 0 ? "" : number(residual))
        + " |";
  }

  private static String cells(List<Outcome> without, List<Outcome> with, ToDoubleFunction<Outcome> time, double flops) {
    double[] theirs = without.stream().mapToDouble(time).toArray();
    double[] ours = with.stream().mapToDouble(time).toArray();
    double[] ratios =
        IntStream.range(0, ours.length).mapToDouble(round -> theirs[round] / ours[round]).sorted().toArray();
    return String.join(" | ", speed(Outcome.median(theirs), flops), speed(Outcome.median(ours), flops),
        number(Outcome.median(theirs) / Outcome.median(ours)) + " (" + number(ratios[0]) + " to "
            + number(ratios[ratios.length - 1]) + ")");
  }

  private static String speed(double seconds, double flops) {
    if (flops > 0) {
      return number(flops / seconds / 1e9) + " GFLOP/s";
    }
    return seconds < 1e-3 ? number(seconds * 1e6) + " us" : seconds < 1 ? number(seconds * 1e3) + " ms"
        : number(seconds) + " s";
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.3g", value);
  }
}
