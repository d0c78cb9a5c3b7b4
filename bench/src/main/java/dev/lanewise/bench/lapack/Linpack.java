package dev.lanewise.bench.lapack;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.Unit;
import dev.lanewise.blas.Layout;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The LINPACK benchmark: dgesv on a random matrix, with the count of operations and the residual test of HPL. */
final class Linpack {
  static final Suite SUITE =
      new Suite("linpack", setup -> Stream.of(100, 500, 1000, 2000, 4000).map(n -> of(setup, n)).toList());

  private static final int LARGEST_RESIDUAL = 16;

  private Linpack() {}

  /** Returns ‖A x − b‖ / (ε (‖A‖ ‖x‖ + ‖b‖) n), in the infinity norm. */
  static double residual(Operand a, Operand x, Operand b) {
    int n = a.rows;
    double[] difference = b.cells.clone();
    double[] rowSums = new double[n];
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < n; i++) {
        difference[i] -= a.cells[a.at(i, j)] * x.cells[j];
        rowSums[i] += Math.abs(a.cells[a.at(i, j)]);
      }
    }
    double epsilon = Math.ulp(1.0) / 2;
    return norm(difference) / (epsilon * (norm(rowSums) * norm(x.cells) + norm(b.cells)) * n);
  }

  private static Case of(Setup setup, int n) {
    double operations = (2.0 * n / 3 + 1.5) * n * n;
    return new Case("LINPACK", "n=" + n, Unit.GFLOPS, operations, stopwatch -> {
      Matrices data = new Matrices(Precision.D);
      Operand a = data.random(n, n);
      Operand b = data.random(n, 1);
      Lineup lineup = new Lineup(setup, DenseFamilies.gesv(data, a, b), operations, Layout.COL_MAJOR).withPeers();
      List<Timing> timings = lineup.race(stopwatch);
      double residual = residual(a, lineup.results().get(0), b);
      String line =
          String.format(Locale.ROOT, "LINPACK of order %d has the scaled residual %.4f, which must be below %d",
              n, residual, LARGEST_RESIDUAL);
      if (Double.isNaN(residual) || residual >= LARGEST_RESIDUAL) {
        throw new IllegalStateException(line);
      }
      setup.remark(line + ".");
      return timings;
    });
  }

  private static double norm(double[] vector) {
    return Arrays.stream(vector).map(Math::abs).max().orElse(0);
  }
}
