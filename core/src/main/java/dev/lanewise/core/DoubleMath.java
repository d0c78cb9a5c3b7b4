package dev.lanewise.core;

/** The arithmetic that lets a fallback give the bits of its vector kernel. */
public final class DoubleMath {
  /** The elements in one vector. */
  public static final int LANES = Platform.VECTOR_BITS / Double.SIZE;

  private DoubleMath() {}

  /** Returns a b + c, rounded once where the hardware can do that. Where it cannot, no vector kernel runs. */
  public static double multiplyAdd(double a, double b, double c) {
    return Platform.FMA ? Math.fma(a, b, c) : a * b + c;
  }

  /** Returns √(a² + b²), which leaves the range only if the result does. */
  public static double hypotenuse(double a, double b) {
    double squares = a * a + b * b;
    if (squares >= 2 * Double.MIN_NORMAL && squares <= Double.MAX_VALUE) {
      return Math.sqrt(squares);
    }
    double unit = Math.min(Math.max(Math.abs(a), Math.abs(b)), Double.MAX_VALUE);
    double scaledA = a / unit;
    double scaledB = b / unit;
    return unit == 0 ? 0 : unit * Math.sqrt(scaledA * scaledA + scaledB * scaledB);
  }
}
