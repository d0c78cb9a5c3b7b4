package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;

/** The search for the element of largest magnitude. A NaN counts as less than any number. */
public final class DoubleLargest {
  /** Less than any magnitude. */
  static final double NONE = -1;

  /** Only the block with the largest element is read twice. */
  private static final int BLOCK = (16 << 10) / Double.BYTES;

  /** Fewer elements do not pay for two passes. */
  private static final int VECTORS_FROM = 32;

  private DoubleLargest() {}

  /** Returns the first i with the largest |x[i]|. */
  public static int index(int threads, int n, double[] x, int atX, int incX) {
    if (n < VECTORS_FROM && incX == 1) {
      return ofFew(n, x, atX);
    }
    return n < DoubleJob.FROM || threads == 1 ? inOneThread(n, x, atX, incX)
        : DoubleJob.indexOfLargest(threads, n, x, atX, incX);
  }

  static int inOneThread(int n, double[] x, int atX, int incX) {
    return DoubleGate.LARGEST.takes(n, incX, incX) ? inVectors(n, x, atX)
        : scan(n, x, atX, incX);
  }

  /** Returns the later of two indices if its element is the larger, and else the earlier. */
  static int larger(int earlier, int later, double[] x, int atX, int incX) {
    double toBeat = Math.abs(x[atX + earlier * incX]);
    return Math.abs(x[atX + later * incX]) > (Double.isNaN(toBeat) ? NONE : toBeat) ? later : earlier;
  }

  private static int inVectors(int n, double[] x, int atX) {
    int whole = n & -LANES;
    double largest = NONE;
    int start = 0;
    for (int left = whole; left > 0; left -= BLOCK) {
      double magnitude = DoubleLargestKernels.magnitude(Math.min(left, BLOCK), x, atX + whole - left);
      if (magnitude > largest) {
        largest = magnitude;
        start = whole - left;
      }
    }
    start += DoubleLargestKernels.find(whole - start, largest, x, atX + start);
    int index = start + ofFew(LANES, x, atX + start);
    return whole == n ? index : larger(index, whole + ofFew(n - whole, x, atX + whole), x, atX, 1);
  }

  /** As {@link #scan} with a stride of 1, in a loop that the compiler only ever sees short. */
  private static int ofFew(int n, double[] x, int atX) {
    double largest = NONE;
    int index = 0;
    for (int i = 0; i < n; i++) {
      double magnitude = Math.abs(x[atX + i]);
      if (magnitude > largest) {
        largest = magnitude;
        index = i;
      }
    }
    return index;
  }

  private static int scan(int n, double[] x, int atX, int incX) {
    double largest = NONE;
    int index = 0;
    for (int i = 0, ix = atX; i < n; i++, ix += incX) {
      double magnitude = Math.abs(x[ix]);
      if (magnitude > largest) {
        largest = magnitude;
        index = i;
      }
    }
    return index;
  }
}
