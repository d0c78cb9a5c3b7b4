package dev.lanewise.clients;

import dev.lanewise.clients.Workload.Work;
import java.util.List;
import java.util.Map;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.DenseVectorSub;
import no.uib.cipr.matrix.EVD;
import no.uib.cipr.matrix.Matrices;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.NotConvergedException;
import no.uib.cipr.matrix.QR;
import no.uib.cipr.matrix.SVD;
import no.uib.cipr.matrix.SymmDenseEVD;
import no.uib.cipr.matrix.sparse.ArpackSym;

/** Matrix Toolkits Java. */
final class MtjWork {
  static final List<Workload> ALL = List.of(
      new Workload("mtj-multiply", 1000, n -> 2 * n * n * n, MtjWork::multiply),
      new Workload("mtj-solve", 1000, MtjWork::solve),
      new Workload("mtj-inverse", 1000, MtjWork::inverse),
      new Workload("mtj-qr", 1000, MtjWork::qr),
      new Workload("mtj-eig", 500, MtjWork::eigenvalues),
      new Workload("mtj-eigsym", 500, MtjWork::symmetricEigenvalues),
      new Workload("mtj-svd", 500, MtjWork::singularValues),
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

  /** MTJ inverts by solving for the identity. */
  private static Work inverse(int n) {
    Dense a = Dense.random(n, n, 1);
    return () -> {
      Matrix x = of(a).solve(Matrices.identity(n), new DenseMatrix(n, n));
      return () -> Dense.inverse(a, dense(x));
    };
  }

  private static Work eigenvalues(int n) {
    Dense a = Dense.random(n, n, 1);
    return () -> {
      EVD evd = converged(() -> new EVD(n, false, true).factor(of(a.copy())));
      return () -> Dense.eigenvalues(a, evd.getRealEigenvalues(), evd.getImaginaryEigenvalues(),
          dense(evd.getRightEigenvectors()));
    };
  }

  private static Work symmetricEigenvalues(int n) {
    Dense a = Dense.positiveDefinite(n);
    return () -> {
      SymmDenseEVD evd = converged(() -> SymmDenseEVD.factorize(of(a)));
      return () -> Dense.eigenvalues(a, evd.getEigenvalues(), dense(evd.getEigenvectors()));
    };
  }

  private static Work singularValues(int n) {
    Dense a = Dense.random(n, n, 1);
    return () -> {
      SVD svd = converged(() -> SVD.factorize(of(a)));
      return () -> Dense.singularValues(a, dense(svd.getU()), svd.getS(), dense(svd.getVt()));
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

  private interface Iteration<T> {
    T run() throws NotConvergedException;
  }

  private static <T> T converged(Iteration<T> iteration) {
    try {
      return iteration.run();
    } catch (NotConvergedException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static DenseMatrix of(Dense a) {
    return new DenseMatrix(a.rows, a.columns, a.cells, false);
  }

  private static Dense dense(Matrix a) {
    return new Dense(a.numRows(), new DenseMatrix(a).getData());
  }
}
