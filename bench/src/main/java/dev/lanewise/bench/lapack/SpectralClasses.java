package dev.lanewise.bench.lapack;

import static dev.lanewise.bench.blas.BlasPeers.EJML;
import static dev.lanewise.bench.blas.BlasPeers.OJALGO;

import dev.lanewise.bench.Contender;
import dev.lanewise.lapack.SingularVectors;
import dev.lanewise.lapack.Vectors;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_MT_DDRM;
import org.ejml.interfaces.decomposition.DecompositionInterface;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.MatrixDecomposition;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * Eigenvalues and singular values, in double, in the Java libraries that have matrix types of their own. Only the
 * values are compared. EJML has less to do for a general matrix, since it finds no complex eigenvectors.
 */
final class SpectralClasses {
  static final List<String> ROUTINES = List.of("dsyev", "dsyevd", "dsyevr", "dgesvd", "dgesdd", "dgeev");

  private final Supplier<List<Operand>> ourResults;
  private final Operand a;
  private final boolean isSvd;
  private final boolean isSymmetric;
  private final boolean vectors;

  SpectralClasses(Call call, Supplier<List<Operand>> ourResults) {
    this.ourResults = ourResults;
    this.a = call.operands().get(0);
    this.isSvd = call.family.startsWith("ges");
    this.isSymmetric = call.family.startsWith("sy");
    this.vectors = call.has(Vectors.VECTORS) || call.has(SingularVectors.SOME);
  }

  Contender ejml(boolean threaded) {
    if (isSvd) {
      var svd = threaded ? DecompositionFactory_MT_DDRM.svd(a.rows, a.columns, vectors, vectors, true)
          : DecompositionFactory_DDRM.svd(a.rows, a.columns, vectors, vectors, true);
      return ejml(svd, i -> svd.getSingularValues()[i], i -> 0);
    }
    var eigen = threaded ? DecompositionFactory_MT_DDRM.eig(a.rows, vectors, isSymmetric)
        : DecompositionFactory_DDRM.eig(a.rows, vectors, isSymmetric);
    return ejml(eigen, i -> eigen.getEigenvalue(i).real, i -> eigen.getEigenvalue(i).imaginary);
  }

  private Contender ejml(DecompositionInterface<DMatrixRMaj> decomposition, IntToDoubleFunction re,
      IntToDoubleFunction im) {
    Supplier<DMatrixRMaj> matrix = MatrixClasses.fresh(a, decomposition.inputModified());
    return new Contender(EJML, () -> {}, () -> decomposition.decompose(matrix.get()), () -> areOurValues(re, im));
  }

  Contender ojAlgo() {
    R064Store matrix = R064Store.wrap(a.cells, a.rows);
    if (isSvd) {
      SingularValue<Double> svd = SingularValue.R064.make(matrix);
      return ojAlgo(svd, matrix, List.of(svd::getU, svd::getV), i -> svd.getSingularValues().doubleValue(i), i -> 0);
    }
    Eigenvalue<Double> eigen = Eigenvalue.R064.make(matrix, isSymmetric);
    return ojAlgo(eigen, matrix, List.of(eigen::getV), i -> eigen.getEigenvalues().get(i).getReal(),
        i -> eigen.getEigenvalues().get(i).getImaginary());
  }

  /** The factors are asked for, since ojAlgo may put their work off until then. */
  private Contender ojAlgo(MatrixDecomposition.Values<Double> decomposition, R064Store matrix,
      List<Supplier<MatrixStore<Double>>> factors, IntToDoubleFunction re, IntToDoubleFunction im) {
    AtomicReference<MatrixStore<Double>> last = new AtomicReference<>();
    Runnable withVectors = () -> {
      decomposition.decompose(matrix);
      for (int i = 0; i < factors.size(); i++) {
        last.setPlain(factors.get(i).get());
      }
    };
    return new Contender(OJALGO, () -> {}, vectors ? withVectors : () -> decomposition.computeValuesOnly(matrix),
        () -> areOurValues(re, im));
  }

  private boolean areOurValues(IntToDoubleFunction re, IntToDoubleFunction im) {
    Operand theirs = isSvd || isSymmetric ? Spectra.sorted(a.columns, re) : Spectra.sortedParts(a.columns, re, im);
    return ourResults.get().get(0).agreesWith(theirs, Precision.D.tolerance());
  }
}
