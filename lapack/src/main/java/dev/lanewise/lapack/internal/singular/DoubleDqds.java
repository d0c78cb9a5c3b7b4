package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.core.DoubleWorkspace.START;
import static dev.lanewise.lapack.internal.DoubleRange.EPSILON;
import static dev.lanewise.lapack.internal.DoubleRange.SMALL;

import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.DoubleStrided;
import java.util.Arrays;

/**
 * The singular values of a bidiagonal matrix, each with a small relative error, by the dqds of Fernando and Parlett.
 *
 * <p>It works on the squares q of the diagonal and e of the superdiagonal. A sweep replaces B by the C with
 * CᵀC = B Bᵀ − shift I, which exists if the shift is below the least eigenvalue. The shift is Laguerre's lower bound of
 * that eigenvalue, which converges cubically. It follows from the traces of (CᵀC)⁻¹ and (CᵀC)⁻², and the sweep sums those
 * while it waits for its divisions.
 */
final class DoubleDqds extends Reusable {
  private static final double HALF_EPSILON = EPSILON / 2;

  /** A square is negligible beside one that is larger by this factor. */
  private static final double NEGLIGIBLE = EPSILON * EPSILON;

  /** The limit on the sweeps, for each singular value. About four are usual. */
  private static final int MOST_SWEEPS = 100;

  private static final Kind<DoubleDqds> KIND = new Kind<>(DoubleDqds.class) {
    @Override
    protected DoubleDqds create() {
      return new DoubleDqds();
    }
  };

  /** Each row takes so many cells of {@link #rows}, at the following offsets. */
  private static final int ROW = 4;

  private static final int Q = 0;
  private static final int E = 1;

  // The two traces for the rows of the block up to this one, in units of 1 / unit and its square.
  private static final int TRACE = 2;
  private static final int SQUARES = 3;

  // A sweep reads one array and writes the other, so that it can be abandoned. Rows above the block are in both.
  private double[] rows;
  private double[] spare;

  /** For each row, what has been subtracted from its block, and in the end its eigenvalue. */
  private double[] values;

  // The first and the last row of the block in hand.
  private int low;
  private int high;

  // The sum of the block's shifts, and the rounding error of that sum.
  private double shifted;
  private double lost;

  /** About the size of the least eigenvalue, which keeps the traces in range. It is 0 if there are no traces. */
  private double unit;

  private long sweepsLeft;

  private DoubleDqds() {}

  /**
   * Overwrites B with its singular values in descending order, or else leaves it alone. Squares have only half the
   * range, so this fails if relative accuracy is asked for and a value is very small beside the largest.
   */
  static boolean tryToFind(Context context, DoubleBidiagonal b, boolean relative) {
    int mark = context.mark();
    DoubleDqds dqds = context.take(KIND);
    dqds.rows = DoubleWorkspace.take(context, (long) ROW * b.order);
    dqds.spare = DoubleWorkspace.take(context, (long) ROW * b.order);
    dqds.values = DoubleWorkspace.take(context, b.order);
    boolean found = dqds.find(b, relative ? SMALL / NEGLIGIBLE : 0);
    context.release(mark);
    return found;
  }

  private boolean find(DoubleBidiagonal b, double leastTrusted) {
    int n = b.order;
    double scale = DoubleRange.scaleToOne(b.largest());
    for (int i = 0; i < n; i++) {
      rows[cell(i) + Q] = square(scale * b.d[START + i]);
      rows[cell(i) + E] = square(scale * b.e[START + i]);
      values[START + i] = 0;
    }
    System.arraycopy(rows, START, spare, START, ROW * n);
    sweepsLeft = (long) MOST_SWEEPS * n;
    for (high = n - 1; high >= 0 && sweepsLeft > 0;) {
      startBlock();
      solveBlock();
    }
    for (int i = START; i < START + n; i++) {
      if (high >= 0 || !(values[i] >= leastTrusted)) {
        return false;
      }
    }
    for (int i = START; i < START + n; i++) {
      b.d[i] = Math.sqrt(values[i]) / scale;
      b.e[i] = 0;
    }
    b.sortDescending();
    return true;
  }

  /** Finds the block that ends in row {@code high}, and turns its small end down, where eigenvalues appear. */
  private void startBlock() {
    low = high;
    while (low > 0 && rows[cell(low - 1) + E] != 0) {
      low--;
    }
    shifted = values[START + high];
    lost = 0;
    unit = 0;
    if (rows[cell(low) + Q] < rows[cell(high) + Q]) {
      for (int top = cell(low), bottom = cell(high); top < bottom; top += ROW, bottom -= ROW) {
        DoubleStrided.swapCells(rows, top + Q, bottom + Q);
        DoubleStrided.swapCells(rows, top + E, bottom - ROW + E);
      }
    }
  }

  private void solveBlock() {
    while (high >= low && sweepsLeft > 0) {
      if (high == low || hasConverged()) {
        values[START + high] = shifted + (lost + rows[cell(high) + Q]);
        high--;
      } else if (high == low + 1) {
        solvePair();
      } else {
        // Only rounding errors can make a shift too large, and 0 never is.
        double shift = lowerBound(high);
        if (!sweep(shift) && !sweep(shift / 2)) {
          sweep(0);
        }
      }
    }
  }

  /**
   * Tells whether the last e can be dropped. In B Bᵀ it adds e to the diagonal, and √(e q) beside it. That moves no
   * eigenvalue by more than √(e q), nor by more than e q over the gap to the other rows.
   */
  private boolean hasConverged() {
    double e = rows[cell(high - 1) + E];
    double q = rows[cell(high) + Q];
    if (e >= EPSILON * shifted) {
      return e <= NEGLIGIBLE * q;
    }
    double error = HALF_EPSILON * shifted;
    double gap = unit > 0 ? unit / rows[cell(high - 1) + TRACE] - q : 0;
    return e / error * q <= (gap > error ? gap : error);
  }

  /** The eigenvalues of the last two rows have the sum q1 + e + q2 and the product q1 q2. */
  private void solvePair() {
    double larger = Math.max(rows[cell(low) + Q], rows[cell(high) + Q]);
    double smaller = Math.min(rows[cell(low) + Q], rows[cell(high) + Q]);
    double e = rows[cell(low) + E];
    double sum = larger + smaller + e;
    double difference = Math.sqrt(square((larger - smaller + e) / sum) + 4 * (e / sum) * (smaller / sum));
    double first = sum * (1 + difference) / 2;
    values[START + low] = shifted + (lost + first);
    values[START + high] = shifted + (lost + larger / first * smaller);
    high -= 2;
  }

  /** Returns a little less than Laguerre's bound for the rows up to one, or Newton's if the second trace is lost. */
  private double lowerBound(int last) {
    double trace = rows[cell(last) + TRACE];
    double squares = rows[cell(last) + SQUARES];
    if (unit == 0 || !DoubleRange.isSafe(trace)) {
      return 0;
    }
    double n = last - low + 1;
    double margin = 1 + EPSILON * (8 + n / 8);
    if (!DoubleRange.isSafe(n * n * squares)) {
      return unit / (margin * trace);
    }
    double spread = Math.abs(n * squares * margin - trace * trace);
    return unit * n / (margin * trace + Math.sqrt((n - 1) * spread));
  }

  /** Tells whether the shift was small enough. If not, the block stays as it was, but for splits. */
  private boolean sweep(double shift) {
    sweepsLeft--;
    double nextUnit = shifted + shift + rows[cell(high) + Q] + SMALL;
    int end = cell(high);
    for (int stop; (stop = transform(cell(low), end, shift, nextUnit)) != end;) {
      if (stop < 0) {
        return false;
      }
      splitAfter((stop - START) / ROW);
    }
    double[] old = rows;
    rows = spare;
    spare = old;
    unit = nextUnit;
    double sum = shifted + shift;
    lost += Math.min(shifted, shift) - (sum - Math.max(shifted, shift));
    shifted = sum;
    return true;
  }

  /**
   * Writes the new rows to the spare array. Returns the cell of the last row, or of an earlier one whose e is negligible,
   * or −1 if the shift is too large.
   */
  private int transform(int start, int end, double shift, double scale) {
    double[] from = rows;
    double[] to = spare;
    // To call such a pivot 0 changes B Bᵀ by less than the rounding error of the eigenvalue.
    double noise = HALF_EPSILON * shifted;
    double floor = multiplyAdd(NEGLIGIBLE, shifted, SMALL);
    double pivot = from[start + Q] - shift;
    // Of the last column of C⁻¹: its squared norm, and the sum of its squared products with the earlier columns.
    double column = 0;
    double products = 0;
    double trace = 0;
    double squares = 0;
    double above = 0;
    for (int i = start;; i += ROW) {
      if (pivot <= noise) {
        if (pivot < -noise) {
          return -1;
        }
        pivot = 0;
      }
      double e = i == end ? 0 : from[i + E];
      double q = pivot + e;
      double ratio = i == end ? 0 : from[i + ROW + Q] / q;
      double reciprocal = 1 / q;
      double decay = above * reciprocal;
      products = decay * multiplyAdd(column, column, products);
      column = multiplyAdd(decay, column, scale * reciprocal);
      trace += column;
      squares += multiplyAdd(column, column, 2 * products);
      above = e * ratio;
      to[i + Q] = q;
      to[i + E] = above;
      to[i + TRACE] = trace;
      to[i + SQUARES] = squares;
      if (e <= multiplyAdd(NEGLIGIBLE, pivot, floor)) {
        return i;
      }
      pivot = multiplyAdd(pivot, ratio, -shift);
    }
  }

  /** Sets the rows up to this one aside, as a block for later. */
  private void splitAfter(int row) {
    rows[cell(row) + E] = 0;
    System.arraycopy(rows, cell(low), spare, cell(low), cell(row + 1) - cell(low));
    Arrays.fill(values, START + low, START + row + 1, shifted + lost);
    low = row + 1;
  }

  private static int cell(int row) {
    return START + ROW * row;
  }

  private static double square(double x) {
    return x * x;
  }

  @Override
  protected void forget() {
    rows = null;
    spare = null;
    values = null;
  }
}
