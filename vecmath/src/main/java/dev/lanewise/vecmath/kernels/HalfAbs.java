package dev.lanewise.vecmath.kernels;

import dev.lanewise.core.Halves;
/** The absolute value of halves, which needs no conversion. */
public final class HalfAbs extends HalfPlainKernel {
  /** Makes the kernel. */
  public HalfAbs() {
    super("abs", false);
  }

  @Override
  protected double inDouble(double x) {
    return Math.abs(x);
  }

  @Override
  protected void plainLoop(short[] x, short[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] = (short) (x[i] & Halves.MAGNITUDE);
    }
  }
}
