package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.Primitives.fma;

/**
 * A number held as the unevaluated sum of two doubles. The tail is small beside the head, but it is below the head's
 * last place only after {@link #normalized}.
 */
record DoubleWord(double head, double tail) {
  /** a + b exactly, by Knuth's two-sum. */
  static DoubleWord sum(double a, double b) {
    double head = a + b;
    double shareOfB = head - a;
    return new DoubleWord(head, (a - (head - shareOfB)) + (b - shareOfB));
  }

  /** a + b exactly, by Dekker's fast two-sum. It needs |a| >= |b|, or a = 0. */
  static DoubleWord fastSum(double a, double b) {
    double head = a + b;
    return new DoubleWord(head, (a - head) + b);
  }

  /** a b exactly. */
  static DoubleWord product(double a, double b) {
    double head = a * b;
    return new DoubleWord(head, fma(a, b, -head));
  }

  /** a b + c. It needs c - head to be exact, as it is when the two are within a factor of 2, or c = 0. */
  static DoubleWord mulAdd(double a, double b, double c) {
    double head = fma(a, b, c);
    return new DoubleWord(head, fma(a, b, c - head));
  }

  /** The same with two double-word factors. */
  static DoubleWord mulAdd(DoubleWord a, DoubleWord b, double c) {
    return mulAdd(a.head, b.head, c).plusTail(a.head, b.tail).plusTail(a.tail, b.head);
  }

  /** The square root of a >= 0. */
  static DoubleWord root(double a) {
    double head = Math.sqrt(a);
    return new DoubleWord(head, fma(-head, head, a) * slopeOfRoot(head));
  }

  /** The square root of a normalized number >= 0. */
  DoubleWord root() {
    DoubleWord root = root(head);
    return root.plusTail(tail, slopeOfRoot(root.head));
  }

  /** 1 / (2 root), kept finite at 0. */
  private static double slopeOfRoot(double root) {
    return 0.5 / (root + Double.MIN_NORMAL);
  }

  /** The nearest double. */
  double value() {
    return head + tail;
  }

  DoubleWord normalized() {
    return fastSum(head, tail);
  }

  /** Adds a small term. */
  DoubleWord plusTail(double term) {
    return new DoubleWord(head, tail + term);
  }

  /** Adds the small term a b. */
  DoubleWord plusTail(double a, double b) {
    return new DoubleWord(head, fma(a, b, tail));
  }

  /** Adds a number whose head is no larger than this one's, unless this one's is 0. */
  DoubleWord plus(DoubleWord smaller) {
    return fastSum(head, smaller.head).plusTail(tail).plusTail(smaller.tail);
  }

  /** Multiplies exactly, by 0 or a power of two of either sign. */
  DoubleWord scaled(double factor) {
    return new DoubleWord(head * factor, tail * factor);
  }

  DoubleWord times(double factor) {
    return product(head, factor).plusTail(tail, factor);
  }

  DoubleWord times(DoubleWord factor) {
    return times(factor.head).plusTail(head, factor.tail);
  }

  /** The value of {@link #times(DoubleWord)}, in half the operations. */
  double roundedTimes(DoubleWord factor) {
    return fma(head, factor.head, fma(tail, factor.head, head * factor.tail));
  }

  /** a / this, for a normalized divisor. */
  DoubleWord dividedInto(double a) {
    double inverse = 1 / head;
    double quotient = a * inverse;
    return new DoubleWord(quotient, fma(-quotient, tail, fma(-quotient, head, a)) * inverse);
  }

  /** this / divisor, for a normalized divisor. */
  DoubleWord dividedBy(DoubleWord divisor) {
    return divisor.dividedInto(head).plusTail(tail, 1 / divisor.head);
  }
}
