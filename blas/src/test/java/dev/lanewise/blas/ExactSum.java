package dev.lanewise.blas;

/** A sum of products in twice the precision of double, and the bound that any order of summation keeps to. */
final class ExactSum {
  private double head;
  private double tail;
  private double magnitude;
  private int terms;

  /** Adds x y. */
  ExactSum add(double x, double y) {
    double product = x * y;
    double sum = head + product;
    double added = sum - head;
    tail += Math.fma(x, y, -product) + ((head - (sum - added)) + (product - added));
    head = sum;
    magnitude += Math.abs(product);
    terms++;
    return this;
  }

  /** Multiplies the sum so far. */
  ExactSum times(double factor) {
    double product = head * factor;
    tail = tail * factor + Math.fma(head, factor, -product);
    head = product;
    magnitude *= Math.abs(factor);
    terms++;
    return this;
  }

  /** Adds another sum times a factor. */
  ExactSum add(ExactSum other, double factor) {
    double magnitudeBefore = magnitude;
    int termsBefore = terms;
    add(other.head, factor).add(other.tail, factor);
    magnitude = magnitudeBefore + other.magnitude * Math.abs(factor);
    terms = Math.max(termsBefore, other.terms + 1) + 1;
    return this;
  }

  /** Fails unless the value is within γ Σ|x y| of the sum, with γ = n u / (1 - n u) for the n roundings of a term. */
  void assertCloseTo(double actual, int i, int j) {
    assertWithin(actual, Math.ulp(1.0) / 2, i, j);
  }

  /** The same with the unit roundoff of float. */
  void assertCloseTo(float actual, int i, int j) {
    assertWithin(actual, Math.ulp(1f) / 2, i, j);
  }

  private void assertWithin(double actual, double unitRoundoff, int i, int j) {
    double roundings = (terms + 1) * unitRoundoff;
    double bound = roundings / (1 - roundings) * magnitude;
    double error = Math.abs((actual - head) - tail);
    if (Double.isNaN(error) || error > bound) {
      throw new AssertionError("element (" + i + ", " + j + ") is " + actual + ", not " + head + " ± " + bound);
    }
  }
}
