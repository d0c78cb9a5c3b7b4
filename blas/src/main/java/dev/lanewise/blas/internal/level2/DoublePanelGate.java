package dev.lanewise.blas.internal.level2;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.VectorGate;

/** The gate of kernels that run down a panel of up to eight columns. */
abstract class DoublePanelGate extends VectorGate {
  /** The longest column in a rehearsal, in cells. It is long so that the compiler unrolls. */
  private static final int LONGEST = 100 * LANES;

  private double[] zeros;

  DoublePanelGate(String name) {
    super(name);
  }

  /** Calls each kernel on columns of so many cells, which start at most two cells apart. */
  abstract void rehearse(int cells, double[] zeros);

  @Override
  protected final void rehearse() {
    if (zeros == null) {
      zeros = new double[LONGEST + 16];
    }
    for (int cells = LANES; cells <= LONGEST; cells = 3 * cells + 2) {
      rehearse(cells, zeros);
    }
  }
}
