package dev.lanewise.conformance.vecmath;

import java.util.Optional;

/** A source of true values. An instance serves one thread. */
public abstract sealed class Reference permits Mpfr, DfpReference {
  Reference() {}

  /** Returns MPFR where it is installed, and otherwise its stand-in. */
  public static Reference best() {
    return Mpfr.isInstalled() ? new Mpfr() : new DfpReference();
  }

  /** Returns how many arguments it gets through in a second or so. */
  public abstract int usualSamples();

  /** Returns a line that says what it is. */
  public abstract String description();

  /** The value at x, or at x and y. It is empty where this reference cannot tell. */
  abstract Optional<Exact> value(MathFunction function, double x, double y);
}
