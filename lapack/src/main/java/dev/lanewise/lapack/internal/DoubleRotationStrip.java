package dev.lanewise.lapack.internal;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.VectorGate;

/**
 * Applies a sweep of rotations to a strip whose columns are {@link #HEIGHT} cells long. Each rotation shares a column
 * with the next, and that column stays in registers. The cells below the rows in use may be overwritten.
 */
final class DoubleRotationStrip extends VectorGate {
  /** Four vectors are enough independent work to hide the time that a multiplication takes. */
  static final int HEIGHT = 4 * LANES;

  /** The rows that the fallback takes at a time. */
  private static final int GROUP = 4;

  private static final DoubleRotationStrip GATE = new DoubleRotationStrip();

  private double[] rehearsed;

  private DoubleRotationStrip() {
    super("dlasr");
  }

  /**
   * Rotates the columns that start at {@code first} and lie {@code stride} apart, each with the next.
   *
   * @param log holds pairs of a cosine and a sine, in the cells from {@code from} to {@code to}
   */
  static void sweep(int rows, double[] log, int from, int to, double[] strip, int first, int stride) {
    if (rows > GROUP && GATE.admits(3L * rows * (to - from))) {
      DoubleRotationKernel.sweep(log, from, to, strip, first, stride);
    } else {
      for (int i = 0; i < rows; i += GROUP) {
        sweepInScalars(log, from, to, strip, first + i, stride);
      }
    }
  }

  static void sweepInScalars(double[] log, int from, int to, double[] strip, int first, int stride) {
    int cell = first;
    double x0 = strip[cell];
    double x1 = strip[cell + 1];
    double x2 = strip[cell + 2];
    double x3 = strip[cell + 3];
    for (int l = from; l != to; l += 2, cell += stride) {
      double c = log[l];
      double s = log[l + 1];
      double y0 = strip[cell + stride];
      double y1 = strip[cell + stride + 1];
      double y2 = strip[cell + stride + 2];
      double y3 = strip[cell + stride + 3];
      strip[cell] = multiplyAdd(x0, c, y0 * s);
      strip[cell + 1] = multiplyAdd(x1, c, y1 * s);
      strip[cell + 2] = multiplyAdd(x2, c, y2 * s);
      strip[cell + 3] = multiplyAdd(x3, c, y3 * s);
      x0 = multiplyAdd(x0, -s, y0 * c);
      x1 = multiplyAdd(x1, -s, y1 * c);
      x2 = multiplyAdd(x2, -s, y2 * c);
      x3 = multiplyAdd(x3, -s, y3 * c);
    }
    strip[cell] = x0;
    strip[cell + 1] = x1;
    strip[cell + 2] = x2;
    strip[cell + 3] = x3;
  }

  @Override
  protected void rehearse() {
    if (rehearsed == null) {
      rehearsed = new double[17 * HEIGHT];
    }
    for (int rotations = 0; rotations < 64; rotations++) {
      DoubleRotationKernel.sweep(rehearsed, 0, rotations % 8 == 0 ? 32 : 2, rehearsed, 0, HEIGHT);
    }
  }
}
