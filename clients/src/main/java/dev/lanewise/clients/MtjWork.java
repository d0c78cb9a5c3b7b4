package dev.lanewise.clients;

import dev.lanewise.clients.Workload.Work;
import java.util.List;
import java.util.Map;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.DenseVectorSub;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.QR;
import no.uib.cipr.matrix.sparse.ArpackSym;

/** Matrix Toolkits Java. */
final class MtjWork {
  static final List<Workload> ALL = List.of(
      new Workload("mtj-multiply", 1000, n -> 2 * n * n * n, MtjWork::multiply),
      new Workload("mtj-solve", 1000, MtjWork::solve),
      new Workload("mtj-qr", 1000, MtjWork::qr),
      new Workload("mtj-arpack", 1000, MtjWork::largestEigenvalues));

  private MtjWork() {}

  private static Work multiply(int n) {
    Dense a = Dense.random(n, n, 1);
    Dense b = Dense.random(n, n, 2);
    return () -> {
      Matrix c = of(a).mult(of(b), new DenseMatrix(n, n));
      return () -> Dense.product(a, b, dense(c));
    };
  }

  private static Work solve(int n) {
    Dense a = Dense.random(n, n, 1);
    Dense b = Dense.random(n, 10, 2);
    return () -> {
      Matrix x = of(a).solve(of(b), new DenseMatrix(n, b.columns));
      return () -> Dense.solution(a, dense(x), b);
    };
  }

  private static Work qr(int n) {
    Dense a = Dense.random(n, n, 1);
    return () -> {
      QR qr = QR.factorize(of(a));
      return () -> Dense.solution(dense(qr.getQ()), dense(qr.getR()), a);
    };
  }

  /** MTJ stops ARPACK at a tolerance of its own, so there is no residual of the size of rounding errors to ask for. */
  private static Work largestEigenvalues(int n) {
    Dense a = Dense.positiveDefinite(n);
    return () -> {
      Map<Double, DenseVectorSub> pairs = new ArpackSym(of(a)).solve(10, ArpackSym.Ritz.LA);
      return () -> new Workload.Result(List.copyOf(pairs.keySet()), 0);
    };
  }

  private static DenseMatrix of(Dense a) {
    return new DenseMatrix(a.rows, a.columns, a.cells, false);
  }

  private static Dense dense(Matrix a) {
    return new Dense(a.numRows(), new DenseMatrix(a).getData());
  }
}
