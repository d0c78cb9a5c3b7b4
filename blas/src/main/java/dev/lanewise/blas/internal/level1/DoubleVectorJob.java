package dev.lanewise.blas.internal.level1;

/** A job on real or complex vectors. An operation on a single vector passes it as both x and y. */
abstract class DoubleVectorJob extends SplitJob {
  // The result of each part.
  final double[] sums = new double[MOST_PARTS];
  final int[] indices = new int[MOST_PARTS];

  Operation operation;
  double[] x;
  double[] y;

  /** Returns whichever of two indices has the larger element, and the earlier in a tie. */
  abstract int larger(int earlier, int later);

  /** Returns the result of an operation that is a real sum. */
  final double sum(Operation operation) {
    this.operation = operation;
    double sum = 0;
    for (int part = 0, parts = runParts(); part < parts; part++) {
      sum += sums[part];
    }
    return sum;
  }

  final int indexOfLargest() {
    operation = Operation.LARGEST;
    int index = 0;
    for (int part = 0, parts = runParts(); part < parts; part++) {
      index = larger(index, firstElementOf(part) + indices[part]);
    }
    return index;
  }

  @Override
  protected final void forget() {
    x = null;
    y = null;
  }
}
