package dev.lanewise.blas;

/** An {@link ExactSum} of complex products. Each part keeps to the bound of its own real products. */
final class ComplexSum {
  private ExactSum re = new ExactSum();
  private ExactSum im = new ExactSum();

  /** Adds x y. */
  ComplexSum add(double xRe, double xIm, double yRe, double yIm) {
    re.add(xRe, yRe).add(-xIm, yIm);
    im.add(xRe, yIm).add(xIm, yRe);
    return this;
  }

  /** Adds another sum. */
  ComplexSum add(ComplexSum other) {
    re.add(other.re, 1);
    im.add(other.im, 1);
    return this;
  }

  /** Multiplies the sum so far. */
  ComplexSum times(double factorRe, double factorIm) {
    ExactSum productRe = new ExactSum().add(re, factorRe).add(im, -factorIm);
    im = new ExactSum().add(re, factorIm).add(im, factorRe);
    re = productRe;
    return this;
  }

  void assertCloseTo(double actualRe, double actualIm, int i, int j) {
    re.assertCloseTo(actualRe, i, j);
    im.assertCloseTo(actualIm, i, j);
  }

  void assertCloseTo(float actualRe, float actualIm, int i, int j) {
    re.assertCloseTo(actualRe, i, j);
    im.assertCloseTo(actualIm, i, j);
  }
}
