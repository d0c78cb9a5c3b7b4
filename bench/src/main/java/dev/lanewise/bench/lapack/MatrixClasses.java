package dev.lanewise.bench.lapack;

import static dev.lanewise.bench.blas.BlasPeers.EJML;
import static dev.lanewise.bench.blas.BlasPeers.OJALGO;

import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.blas.BlasPeers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.ejml.concurrency.EjmlConcurrency;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_MT_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_MT_DDRM;
import org.ejml.interfaces.decomposition.DecompositionInterface;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.decomposition.MatrixDecomposition;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * LU, Cholesky and QR and their solvers, in double, in the Java libraries that have matrix types of their own. Those
 * are filled before the timing. The libraries store their factors in other ways, so of a factorization only the
 * magnitudes on the triangle's diagonal are compared.
 */
final class MatrixClasses {
  private static final List<String> FACTORIZATIONS = List.of("dgetrf", "dpotrf", "dgeqrf");
  private static final List<String> SOLVERS = List.of("dgesv", "dposv", "dgels", "dgelsd");

  private final Setup setup;
  private final Call call;
  private final Supplier<List<Operand>> ourResults;
  private final Operand a;
  private final Operand b;

  MatrixClasses(Setup setup, Call call, Supplier<List<Operand>> ourResults) {
    this.setup = setup;
    this.call = call;
    this.ourResults = ourResults;
    List<Operand> operands = call.operands();
    this.a = operands.get(0);
    this.b = call.family.equals("gelsd") ? operands.get(1) : operands.get(operands.size() - 1);
  }

  /** Returns the libraries that are wanted, and none for another routine. */
  List<Contender> contenders() {
    List<Contender> contenders = new ArrayList<>();
    boolean solves = SOLVERS.contains(call.routine());
    boolean isSpectral = SpectralClasses.ROUTINES.contains(call.routine());
    if (!solves && !isSpectral && !FACTORIZATIONS.contains(call.routine())) {
      return contenders;
    }
    if (setup.wants(EJML)) {
      EjmlConcurrency.setMaxThreads(setup.threads());
      BlasPeers.describe(setup, EJML, "its factories' choice of method, " + setup.threads() + " thread(s)");
      contenders.add(isSpectral ? new SpectralClasses(call, ourResults).ejml(setup.threads() > 1)
          : solves ? ejmlSolver() : ejmlFactorization());
    }
    if (setup.wants(OJALGO)) {
      System.setProperty("shut.up.ojAlgo", "true"); // Its own switch for the notice about unknown hardware.
      OjAlgoUtils.limitThreadsTo(setup.threads());
      BlasPeers.describe(setup, OJALGO, "its factories' choice of method, " + setup.threads() + " thread(s)");
      contenders.add(isSpectral ? new SpectralClasses(call, ourResults).ojAlgo()
          : solves ? ojAlgoSolver() : ojAlgoFactorization());
    }
    return contenders;
  }

  private Contender ejmlFactorization() {
    boolean threaded = setup.threads() > 1;
    switch (call.family) {
      case "getrf" -> {
        var lu = DecompositionFactory_DDRM.lu(a.rows, a.columns);
        return ejml(lu, () -> lu.getUpper(null));
      }
      case "potrf" -> {
        var cholesky =
            threaded ? DecompositionFactory_MT_DDRM.chol(a.rows, true) : DecompositionFactory_DDRM.chol(a.rows, true);
        return ejml(cholesky, () -> cholesky.getT(null));
      }
      default -> {
        var qr = threaded ? DecompositionFactory_MT_DDRM.qr(a.rows, a.columns)
            : DecompositionFactory_DDRM.qr(a.rows, a.columns);
        return ejml(qr, () -> qr.getR(null, true));
      }
    }
  }

  private Contender ejml(DecompositionInterface<DMatrixRMaj> decomposition, Supplier<DMatrixRMaj> triangle) {
    Supplier<DMatrixRMaj> matrix = fresh(a, decomposition.inputModified());
    return new Contender(EJML, () -> {}, () -> decomposition.decompose(matrix.get()), () -> {
      DMatrixRMaj factor = triangle.get();
      return hasOurDiagonal(i -> factor.get(i, i));
    });
  }

  private Contender ejmlSolver() {
    boolean threaded = setup.threads() > 1;
    LinearSolverDense<DMatrixRMaj> solver = switch (call.family) {
      case "gesv" -> LinearSolverFactory_DDRM.lu(a.rows);
      case "posv" -> threaded ? LinearSolverFactory_MT_DDRM.chol(a.rows) : LinearSolverFactory_DDRM.chol(a.rows);
      case "gelsd" -> LinearSolverFactory_DDRM.pseudoInverse(true);
      default -> threaded ? LinearSolverFactory_MT_DDRM.leastSquares(a.rows, a.columns)
          : LinearSolverFactory_DDRM.leastSquares(a.rows, a.columns);
    };
    Supplier<DMatrixRMaj> matrix = fresh(a, solver.modifiesA());
    Supplier<DMatrixRMaj> right = fresh(b, solver.modifiesB());
    DMatrixRMaj x = new DMatrixRMaj(a.columns, 1);
    return new Contender(EJML, () -> {}, () -> {
      solver.setA(matrix.get());
      solver.solve(right.get(), x);
    }, () -> isOurSolution(x::get));
  }

  /** A method that keeps its input makes a copy itself, so each call has one, as Lanewise's has. */
  static Supplier<DMatrixRMaj> fresh(Operand operand, boolean isOverwritten) {
    DMatrixRMaj matrix = DMatrixRMaj.wrap(operand.rows, operand.columns, operand.transpose().cells);
    if (!isOverwritten) {
      return () -> matrix;
    }
    DMatrixRMaj copy = matrix.copy();
    return () -> {
      copy.setTo(matrix);
      return copy;
    };
  }

  private Contender ojAlgoFactorization() {
    R064Store matrix = R064Store.wrap(a.cells, a.rows);
    MatrixDecomposition<Double> decomposition = ojAlgo(matrix);
    return new Contender(OJALGO, () -> {}, () -> decomposition.decompose(matrix), () -> {
      MatrixStore<Double> factor = decomposition instanceof LU<Double> lu ? lu.getU()
          : decomposition instanceof QR<Double> qr ? qr.getR() : ((Cholesky<Double>) decomposition).getL();
      return hasOurDiagonal(i -> factor.doubleValue(i, i));
    });
  }

  private Contender ojAlgoSolver() {
    R064Store matrix = R064Store.wrap(a.cells, a.rows);
    R064Store right = R064Store.wrap(b.cells, b.rows);
    MatrixDecomposition.Solver<Double> solver = ojAlgo(matrix);
    AtomicReference<MatrixStore<Double>> x = new AtomicReference<>();
    return new Contender(OJALGO, () -> {}, () -> {
      solver.decompose(matrix);
      x.setPlain(solver.getSolution(right));
    }, () -> isOurSolution(i -> x.get().doubleValue(i, 0)));
  }

  private MatrixDecomposition.Solver<Double> ojAlgo(R064Store matrix) {
    return switch (call.family) {
      case "getrf", "gesv" -> LU.R064.make(matrix);
      case "potrf", "posv" -> Cholesky.R064.make(matrix);
      case "gelsd" -> SingularValue.R064.make(matrix);
      default -> QR.R064.make(matrix);
    };
  }

  private boolean hasOurDiagonal(IntToDoubleFunction diagonal) {
    Operand factors = ourResults.get().get(0);
    return agree(i -> Math.abs(factors.cells[factors.at(i, i)]), i -> Math.abs(diagonal.applyAsDouble(i)));
  }

  private boolean isOurSolution(IntToDoubleFunction x) {
    Operand solution = ourResults.get().get(0);
    return agree(i -> solution.cells[i], x);
  }

  private boolean agree(IntToDoubleFunction ours, IntToDoubleFunction theirs) {
    return Operand.vector(a.columns, ours).agreesWith(Operand.vector(a.columns, theirs), Precision.D.tolerance());
  }
}
