package dev.lanewise.blas.internal.level2;

/** Calls the kernels of a {@link Sweep}, on the runs of columns between those that it skips. */
final class DoubleRuns {
  private DoubleRuns() {}

  static void sweep(Sweep sweep, int m, int n, double alpha, double[] a, int firstA, int step, int growth,
      double[] u, int firstU, int strideU, double[] v, int firstV, int strideV) {
    switch (sweep) {
      case AXPYS -> DoubleAxpys.add(m, n, alpha, a, firstA, step, growth, v, firstV, strideV, u, firstU, strideU);
      case NONZERO_AXPYS -> nonzeroAxpys(m, n, alpha, a, firstA, step, growth, u, firstU, strideU, v, firstV, strideV);
      case DOTS -> DoubleDots.add(m, n, alpha, a, firstA, step, growth, u, firstU, strideU, v, firstV, strideV);
      case RANK_ONE -> rankOne(m, n, alpha, a, firstA, step, growth, u, firstU, strideU, v, firstV, strideV);
    }
  }

  /** {@link Sweep#NONZERO_AXPYS}, as one run of columns from each zero to the next. */
  static void nonzeroAxpys(int m, int n, double alpha, double[] a, int firstA, int step, int growth, double[] u,
      int firstU, int strideU, double[] v, int firstV, int strideV) {
    for (int j = 0, end; j < n; j = end + 1) {
      end = j;
      while (end < n && v[firstV + end * strideV] != 0) {
        end++;
      }
      DoubleAxpys.add(m, end - j, alpha, a, Columns.start(firstA, step, growth, j), step + j * growth, growth, v,
          firstV + j * strideV, strideV, u, firstU, strideU);
    }
  }

  /** {@link Sweep#RANK_ONE}. */
  static void rankOne(int m, int n, double alpha, double[] a, int firstA, int step, int growth, double[] u, int firstU,
      int strideU, double[] v, int firstV, int strideV) {
    if (growth == 0 && strideU == 1
        && DoubleStrips.addRankOne(m, n, alpha, a, firstA, step, u, firstU, v, firstV, strideV)) {
      return;
    }
    int j = 0;
    while (j < n) {
      int column = Columns.start(firstA, step, growth, j);
      int iv = firstV + j * strideV;
      if (n - j >= 4 && fourNonzeros(v, iv, strideV)) {
        DoubleRankOne.add4(m, alpha, a, column, step + j * growth, growth, u, firstU, strideU, v[iv], v[iv + strideV],
            v[iv + 2 * strideV], v[iv + 3 * strideV]);
        j += 4;
      } else {
        if (v[iv] != 0) {
          DoubleRankOne.add1(m, alpha, a, column, 0, 0, u, firstU, strideU, v[iv]);
        }
        j++;
      }
    }
  }

  /** Tells whether none of the first four elements is 0. */
  static boolean fourNonzeros(double[] x, int first, int stride) {
    return x[first] != 0 && x[first + stride] != 0 && x[first + 2 * stride] != 0 && x[first + 3 * stride] != 0;
  }
}
