package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.core.DoubleWorkspace.START;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleRange;

/** A real upper bidiagonal matrix B in workspace. B(i, i) is {@code d[START + i]}, and B(i, i + 1) is e at that cell. */
public final class DoubleBidiagonal extends Reusable {
  private static final Kind<DoubleBidiagonal> KIND = new Kind<>(DoubleBidiagonal.class) {
    @Override
    protected DoubleBidiagonal create() {
      return new DoubleBidiagonal();
    }
  };

  int order;
  double[] d;
  double[] e;

  private DoubleBidiagonal() {}

  /** Takes one of order n ≥ 1 that holds anything. */
  public static DoubleBidiagonal take(Context context, int n) {
    DoubleBidiagonal b = context.take(KIND);
    b.order = n;
    b.d = DoubleWorkspace.take(context, n);
    b.e = DoubleWorkspace.take(context, n);
    b.e[START + n - 1] = 0;
    return b;
  }

  /** Takes a copy of the matrix with this diagonal and this superdiagonal. */
  public static DoubleBidiagonal copyOf(Context context, DoubleView diagonal, DoubleView beside) {
    DoubleBidiagonal b = take(context, diagonal.rows());
    System.arraycopy(diagonal.array(), diagonal.first(), b.d, START, b.order);
    if (b.order > 1) {
      System.arraycopy(beside.array(), beside.first(), b.e, START, b.order - 1);
    }
    return b;
  }

  /** Writes the diagonal and, unless its view is null, the superdiagonal. */
  public void store(DoubleView diagonal, DoubleView beside) {
    System.arraycopy(d, START, diagonal.array(), diagonal.first(), order);
    if (beside != null && order > 1) {
      System.arraycopy(e, START, beside.array(), beside.first(), order - 1);
    }
  }

  /** Returns the largest magnitude of an element. */
  double largest() {
    double largest = 0;
    for (int i = START; i < START + order; i++) {
      largest = Math.max(largest, Math.max(Math.abs(d[i]), Math.abs(e[i])));
    }
    return largest;
  }

  /** Scales B by a power of 2 to a norm near 1, and returns that power. */
  double normalize() {
    double scale = DoubleRange.scaleToOne(largest());
    multiply(scale);
    return scale;
  }

  /** B ← factor B. */
  void multiply(double factor) {
    for (int i = START, end = factor == 1 ? START : START + order; i < end; i++) {
      d[i] *= factor;
      e[i] *= factor;
    }
  }

  /** Sorts the diagonal into descending order, by Shell's method: {@code Arrays.sort} may allocate. */
  void sortDescending() {
    for (int gap = order / 3 + 1; gap > 0; gap = gap == 1 ? 0 : gap / 3 + 1) {
      for (int i = START + gap; i < START + order; i++) {
        double value = d[i];
        int hole = i;
        for (; hole - gap >= START && d[hole - gap] < value; hole -= gap) {
          d[hole] = d[hole - gap];
        }
        d[hole] = value;
      }
    }
  }

  @Override
  protected void forget() {
    d = null;
    e = null;
  }
}
