package dev.lanewise.conformance.vecmath;

import java.util.SplittableRandom;
import java.util.function.DoubleFunction;

/**
 * A kind of argument.
 *
 * @param first how first arguments are drawn
 * @param second how the second argument is drawn for a first one
 */
public record Region(Spread first, DoubleFunction<Spread> second) {
  /** Makes a region for a function of one argument. */
  public static Region of(Spread x) {
    return of(x, random -> 0);
  }

  /** Makes a region of independent arguments. */
  public static Region of(Spread x, Spread y) {
    return new Region(x, first -> y);
  }

  /** Fills two arrays of one length with first and second arguments. */
  public void fill(SplittableRandom random, double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      x[i] = first.next(random);
      y[i] = second.apply(x[i]).next(random);
    }
  }
}
