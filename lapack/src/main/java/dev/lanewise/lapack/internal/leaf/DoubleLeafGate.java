package dev.lanewise.lapack.internal.leaf;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.VectorGate;

/** The gate of all of {@link DoubleLeafKernels}, which are small and are used together. */
final class DoubleLeafGate extends VectorGate {
  private static final DoubleLeafGate GATE = new DoubleLeafGate();

  /** Room for the longest rehearsed column and the vector above it. */
  private static final int LD = 34 * LANES;

  /** Numbers of vectors that take and skip each loop of a kernel. */
  private static final int[] REHEARSED_VECTORS = {1, 2, 3, 4, 5, 7, 32};

  private double[] a;

  private DoubleLeafGate() {
    super("dlapack leaves");
  }

  /** Tells whether the vector kernel is to do a call. C2 has no masks of two lanes. */
  static boolean takes(int rows, int columns) {
    return LANES > 2 && rows > 1 && GATE.admits((long) rows * columns);
  }

  @Override
  protected void rehearse() {
    if (a == null) {
      a = new double[12 * LD];
    }
    for (int vectors : REHEARSED_VECTORS) {
      for (int columns = 1; columns <= 10; columns += 3) {
        rehearse(vectors * LANES, columns);
        rehearse(vectors * LANES - 1, columns);
      }
    }
  }

  private void rehearse(int rows, int columns) {
    int x = LANES;
    int y = x + LD;
    DoubleLeafKernels.subtractCombination(rows, columns, a, y, LD, a, x, 1, a, x);
    DoubleLeafKernels.subtractComplexCombination(rows, columns / 2, a, y, LD, a, x, 1, -1, a, x, LD);
    DoubleLeafKernels.laneProducts(rows, a, x, a, y, y + LD, y + 2 * LD, y + 3 * LD, a);
    DoubleLeafKernels.subtractOuter(rows, columns, a, x, a, x, 1, a, y, LD, columns > 5);
    DoubleLeafKernels.subtractTwoOuters(rows, columns, a, x, x, a, x, 2, a, y, LD, columns > 5);
    DoubleLeafKernels.scale(rows, 2, a, x);
    DoubleLeafKernels.scaleComplex(rows, 2, 3, a, x, y);
    int whole = rows & -LANES;
    a[x + whole / 2] = 1;
    int found = DoubleLeafKernels.nextAbove(0, 0, whole, a, x, x) + DoubleLeafKernels.nextAbove(1, 0, whole, a, x, x)
        + DoubleLeafKernels.nextAbove(0, 0, whole, a, x, y) + DoubleLeafKernels.nextAbove(1, 0, whole, a, x, y);
    // The result is stored, or the compiler might drop the work.
    a[x + whole / 2] = found < 0 ? 1 : 0;
  }
}
