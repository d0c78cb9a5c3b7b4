package dev.lanewise.lapack.internal;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.VectorGate;

/**
 * The loops of a {@link DoubleSecularEquation} that take k² divisions. Each goes to its vector kernel, or gives the same
 * bits itself. The equation's own arrays have room for a vector beyond their last element.
 */
final class DoubleSecularLoops extends VectorGate {
  private static final DoubleSecularLoops GATE = new DoubleSecularLoops();

  private DoubleSecularSums rehearsed;

  private DoubleSecularLoops() {
    super("dlapack secular equation");
  }

  /** Returns the distance between two poles. A difference of squares is taken as a product, which does not cancel. */
  static double gap(boolean squared, double to, double from) {
    return squared ? (to - from) * (to + from) : to - from;
  }

  /** Sets the sums over k poles at so many points. */
  static void evaluate(boolean squared, int k, double[] d, double[] weights, int points, DoubleSecularSums sums) {
    if (takes(8L * k * points)) {
      DoubleSecularKernels.evaluate(squared ? 1 : 0, k, d, weights, points, sums);
    } else {
      for (int point = 0; point < points; point++) {
        evaluateInScalars(squared, k, d, weights, point, sums);
      }
    }
  }

  static void evaluateInScalars(boolean squared, int k, double[] d, double[] weights, int point,
      DoubleSecularSums sums) {
    double origin = sums.origins[point];
    double offset = sums.offsets[point];
    double distance = Math.abs(offset);
    double value = 1;
    double magnitude = 1;
    double slope = 0;
    double skew = 0;
    for (int i = 0; i < k; i++) {
      double reciprocal = 1 / (gap(squared, d[i], origin) - offset);
      double term = reciprocal * weights[i];
      double ratio = reciprocal * distance;
      value += term;
      magnitude += Math.abs(term);
      slope = multiplyAdd(term, ratio, slope);
      skew = multiplyAdd(Math.abs(term), ratio, skew);
    }
    sums.values[point] = value;
    sums.magnitudes[point] = magnitude;
    sums.slopes[point] = slope;
    sums.skews[point] = skew;
  }

  /** products(i) ← Π (p(i) − x(j)) / (p(i) − p(j)), over the roots j ≠ i. */
  static void products(boolean squared, int k, double[] d, double[] origins, double[] offsets, double[] products) {
    if (takes(8L * k * k)) {
      DoubleSecularKernels.products(squared ? 1 : 0, k, d, origins, offsets, products);
    } else {
      for (int i = 0; i < k; i++) {
        products[i] = productInScalars(squared, k, d, origins, offsets, i);
      }
    }
  }

  static double productInScalars(boolean squared, int k, double[] d, double[] origins, double[] offsets, int i) {
    double product = 1;
    for (int j = 0; j < k; j++) {
      if (j != i) {
        product *= (gap(squared, d[i], origins[j]) - offsets[j]) / gap(squared, d[i], d[j]);
      }
    }
    return product;
  }

  /** y(i) ← numerators(i) / (p(i) − x), for the root x with this origin and offset. */
  static void quotients(boolean squared, int k, double[] numerators, double[] d, double origin, double offset,
      double[] y, int firstY) {
    if (k >= LANES && takes(8L * k)) {
      DoubleSecularKernels.quotients(squared ? 1 : 0, k, numerators, d, origin, offset, y, firstY);
    } else {
      quotientsInScalars(squared, k, numerators, d, origin, offset, y, firstY);
    }
  }

  static void quotientsInScalars(boolean squared, int k, double[] numerators, double[] d, double origin, double offset,
      double[] y, int firstY) {
    for (int i = 0; i < k; i++) {
      y[firstY + i] = numerators[i] / (gap(squared, d[i], origin) - offset);
    }
  }

  /** C2 has no masks of two lanes. */
  private static boolean takes(long work) {
    return LANES > 2 && GATE.admits(work);
  }

  @Override
  protected void rehearse() {
    if (rehearsed == null) {
      rehearsed = new DoubleSecularSums(8 * LANES);
    }
    double[] zeros = rehearsed.origins;
    for (int call = 0; call < 24; call++) {
      int k = call == 0 ? 6 * LANES + 1 : call < 3 ? LANES + call - 1 : 1;
      DoubleSecularKernels.evaluate(0, k, zeros, zeros, k, rehearsed);
      DoubleSecularKernels.products(0, k, zeros, zeros, zeros, rehearsed.values);
      DoubleSecularKernels.quotients(0, Math.max(k, LANES), zeros, zeros, 0, 1, rehearsed.values, 0);
    }
  }
}
