package dev.lanewise.bench.cliffs;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;

import dev.lanewise.bench.Contender;
import dev.lanewise.blas.Blas;
import dev.lanewise.vecmath.VecMath;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/**
 * A call that stands for its family.
 *
 * @param results how many numbers it writes
 * @param call writes them
 * @param plain computes one of them as a program without a library would
 */
record Work(int results, Consumer<double[]> call, IntToDoubleFunction plain) {
  /** The routines. Their size n is the order of a matrix or the length of a vector. */
  enum Routine {
    DGEMM,
    DGEMV,
    EXP;

    long results(int n) {
      return this == DGEMM ? (long) n * n : n;
    }

    Work of(Blas blas, int n) {
      double[] a = new SplittableRandom(1).doubles(this == EXP ? n : (long) n * n).toArray();
      return switch (this) {
        case DGEMM -> new Work(n * n, c -> blas.dgemm(COL_MAJOR, TRANS, NO_TRANS, n, n, n, 1, a, n, a, n, 0, c, n),
            at -> dot(n, a, at % n, at / n));
        case DGEMV -> new Work(n, y -> blas.dgemv(COL_MAJOR, TRANS, n, n, 1, a, n, a, 1, 0, y, 1),
            at -> dot(n, a, at, 0));
        case EXP -> new Work(n, y -> VecMath.accurate().exp(a, y), at -> Math.exp(a[at]));
      };
    }
  }

  /** Returns a contender that makes so many calls in a row. */
  Contender repeated(String name, int calls) {
    return contender(name, out -> {
      for (int i = 0; i < calls; i++) {
        call.accept(out);
      }
    });
  }

  Contender byPlainLoops() {
    return contender("plain loops", out -> Arrays.setAll(out, plain));
  }

  /** Tells whether the last result is right. */
  boolean isRight(double[] out) {
    return Math.abs(out[results - 1] / plain.applyAsDouble(results - 1) - 1) < 1e-10;
  }

  private Contender contender(String name, Consumer<double[]> writer) {
    double[] out = new double[results];
    return new Contender(name, () -> out[results - 1] = 0, () -> writer.accept(out), () -> isRight(out));
  }

  private static double dot(int n, double[] a, int i, int j) {
    double sum = 0;
    for (int p = 0; p < n; p++) {
      sum += a[p + i * n] * a[p + j * n];
    }
    return sum;
  }
}
