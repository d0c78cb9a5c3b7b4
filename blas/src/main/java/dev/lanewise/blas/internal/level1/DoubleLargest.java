package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.Context;
import dev.lanewise.core.Tuning;

/** The search for the element of largest magnitude. A NaN counts as less than any number. */
public final class DoubleLargest {
  /** Less than any magnitude. */
  static final double NONE = -1;

  /** Only the block with the largest element is read twice. */
  static final int BLOCK = Tuning.LEVEL1_SEARCH_BLOCK_BYTES.value() / Double.BYTES;

  /** Fewer elements do not pay for two passes. */
  private static final int VECTORS_FROM = 32;

  private DoubleLargest() {}

  /** Returns the first i with the largest |x[i]|. */
  public static int index(int threads, int n, double[] x, int firstX, int strideX) {
    if (n < VECTORS_FROM && strideX == 1) {
      return ofFew(n, x, firstX);
    }
    return n < DoubleLevel1Job.FROM || threads == 1 ? inOneThread(n, x, firstX, strideX)
        : onThreads(threads, n, x, firstX, strideX);
  }

  private static int onThreads(int threads, int n, double[] x, int firstX, int strideX) {
    try (Context context = Context.borrow(threads, n)) {
      return DoubleLevel1Job.on(context, n, x, firstX, strideX, x, firstX, strideX).indexOfLargest();
    }
  }

  static int inOneThread(int n, double[] x, int firstX, int strideX) {
    return DoubleGate.LARGEST.takes(n, strideX, strideX) ? inVectors(n, x, firstX)
        : scan(n, x, firstX, strideX);
  }

  /** Returns the later of two indices if its element is the larger, and else the earlier. */
  static int larger(int earlier, int later, double[] x, int firstX, int strideX) {
    double toBeat = Math.abs(x[firstX + earlier * strideX]);
    return Math.abs(x[firstX + later * strideX]) > (Double.isNaN(toBeat) ? NONE : toBeat) ? later : earlier;
  }

  private static int inVectors(int n, double[] x, int firstX) {
    int whole = n & -LANES;
    double largest = NONE;
    int start = 0;
    for (int left = whole; left > 0; left -= BLOCK) {
      double magnitude = DoubleLargestKernels.magnitude(Math.min(left, BLOCK), x, firstX + whole - left);
      if (magnitude > largest) {
        largest = magnitude;
        start = whole - left;
      }
    }
    start += DoubleLargestKernels.find(whole - start, largest, x, firstX + start);
    int index = start + ofFew(LANES, x, firstX + start);
    return whole == n ? index : larger(index, whole + ofFew(n - whole, x, firstX + whole), x, firstX, 1);
  }

  /** As {@link #scan} with a stride of 1, in a loop that the compiler only ever sees short. */
  private static int ofFew(int n, double[] x, int firstX) {
    double largest = NONE;
    int index = 0;
    for (int i = 0; i < n; i++) {
      double magnitude = Math.abs(x[firstX + i]);
      if (magnitude > largest) {
        largest = magnitude;
        index = i;
      }
    }
    return index;
  }

  private static int scan(int n, double[] x, int firstX, int strideX) {
    double largest = NONE;
    int index = 0;
    for (int i = 0, ix = firstX; i < n; i++, ix += strideX) {
      double magnitude = Math.abs(x[ix]);
      if (magnitude > largest) {
        largest = magnitude;
        index = i;
      }
    }
    return index;
  }
}
