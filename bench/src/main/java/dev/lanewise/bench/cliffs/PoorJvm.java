package dev.lanewise.bench.cliffs;

import static java.util.stream.Collectors.joining;

import dev.lanewise.bench.Contender;
import dev.lanewise.bench.NewJvm;
import dev.lanewise.bench.Options;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Stopwatch;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.cliffs.Work.Routine;
import dev.lanewise.blas.Blas;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** A JVM that lacks something. In it Lanewise meets plain loops, which suffer from the same lack. */
record PoorJvm(String title, String flag) {
  static final List<PoorJvm> ALL = List.of(new PoorJvm("no Vector API", NewJvm.WITHOUT_VECTOR_API),
      new PoorJvm("C1 only", "-XX:TieredStopAtLevel=1"), new PoorJvm("no FMA", "-XX:-UseFMA"),
      new PoorJvm("AVX2", "-XX:UseAVX=2"), new PoorJvm("no AVX", "-XX:UseAVX=0"),
      new PoorJvm("one CPU", "-XX:ActiveProcessorCount=1"), new PoorJvm("64 MB heap", "-Xmx64m"));

  /** Opens a line of the program's that has a library, the bytes that it allocates, and its times. */
  private static final String TIMING = "timing;";

  List<Timing> race(Options options, Routine routine, int n) {
    return NewJvm.output(List.of("-XX:+IgnoreUnrecognizedVMOptions", flag), PoorJvm.class, routine.name(), "" + n,
        "" + options.rounds(), "" + options.turn().toMillis()).lines().filter(line -> line.startsWith(TIMING))
        .map(line -> line.split(";", -1))
        .map(fields -> new Timing(fields[1], Stream.of(fields).skip(3).map(Double::valueOf).toList(),
            Long.parseLong(fields[2])))
        .toList();
  }

  /** Takes a routine, its size, the rounds and the milliseconds of a turn. */
  public static void main(String[] arguments) {
    Work work = Routine.valueOf(arguments[0]).of(Blas.getInstance().withThreads(1), Integer.parseInt(arguments[1]));
    Options options = new Options(1, Integer.parseInt(arguments[2]), Duration.ofMillis(Long.parseLong(arguments[3])),
        List.of(), List.of(), List.of());
    Stopwatch stopwatch = new Stopwatch(new Setup(options, remark -> {}));
    for (Timing timing : stopwatch.race(List.of(work.repeated(Contender.LANEWISE, 1), work.byPlainLoops()))) {
      System.out.println(TIMING + timing.library() + ";" + timing.allocatedBytes() + ";"
          + timing.nanos().stream().map(String::valueOf).collect(joining(";")));
    }
  }
}
