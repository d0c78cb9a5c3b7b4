package dev.lanewise.bench.blas;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** A program that calls dgemm again and again, and tells when each call ended. */
public final class RepeatedCalls {
  /** Opens the line of the times, among whatever a library prints. */
  private static final String ENDS = "ends:";

  private RepeatedCalls() {}

  /**
   * Takes the most calls, the most seconds, and then the arguments of a {@link Multiplier}.
   *
   * @throws IOException if a peer cannot be unpacked
   */
  public static void main(String[] arguments) throws IOException {
    long[] ends = new long[Integer.parseInt(arguments[0])];
    long limit = Integer.parseInt(arguments[1]) * 1_000_000_000L;
    Multiplier multiplier = Multiplier.of(Arrays.copyOfRange(arguments, 2, arguments.length));
    int calls = 0;
    long start = System.nanoTime();
    do {
      multiplier.multiply();
      ends[calls++] = System.nanoTime() - start;
    } while (calls < ends.length && ends[calls - 1] < limit);
    multiplier.check();
    StringBuilder line = new StringBuilder("\n").append(ENDS);
    for (int call = 0; call < calls; call++) {
      line.append(' ').append(ends[call]);
    }
    System.out.println(line);
  }

  /** Returns the seconds at which the calls ended, from the program's output. */
  static List<Double> ends(String output) {
    return output.lines().filter(line -> line.startsWith(ENDS))
        .flatMap(line -> Arrays.stream(line.split(" ", -1)).skip(1)).map(nanos -> Long.parseLong(nanos) / 1e9).toList();
  }
}
