package dev.lanewise.clients;

import dev.lanewise.clients.Workload.Result;
import dev.lanewise.clients.Workload.Work;
import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.JavaBLAS;
import dev.ludovic.netlib.lapack.JavaLAPACK;
import dev.ludovic.netlib.lapack.LAPACK;
import java.util.List;
import java.util.function.Consumer;
import org.netlib.blas.Dgemm;
import org.netlib.util.intW;

/**
 * Java LAPACK, through {@link JavaLAPACK}, which without the jar passes its calls on to F2J. A factorization is timed
 * alone, and judged by a solve with its factors.
 */
final class LapackWork {
  static final List<Workload> ALL = List.of(
      new Workload("lapack-dgemm", 2000, n -> 2 * n * n * n, LapackWork::product),
      new Workload("lapack-dgetrf", 2000, n -> 2 * n * n * n / 3, LapackWork::lu),
      new Workload("lapack-dpotrf", 2000, n -> n * n * n / 3, LapackWork::cholesky),
      new Workload("lapack-dgeqrf", 2000, n -> 4 * n * n * n / 3, LapackWork::qr),
      new Workload("lapack-linpack", 2000, n -> 2 * n * n * n / 3 + 2 * n * n, LapackWork::linpack),
      new Workload("lapack-dgbsv", 2000, LapackWork::band),
      new Workload("lapack-dsyevd", 500, LapackWork::eigenvalues),
      new Workload("lapack-dgesdd", 500, LapackWork::singularValues),
      new Workload("lapack-normal", 10, LapackWork::normalEquations));

  /** Workspace for each column, enough for the blocked algorithms. */
  private static final int WORK = 128;

  private LapackWork() {}

  private static Work product(int n) {
    Dense a = Dense.random(n, n, 1);
    Dense b = Dense.random(n, n, 2);
    Dense c = new Dense(n, new double[n * n]);
    return () -> {
      Dgemm.dgemm("N", "N", n, n, n, 1, a.cells, 0, n, b.cells, 0, n, 0, c.cells, 0, n);
      return () -> Dense.product(a, b, c);
    };
  }

  private static Work lu(int n) {
    int[] pivots = new int[n];
    return solve(Dense.random(n, n, 1), (f2j, a, x, info) -> f2j.dgetrf(n, n, a, n, pivots, info),
        (f2j, a, x, info) -> f2j.dgetrs("N", n, 1, a, n, pivots, x, n, info));
  }

  private static Work cholesky(int n) {
    return solve(Dense.positiveDefinite(n), (f2j, a, x, info) -> f2j.dpotrf("L", n, a, n, info),
        (f2j, a, x, info) -> f2j.dpotrs("L", n, 1, a, n, x, n, info));
  }

  private static Work qr(int n) {
    double[] tau = new double[n];
    double[] work = new double[WORK * n];
    return solve(Dense.random(n, n, 1), (f2j, a, x, info) -> f2j.dgeqrf(n, n, a, n, tau, work, work.length, info),
        (f2j, a, x, info) -> {
          f2j.dormqr("L", "T", n, 1, n, a, n, tau, x, n, work, work.length, info);
          f2j.dtrtrs("U", "N", "N", n, 1, a, n, x, n, info);
        });
  }

  private static Work linpack(int n) {
    return solve(Dense.random(n, n, 1), (f2j, a, x, info) -> f2j.dgesv(n, 1, a, n, new int[n], x, n, info),
        (f2j, a, x, info) -> {});
  }

  /** From 65 diagonals on each side, LAPACK works in blocks. */
  private static Work band(int n) {
    int width = Math.min(70, n / 3);
    int rows = 3 * width + 1;
    Dense full = Dense.random(n, n, 1).band(width);
    Dense stored = full.rearranged(rows, n, (row, j) -> {
      int i = row - 2 * width + j;
      return i < 0 || i >= n ? -1 : i + n * j;
    });
    return solve(full, (f2j, a, x, info) -> f2j.dgbsv(n, width, width, 1, stored.cells, rows, new int[n], x, n, info),
        (f2j, a, x, info) -> {});
  }

  private static Work eigenvalues(int n) {
    LAPACK f2j = JavaLAPACK.getInstance();
    Dense a = Dense.positiveDefinite(n);
    Dense v = a.copy();
    double[] values = new double[n];
    double[] work = new double[2 * n * n + WORK * n];
    int[] indices = new int[8 * n];
    return () -> {
      succeed(info -> f2j.dsyevd("V", "U", n, v.cells, n, values, work, work.length, indices, indices.length, info));
      return () -> Dense.eigenvalues(a, values, v);
    };
  }

  private static Work singularValues(int n) {
    LAPACK f2j = JavaLAPACK.getInstance();
    Dense a = Dense.random(n, n, 1);
    Dense spent = a.copy();
    Dense u = a.copy();
    Dense vt = a.copy();
    double[] values = new double[n];
    double[] work = new double[8 * n * n + WORK * n];
    return () -> {
      succeed(info -> f2j.dgesdd("A", n, n, spent.cells, n, values, u.cells, n, vt.cells, n, work, work.length,
          new int[8 * n], info));
      return () -> Dense.singularValues(a, u, values, vt);
    };
  }

  /** Least squares in n unknowns, with the calls that Spark's ALS makes for a user with 100 ratings. */
  private static Work normalEquations(int n) {
    BLAS blas = JavaBLAS.getInstance();
    LAPACK f2j = JavaLAPACK.getInstance();
    int ratings = Math.max(100, 2 * n);
    Dense items = Dense.random(n, ratings, 1);
    double[] gram = new double[n * (n + 1) / 2];
    double[] x = new double[n];
    return () -> {
      for (int at = 0; at < items.cells.length; at += n) {
        blas.dspr("U", n, 1, items.cells, at, 1, gram, 0);
        blas.daxpy(n, 1 + at % 5, items.cells, at, 1, x, 0, 1);
      }
      succeed(info -> f2j.dppsv("U", n, 1, gram, x, n, info));
      return () -> new Result(x, 0);
    };
  }

  /** A step on the way from A and b to the factors and x. */
  private interface Step {
    void run(LAPACK f2j, double[] a, double[] x, intW info);
  }

  private static Work solve(Dense a, Step timed, Step rest) {
    LAPACK f2j = JavaLAPACK.getInstance();
    Dense b = Dense.random(a.rows, 1, 2);
    Dense factors = a.copy();
    Dense x = b.copy();
    return () -> {
      succeed(info -> timed.run(f2j, factors.cells, x.cells, info));
      return () -> {
        succeed(info -> rest.run(f2j, factors.cells, x.cells, info));
        return Dense.solution(a, x, b);
      };
    };
  }

  private static void succeed(Consumer<intW> call) {
    intW info = new intW(0);
    call.accept(info);
    if (info.val != 0) {
      throw new IllegalStateException("LAPACK reports info = " + info.val);
    }
  }
}
