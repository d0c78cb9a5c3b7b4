package dev.lanewise.linalg;

import static dev.lanewise.blas.Layout.COL_MAJOR;

import dev.lanewise.blas.Complex;
import dev.lanewise.lapack.Lapack;
import dev.lanewise.lapack.Vectors;

/**
 * The eigenvalues and right eigenvectors of a square matrix, as complex numbers and as real factors with A V = V D.
 *
 * <p>The eigenvectors need not be independent, so it solves with {@link Lu}, which it computes on the first call.
 */
public final class Eigen extends Decomposition {
  private final Matrix a;
  private final double[] re;
  private final double[] im;
  private final Matrix v;

  /** Threads that race for it compute equal ones. */
  private volatile Lu lu;

  Eigen(Matrix a) {
    super(a);
    LinalgChecks.square("eigen", a);
    LinalgChecks.finite("eigen", "the matrix", a);
    this.a = a.copy();
    re = new double[n];
    im = new double[n];
    double[] vectors = new double[n * n];
    LinalgChecks.converged("eigen", Lapack.getInstance().dgeev(COL_MAJOR, Vectors.NONE, Vectors.VECTORS, n,
        a.toArray(COL_MAJOR), ld(), re, im, null, 1, vectors, ld()));
    v = Matrix.wrap(COL_MAJOR, n, n, vectors);
  }

  /**
   * Returns the eigenvalues. They are not sorted, but the two of a conjugate pair are neighbours, and the first has the
   * positive imaginary part.
   */
  public Complex[] values() {
    Complex[] values = new Complex[n];
    for (int j = 0; j < n; j++) {
      values[j] = new Complex(re[j], im[j]);
    }
    return values;
  }

  /** Returns the eigenvector of {@code values()[j]}. It has length 1, and is real if its eigenvalue is. */
  public Complex[] vector(int j) {
    LinalgChecks.index("vector", v, j, n);
    int first = im[j] < 0 ? j - 1 : j;
    Complex[] vector = new Complex[n];
    for (int i = 0; i < n; i++) {
      vector[i] = new Complex(v.get(i, first), im[j] == 0 ? 0 : Math.signum(im[j]) * v.get(i, first + 1));
    }
    return vector;
  }

  /**
   * Returns V. Column j is the eigenvector of a real eigenvalue j. The two columns of a pair are the real and the
   * imaginary part of its first eigenvector.
   */
  public Matrix v() {
    return v.copy();
  }

  /** Returns D, which has the real eigenvalues on its diagonal, and the block [x y; −y x] for a pair x ± i y. */
  public Matrix d() {
    Matrix d = Matrix.ofDiagonal(re);
    for (int j = 0; j < n; j++) {
      if (im[j] != 0) {
        d.set(j, im[j] > 0 ? j + 1 : j - 1, im[j]);
      }
    }
    return d;
  }

  @Override
  Matrix solveChecked(Matrix b) {
    if (lu == null) {
      lu = a.lu();
    }
    return lu.solveChecked(b);
  }
}
