package dev.lanewise.lapack.internal.symmetric;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleRange;

/**
 * The eigenproblem of a real symmetric matrix so small that views and workspace would cost more than the arithmetic. It
 * is reduced in scalars, and the QR iteration rotates the Q of that reduction.
 */
final class DoubleTinyEigenproblem {
  /** The largest order that this serves. */
  static final int MOST = Tuning.TINY_EIGENPROBLEM.value();

  private final DoubleTridiagonalQr qr = new DoubleTridiagonalQr();

  // Both are n × n and column-major. A has both triangles, and gets the vectors v of the reflectors I − tau v vᵀ.
  private final double[] a = new double[MOST * MOST];
  private final double[] q = new double[MOST * MOST];

  private final double[] tau = new double[MOST];
  private final double[] w = new double[MOST];
  private final double[] d = new double[MOST];
  private final double[] e = new double[MOST];
  private final int[] ascending = new int[MOST];

  private int n;

  /** Solves a lower triangle times a scale that takes its largest element near 1. Returns the info of the iteration. */
  int solve(DoubleView lower, double scale, boolean withVectors) {
    n = lower.rows();
    if (n == 3) {
      reduceThree(lower, scale);
    } else {
      reduce(lower, scale, withVectors);
    }
    int info = qr.diagonalizeTiny(n, d, e, withVectors ? q : null);
    for (int j = 0; j != n; j++) {
      int place = j;
      for (; place != 0 && d[ascending[place - 1]] > d[j]; place--) {
        ascending[place] = ascending[place - 1];
      }
      ascending[place] = j;
    }
    return info;
  }

  /** Returns eigenvalue i of the scaled matrix, in ascending order. */
  double value(int i) {
    return d[ascending[i]];
  }

  /** Fills the columns of Z with the vectors from eigenvalue {@code first} on. */
  void storeVectors(int first, DoubleView z) {
    for (int j = 0; j != z.columns(); j++) {
      int top = ascending[first + j] * n;
      for (int i = 0, cell = z.cell(0, j), stride = z.rowStride(); i != n; i++, cell += stride) {
        z.array()[cell] = q[top + i];
      }
    }
  }

  private void reduce(DoubleView lower, double scale, boolean withVectors) {
    for (int j = 0; j != n; j++) {
      for (int i = j, cell = lower.cell(j, j), stride = lower.rowStride(); i != n; i++, cell += stride) {
        a[i + j * n] = scale * lower.array()[cell];
        a[j + i * n] = a[i + j * n];
      }
    }
    for (int j = 0; j != n - 1; j++) {
      reduceColumn(j);
    }
    d[n - 1] = a[n * n - 1];
    if (withVectors) {
      formQ();
    }
  }

  /** At order 3, Q is one rotation of the last two rows and columns, which takes A(2, 0) to 0. */
  private void reduceThree(DoubleView lower, double scale) {
    double[] array = lower.array();
    double x = scale * array[lower.cell(1, 0)];
    double y = scale * array[lower.cell(2, 0)];
    double upper = scale * array[lower.cell(1, 1)];
    double coupling = scale * array[lower.cell(2, 1)];
    double last = scale * array[lower.cell(2, 2)];
    boolean isReduced = y * y < DoubleRange.SMALL;
    double length = isReduced ? x : Math.sqrt(multiplyAdd(x, x, y * y));
    double cosine = isReduced ? 1 : x / length;
    double sine = isReduced ? 0 : y / length;
    double shared = multiplyAdd(2 * cosine, coupling, sine * (last - upper));
    d[0] = scale * array[lower.first()];
    d[1] = multiplyAdd(sine, shared, upper);
    d[2] = multiplyAdd(-sine, shared, last);
    e[0] = length;
    e[1] = multiplyAdd(cosine, shared, -coupling);
    q[0] = 1;
    q[1] = q[2] = q[3] = q[6] = 0;
    q[4] = q[8] = cosine;
    q[5] = sine;
    q[7] = -sine;
  }

  private void reduceColumn(int j) {
    int v = j * n;
    int from = j + 1;
    d[j] = a[v + j];
    double head = a[v + from];
    double tail = dot(from + 1, v, a, v);
    // Squares that come near underflow are negligible beside the norm of 1.
    if (tail < DoubleRange.SMALL) {
      e[j] = head;
      tau[j] = 0;
      return;
    }
    double beta = -Math.copySign(Math.sqrt(multiplyAdd(head, head, tail)), head);
    e[j] = beta;
    a[v + from] = head - beta;
    tau[j] = 1 / (beta * (beta - head));
    // A ← A − v wᵀ − w vᵀ, where w = p − ½ tau (vᵀ p) v and p = tau A v.
    for (int k = from; k != n; k++) {
      w[k] = tau[j] * dot(from, v, a, k * n);
    }
    subtractMultiple(from, 0.5 * tau[j] * dot(from, v, w, 0), v, w, 0);
    for (int k = from; k != n; k++) {
      double vk = a[v + k];
      double wk = w[k];
      for (int i = k; i != n; i++) {
        double updated = multiplyAdd(-w[i], vk, multiplyAdd(-a[v + i], wk, a[i + k * n]));
        a[i + k * n] = updated;
        a[k + i * n] = updated;
      }
    }
  }

  /** Reflects the identity, from the last reflector to the first. */
  private void formQ() {
    for (int cell = 0; cell != n * n; cell++) {
      q[cell] = 0;
    }
    for (int j = n - 1; j >= 0; j--) {
      q[j + j * n] = 1;
      for (int k = j + 1; k != n && tau[j] != 0; k++) {
        subtractMultiple(j + 1, tau[j] * dot(j + 1, j * n, q, k * n), j * n, q, k * n);
      }
    }
  }

  /** Returns vᵀ x from a row on, where v is the column of A that starts at that cell. */
  private double dot(int from, int v, double[] x, int firstX) {
    double sum = 0;
    for (int i = from; i != n; i++) {
      sum += a[v + i] * x[firstX + i];
    }
    return sum;
  }

  /** x ← x − alpha v, from a row on. */
  private void subtractMultiple(int from, double alpha, int v, double[] x, int firstX) {
    for (int i = from; i != n; i++) {
      x[firstX + i] = multiplyAdd(-alpha, a[v + i], x[firstX + i]);
    }
  }
}
