package dev.lanewise.lapack.internal.general;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.blas.internal.DoubleComplexMath.storeQuotient;
import static dev.lanewise.core.DoubleMath.hypotenuse;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.lapack.internal.DoubleRange;

/**
 * The eigenvalues of a block [a b; c d] on the diagonal, and its standard form.
 *
 * <p>With p = (a − d) / 2, let z be the larger of p ± √(p² + b c). The eigenvalue far from d is d + z, and its vector
 * is (z, c). The one near d is d − b c / z. Neither formula cancels.
 */
final class DoubleTwoByTwo {
  double farRe;
  double farIm;
  double nearRe;
  double nearIm;

  /** The vector (z, c) times some scale, as the form stores a column. */
  private final double[] vector = new double[4];

  private final double[] quotient = new double[2];
  private final DoubleShortReflector reflector = new DoubleShortReflector();

  /** Finds the eigenvalues of the block in the rows k and k + 1. */
  void solve(DoubleSchurForm form, int k) {
    double pRe = 0.5 * form.re(k, k) - 0.5 * form.re(k + 1, k + 1);
    double pIm = 0.5 * form.im(k, k) - 0.5 * form.im(k + 1, k + 1);
    double size = Math.abs(pRe) + Math.abs(pIm) + form.size(k, k + 1) + form.size(k + 1, k);
    boolean moderate = size > DoubleRange.EPSILON && size < 1 / DoubleRange.EPSILON;
    double scale = moderate ? 1 : DoubleRange.scaleToOne(size);
    if (scale * form.size(k + 1, k) < DoubleRange.SMALL) {
      solveTriangular(form, k);
    } else if (form.complex) {
      solveComplex(form, k, scale, scale * pRe, scale * pIm);
    } else {
      solveReal(form, k, scale, scale * pRe);
    }
  }

  private void solveTriangular(DoubleSchurForm form, int k) {
    farRe = form.re(k, k);
    farIm = form.im(k, k);
    nearRe = form.re(k + 1, k + 1);
    nearIm = form.im(k + 1, k + 1);
    setVector(form, 1, 0, 0, 0);
  }

  private void solveReal(DoubleSchurForm form, int k, double scale, double p) {
    double c = scale * form.re(k + 1, k);
    double d = form.re(k + 1, k + 1);
    double bc = scale * form.re(k, k + 1) * c;
    double discriminant = multiplyAdd(p, p, bc);
    double root = Math.sqrt(Math.abs(discriminant));
    if (discriminant < 0) {
      farRe = nearRe = d + p / scale;
      farIm = root / scale;
      nearIm = -farIm;
    } else {
      double z = p + Math.copySign(root, p);
      farRe = d + z / scale;
      nearRe = z == 0 ? d : d - bc / z / scale;
      farIm = nearIm = 0;
      setVector(form, z, 0, c, 0);
    }
  }

  private void solveComplex(DoubleSchurForm form, int k, double scale, double pRe, double pIm) {
    double cRe = scale * form.re(k + 1, k);
    double cIm = scale * form.im(k + 1, k);
    double bcRe = productRe(scale * form.re(k, k + 1), scale * form.im(k, k + 1), cRe, cIm);
    double bcIm = productIm(scale * form.re(k, k + 1), scale * form.im(k, k + 1), cRe, cIm);
    double discriminantRe = productRe(pRe, pIm, pRe, pIm) + bcRe;
    double discriminantIm = 2 * pRe * pIm + bcIm;
    // Of the two parts of the root, the larger follows without cancellation, and their product is half the imaginary
    // part.
    double larger = Math.sqrt(0.5 * (hypotenuse(discriminantRe, discriminantIm) + Math.abs(discriminantRe)));
    double smaller = larger == 0 ? 0 : 0.5 * discriminantIm / larger;
    double rootRe = discriminantRe >= 0 ? larger : smaller;
    double rootIm = discriminantRe >= 0 ? smaller : larger;
    double sign = Math.copySign(1.0, pRe * rootRe + pIm * rootIm);
    double zRe = pRe + sign * rootRe;
    double zIm = pIm + sign * rootIm;
    storeQuotient(bcRe, bcIm, zRe == 0 && zIm == 0 ? 1 : zRe, zIm, quotient, 0);
    farRe = form.re(k + 1, k + 1) + zRe / scale;
    farIm = form.im(k + 1, k + 1) + zIm / scale;
    nearRe = form.re(k + 1, k + 1) - quotient[0] / scale;
    nearIm = form.im(k + 1, k + 1) - quotient[1] / scale;
    setVector(form, zRe, zIm, cRe, cIm);
  }

  /**
   * Makes the block triangular, or if it is real and its eigenvalues are not, gives it the form [a b; c a] with b c <
   * 0.
   */
  void standardize(DoubleSchurForm form, int k) {
    if (form.size(k + 1, k) == 0) {
      return;
    }
    solve(form, k);
    if (!form.complex && farIm != 0) {
      equalizeDiagonal(form, k);
      if (Math.signum(form.re(k, k + 1)) * Math.signum(form.re(k + 1, k)) < 0) {
        return;
      }
      // Rounding has turned a close pair into real eigenvalues.
      solve(form, k);
    }
    makeVectorFirst(form, k);
  }

  /** Exchanges a and d in a triangular block. */
  void exchange(DoubleSchurForm form, int k) {
    farRe = form.re(k + 1, k + 1);
    farIm = form.im(k + 1, k + 1);
    nearRe = form.re(k, k);
    nearIm = form.im(k, k);
    // (b, d − a) is the eigenvector of d.
    setVector(form, form.re(k, k + 1), form.im(k, k + 1), farRe - nearRe, farIm - nearIm);
    makeVectorFirst(form, k);
  }

  /** Turns the basis by the angle θ with tan 2θ = (d − a) / (b + c), after which a = d. */
  private void equalizeDiagonal(DoubleSchurForm form, int k) {
    double difference = form.re(k + 1, k + 1) - form.re(k, k);
    if (difference != 0) {
      double sum = form.re(k, k + 1) + form.re(k + 1, k);
      setVector(form, sum + Math.copySign(hypotenuse(sum, difference), sum), 0, difference, 0);
      reflect(form, k);
      form.set(k, k, farRe, 0);
      form.set(k + 1, k + 1, farRe, 0);
    }
  }

  /** Makes the vector of the far eigenvalue the first of the basis, which leaves the block triangular. */
  private void makeVectorFirst(DoubleSchurForm form, int k) {
    reflect(form, k);
    form.set(k, k, farRe, farIm);
    form.set(k + 1, k, 0, 0);
    form.set(k + 1, k + 1, nearRe, nearIm);
  }

  private void reflect(DoubleSchurForm form, int k) {
    reflector.generate(form.complex, 2, vector, 0);
    form.reflect(reflector, k, k, k + 2);
  }

  private void setVector(DoubleSchurForm form, double firstRe, double firstIm, double secondRe, double secondIm) {
    vector[0] = firstRe;
    vector[1] = form.complex ? firstIm : secondRe;
    vector[2] = secondRe;
    vector[3] = secondIm;
  }
}
