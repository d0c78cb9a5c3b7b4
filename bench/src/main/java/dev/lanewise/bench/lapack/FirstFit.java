package dev.lanewise.bench.lapack;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Transpose;
import dev.lanewise.lapack.Lapack;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** A program that times one least-squares fit, the library's own start included. It loads nothing else before that. */
public final class FirstFit {
  static final String OURS = "ours";
  static final int ROWS = 4000;
  static final int COLUMNS = 300;

  private FirstFit() {}

  /** Takes the library and its threads, and prints the nanoseconds. Both get the observations row by row. */
  public static void main(String[] arguments) {
    SplittableRandom random = new SplittableRandom(1);
    double[] a = new double[ROWS * COLUMNS];
    double[] b = new double[ROWS];
    for (int i = 0; i < a.length; i++) {
      a[i] = random.nextDouble() - 0.5;
      b[i / COLUMNS] += a[i] * coefficient(i % COLUMNS);
    }
    int threads = Integer.parseInt(arguments[1]);
    long start = System.nanoTime();
    double[] x = arguments[0].equals(OURS) ? Ours.fit(a, b, threads) : Ejml.fit(a, b);
    long nanos = System.nanoTime() - start;
    for (int j = 0; j < COLUMNS; j++) {
      if (Double.isNaN(x[j]) || Math.abs(x[j] - coefficient(j)) > 1e-9) {
        throw new IllegalStateException("its result is wrong");
      }
    }
    System.out.println(nanos);
  }

  private static double coefficient(int column) {
    return 1 + column % 7;
  }

  /** A class of its own, so that no class of the library is loaded before the clock starts. */
  private static final class Ours {
    static double[] fit(double[] a, double[] b, int threads) {
      Lapack.getInstance().withThreads(threads)
          .dgels(Layout.ROW_MAJOR, Transpose.NO_TRANS, ROWS, COLUMNS, 1, a, COLUMNS, b, 1);
      return b;
    }
  }

  /** Its usual solver, which has one thread. */
  private static final class Ejml {
    static double[] fit(double[] a, double[] b) {
      LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.leastSquares(ROWS, COLUMNS);
      DMatrixRMaj x = new DMatrixRMaj(COLUMNS, 1);
      solver.setA(DMatrixRMaj.wrap(ROWS, COLUMNS, a));
      solver.solve(DMatrixRMaj.wrap(ROWS, 1, b), x);
      return x.data;
    }
  }
}
