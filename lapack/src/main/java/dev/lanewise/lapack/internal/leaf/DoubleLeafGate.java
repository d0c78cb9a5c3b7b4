package dev.lanewise.lapack.internal.leaf;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.VectorGate;
import dev.lanewise.lapack.internal.Region;

/**
 * A gate for each kernel of the leaves. Each rehearses in a method of its own: inlined into one method, kernels may box
 * their vectors, and a program would compile those that it never calls.
 */
abstract class DoubleLeafGate extends VectorGate {
  /** Room for the longest rehearsed column and the vector above it. */
  private static final int LD = 34 * LANES;

  // Where a rehearsal has its vector, which may be complex, and its matrix.
  private static final int X = LANES;
  private static final int A = X + 2 * LD;

  /** Numbers of vectors that take and skip each loop of a kernel. */
  private static final int[] REHEARSED_VECTORS = {1, 2, 3, 4, 5, 7, 32};

  private static final Region[] REGIONS = Region.values();

  static final DoubleLeafGate COMBINATION = new DoubleLeafGate("combination") {
    @Override
    void rehearse(int rows, int columns, double[] a) {
      DoubleLeafKernels.subtractCombination(rows, columns, a, A, LD, a, X, 1, a, X);
    }
  };

  static final DoubleLeafGate COMPLEX_COMBINATION = new DoubleLeafGate("complex combination") {
    @Override
    void rehearse(int rows, int columns, double[] a) {
      DoubleLeafKernels.subtractComplexCombination(rows, columns / 2, a, A, LD, a, X, 1, -1, a, X, LD);
    }
  };

  static final DoubleLeafGate PRODUCTS = new DoubleLeafGate("products") {
    @Override
    void rehearse(int rows, int columns, double[] a) {
      DoubleReflectorKernels.laneProducts(rows, columns, a, X, a, A, LD, a);
    }
  };

  static final DoubleLeafGate COMPLEX_PRODUCTS = new DoubleLeafGate("complex products") {
    @Override
    void rehearse(int rows, int columns, double[] a) {
      DoubleReflectorKernels.complexLaneProducts(rows, columns / 2, a, X, LD, a, A, LD, a);
    }
  };

  static final DoubleLeafGate SUMS = new DoubleLeafGate("sums of lanes") {
    @Override
    void rehearse(int rows, int columns, double[] a) {
      DoubleReflectorKernels.sumLanes(columns, 2, a, a);
    }
  };

  static final DoubleLeafGate OUTER = new DoubleLeafGate("outer product") {
    @Override
    void rehearse(int rows, int columns, double[] a) {
      DoubleLeafKernels.subtractOuter(rows, columns, a, X, a, X, 1, a, A, LD, columns > 5);
    }
  };

  static final DoubleLeafGate TWO_OUTERS = new DoubleLeafGate("two outer products") {
    @Override
    void rehearse(int rows, int columns, double[] a) {
      DoubleLeafKernels.subtractTwoOuters(rows, columns, a, X, X, a, X, 2, a, A, LD, columns > 5);
    }
  };

  static final DoubleLeafGate COMPLEX_OUTER = new DoubleLeafGate("complex outer product") {
    @Override
    void rehearse(int rows, int columns, double[] a) {
      DoubleReflectorKernels.subtractComplexOuter(rows, columns / 2, 2, 3, a, X, LD, a, a, A, LD);
    }
  };

  static final DoubleLeafGate SCALE = new DoubleLeafGate("scale") {
    @Override
    void rehearse(int rows, int columns, double[] a) {
      DoubleLeafKernels.scale(rows, 2, a, X);
    }
  };

  static final DoubleLeafGate COMPLEX_SCALE = new DoubleLeafGate("complex scale") {
    @Override
    void rehearse(int rows, int columns, double[] a) {
      DoubleLeafKernels.scaleComplex(rows, 2, 3, a, X, A);
    }
  };

  static final DoubleLeafGate SEARCH = new DoubleLeafGate("search") {
    @Override
    void rehearse(int rows, int columns, double[] a) {
      int whole = rows & -LANES;
      a[X + whole / 2] = 1;
      // The result is stored, or the compiler might drop the work.
      a[0] = (double) DoubleLeafKernels.nextAbove(columns > 5 ? 1 : 0, 0, whole, a, X, columns % 2 == 0 ? X : A);
      a[X + whole / 2] = 0;
    }
  };

  static final DoubleLeafGate COPY = new DoubleLeafGate("copy") {
    @Override
    void rehearse(int rows, int columns, double[] a) {
      DoubleLeafCopyKernels.copy(anyRegion(rows), rows, columns, a, A, LD, a, A, LD);
    }
  };

  static final DoubleLeafGate SPLIT = new DoubleLeafGate("split") {
    @Override
    void rehearse(int rows, int columns, double[] a) {
      DoubleLeafCopyKernels.split(anyRegion(rows), rows, columns / 2, 1, a, X, 0, a, A, LD);
    }
  };

  static final DoubleLeafGate JOIN = new DoubleLeafGate("join") {
    @Override
    void rehearse(int rows, int columns, double[] a) {
      DoubleLeafCopyKernels.join(anyRegion(rows), rows, columns / 2, 1, a, A, LD, a, X, 0);
    }
  };

  private double[] zeros;

  private DoubleLeafGate(String kernel) {
    super("dlapack leaf " + kernel);
  }

  /** Tells whether the vector kernel is to do a call. C2 has no masks of two lanes. */
  final boolean takes(int rows, int columns) {
    return LANES > 2 && rows > 1 && admits((long) rows * columns);
  }

  @Override
  protected final void rehearse() {
    if (zeros == null) {
      zeros = new double[13 * LD];
    }
    for (int vectors : REHEARSED_VECTORS) {
      for (int columns = 1; columns <= 10; columns += 3) {
        rehearse(vectors * LANES, columns, zeros);
        rehearse(vectors * LANES - 1, columns, zeros);
      }
    }
  }

  /** Calls the kernel on a matrix of zeros. */
  abstract void rehearse(int rows, int columns, double[] a);

  /** Returns each region for some of the rehearsed numbers of rows. */
  private static Region anyRegion(int rows) {
    return REGIONS[(rows + 1) / LANES % REGIONS.length];
  }
}
