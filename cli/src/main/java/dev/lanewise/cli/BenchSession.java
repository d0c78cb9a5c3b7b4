package dev.lanewise.cli;

import dev.lanewise.bench.Options;
import dev.lanewise.bench.Remark;
import dev.lanewise.bench.Result;
import dev.lanewise.bench.Suites;
import dev.lanewise.bench.Table;
import dev.lanewise.bench.Unit;
import dev.lanewise.bench.blas.DoubleGemmSuite;
import dev.lanewise.bench.blas.FirstCallSuite;
import dev.lanewise.bench.blas.FirstSecondsSuite;
import dev.lanewise.bench.run.Entry;
import dev.lanewise.bench.run.FmaPeak;
import dev.lanewise.bench.run.Run;
import dev.lanewise.bench.run.ThreadSweep;
import dev.lanewise.cli.report.SpeedRun;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Measures the chosen cases and prints their tables, and then measures what else the speed page shows. */
final class BenchSession implements AutoCloseable {
  private final Options options;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Run run;
  private final Map<Result, Entry> measured = new LinkedHashMap<>();
  private Progress progress;

  BenchSession(Options options, PrintWriter out, PrintWriter err) {
    this.options = options;
    this.out = out;
    this.err = err;
    progress = new Progress(err);
    run = new Run(options, remark -> {
      progress.clear();
      out.println(remark.line());
    });
  }

  /** Takes the cases of each routine. */
  void measure(List<List<Entry>> chosen) {
    out.println("Lanewise: " + InfoCommand.summary() + ", " + options.threads() + " thread(s)");
    int total = chosen.stream().mapToInt(List::size).sum();
    for (List<Entry> entries : chosen) {
      for (Entry entry : entries) {
        progress.next(total, entry.routine() + " " + entry.title());
        measured.put(run.measure(options, entry), entry);
      }
      progress.clear();
      out.println("\n" + new Table(results()).cases(entries.get(0).routine()));
    }
    Table table = new Table(results());
    out.println(table.means());
    out.println("Each ratio is the peer's time over Lanewise's: above 1, Lanewise is faster.");
    options.peers().stream().filter(peer -> !table.mentions(peer))
        .forEach(peer -> out.println("No peer with '" + peer + "' in its name took part."));
    options.libraries().stream()
        .filter(library -> run.remarks().stream().noneMatch(remark -> remark.library().equals(library.name())))
        .forEach(library -> run.remark(
            new Remark(Remark.Kind.ABSENCE, library.name(), "is left out: none of these cases calls a CBLAS library")));
  }

  /** Adds the FMA peak, first calls and these thread counts. The peak is tried twice, as the machine may be busy. */
  SpeedRun complete(List<Integer> threadCounts, boolean quick) {
    List<Result> subjects = threadCounts.size() < 2
        ? List.of()
        : routines().stream().flatMap(routine -> ThreadSweep.subject(resultsOf(routine)).stream()).toList();
    List<Entry> firstCalls = missingFirstCalls(quick);
    boolean countsFlops = results().stream().anyMatch(result -> result.measured().unit() == Unit.GFLOPS);
    int total = subjects.size() * threadCounts.size() + firstCalls.size() + (countsFlops ? 2 : 0);
    progress = new Progress(err);

    DoubleStream earlyPeak = countsFlops ? peak(total) : DoubleStream.empty();
    List<Result> sweeps = new ArrayList<>();
    for (Result subject : subjects) {
      for (int threads : threadCounts) {
        progress.next(total, subject.routine() + " on " + threads + " thread(s)");
        sweeps.add(run.measure(ThreadSweep.options(options, subject, threads), measured.get(subject)));
      }
    }
    for (Entry entry : firstCalls) {
      progress.next(total, entry.routine() + " " + entry.title());
      measured.put(run.measure(options, entry), entry);
    }
    OptionalDouble peak = countsFlops ? DoubleStream.concat(earlyPeak, peak(total)).max() : OptionalDouble.empty();
    progress.clear();
    return new SpeedRun(OutOption.now(), options, results(),
        sweeps, peak, run.remarks());
  }

  private DoubleStream peak(int steps) {
    progress.next(steps, "the FMA peak");
    return FmaPeak.measure().stream();
  }

  /**
   * A function has a first call among its cases. For all of BLAS, dgemm's stand; if quick, the middle one. The usual
   * cases of dgemm bring its first seconds along.
   */
  private List<Entry> missingFirstCalls(boolean quick) {
    List<Entry> wanted = new ArrayList<>();
    for (String routine : routines()) {
      if (resultsOf(routine).stream().noneMatch(result -> result.measured().unit() == Unit.MILLIS)) {
        Entry.allOf(Suites.named(routine).orElseThrow(), options).stream()
            .filter(entry -> entry.described().unit() == Unit.MILLIS).forEach(wanted::add);
      }
    }
    if (results().stream().anyMatch(result -> result.measured().unit().isRate())
        && !routines().contains(FirstCallSuite.SUITE.name())) {
      List<Entry> dgemm = Entry.allOf(FirstCallSuite.SUITE, options);
      wanted.addAll(quick ? List.of(dgemm.get(dgemm.size() / 2)) : dgemm);
    }
    if (routines().contains(DoubleGemmSuite.SUITE.name()) && options.shapes().isEmpty()
        && !routines().contains(FirstSecondsSuite.SUITE.name())) {
      wanted.addAll(Entry.allOf(FirstSecondsSuite.SUITE, options));
    }
    return wanted;
  }

  private List<Result> results() {
    return List.copyOf(measured.keySet());
  }

  private List<Result> resultsOf(String routine) {
    return results().stream().filter(result -> result.routine().equals(routine)).toList();
  }

  private List<String> routines() {
    return results().stream().map(Result::routine).distinct().toList();
  }

  @Override
  public void close() {
    run.close();
  }
}
