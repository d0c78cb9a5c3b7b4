package dev.lanewise.blas.internal.level1;

/** The operands of a job on real or complex vectors. An operation on a single vector passes it as both x and y. */
abstract class DoubleVectorJob extends SplitJob {
  // The result of each part.
  final double[] sums = new double[MOST_PARTS];
  final int[] indices = new int[MOST_PARTS];

  Operation operation;
  double[] x;
  int atX;
  int incX;
  double[] y;
  int atY;
  int incY;
  double a;
  double b;
  double c;
  double d;

  final void hold(Operation operation, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    this.operation = operation;
    this.x = x;
    this.atX = atX;
    this.incX = incX;
    this.y = y;
    this.atY = atY;
    this.incY = incY;
  }

  final void runUpdate(int threads, int n, double a, double b, double c, double d) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    runParts(threads, n);
  }

  final double runSum(int threads, int n) {
    int parts = runParts(threads, n);
    double sum = 0;
    for (int part = 0; part < parts; part++) {
      sum += sums[part];
    }
    return sum;
  }

  @Override
  protected final void forget() {
    x = null;
    y = null;
  }
}
