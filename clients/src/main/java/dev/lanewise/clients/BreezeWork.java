package dev.lanewise.clients;

import breeze.linalg.DenseMatrix;
import breeze.linalg.DenseVector;
import breeze.linalg.operators.HasOps$;
import dev.lanewise.clients.Workload.Work;
import java.util.List;

/** Breeze, through the objects that Scala's compiler picks for the expression in each comment. */
final class BreezeWork {
  static final List<Workload> ALL = List.of(
      // From n = 1291 on, the test by which dev.ludovic.netlib picks its best kernel may overflow.
      new Workload("breeze-multiply", 1280, n -> 2 * n * n * n, BreezeWork::multiply),
      new Workload("breeze-solve", 1000, BreezeWork::solve),
      new Workload("breeze-inverse", 1000, BreezeWork::inverse),
      new Workload("breeze-cholesky", 1000, BreezeWork::cholesky),
      new Workload("breeze-eig", 500, BreezeWork::eigenvalues),
      new Workload("breeze-eigsym", 500, BreezeWork::symmetricEigenvalues),
      new Workload("breeze-svd", 500, BreezeWork::singularValues),
      new Workload("breeze-reduced", 300, BreezeWork::thinSvd));

  private BreezeWork() {}

  /** {@code a * a.t}, which passes one array twice. */
  private static Work multiply(int n) {
    Dense a = Dense.random(n, n, 1);
    DenseMatrix<Object> matrix = of(a);
    DenseMatrix<Object> transposed = new breeze.linalg.DenseMatrix$mcD$sp(n, n, a.cells, 0, n, true);
    return () -> {
      DenseMatrix<Object> c = HasOps$.MODULE$.impl_OpMulMatrix_DMD_DMD_eq_DMD().apply(matrix, transposed);
      return () -> Dense.product(a, a.transposed(), dense(c));
    };
  }

  /** {@code a \ b}. */
  private static Work solve(int n) {
    Dense a = Dense.random(n, n, 1);
    Dense b = Dense.random(n, 10, 2);
    return () -> {
      DenseMatrix<Object> x = HasOps$.MODULE$.impl_OpSolveMatrixBy_DMD_DMD_eq_DMD().apply(of(a), of(b));
      return () -> Dense.solution(a, dense(x), b);
    };
  }

  /** {@code inv(a)}. */
  private static Work inverse(int n) {
    Dense a = Dense.random(n, n, 1);
    return () -> {
      var inv = breeze.linalg.inv$.MODULE$.canInvUsingLU_Double(breeze.linalg.LU$primitive$LU_DM_Impl_Double$.MODULE$);
      DenseMatrix<Object> x = inv.apply(of(a));
      return () -> Dense.inverse(a, dense(x));
    };
  }

  /** {@code eig(a)}. */
  private static Work eigenvalues(int n) {
    Dense a = Dense.random(n, n, 1);
    return () -> {
      var eig = breeze.linalg.eig.Eig_DM_Impl$.MODULE$.apply(of(a));
      return () -> Dense.eigenvalues(a, eig.eigenvalues().data$mcD$sp(), eig.eigenvaluesComplex().data$mcD$sp(),
          dense(eig.eigenvectors()));
    };
  }

  /** {@code eigSym(a)}. */
  private static Work symmetricEigenvalues(int n) {
    Dense a = Dense.positiveDefinite(n);
    return () -> {
      var eig = breeze.linalg.eigSym.EigSym_DM_Impl$.MODULE$.apply(of(a));
      return () -> Dense.eigenvalues(a, eig.eigenvalues().data$mcD$sp(), dense(eig.eigenvectors()));
    };
  }

  /** {@code cholesky(a)}. */
  private static Work cholesky(int n) {
    Dense a = Dense.positiveDefinite(n);
    return () -> {
      DenseMatrix<Object> l = breeze.linalg.cholesky.ImplCholesky_DM$.MODULE$.apply(of(a));
      return () -> Dense.solution(dense(l), dense(l).transposed(), a);
    };
  }

  /** {@code svd(a)}. */
  private static Work singularValues(int n) {
    Dense a = Dense.random(n, n, 1);
    return () -> {
      var svd = breeze.linalg.svd.Svd_DM_Impl$.MODULE$.apply(of(a));
      DenseVector<Object> values = svd.S();
      return () -> Dense.singularValues(a, dense(svd.U()), values.data$mcD$sp(), dense(svd.Vt()));
    };
  }

  /** {@code svd.reduced(a)}, with four times as many rows as columns. */
  private static Work thinSvd(int n) {
    Dense a = Dense.random(4 * n, n, 1);
    return () -> {
      var svd = breeze.linalg.svd$reduced$reduced_Svd_DM_Impl$.MODULE$.apply(of(a));
      return () -> Dense.singularValues(a, dense(svd.U()), svd.S().data$mcD$sp(), dense(svd.Vt()));
    };
  }

  /** To Java, Scala's {@code DenseMatrix[Double]} is one of {@code Object}. */
  private static DenseMatrix<Object> of(Dense a) {
    return new breeze.linalg.DenseMatrix$mcD$sp(a.rows, a.columns, a.cells);
  }

  private static Dense dense(DenseMatrix<Object> a) {
    return new Dense(a.rows(), a.toArray$mcD$sp());
  }
}
