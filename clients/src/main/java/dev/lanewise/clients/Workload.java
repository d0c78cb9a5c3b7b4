package dev.lanewise.clients;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that a user has a client do.
 *
 * @param name the client's name, a hyphen and the job's
 * @param size that of the benchmark, unless another is asked for
 * @param flops the floating-point operations for a size, or 0 where no count is usual
 * @param prepare makes new data of a size, and the work on them
 */
record Workload(String name, int size, DoubleUnaryOperator flops, IntFunction<Work> prepare) {
  /** The part that is timed. What it returns is not. */
  interface Work {
    Supplier<Result> run();
  }

  /**
   * What came out.
   *
   * @param values numbers that do not depend on the BLAS, but for rounding
   * @param residual in the units of {@link Dense#residual}, or 0 where there is no equation to check
   */
  record Result(List<Double> values, double residual) {
    Result(double[] values, double residual) {
      this(Arrays.stream(values).boxed().toList(), residual);
    }
  }

  Workload(String name, int size, IntFunction<Work> prepare) {
    this(name, size, n -> 0, prepare);
  }

  /** Finds a workload. Only the classes of its own client are loaded. */
  static Workload named(String name) {
    return of(name.split("-", 2)[0]).stream().filter(workload -> workload.name.equals(name)).findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no workload is called " + name + "; there are "
            + Stream.of("lapack", "breeze", "mtj", "spark").flatMap(client -> of(client).stream()).map(Workload::name)
                .collect(Collectors.joining(", "))));
  }

  static List<Workload> of(String client) {
    return switch (client) {
      case "lapack" -> LapackWork.ALL;
      case "breeze" -> BreezeWork.ALL;
      case "mtj" -> MtjWork.ALL;
      case "spark" -> SparkWork.ALL;
      default -> List.of();
    };
  }
}
