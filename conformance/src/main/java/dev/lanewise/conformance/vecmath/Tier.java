package dev.lanewise.conformance.vecmath;

import dev.lanewise.vecmath.VecMath;
import java.util.Locale;

/** The two instances of {@link VecMath}. */
public enum Tier {
  ACCURATE, FAST;

  /** Returns the instance. */
  public VecMath math() {
    return this == FAST ? VecMath.fast() : VecMath.accurate();
  }

  /** Returns the name of the method that gives it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
