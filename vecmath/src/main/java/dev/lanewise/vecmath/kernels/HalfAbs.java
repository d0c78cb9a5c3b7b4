package dev.lanewise.vecmath.kernels;

/** The absolute value of halves. The JIT compiler turns its plain loop into vector code, which beats a table. */
public final class HalfAbs extends HalfKernel {
  /** Makes the kernel. */
  public HalfAbs() {
    super("abs");
  }

  @Override
  protected double inDouble(double x) {
    return Math.abs(x);
  }

  @Override
  void contiguous(int n, short[] x, int offX, short[] y, int offY) {
    // The compiler wants one index for both arrays, since it cannot tell that they lie apart.
    short[] from = x;
    if (offX != offY) {
      System.arraycopy(x, offX, y, offY, n);
      from = y;
    }
    for (int i = offY; i < offY + n; i++) {
      y[i] = (short) (from[i] & Halves.MAGNITUDE);
    }
  }
}
