package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.core.DoubleMath.hypotenuse;
import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.core.DoubleWorkspace.START;
import static dev.lanewise.lapack.internal.DoubleRange.EPSILON;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.DoubleRotations;
import dev.lanewise.lapack.internal.DoubleStrided;

/**
 * B = Q S Pᵀ for a bidiagonal B, by implicit QR sweeps. Each singular value has a small relative error, by the method
 * of Demmel and Kahan: an element is dropped only if it is small beside the values that it affects, and a block whose
 * smallest value would drown in the rounding errors of a shift takes sweeps without one.
 *
 * <p>A sweep runs from the large end of its block to the small one. Read backwards and transposed, B is upper bidiagonal
 * again, so an upward sweep is a downward one with the step −1 and the two sides exchanged.
 */
public final class DoubleBidiagonalQr extends Reusable {
  /** The relative change of a singular value that dropping an element may cause. */
  private static final double TOLERANCE = 3 * EPSILON;

  /**
   * A block takes shifts while its condition number is less than so many times its order. Their rounding errors, relative
   * to the smallest value, grow with that number.
   */
  private static final int STRICT_CONDITION = 8;

  /** The same where errors need only be small beside the largest value. Shifts converge much faster. */
  private static final int LOOSE_CONDITION = 1024;

  /** The limit on the sweeps, for each singular value. About two are usual. */
  private static final int MOST_SWEEPS = 30;

  /** What {@link #splitOrEstimateCondition} returns for a block that it has split. */
  private static final double SPLIT = -1;

  private static final Kind<DoubleBidiagonalQr> KIND = new Kind<>(DoubleBidiagonalQr.class) {
    @Override
    protected DoubleBidiagonalQr create() {
      return new DoubleBidiagonalQr();
    }
  };

  private DoubleView u;
  private DoubleView alsoU;
  private DoubleView v;
  private DoubleRotations onU;
  private DoubleRotations onAlsoU;
  private DoubleRotations onV;

  private double[] d;
  private double[] e;

  /** The cell of d and e that belongs to column 0 of U and V. */
  private int first;

  private boolean lower;
  private int shiftedCondition;

  /** The direction of the sweeps, 1 or −1. */
  private int step;

  /** Between d[i] and d[i + step] lies e[i + toE]. */
  private int toE;

  private DoubleBidiagonalQr() {}

  /** Prepares to overwrite two matrices U with U Q, and V with V P. Each may be real, complex or null. */
  static DoubleBidiagonalQr prepare(Context context, DoubleView u, DoubleView alsoU, DoubleView v) {
    DoubleBidiagonalQr qr = context.take(KIND);
    qr.u = u;
    qr.alsoU = alsoU;
    qr.v = v;
    qr.lower = false;
    qr.shiftedCondition = LOOSE_CONDITION;
    qr.onU = DoubleRotations.on(context, u);
    qr.onAlsoU = alsoU == null ? null : DoubleRotations.on(context, alsoU);
    qr.onV = DoubleRotations.on(context, v);
    return qr;
  }

  /**
   * Overwrites B with S in descending order, two matrices U with U Q, and V with V P. Each of them may be real, complex
   * or null.
   *
   * @param lower whether to decompose Bᵀ in place of B
   * @return 0, or how many elements beside the diagonal have not converged to 0
   */
  public static int decompose(Context context, DoubleBidiagonal b, boolean lower, DoubleView u, DoubleView alsoU,
      DoubleView v) {
    if (u == null && alsoU == null && v == null && DoubleDqds.tryToFind(context, b, true)) {
      return 0;
    }
    // B is scaled down only if it must be, since its smallest elements might underflow.
    double largest = b.largest();
    double scale = largest < 1 ? DoubleRange.scaleToOne(largest)
        : DoubleRange.scaleToSafe(Math.min(largest * b.order, Double.MAX_VALUE));
    b.multiply(scale);
    DoubleBidiagonalQr qr = prepare(context, u, alsoU, v);
    qr.lower = lower;
    qr.shiftedCondition = STRICT_CONDITION;
    int info = qr.decompose(b, 0, b.order);
    b.multiply(1 / scale);
    return info;
  }

  /** Decomposes the block of order n from row {@code top} on, in a B whose norm is not far from 1, with errors small beside that. */
  int decompose(DoubleBidiagonal b, int top, int n) {
    d = b.d;
    e = b.e;
    first = START + top;
    int last = first + n - 1;
    iterate(last);
    onU.flush();
    onV.flush();
    if (onAlsoU != null) {
      onAlsoU.flush();
    }
    int unconverged = 0;
    for (int i = first; i < last; i++) {
      unconverged += e[i] == 0 ? 0 : 1;
    }
    if (unconverged == 0) {
      makePositive(last);
      sort(last);
    }
    return unconverged;
  }

  /** Makes an n × (n + 1) block square: rotations with its last column chase that column's one element off the top. */
  void clearExtraColumn(DoubleBidiagonal b, int top, int n) {
    double stray = b.e[START + top + n - 1];
    b.e[START + top + n - 1] = 0;
    for (int j = n - 1, i = START + top + j; j >= 0; j--, i--) {
      b.d[i] = onV.make(b.d[i], stray);
      onV.add(j, n, onV.cosine(), onV.sine());
      if (j > 0) {
        stray = -onV.sine() * b.e[i - 1];
        b.e[i - 1] *= onV.cosine();
      }
    }
  }

  private void iterate(int last) {
    int n = last - first + 1;
    double underflow = Double.MIN_NORMAL * 16 * n;
    long budget = (long) MOST_SWEEPS * n * n;
    int sweptLow = Integer.MAX_VALUE;
    for (int high = last; high > first && budget > 0;) {
      int low = high;
      while (low > first && Math.abs(e[low - 1]) > underflow) {
        low--;
      }
      if (low > first) {
        e[low - 1] = 0;
      }
      if (low == high) {
        high--;
      } else if (low == high - 1) {
        solvePair(chooseDirection(low, high));
        high -= 2;
      } else {
        // The parts of a block keep its direction, so that they keep what they have converged.
        if (high < sweptLow) {
          chooseDirection(low, high);
        }
        sweptLow = low;
        budget -= high - low;
        splitOrSweep(step > 0 ? low : high, step > 0 ? high : low);
      }
    }
  }

  /** Points the sweeps away from the larger end of a block, and returns that end. */
  private int chooseDirection(int low, int high) {
    step = Math.abs(d[low]) >= Math.abs(d[high]) ? 1 : -1;
    toE = step > 0 ? 0 : -1;
    return step > 0 ? low : high;
  }

  private void splitOrSweep(int start, int end) {
    int lastE = end - step + toE;
    if (Math.abs(e[lastE]) <= TOLERANCE * Math.abs(d[end])) {
      e[lastE] = 0;
      return;
    }
    double condition = splitOrEstimateCondition(start, end);
    if (condition >= shiftedCondition * (Math.abs(end - start) + 1.0)) {
      sweepWithoutShift(start, end);
    } else if (condition != SPLIT) {
      sweep(start, end, smallerValue(d[end - step], e[lastE], d[end]));
    }
  }

  /**
   * Runs through the 1-norms of the columns of B⁻¹. Dropping e(i) multiplies B by I + E, where ‖E‖ is at most |e(i)| times
   * the i-th of them. Drops the first element for which that is negligible, or else returns about ‖B‖ ‖B⁻¹‖.
   */
  private double splitOrEstimateCondition(int start, int end) {
    double largest = Math.abs(d[start]);
    double column = 1 / largest;
    double inverse = column;
    for (int i = start; i != end; i += step) {
      double beside = Math.abs(e[i + toE]);
      double next = Math.abs(d[i + step]);
      if (beside * column <= TOLERANCE) {
        e[i + toE] = 0;
        return SPLIT;
      }
      column = multiplyAdd(beside, column, 1) * (1 / next);
      inverse = Math.max(inverse, column);
      largest = Math.max(largest, Math.max(beside, next));
    }
    return largest * inverse;
  }

  /** Chases the bulge that the first column of BᵀB − shift² I makes. Each rotation moves (f, g) to (r, 0). */
  private void sweep(int start, int end, double shift) {
    double diagonal = d[start];
    double beside = e[start + toE];
    double f = (Math.abs(diagonal) - shift) * (Math.copySign(1.0, diagonal) + shift / diagonal);
    double g = beside;
    for (int i = start; i != end; i += step) {
      double next = d[i + step];
      double r = onV.make(f, g);
      double c = onV.cosine();
      double s = onV.sine();
      if (i != start) {
        e[i - step + toE] = r;
      }
      rotateColumns(i, c, s);

      // The next pair is known up to the factor r without waiting for c and s, so both square roots run at once.
      double top = multiplyAdd(f, diagonal, g * beside);
      double bulge = g * next;
      d[i] = DoubleRange.isSafe(multiplyAdd(top, top, bulge * bulge)) ? onV.make(top, bulge) / r
          : onV.make(multiplyAdd(c, diagonal, s * beside), s * next);
      beside = multiplyAdd(c, beside, -s * diagonal);
      next *= c;
      c = onV.cosine();
      s = onV.sine();
      rotateRows(i, c, s);

      f = multiplyAdd(c, beside, s * next);
      diagonal = multiplyAdd(c, next, -s * beside);
      double following = i + step == end ? 0 : e[i + step + toE];
      g = s * following;
      beside = c * following;
    }
    d[end] = diagonal;
    e[end - step + toE] = f;
  }

  /** With the shift 0, each rotation of columns also clears the element beside the diagonal, so nothing is subtracted. */
  private void sweepWithoutShift(int start, int end) {
    double columnCosine = 1;
    double rowCosine = 1;
    double rowSine = 0;
    for (int i = start; i != end; i += step) {
      double r = onV.make(columnCosine * d[i], e[i + toE]);
      columnCosine = onV.cosine();
      double columnSine = onV.sine();
      rotateColumns(i, columnCosine, columnSine);
      if (i != start) {
        e[i - step + toE] = rowSine * r;
      }
      d[i] = onV.make(rowCosine * r, columnSine * d[i + step]);
      rowCosine = onV.cosine();
      rowSine = onV.sine();
      rotateRows(i, rowCosine, rowSine);
    }
    double corner = columnCosine * d[end];
    d[end] = rowCosine * corner;
    e[end - step + toE] = rowSine * corner;
  }

  /** The singular values of [f g; 0 h] have the product |f h|, and the sum and difference ‖(|f| ± |h|, g)‖. */
  private static double smallerValue(double f, double g, double h) {
    double sizeF = Math.abs(f);
    double sizeH = Math.abs(h);
    return 2 * sizeF / (hypotenuse(sizeF + sizeH, g) + hypotenuse(sizeF - sizeH, g)) * sizeH;
  }

  /** Makes [f g; 0 h] diagonal, where |f| ≥ |h|. The right vector of its larger value σ is (f g, σ² − f²). */
  private void solvePair(int i) {
    double f = d[i];
    double g = e[i + toE];
    double h = d[i + step];
    double plus = Math.abs(f) + Math.abs(h);
    double minus = Math.abs(f) - Math.abs(h);
    e[i + toE] = 0;
    if (Math.abs(g) <= EPSILON / 2 * Math.abs(f)) {
      return;
    }
    double sum = hypotenuse(plus, g);
    double difference = hypotenuse(minus, g);
    double larger = (sum + difference) / 2;
    // This is (σ − |f|) / g, without the cancellation.
    double excess = (g / (sum + plus) + g / (difference + minus)) / 2;
    onV.make(f, excess * (larger + Math.abs(f)));
    double c = onV.cosine();
    double s = onV.sine();
    rotateColumns(i, c, s);
    onV.make(multiplyAdd(c, f, s * g), s * h);
    rotateRows(i, onV.cosine(), onV.sine());
    d[i] = larger;
    d[i + step] = f / larger * h;
  }

  /** Logs a rotation of the columns i and i + step, as the sweep sees them. */
  private void rotateColumns(int i, double c, double s) {
    log((step > 0) == lower, i - first, c, s);
  }

  private void rotateRows(int i, double c, double s) {
    log((step > 0) != lower, i - first, c, s);
  }

  private void log(boolean left, int j, double c, double s) {
    (left ? onU : onV).add(j, j + step, c, s);
    if (left && onAlsoU != null) {
      onAlsoU.add(j, j + step, c, s);
    }
  }

  private void makePositive(int last) {
    for (int i = first; i <= last; i++) {
      if (d[i] < 0 && v != null) {
        DoubleStrided.divide(v.isComplex(), v.rows(), -1, 0, v.array(), v.cell(0, i - first), v.rowStride());
      }
      d[i] = Math.abs(d[i]);
    }
  }

  /** Sorts by selection, which moves each vector once. */
  private void sort(int last) {
    for (int i = first; i < last; i++) {
      int largest = i + DoubleStrided.largest(false, last - i + 1, d, i, 1);
      if (largest != i) {
        DoubleStrided.swapCells(d, i, largest);
        swapColumns(u, i - first, largest - first);
        swapColumns(alsoU, i - first, largest - first);
        swapColumns(v, i - first, largest - first);
      }
    }
  }

  private static void swapColumns(DoubleView a, int j, int k) {
    if (a != null) {
      DoubleStrided.swap(a.isComplex(), a.rows(), a.array(), a.cell(0, j), a.rowStride(), a.cell(0, k), a.rowStride());
    }
  }

  @Override
  protected void forget() {
    d = null;
    e = null;
  }
}
