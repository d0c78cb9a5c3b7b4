package dev.lanewise.blas;

import static dev.lanewise.blas.internal.DoubleComplexMath.isZero;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/** {@link DoubleProducts} for complex matrices. */
final class DoubleComplexProducts {
  static final Complex ZERO = new Complex(0, 0);
  static final Complex ONE = new Complex(1, 0);

  /** A matrix as a formula reads it. */
  interface Elements {
    Complex get(int i, int j);
  }

  /** The term alpha A B of a formula, where A has k columns. */
  record Term(Complex alpha, int k, Elements a, Elements b) {
    ComplexSum at(int i, int j) {
      ComplexSum sum = new ComplexSum();
      for (int p = 0; !isZero(alpha) && p < k; p++) {
        Complex x = a.get(i, p);
        Complex y = b.get(p, j);
        sum.add(x.re(), x.im(), y.re(), y.im());
      }
      return sum.times(alpha.re(), alpha.im());
    }
  }

  private DoubleComplexProducts() {}

  /** Draws an alpha or a beta, often one with a path of its own. */
  static Complex scalar(SplittableRandom random) {
    Complex[] scalars = {ZERO, ONE, new Complex(-1.3, 0), new Complex(0, 1), new Complex(0.7, -0.4), new Complex(1, 2)};
    return scalars[random.nextInt(scalars.length)];
  }

  static Complex conjugate(Complex z) {
    return new Complex(z.re(), -z.im());
  }

  /** Fills a matrix with NaN if the factor in front of it is 0, since it must not be read then. */
  static DoubleComplexMatrix unreadIfZero(Complex factor, DoubleComplexMatrix matrix) {
    for (int j = 0; isZero(factor) && j < matrix.columns; j++) {
      for (int i = 0; i < matrix.rows; i++) {
        matrix.set(i, j, Double.NaN, Double.NaN);
      }
    }
    return matrix;
  }

  /** Runs a call on copies of its output, on 1 thread and on 3, and returns the result once both have the same bits. */
  static DoubleComplexMatrix resultOf(DoubleComplexMatrix output, BiConsumer<Blas, DoubleComplexMatrix> call) {
    DoubleComplexMatrix alone = output.moved(0, 0);
    DoubleComplexMatrix shared = output.moved(3, 1);
    call.accept(Blas.getInstance().withThreads(1), alone);
    call.accept(Blas.getInstance().withThreads(3), shared);
    shared.assertNothingElseWritten();
    assertThat(shared.elements()[0]).isEqualTo(alone.elements()[0]);
    assertThat(shared.elements()[1]).isEqualTo(alone.elements()[1]);
    return alone;
  }

  /** Asserts that each stored element of the result is within the rigorous bound of beta C plus the terms. */
  static void assertSum(DoubleComplexMatrix result, Complex beta, Elements c, Term... terms) {
    for (int j = 0; j < result.columns; j++) {
      for (int i = 0; i < result.rows; i++) {
        if (result.has(i, j)) {
          Complex old = isZero(beta) ? ZERO : c.get(i, j);
          ComplexSum sum = new ComplexSum().add(beta.re(), beta.im(), old.re(), old.im());
          for (Term term : terms) {
            sum.add(term.at(i, j));
          }
          sum.assertCloseTo(result.get(i, j).re(), result.get(i, j).im(), i, j);
        }
      }
    }
  }
}
