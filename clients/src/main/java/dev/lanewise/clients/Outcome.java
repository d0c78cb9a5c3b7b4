package dev.lanewise.clients;

import dev.lanewise.clients.Workload.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a job went in one JVM.
 *
 * @param first the seconds of its first run, warm-up included
 * @param warm the median of the later half of its runs
 * @param result that of the last run
 */
record Outcome(double first, double warm, Result result) {
  static Outcome read(Path file) throws IOException {
    List<Double> numbers = Files.readAllLines(file).stream().map(Double::valueOf).toList();
    return new Outcome(numbers.get(0), numbers.get(1), new Result(numbers.subList(3, numbers.size()), numbers.get(2)));
  }

  static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  void write(Path file) throws IOException {
    Files.write(file,
        Stream.concat(Stream.of(first, warm, result.residual()), result.values().stream()).map(String::valueOf)
            .toList());
  }

  /** Returns the largest difference between the values of the two, over the largest value. */
  double distanceFrom(Outcome other) {
    List<Double> ours = result.values();
    List<Double> theirs = other.result.values();
    if (ours.size() != theirs.size()) {
      return Double.POSITIVE_INFINITY;
    }
    double difference = 0;
    double largest = 0;
    for (int i = 0; i < ours.size(); i++) {
      difference = Math.max(difference, Math.abs(ours.get(i) - theirs.get(i)));
      largest = Math.max(largest, Math.abs(theirs.get(i)));
    }
    return difference / largest;
  }
}
