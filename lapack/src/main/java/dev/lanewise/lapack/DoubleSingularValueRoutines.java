package dev.lanewise.lapack;

import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.lapack.DoubleArguments.checkMatrix;
import static dev.lanewise.lapack.DoubleArguments.checkSpan;
import static dev.lanewise.lapack.DoubleArguments.matrix;
import static dev.lanewise.lapack.DoubleArguments.vector;
import static dev.lanewise.lapack.LapackChecks.COMPLEX;
import static dev.lanewise.lapack.LapackChecks.REAL;
import static dev.lanewise.lapack.LapackChecks.leadingDimension;
import static dev.lanewise.lapack.SingularVectors.ALL;
import static dev.lanewise.lapack.SingularVectors.NONE;
import static dev.lanewise.lapack.SingularVectors.OVERWRITE;
import static dev.lanewise.lapack.SingularVectors.SOME;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Checks;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.singular.DoubleJacobiSvd;
import dev.lanewise.lapack.internal.singular.DoubleMinimumNorm;
import dev.lanewise.lapack.internal.singular.DoubleSvd;

/** The drivers of {@link Lapack} for singular values. gesvd and gesdd differ only in their arguments. */
final class DoubleSingularValueRoutines {
  private DoubleSingularValueRoutines() {}

  /**
   * Decomposes the m × n matrix A = U S Vᵀ. s gets the k = min(m, n) singular values in descending order. A must be
   * finite, and is destroyed.
   *
   * <p>jobu chooses the columns of U and jobvt the rows of Vᵀ: {@code ALL} makes u m × m or vt n × n, {@code SOME} makes
   * u m × k or vt k × n, and {@code OVERWRITE}, which only one of them may be, puts those k vectors in A. An array that
   * gets no vectors may be null. superb has k − 1 elements, which become 0 if the call succeeds.
   *
   * @return 0, or a positive number if an iteration did not converge
   */
  static int dgesvd(int threads, Layout layout, SingularVectors jobu, SingularVectors jobvt, int m, int n, double[] a,
      int offA, int lda, double[] s, int offS, double[] u, int offU, int ldu, double[] vt, int offVt, int ldvt,
      double[] superb, int offSuperb) {
    return gesvd("dgesvd", REAL, threads, layout, jobu, jobvt, m, n, a, offA, lda, s, offS, u, offU, ldu, vt, offVt,
        ldvt, Math.min(m, n) - 1, superb, offSuperb);
  }

  /** As {@code dgesvd}, for a complex matrix A = U S Vᴴ. s and superb are real. */
  static int zgesvd(int threads, Layout layout, SingularVectors jobu, SingularVectors jobvt, int m, int n, double[] a,
      int offA, int lda, double[] s, int offS, double[] u, int offU, int ldu, double[] vt, int offVt, int ldvt,
      double[] superb, int offSuperb) {
    return gesvd("zgesvd", COMPLEX, threads, layout, jobu, jobvt, m, n, a, offA, lda, s, offS, u, offU, ldu, vt, offVt,
        ldvt, Math.min(m, n) - 1, superb, offSuperb);
  }

  /**
   * As {@code dgesvd}, and as fast, with one flag for both sides. {@code OVERWRITE} puts the vectors of the longer side
   * in A, which are those of U if A is square, and all of the other side's in their own array.
   *
   * @return 0, or a positive number if an iteration did not converge
   */
  static int dgesdd(int threads, Layout layout, SingularVectors jobz, int m, int n, double[] a, int offA, int lda,
      double[] s, int offS, double[] u, int offU, int ldu, double[] vt, int offVt, int ldvt) {
    return gesdd("dgesdd", REAL, threads, layout, jobz, m, n, a, offA, lda, s, offS, u, offU, ldu, vt, offVt, ldvt);
  }

  /** As {@code dgesdd}, for a complex matrix A = U S Vᴴ. s is real. */
  static int zgesdd(int threads, Layout layout, SingularVectors jobz, int m, int n, double[] a, int offA, int lda,
      double[] s, int offS, double[] u, int offU, int ldu, double[] vt, int offVt, int ldvt) {
    return gesdd("zgesdd", COMPLEX, threads, layout, jobz, m, n, a, offA, lda, s, offS, u, offU, ldu, vt, offVt, ldvt);
  }

  private static int gesdd(String routine, boolean complex, int threads, Layout layout, SingularVectors jobz, int m,
      int n, double[] a, int offA, int lda, double[] s, int offS, double[] u, int offU, int ldu, double[] vt, int offVt,
      int ldvt) {
    boolean overwrites = notNull(routine, "jobz", jobz) == OVERWRITE;
    return gesvd(routine, complex, threads, layout, overwrites && m < n ? ALL : jobz, overwrites && m >= n ? ALL : jobz,
        m, n, a, offA, lda, s, offS, u, offU, ldu, vt, offVt, ldvt, 0, null, 0);
  }

  private static int gesvd(String routine, boolean complex, int threads, Layout layout, SingularVectors jobu,
      SingularVectors jobvt, int m, int n, double[] a, int offA, int lda, double[] s, int offS, double[] u, int offU,
      int ldu, double[] vt, int offVt, int ldvt, int superbLength, double[] superb, int offSuperb) {
    notNull(routine, "jobu", jobu);
    if (notNull(routine, "jobvt", jobvt) == OVERWRITE && jobu == OVERWRITE) {
      throw LapackChecks.illegal(routine, "jobvt", "OVERWRITE", "another value, since U overwrites A");
    }
    boolean hasElements = LapackChecks.rectangle(routine, layout, m, n, lda);
    int k = Math.min(m, n);
    boolean hasU = jobu == ALL || jobu == SOME;
    boolean hasVt = jobvt == ALL || jobvt == SOME;
    int columnsOfU = jobu == ALL ? m : k;
    int rowsOfVt = jobvt == ALL ? n : k;
    leadingDimension(routine, "ldu", ldu, layout, hasU ? m : 0, hasU ? columnsOfU : 0);
    leadingDimension(routine, "ldvt", ldvt, layout, hasVt ? rowsOfVt : 0, hasVt ? n : 0);
    if (!hasElements) {
      return 0;
    }
    checkMatrix(routine, "a", complex, layout, m, n, a, offA, lda);
    checkSpan(routine, "s", REAL, s, offS, k);
    checkMatrix(routine, "u", complex, layout, m, hasU ? columnsOfU : 0, u, offU, ldu);
    checkMatrix(routine, "vt", complex, layout, hasVt ? rowsOfVt : 0, n, vt, offVt, ldvt);
    checkSpan(routine, "superb", REAL, superb, offSuperb, superbLength);
    try (Context context = Context.borrow(threads, 20L * m * n * Math.max(columnsOfU, rowsOfVt))) {
      // A row-major matrix is a column-major Aᵀ = V S Uᵀ.
      boolean byColumns = layout == Layout.COL_MAJOR;
      DoubleJacobiSvd tiny = complex || m != n || n > DoubleJacobiSvd.MOST ? null
          : DoubleJacobiSvd.tryToDecompose(context, n, a, offA, lda, (byColumns ? jobvt : jobu) != NONE);
      if (tiny != null) {
        tiny.storeValues(s, offS);
        if (jobu != NONE) {
          tiny.storeVectors(byColumns, hasU ? u : a, hasU ? offU : offA, hasU ? ldu : lda);
        }
        if (jobvt != NONE) {
          tiny.storeVectors(!byColumns, hasVt ? vt : a, hasVt ? offVt : offA, hasVt ? ldvt : lda);
        }
        DoubleStrided.clear(REAL, superbLength, superb, offSuperb, 1);
        return 0;
      }
      DoubleView given = matrix(context, routine, "a", complex, layout, m, n, a, offA, lda);
      DoubleView values = vector(context, routine, "s", REAL, k, s, offS);
      DoubleView left = hasU ? matrix(context, routine, "u", complex, layout, m, columnsOfU, u, offU, ldu) : null;
      DoubleView right = hasVt ? matrix(context, routine, "vt", complex, layout, rowsOfVt, n, vt, offVt, ldvt) : null;
      DoubleView beside =
          superbLength > 0 ? vector(context, routine, "superb", REAL, superbLength, superb, offSuperb) : null;
      double largest = DoubleFiniteInput.general(routine, "a", given);
      // A holds the reflectors until the vectors are done.
      left = jobu == OVERWRITE ? DoubleMatrices.workspace(context, given, m, k) : left;
      right = jobvt == OVERWRITE ? DoubleMatrices.workspace(context, given, k, n) : right;
      int info = DoubleSvd.decompose(context, given, largest, values, beside, left,
          right == null ? null : right.transpose());
      if (jobu == OVERWRITE || jobvt == OVERWRITE) {
        DoubleView vectors = jobu == OVERWRITE ? left : right;
        DoubleMatrices.copy(Region.ALL, vectors, given.block(0, 0, vectors.rows(), vectors.columns()));
      }
      return info;
    }
  }

  /**
   * Finds the shortest X that minimises ‖A X − B‖, where A is m × n and has any rank. Both must be finite, and A is
   * destroyed.
   *
   * <p>B has max(m, n) rows and nrhs columns. Its first m rows hold the right-hand sides, and its first n get X. If the
   * rank is n, the rows below X have the norm of each residual. s gets the min(m, n) singular values in descending order.
   * Those up to {@code rcond * s[0]} count as 0, and {@code rank[0]} gets the number of the others. An rcond that is not
   * between 0 and 1 stands for the unit roundoff.
   *
   * @return 0, or a positive number if an iteration did not converge
   */
  static int dgelsd(int threads, Layout layout, int m, int n, int nrhs, double[] a, int offA, int lda, double[] b,
      int offB, int ldb, double[] s, int offS, double rcond, int[] rank, int offRank) {
    return gelsd("dgelsd", REAL, threads, layout, m, n, nrhs, a, offA, lda, b, offB, ldb, s, offS, rcond, rank,
        offRank);
  }

  /** As {@code dgelsd}, for a complex system. s is real. */
  static int zgelsd(int threads, Layout layout, int m, int n, int nrhs, double[] a, int offA, int lda, double[] b,
      int offB, int ldb, double[] s, int offS, double rcond, int[] rank, int offRank) {
    return gelsd("zgelsd", COMPLEX, threads, layout, m, n, nrhs, a, offA, lda, b, offB, ldb, s, offS, rcond, rank,
        offRank);
  }

  private static int gelsd(String routine, boolean complex, int threads, Layout layout, int m, int n, int nrhs,
      double[] a, int offA, int lda, double[] b, int offB, int ldb, double[] s, int offS, double rcond, int[] rank,
      int offRank) {
    notNull(routine, "layout", layout);
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    atLeast(routine, "nrhs", nrhs, 0);
    leadingDimension(routine, "lda", lda, layout, m, n);
    leadingDimension(routine, "ldb", ldb, layout, Math.max(m, n), nrhs);
    if (Double.isNaN(rcond)) {
      throw LapackChecks.illegal(routine, "rcond", "NaN", "a number");
    }
    Checks.span(routine, "rank", Checks.length(rank), offRank, 1);
    int k = Math.min(m, n);
    if (k == 0) {
      rank[offRank] = 0;
      return 0;
    }
    try (Context context = Context.borrow(threads, 8L * m * n * ((long) k + nrhs))) {
      DoubleView given = matrix(context, routine, "a", complex, layout, m, n, a, offA, lda);
      DoubleView x = matrix(context, routine, "b", complex, layout, Math.max(m, n), nrhs, b, offB, ldb);
      DoubleView values = vector(context, routine, "s", REAL, k, s, offS);
      double largestInA = DoubleFiniteInput.general(routine, "a", given);
      double largestInB = DoubleFiniteInput.general(routine, "b", x.block(0, 0, m, nrhs));
      double cutoff = rcond > 0 && rcond < 1 ? rcond : DoubleRange.EPSILON / 2;
      DoubleMinimumNorm solver = DoubleMinimumNorm.prepare(context, given, x);
      boolean converged = solver.solve(context, largestInA, largestInB, cutoff, values);
      rank[offRank] = solver.rank();
      return converged ? 0 : 1;
    }
  }
}
