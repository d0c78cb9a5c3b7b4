package dev.lanewise.netlib.internal;

import dev.lanewise.blas.Side;
import dev.lanewise.lapack.Basis;
import dev.lanewise.lapack.SingularVectors;
import dev.lanewise.lapack.Vectors;

/**
 * The answers to workspace queries: for {@code work} under the name of each family, and for {@code iwork} with
 * "Integers" after it. A method gets the arguments of the call whose names its parameters have.
 *
 * <p>A caller may hand the same array to a routine that stays F2J's, or to a native one. So an answer is at least what
 * LAPACK 3.1 and 3.12 demand, with room for their blocks. Sizes are doubles, in which nothing overflows.
 */
final class WorkSizes {
  /** The columns in one of LAPACK's blocks. */
  private static final int BLOCK = 32;

  /** The order up to which LAPACK's divide and conquer does not divide. */
  private static final int LEAF = 25;

  private WorkSizes() {}

  static double getri(double n) {
    return BLOCK * n;
  }

  static double sytrf(double n) {
    return 2 * BLOCK * n;
  }

  static double sysv(double n) {
    return sytrf(n);
  }

  static double geqrf(double n) {
    return BLOCK * n;
  }

  static double gelqf(double m) {
    return BLOCK * m;
  }

  static double geqp3(double n) {
    return 2 * n + BLOCK * (n + 1);
  }

  static double orgqr(double n) {
    return BLOCK * n;
  }

  static double orglq(double m) {
    return BLOCK * m;
  }

  static double ormqr(Side side, double m, double n) {
    return BLOCK * (side == Side.LEFT ? n : m);
  }

  static double ormlq(Side side, double m, double n) {
    return ormqr(side, m, n);
  }

  static double gels(double m, double n, double nrhs) {
    return Math.min(m, n) + BLOCK * Math.max(Math.min(m, n), nrhs);
  }

  static double syev(double n) {
    return (BLOCK + 2) * n;
  }

  static double sygv(double n) {
    return syev(n);
  }

  static double syevd(Vectors jobz, double n) {
    return Math.max(syev(n), jobz == Vectors.NONE ? 0 : 1 + 6 * n + 2 * n * n);
  }

  static double syevdIntegers(Vectors jobz, double n) {
    return jobz == Vectors.NONE ? 1 : 3 + 5 * n;
  }

  static double sygvd(Vectors jobz, double n) {
    return syevd(jobz, n);
  }

  static double sygvdIntegers(Vectors jobz, double n) {
    return syevdIntegers(jobz, n);
  }

  static double syevr(double n) {
    return (BLOCK + 6) * n;
  }

  static double syevrIntegers(double n) {
    return 10 * n;
  }

  static double sytrd(double n) {
    return BLOCK * n;
  }

  static double orgtr(double n) {
    return BLOCK * n;
  }

  static double ormtr(Side side, double m, double n) {
    return ormqr(side, m, n);
  }

  static double stedc(Basis compz, double n) {
    return switch (compz) {
      case NONE -> 1;
      case IDENTITY -> 1 + 4 * n + n * n;
      case VECTORS -> 1 + 3 * n + 2 * n * levels(n) + 4 * n * n;
    };
  }

  static double stedcIntegers(Basis compz, double n) {
    return switch (compz) {
      case NONE -> 1;
      case IDENTITY -> 3 + 5 * n;
      case VECTORS -> 6 + 6 * n + 5 * n * levels(n);
    };
  }

  static double gebrd(double m, double n) {
    return Math.max(m, n) + 2 * BLOCK * Math.min(m, n);
  }

  static double orgbr(double m, double n) {
    return BLOCK * Math.min(m, n);
  }

  static double gesvd(double m, double n) {
    return gebrd(m, n) + 3 * Math.min(m, n);
  }

  static double gesdd(SingularVectors jobz, double m, double n) {
    int squares = switch (jobz) {
      case NONE -> 0;
      case ALL, SOME -> 4;
      case OVERWRITE -> 5;
    };
    return gesvd(m, n) + squares * Math.min(m, n) * Math.min(m, n);
  }

  static double gelsd(double m, double n, double nrhs) {
    double k = Math.min(m, n);
    return Math.max(m, n) + nrhs + k * (12 + 2 * LEAF + 8 * levels(k) + nrhs) + (LEAF + 1) * (LEAF + 1);
  }

  static double gelsdIntegers(double m, double n) {
    return Math.min(m, n) * (11 + 3 * levels(Math.min(m, n)));
  }

  static double geev(double n) {
    return (BLOCK + 2) * n;
  }

  static double gees(double n) {
    return geev(n);
  }

  static double gehrd(double n) {
    return BLOCK * n;
  }

  static double orghr(double n) {
    return BLOCK * n;
  }

  static double hseqr(double n) {
    return BLOCK * n;
  }

  /** Returns a bound on how often n can be halved. */
  private static int levels(double n) {
    return Math.getExponent(Math.max(1, n)) + 1;
  }
}
