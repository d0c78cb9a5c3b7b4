package dev.lanewise.clients;

import dev.lanewise.clients.Workload.Result;
import dev.lanewise.clients.Workload.Work;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** The user's program, which knows nothing of Lanewise. */
public final class Program {
  /** Opens the line that is printed after each job. */
  static final String FINISHED = "finished ";

  private Program() {}

  /**
   * Takes a folder, a time in milliseconds and jobs. Runs each job once and then repeats it for that long, and
   * leaves its {@link Outcome} in the folder.
   *
   * @throws IOException if the folder cannot be written to
   */
  public static void main(String[] arguments) throws IOException {
    for (String argument : List.of(arguments).subList(2, arguments.length)) {
      run(Job.parse(argument), Long.parseLong(arguments[1]) * 1_000_000).write(Path.of(arguments[0], argument));
    }
    System.exit(0); // Spark's threads would keep the JVM alive.
  }

  private static Outcome run(Job job, long nanos) {
    DoubleStream.Builder seconds = DoubleStream.builder();
    Workload workload = job.workload();
    Supplier<Result> result;
    long end = 0;
    do {
      Work work = workload.prepare().apply(job.size());
      long start = System.nanoTime();
      result = work.run();
      long stop = System.nanoTime();
      seconds.add((stop - start) / 1e9);
      // The first run may spend seconds on loading classes.
      end = end == 0 ? stop + nanos : end;
    } while (System.nanoTime() < end);
    System.out.println(FINISHED + job);
    double[] all = seconds.build().toArray();
    return new Outcome(all[0], Outcome.median(Arrays.copyOfRange(all, all.length / 2, all.length)), result.get());
  }
}
