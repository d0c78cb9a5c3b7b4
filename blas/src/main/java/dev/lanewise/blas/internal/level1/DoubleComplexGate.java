package dev.lanewise.blas.internal.level1;

import static dev.lanewise.blas.internal.level1.DoubleGate.REHEARSED_VECTORS;
import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.VectorGate;

/** A gate for each operation that has a complex kernel. As in {@link DoubleGate}, each rehearses on its own. */
abstract class DoubleComplexGate extends VectorGate {
  static final DoubleComplexGate MULTIPLY = new DoubleComplexGate("zscal") {
    @Override
    void rehearse(int cells, double[] x, double[] y) {
      DoubleComplexUpdateKernels.multiply(cells, 2, 3, x, 0, y, 0);
    }
  };

  static final DoubleComplexGate AXPY = new DoubleComplexGate("zaxpy") {
    @Override
    void rehearse(int cells, double[] x, double[] y) {
      DoubleComplexUpdateKernels.axpy(cells, 2, 3, x, 0, y, 0);
    }
  };

  static final DoubleComplexGate AXPBY = new DoubleComplexGate("zaxpby") {
    @Override
    void rehearse(int cells, double[] x, double[] y) {
      DoubleComplexUpdateKernels.axpby(cells, 2, 3, 4, 5, x, 0, y, 0);
    }
  };

  static final DoubleComplexGate DOT = new DoubleComplexGate("zdot") {
    @Override
    void rehearse(int cells, double[] x, double[] y) {
      DoubleComplexReductionKernels.products(cells, x, 0, x, 0, y, 0);
    }
  };

  static final DoubleComplexGate LARGEST = new DoubleComplexGate("izamax") {
    @Override
    void rehearse(int cells, double[] x, double[] y) {
      y[0] = DoubleComplexReductionKernels.largest(2 * cells, x, 0);
      x[cells - 1] = 1;
      y[1] = (double) DoubleComplexReductionKernels.find(cells, 1, x, 0);
      y[2] = (double) DoubleComplexReductionKernels.find(cells, 2, x, 0);
      x[cells - 1] = 0;
    }
  };

  private double[] x;
  private double[] y;

  private DoubleComplexGate(String name) {
    super(name);
  }

  /** Returns how many of the cells of n elements the vector kernel is to do: all that fill vectors, or none. */
  int cellsTaken(int n, int strideX, int strideY) {
    return strideX == 2 && strideY == 2 && 2 * n >= LANES && admits(4L * n) ? 2 * n & -LANES : 0;
  }

  @Override
  protected void rehearse() {
    if (x == null) {
      x = new double[2 * REHEARSED_VECTORS[REHEARSED_VECTORS.length - 1] * LANES];
      y = x.clone();
    }
    for (int vectors : REHEARSED_VECTORS) {
      rehearse(vectors * LANES, x, y);
    }
  }

  /** Calls the kernels on so many cells. */
  abstract void rehearse(int cells, double[] x, double[] y);
}
