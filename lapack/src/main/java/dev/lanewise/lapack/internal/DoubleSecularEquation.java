package dev.lanewise.lapack.internal;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.lapack.internal.DoubleRange.EPSILON;
import static dev.lanewise.lapack.internal.DoubleStrided.BLAS;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;

/**
 * The equation f(x) = 1 + Σ z(i)² / (p(i) − x) = 0, on which divide and conquer rests. With the poles p = d, its roots
 * are the eigenvalues of D + z zᵀ. With p = d² and d(0) = 0, they are the squared singular values of D + e1 zᵀ.
 *
 * <p>The caller has deflated: d ascends, and neither a gap nor a z is negligible beside the norm of the matrix. Root j
 * then lies between poles j and j + 1. It is kept as an offset from the nearer one, its origin, so that its distance
 * from every pole is known to full relative accuracy. All roots are improved side by side, one in each vector lane.
 */
public final class DoubleSecularEquation extends Reusable {
  /** After so many steps, every other one is a bisection. */
  private static final int TRUSTED_STEPS = 16;

  /** Enough for those bisections to find the exponent and every digit. */
  private static final int MOST_STEPS = 200;

  /** A step squares the relative error, so after one that is smaller than this only rounding errors are left. */
  private static final double LAST_STEP = Math.sqrt(EPSILON) / 4;

  private static final Kind<DoubleSecularEquation> KIND = new Kind<>(DoubleSecularEquation.class) {
    @Override
    protected DoubleSecularEquation create() {
      return new DoubleSecularEquation();
    }
  };

  private int order;
  private boolean squared;

  /** The power of 2 by which d has been multiplied, to bring the norm of the matrix near 1. */
  private double scale;

  // For each pole. The weight is z².
  private double[] d = {};
  private double[] z;
  private double[] weights;

  // For each root: the d of its origin, and x − p(origin), whose magnitude lies between the two bounds.
  private double[] origins;
  private double[] offsets;
  private double[] lowerBounds;
  private double[] upperBounds;
  private double[] lastValues;

  /** Whether a root's model gives the origin all the slope of the poles on its side, and not just its own. */
  private boolean[] lumped;

  /** The roots that have not converged, and f at each. */
  private int[] active;
  private DoubleSecularSums sums;

  // The poles and the numerators of a vector, in the order of its rows.
  private double[] rowPoles;
  private double[] numerators;

  private DoubleSecularEquation() {}

  /** Takes an equation with room for so many poles. It can be set and solved any number of times. */
  public static DoubleSecularEquation take(Context context, int mostPoles) {
    DoubleSecularEquation equation = context.take(KIND);
    if (equation.d.length < mostPoles + LANES) {
      equation.grow(mostPoles + mostPoles / 4 + LANES);
    }
    return equation;
  }

  private void grow(int length) {
    z = new double[length];
    weights = new double[length];
    origins = new double[length];
    offsets = new double[length];
    lowerBounds = new double[length];
    upperBounds = new double[length];
    lastValues = new double[length];
    lumped = new boolean[length];
    active = new int[length];
    sums = new DoubleSecularSums(length);
    rowPoles = new double[length];
    numerators = new double[length];
    d = new double[length];
  }

  /** Sets d(i) and z(i). */
  public void set(int i, double diagonal, double component) {
    d[i] = diagonal;
    z[i] = component;
  }

  /** Finds the eigenvalues of D + rho z zᵀ, of order k ≥ 1, where rho is positive and ‖z‖ is about 1 at most. */
  public boolean findEigenvalues(int k, double rho) {
    order = k;
    squared = false;
    scale = DoubleRange.scaleToOne(Math.max(rho, Math.max(Math.abs(d[0]), Math.abs(d[k - 1]))));
    for (int i = 0; i < k; i++) {
      d[i] *= scale;
      weights[i] = rho * scale * z[i] * z[i];
    }
    return findRoots();
  }

  /** Finds the singular values of D + e1 zᵀ, of order k ≥ 1. Like its sibling, it tells whether all have converged. */
  public boolean findSingularValues(int k) {
    order = k;
    squared = true;
    scale = DoubleRange.scaleToOne(Math.max(d[k - 1], BLAS.dnrm2(k, z, 0, 1)));
    for (int i = 0; i < k; i++) {
      d[i] *= scale;
      weights[i] = (scale * z[i]) * (scale * z[i]);
    }
    return findRoots();
  }

  /** Returns eigenvalue or singular value j, in ascending order. */
  public double value(int j) {
    return (squared ? Math.sqrt(origins[j] * origins[j] + offsets[j]) : origins[j] + offsets[j]) / scale;
  }

  /**
   * Writes the eigenvectors, or the right singular vectors, to the columns of a real, column-major k × k matrix.
   *
   * @param poleOfRow for each row, the i of the component that goes there
   */
  public void vectors(int[] poleOfRow, DoubleView v) {
    for (int row = 0; row < order; row++) {
      rowPoles[row] = d[poleOfRow[row]];
      numerators[row] = z[poleOfRow[row]];
    }
    writeVectors(-1, v);
  }

  /** The same for the left singular vectors, whose components are d(i) times those of the right ones, and −1 first. */
  public void leftVectors(int[] poleOfRow, DoubleView u) {
    int rowOfFirst = 0;
    for (int row = 0; row < order; row++) {
      rowPoles[row] = d[poleOfRow[row]];
      numerators[row] = rowPoles[row] * z[poleOfRow[row]];
      rowOfFirst = poleOfRow[row] == 0 ? row : rowOfFirst;
    }
    writeVectors(rowOfFirst, u);
  }

  private void writeVectors(int rowOfMinusOne, DoubleView v) {
    double[] array = v.array();
    for (int j = 0; j < order; j++) {
      int top = v.cell(0, j);
      DoubleSecularLoops.quotients(squared, order, numerators, rowPoles, origins[j], offsets[j], array, top);
      if (rowOfMinusOne >= 0) {
        array[top + rowOfMinusOne] = -1;
      }
      BLAS.dscal(order, 1 / BLAS.dnrm2(order, array, top, 1), array, top, 1);
    }
  }

  private boolean findRoots() {
    start();
    int count = order;
    for (int step = 0; count > 0 && step < MOST_STEPS; step++) {
      count = improveAll(count, step);
    }
    fitComponentsToRoots();
    return count == 0;
  }

  /** Puts each root halfway between its poles, and the last one at its upper bound. */
  private void start() {
    double total = 0;
    for (int j = 0; j < order; j++) {
      total += weights[j];
      active[j] = j;
      origins[j] = d[j];
      offsets[j] = j + 1 < order ? gap(d[j + 1], d[j]) / 2 : total;
      lowerBounds[j] = 0;
      upperBounds[j] = 2 * offsets[j];
      lastValues[j] = 0;
      lumped[j] = false;
    }
  }

  /** Takes a step towards each active root. Returns how many stay active. */
  private int improveAll(int count, int step) {
    for (int slot = 0; slot < count; slot++) {
      sums.origins[slot] = origins[active[slot]];
      sums.offsets[slot] = offsets[active[slot]];
    }
    DoubleSecularLoops.evaluate(squared, order, d, weights, count, sums);
    int left = 0;
    for (int slot = 0; slot < count; slot++) {
      int j = active[slot];
      if (step == 0 && j + 1 < order && sums.values[slot] < 0) {
        // f rises, so the root is in the upper half.
        origins[j] = d[j + 1];
        offsets[j] = -offsets[j];
      }
      active[left] = j;
      left += improve(j, slot, step) ? 0 : 1;
    }
    return left;
  }

  /** Moves root j to the zero of a model of f, or else bisects its bounds. Tells whether it has converged. */
  private boolean improve(int j, int slot, int step) {
    // With this sign, the value rises with the distance from the origin.
    double sign = Math.copySign(1.0, offsets[j]);
    double value = sign * sums.values[slot];
    double distance = Math.abs(offsets[j]);
    if (Math.abs(value) <= EPSILON * sums.magnitudes[slot]) {
      return true;
    }
    double lower = value < 0 ? distance : lowerBounds[j];
    double upper = value < 0 ? upperBounds[j] : distance;
    lowerBounds[j] = lower;
    upperBounds[j] = upper;
    // Each model is slow on some equations, on which the other is fast.
    lumped[j] ^= value * lastValues[j] > 0 && Math.abs(value) > Math.abs(lastValues[j]) / 10;
    lastValues[j] = value;

    double slope = sums.slopes[slot];
    double own = weights[sign > 0 ? j : j + 1] / distance;
    double near = Math.min(slope, lumped[j] ? Math.max(own, (slope - sign * sums.skews[slot]) / 2) : own);
    int other = sign < 0 ? j : j + 1 < order ? j + 1 : j - 1;
    double ratio = other < 0 ? 0 : offsets[j] / (gap(d[other], origins[j]) - offsets[j]);
    double next = distance * zeroOfModel(value, near, slope - near, ratio);

    boolean converged = Math.abs(next - distance) <= LAST_STEP * distance;
    if (!converged && (!(next > lower && next < upper) || (step > TRUSTED_STEPS && step % 2 == 0))) {
      next = lower == 0 ? upper / 64 : Math.sqrt(lower) * Math.sqrt(upper);
      converged = upper - lower <= 4 * EPSILON * upper;
    }
    offsets[j] = sign * next;
    return converged;
  }

  /**
   * Returns the factor 1 + h on the offset at which value + near h / (1 + h) + far h / (1 − ratio h) = 0. This model has
   * the value and the slope of f, and its two poles beside the root.
   */
  private static double zeroOfModel(double value, double near, double far, double ratio) {
    double a = far - ratio * (value + near);
    double b = value * (1 - ratio) + near + far;
    double h = risingZero(a, b, value);
    // Where 1 + h would cancel, the same quadratic is solved for the factor itself.
    return h > -0.9375 ? 1 + h : risingZero(a, b - 2 * a, -near * (1 + ratio));
  }

  /** Returns the zero at which a x² + b x + c rises. */
  private static double risingZero(double a, double b, double c) {
    double root = Math.sqrt(Math.abs(b * b - 4 * a * c));
    return b > 0 ? -2 * c / (b + root) : (root - b) / (2 * a);
  }

  /**
   * Replaces z by the vector for which the computed roots are exact, as Gu and Eisenstat do. That makes the vectors
   * orthogonal however close the roots are: z(i)² = (x(i) − p(i)) Π (x(j) − p(i)) / (p(j) − p(i)), over all j ≠ i.
   */
  private void fitComponentsToRoots() {
    DoubleSecularLoops.products(squared, order, d, origins, offsets, weights);
    for (int i = 0; i < order; i++) {
      z[i] = Math.copySign(Math.sqrt(weights[i] * (offsets[i] - gap(d[i], origins[i]))), z[i]);
    }
  }

  private double gap(double to, double from) {
    return DoubleSecularLoops.gap(squared, to, from);
  }

  @Override
  protected void forget() {}
}
