package dev.lanewise.blas.internal;

import dev.lanewise.core.Platform;

/** The arithmetic that lets a scalar kernel give the bits of its vector kernel. */
public final class DoubleMath {
  /** The elements in one vector. */
  public static final int LANES = Platform.VECTOR_BITS / Double.SIZE;

  private DoubleMath() {}

  /** Returns a b + c, rounded once where the hardware can do that. Where it cannot, no vector kernel runs. */
  public static double multiplyAdd(double a, double b, double c) {
    return Platform.FMA ? Math.fma(a, b, c) : a * b + c;
  }
}
