package dev.lanewise.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times libraries side by side. */
public final class Stopwatch {
  /** The threads of OpenBLAS spin for about 0.1 s after a call. The pause is longer if they are seen to need that. */
  private static final Duration SHORTEST_PAUSE = Duration.ofMillis(130);
  private static final Duration MARGIN_OF_PAUSE = Duration.ofMillis(30);

  private static final long WAKES_WORKERS_NANOS = TimeUnit.MICROSECONDS.toNanos(200);

  /** Threads that have just woken often share a processor, until the system moves them apart. */
  private static final Duration RUN_UP_OF_THREADS = Duration.ofMillis(20);

  /** A longer call gives as good a figure in fewer rounds. */
  private static final long LONG_CALL_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final int ROUNDS_OF_LONG_CALLS = 3;

  private static final Pattern RESIDENT_AND_NANOS = Pattern.compile("resident=(-?\\d+) (\\d+)");

  private final Setup setup;
  private final Options options;
  private final Consumer<String> onTurn;
  private final Map<String, Duration> spinning = new HashMap<>();
  private boolean primed;

  /** Makes a stopwatch for a run. */
  public Stopwatch(Setup setup) {
    this(setup, library -> {});
  }

  /** Makes one that tells {@code onTurn} whose code is about to run. */
  public Stopwatch(Setup setup, Consumer<String> onTurn) {
    this.setup = setup;
    this.options = setup.options();
    this.onTurn = onTurn;
  }

  /**
   * Checks, warms up and times the contenders, of which Lanewise is the first. A peer with a wrong result is named and
   * left out.
   *
   * @throws IllegalStateException if Lanewise's own result is wrong
   */
  public List<Timing> race(List<Contender> contenders) {
    Contender ours = announced(contenders.get(0));
    warmUp(ours); // Before the check, so that it sees the vector kernels.
    Trial trial = Trial.of(ours);
    if (!ours.isRight().getAsBoolean()) {
      throw new IllegalStateException("Lanewise's result is wrong");
    }
    List<Contender> field = new ArrayList<>(List.of(ours));
    List<Trial> trials = new ArrayList<>(List.of(trial));
    contenders.stream().skip(1).filter(peer -> setup.wants(peer.library())).map(this::announced)
        .forEach(peer -> qualify(peer).ifPresent(passed -> {
          field.add(peer);
          trials.add(passed);
        }));

    int rounds = trial.nanos() > LONG_CALL_NANOS ? Math.min(options.rounds(), ROUNDS_OF_LONG_CALLS) : options.rounds();
    if (!primed && trial.nanos() < LONG_CALL_NANOS) {
      // JMH's own start keeps the compiler busy, which would slow the first case.
      primed = true;
      runJmh(field, rounds, trial.nanos());
      field.forEach(Stopwatch::warmUp);
    }
    List<Double> turns = runJmh(field, rounds, trial.nanos());
    return IntStream.range(0, field.size())
        .mapToObj(i -> new Timing(field.get(i).library(),
            IntStream.range(0, rounds).mapToObj(round -> turns.get(round * field.size() + i)).toList(),
            allocatedWhenWarm(field.get(i), trials.get(i))))
        .toList();
  }

  /**
   * Times a program, each round in a new JVM like this one. It prints a number of nanoseconds as its last word, and
   * may print {@code resident=BYTES} before it.
   */
  public Timing inNewJvms(String library, Class<?> program, String... arguments) {
    List<Double> nanos = new ArrayList<>();
    long resident = Timing.UNKNOWN;
    for (int round = 0; round < options.rounds(); round++) {
      String output = outputOfNewJvm(library, List.of(), program, arguments);
      Matcher both = RESIDENT_AND_NANOS.matcher(output);
      if (both.find()) {
        resident = Math.max(resident, Long.parseLong(both.group(1)));
        output = both.group(2);
      }
      nanos.add(NewJvm.lastNumber(output));
    }
    return new Timing(library, nanos, Timing.UNKNOWN, resident);
  }

  /** Runs a program as a library's turn, in a new JVM like this one with some more flags. Returns what it printed. */
  public String outputOfNewJvm(String library, List<String> flags, Class<?> program, String... arguments) {
    onTurn.accept(library);
    return NewJvm.output(flags, program, arguments);
  }

  private Contender announced(Contender contender) {
    return new Contender(contender.library(), () -> {
      onTurn.accept(contender.library());
      contender.reset().run();
    }, contender.call(), contender.isRight());
  }

  private Optional<Trial> qualify(Contender peer) {
    Trial trial = Trial.of(peer);
    if (!peer.isRight().getAsBoolean()) {
      setup.leaveOut(peer.library(), "is left out where its result is wrong");
      return Optional.empty();
    }
    if (trial.nanos() < LONG_CALL_NANOS || trial.allocatedBytes() > 0) {
      warmUp(peer); // A long call that allocates nothing is native, or has been compiled on the way.
    }
    return Optional.of(trial);
  }

  /** A call allocates more while it is cold, and once more while the compiler replaces a method. */
  private static long allocatedWhenWarm(Contender contender, Trial first) {
    return first.allocatedBytes() == 0 ? 0 : Trial.of(contender).allocatedBytes();
  }

  private static void warmUp(Contender contender) {
    try {
      Warmth.warmUp(contender);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  /** Returns a pause in which every library's workers fall asleep. A case too small to wake them tells nothing. */
  private Duration pauseFor(List<Contender> field, long callNanos) {
    if (callNanos > WAKES_WORKERS_NANOS) {
      field.forEach(contender -> spinning.computeIfAbsent(contender.library(), library -> {
        contender.reset().run();
        return Spinners.after(contender.call());
      }));
    }
    return spinning.values().stream().map(MARGIN_OF_PAUSE::plus).reduce(SHORTEST_PAUSE,
        BinaryOperator.maxBy(Duration::compareTo));
  }

  private List<Double> runJmh(List<Contender> field, int rounds, long callNanos) {
    Duration pause = setup.threads() > 1 ? pauseFor(field, callNanos) : Duration.ZERO;
    Duration runUp = setup.threads() > 1 && callNanos < LONG_CALL_NANOS ? RUN_UP_OF_THREADS : Duration.ZERO;
    Race.field = new Race.Field(field, pause, runUp);
    // JMH ends an iteration by a clock that also runs during its set-up, which it does not count.
    TimeValue iteration = TimeValue.milliseconds(options.turn().plus(pause).plus(runUp).toMillis());
    try {
      return new Runner(new OptionsBuilder().include(Race.class.getName()).forks(0).syncIterations(false)
          .mode(Mode.AverageTime).timeUnit(TimeUnit.NANOSECONDS).warmupIterations(0)
          .measurementIterations(rounds * field.size()).measurementTime(iteration)
          .shouldFailOnError(true).verbosity(VerboseMode.SILENT).build())
          .runSingle().getAggregatedResult().getIterationResults().stream()
          .map(turn -> turn.getPrimaryResult().getScore())
          .toList();
    } catch (RunnerException failure) {
      throw new IllegalStateException("JMH failed: " + failure.getMessage(), failure);
    } finally {
      Race.field = Race.Field.EMPTY;
    }
  }

  /** One call on fresh data. */
  private record Trial(long nanos, long allocatedBytes) {
    static Trial of(Contender contender) {
      ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      contender.reset().run();
      long allocated = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      contender.call().run();
      long nanos = System.nanoTime() - start;
      allocated = threads.getCurrentThreadAllocatedBytes() - allocated;
      return new Trial(nanos, allocated);
    }
  }
}
