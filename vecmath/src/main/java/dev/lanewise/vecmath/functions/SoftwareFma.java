package dev.lanewise.vecmath.functions;

/** A fused multiply-add for processors that have none. Math's would go through BigDecimal. */
final class SoftwareFma {
  private static final int LEAST_EXPONENT = -1074;

  /** The bits of a double that are 0 if it has three significant bits at most. */
  private static final long BEYOND_THREE_BITS = (1L << 50) - 1;

  private SoftwareFma() {}

  /** a b + c, rounded once. */
  static double fma(double a, double b, double c) {
    // a b + c = sum + lostInSum + lostInProduct, by Dekker's product and Knuth's sum.
    double product = a * b;
    double aHead = head(a);
    double bHead = head(b);
    double aTail = a - aHead;
    double bTail = b - bHead;
    double lostInProduct = aHead * bHead - product + aHead * bTail + aTail * bHead + aTail * bTail;
    double sum = product + c;
    double shareOfC = sum - product;
    double lostInSum = (product - (sum - shareOfC)) + (c - shareOfC);
    double lost = lostInSum + lostInProduct;
    // Unless one term is 0, that is 1.5 ulp of the sum at most. So rounding it can only make a tie if few bits remain.
    boolean harmless =
        (Double.doubleToRawLongBits(lost) & BEYOND_THREE_BITS) != 0 || lostInSum == 0 || lostInProduct == 0;
    boolean inRange = Math.abs(product) > 0x1p-900 && Double.isFinite(lost); // any overflow on the way spoils it
    return harmless && inRange ? sum + lost : inIntegers(a, b, c);
  }

  /** The leading 26 bits, by Veltkamp's splitting. */
  private static double head(double x) {
    double scaled = x * (0x1p27 + 1);
    return scaled - (scaled - x);
  }

  private static double inIntegers(double a, double b, double c) {
    if (a == 0 || b == 0 || !Double.isFinite(a) || !Double.isFinite(b)) {
      return a * b + c; // the product is exact
    }
    if (c == 0 || !Double.isFinite(c)) {
      return c == 0 ? a * b : c;
    }
    // Both terms become 128-bit integers between 2^124 and 2^126, whose 20 lowest bits are zero.
    int exponentA = exponent(a);
    int exponentB = exponent(b);
    int exponentC = exponent(c);
    long left = significand(a, exponentA) << 10;
    long right = significand(b, exponentB) << 10;
    long high = Math.multiplyHigh(left, right);
    long addend = significand(c, exponentC) << 9;
    int productScale = exponentA + exponentB - 20;
    int addendScale = exponentC - 73;
    boolean negative = (a < 0) != (b < 0);
    boolean subtract = negative != (c < 0);
    return productScale >= addendScale
        ? add(negative, high, left * right, productScale, subtract, addend, 0, productScale - addendScale)
        : add(c < 0, addend, 0, addendScale, subtract, high, left * right, addendScale - productScale);
  }

  /** a b + c, rounded once. The sum in doubles is rounded to odd, so that rounding it again does no harm. */
  static float fma(float a, float b, float c) {
    double product = (double) a * b; // exact
    double sum = product + c;
    double shareOfC = sum - product;
    double lost = (product - (sum - shareOfC)) + (c - shareOfC);
    if (lost == 0 || !Double.isFinite(sum)) {
      return (float) sum;
    }
    long truncated = Double.doubleToRawLongBits(sum) - ((lost < 0) == (sum < 0) ? 0 : 1);
    return (float) Double.longBitsToDouble(truncated | 1);
  }

  /** The e of |x| = m 2^e, where m is an integer of exactly 53 bits. */
  private static int exponent(double x) {
    return Math.abs(x) < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p64) - 116 : Math.getExponent(x) - 52;
  }

  /** That m. */
  private static long significand(double x, int exponent) {
    long fraction = Double.doubleToRawLongBits(x) & Doubles.FRACTION;
    return fraction << Math.max(0, LEAST_EXPONENT - exponent) | 1L << 52;
  }

  /** (high:low + otherHigh:otherLow / 2^shift) 2^scale, or the difference, with the sign of the first term. */
  private static double add(boolean negative, long high, long low, int scale, boolean subtract, long otherHigh,
      long otherLow, int shift) {
    long alignedHigh = shift < 64 ? otherHigh >>> shift : 0;
    long alignedLow = shiftRightSticky(otherHigh, otherLow, shift);
    if (subtract) {
      alignedHigh = negatedHigh(alignedHigh, alignedLow);
      alignedLow = -alignedLow;
    }
    long sumLow = low + alignedLow;
    long sumHigh = high + alignedHigh + (Long.compareUnsigned(sumLow, low) < 0 ? 1 : 0);
    if (sumHigh == 0 && sumLow == 0) {
      return 0;
    }
    double magnitude =
        sumHigh < 0 ? round(negatedHigh(sumHigh, sumLow), -sumLow, scale) : round(sumHigh, sumLow, scale);
    return negative == (sumHigh < 0) ? magnitude : -magnitude;
  }

  private static long negatedHigh(long high, long low) {
    return low == 0 ? -high : ~high;
  }

  /** The low word of high:low / 2^shift, made odd if anything is shifted out. */
  private static long shiftRightSticky(long high, long low, int shift) {
    if (shift == 0) {
      return low;
    }
    if (shift < 64) {
      return high << -shift | low >>> shift | (low << -shift == 0 ? 0 : 1);
    }
    long kept = shift < 128 ? high >>> shift : 0;
    return kept | (low == 0 && kept << shift == high ? 0 : 1);
  }

  /** The double nearest to high:low 2^scale. */
  private static double round(long high, long low, int scale) {
    int length = high == 0 ? 64 - Long.numberOfLeadingZeros(low) : 128 - Long.numberOfLeadingZeros(high);
    int lastPlace = Math.max(scale + length - 53, LEAST_EXPONENT);
    if (lastPlace > Double.MAX_EXPONENT - 52) {
      return Double.POSITIVE_INFINITY;
    }
    int shift = lastPlace - 2 - scale;
    long quarters = shift < 0 ? low << -shift : shiftRightSticky(high, low, shift);
    long significand = (quarters + 1 + (quarters >>> 2 & 1)) >>> 2; // ties to even
    // The leading bit, and any carry out of it, add to the exponent field.
    return Double.longBitsToDouble(((long) (lastPlace - LEAST_EXPONENT) << 52) + significand);
  }
}
