package dev.lanewise.lapack.internal.symmetric;

import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.lapack.internal.DoubleMatrices.columnMajorWorkspace;

import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.orthogonal.DoubleReflectors;

/**
 * A Z = Z Λ, for a Hermitian matrix A. It reduces A = Q T Qᴴ, solves T, and multiplies the wanted eigenvectors of T by Q.
 *
 * <p>An upper triangle is the lower one of Aᵀ, which has the same eigenvalues and the conjugate vectors.
 */
public final class DoubleHermitianEigenproblem extends Reusable {
  private static final Kind<DoubleHermitianEigenproblem> KIND = new Kind<>(DoubleHermitianEigenproblem.class) {
    @Override
    protected DoubleHermitianEigenproblem create() {
      return new DoubleHermitianEigenproblem();
    }
  };

  private final DoubleTinyEigenproblem tiny = new DoubleTinyEigenproblem();

  private DoubleView lower;
  private boolean transposed;
  private boolean withVectors;
  private boolean isTiny;
  private double scale;

  private DoubleTridiagonalization reduction;
  private DoubleView d;
  private DoubleView e;
  private DoubleView tau;

  // Only with vectors.
  private DoubleTridiagonalDivision division;
  private DoubleView vectors;
  private DoubleReflectors q;

  private DoubleHermitianEigenproblem() {}

  /** Takes the workspace for a triangle of A, which is not empty, and for up to so many eigenvectors. */
  public static DoubleHermitianEigenproblem prepare(Context context, Uplo uplo, DoubleView a, int mostVectors) {
    int n = a.rows();
    DoubleHermitianEigenproblem problem = context.take(KIND);
    problem.transposed = uplo == UPPER;
    problem.lower = uplo == UPPER ? a.transpose() : a;
    problem.withVectors = mostVectors > 0;
    problem.isTiny = n <= DoubleTinyEigenproblem.MOST && !a.isComplex();
    if (!problem.isTiny) {
      problem.takeWorkspace(context, n, a.isComplex(), mostVectors);
    }
    return problem;
  }

  private void takeWorkspace(Context context, int n, boolean complex, int mostVectors) {
    d = columnMajorWorkspace(context, false, n, 1);
    e = columnMajorWorkspace(context, false, n - 1, 1);
    tau = columnMajorWorkspace(context, complex, n - 1, 1);
    reduction = DoubleTridiagonalization.prepare(context, lower, tau);
    division = withVectors ? DoubleTridiagonalDivision.prepare(context, d, e) : null;
    vectors = withVectors ? columnMajorWorkspace(context, complex, n, mostVectors) : null;
    q = withVectors && n > 1 ? DoubleTridiagonalBasis.prepare(context, lower, tau, LEFT, vectors) : null;
  }

  /**
   * Finds all eigenvalues, and may overwrite the triangle. Returns 0, or a number from 1 to n if they did not converge.
   *
   * @param largest the size of the largest element, which is finite
   */
  public int findValues(Context context, double largest) {
    if (isTiny) {
      scale = DoubleRange.scaleToOne(largest);
      return tiny.solve(lower, scale, withVectors);
    }
    scale = largest == 0 || DoubleRange.isSafe(largest * largest) ? 1 : DoubleRange.scaleToOne(largest);
    for (int j = 0; scale != 1 && j < lower.rows(); j++) {
      int mark = context.mark();
      DoubleMatrices.scale(scale, lower.block(j, j, lower.rows() - j, 1));
      context.release(mark);
    }
    reduction.reduce(context, d, e);
    if (!withVectors) {
      return DoubleTridiagonalQr.solve(context, d, e, null, false);
    }
    return division.findValues(context) ? 0 : 1;
  }

  /** Returns eigenvalue i in ascending order. */
  public double value(int i) {
    return (isTiny ? tiny.value(i) : withVectors ? division.value(i) : d.array()[d.first() + i]) / scale;
  }

  /** Returns how many eigenvalues are not above a bound. */
  public int countUpTo(double bound) {
    int count = 0;
    while (count < lower.rows() && value(count) <= bound) {
      count++;
    }
    return count;
  }

  /** Writes so many eigenvalues, from number {@code first} on. */
  public void storeValues(int first, int count, double[] w, int firstW) {
    for (int i = 0; i < count; i++) {
      w[firstW + i] = value(first + i);
    }
  }

  /** Fills Z, which is not empty and may be A, with the vectors from eigenvalue {@code first} on. */
  public void storeVectors(Context context, int first, DoubleView z) {
    if (isTiny) {
      tiny.storeVectors(first, z);
      return;
    }
    DoubleView wanted = vectors.block(0, 0, z.rows(), z.columns());
    division.findVectors(context, first, wanted);
    if (z.columns() < vectors.columns()) {
      q = DoubleTridiagonalBasis.prepare(context, lower, tau, LEFT, wanted);
    }
    if (q != null) {
      q.multiply(context, false);
    }
    if (transposed) {
      DoubleMatrices.conjugate(wanted);
    }
    DoubleMatrices.copy(Region.ALL, wanted, z);
  }

  @Override
  protected void forget() {}
}
