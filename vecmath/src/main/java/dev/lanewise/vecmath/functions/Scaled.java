package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.Doubles.powerOfTwo;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fromBits;

/**
 * A number with an exponent of its own, which may be beyond a double's.
 *
 * @param significand between 1/2 and 2
 * @param exponentField e 2^52, to multiply the significand by 2^e
 */
record Scaled(DoubleWord significand, long exponentField) {
  /** The nearest double, which must be normal. */
  double value() {
    return fromBits(bits(significand.value()) + exponentField);
  }

  /** The same number, for e from -1022 to 1023. */
  DoubleWord toDoubleWord() {
    return significand.scaled(fromBits(bits(1.0) + exponentField));
  }

  Scaled halved() {
    return new Scaled(significand, exponentField - (1L << 52));
  }

  /** The nearest double, which may be subnormal, 0 or infinite, for |e| up to 1080. */
  double valueAtEdges() {
    long e = exponentField >> 52;
    if (e > 0) {
      return significand.value() * powerOfTwo(e - 60) * 0x1p60;
    }
    DoubleWord y = significand.scaled(powerOfTwo(e + 1022)); // in units of the least normal number
    if (y.value() >= 1) {
      return value();
    }
    // 1 + y rounds at the subnormals' last place, and its fraction is theirs.
    return fromBits(bits(DoubleWord.fastSum(1, y.head()).plusTail(y.tail()).value()) - bits(1.0));
  }
}
