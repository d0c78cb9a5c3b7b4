package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.VectorGate;

/**
 * A gate for each operation, so that a program pays for compiling only the kernels that it uses.
 *
 * <p>Each rehearses in a method of its own. Were all these small kernels inlined into one method, JDK 17 would box some
 * vectors there. Results are stored, or the compiler might drop the work.
 */
abstract class DoubleGate extends VectorGate {
  static final DoubleGate SWAP = new Update("dswap", Operation.SWAP);
  static final DoubleGate MULTIPLY = new Update("dscal", Operation.MULTIPLY);
  static final DoubleGate AXPY = new Update("daxpy", Operation.AXPY);
  static final DoubleGate AXPBY = new Update("daxpby", Operation.AXPBY);

  static final DoubleGate ROTATE = new DoubleGate("drot") {
    @Override
    void rehearse(int n, double[] x, double[] y) {
      DoubleUpdateKernels.rotate(n, 2, 3, 4, 5, x, 0, y, 0);
    }
  };

  static final DoubleGate DOT = new DoubleGate("ddot") {
    @Override
    void rehearse(int n, double[] x, double[] y) {
      y[0] = DoubleSumKernels.dot(n & -LANES, x, 0, y, 0) + DoubleSumKernels.shortDot(n, x, 0, y, 0);
    }
  };

  static final DoubleGate ASUM = new DoubleGate("dasum") {
    @Override
    void rehearse(int n, double[] x, double[] y) {
      y[0] = DoubleSumKernels.asum(n & -LANES, x, 0) + DoubleSumKernels.shortAsum(n, x, 0);
    }
  };

  static final DoubleGate LARGEST = new DoubleGate("idamax") {
    @Override
    void rehearse(int n, double[] x, double[] y) {
      int whole = n & -LANES;
      y[0] = DoubleLargestKernels.magnitude(whole, x, 0);
      x[whole - 1] = 1;
      y[1] = (double) DoubleLargestKernels.find(whole, 1, x, 0);
      y[2] = (double) DoubleLargestKernels.find(whole, 2, x, 0);
      x[whole - 1] = 0;
    }
  };

  /** Numbers of vectors that take and skip each loop of a kernel. The long one makes the compiler unroll. */
  static final int[] REHEARSED_VECTORS = {1, 2, 4, 8, 255};

  private double[] x;
  private double[] y;

  private DoubleGate(String name) {
    super(name);
  }

  static DoubleGate ofUpdate(Operation operation) {
    return switch (operation) {
      case SWAP -> SWAP;
      case SCALE, MULTIPLY -> MULTIPLY;
      case AXPY -> AXPY;
      case AXPBY -> AXPBY;
      default -> throw new AssertionError(operation);
    };
  }

  /** Tells whether the vector kernel is to do a call. */
  boolean takes(int n, int strideX, int strideY) {
    return n >= LANES && strideX == 1 && strideY == 1 && admits(n);
  }

  @Override
  protected void rehearse() {
    if (x == null) {
      x = new double[REHEARSED_VECTORS[REHEARSED_VECTORS.length - 1] * LANES + LANES];
      y = x.clone();
    }
    for (int vectors : REHEARSED_VECTORS) {
      for (int rest = 0; rest < LANES; rest += Math.max(1, rest)) {
        rehearse(vectors * LANES + rest, x, y);
      }
    }
  }

  /** Calls the kernels on n elements. */
  abstract void rehearse(int n, double[] x, double[] y);

  private static final class Update extends DoubleGate {
    private final Operation operation;

    Update(String name, Operation operation) {
      super(name);
      this.operation = operation;
    }

    @Override
    void rehearse(int n, double[] x, double[] y) {
      DoubleLongUpdates.withKernel(operation, n, 2, 3, x, 0, y, 0);
    }
  }
}
