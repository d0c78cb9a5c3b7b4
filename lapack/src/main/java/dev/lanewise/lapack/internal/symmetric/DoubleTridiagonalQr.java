package dev.lanewise.lapack.internal.symmetric;

import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.lapack.internal.DoubleRange.EPSILON;
import static dev.lanewise.lapack.internal.DoubleRange.LARGE;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.DoubleRotations;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;

/**
 * The QR iteration with Wilkinson's shift, on a symmetric tridiagonal matrix T with the diagonals d and e.
 *
 * <p>In the usual sweep, each rotation waits for the square root and the division of the one before. Here the rotations
 * follow from the leading minors P of T − shift I, and from sums N of their squares:
 *
 * <pre>
 * P(i + 1) = (d(i + 1) − shift) P(i) − e(i)² P(i − 1)      N(i) = P(i)² + e(i)² N(i − 1)
 * c(i) = P(i) / √N(i)                                      s(i) = e(i) √N(i − 1) / √N(i)
 * </pre>
 *
 * <p>This is the same sweep with its normalisation put off. A step then waits for one multiply-add, and the divisions of
 * many steps overlap. With g(i) = P(i) P(i − 1) / N(i − 1), the new matrix is
 *
 * <pre>
 * d(i) ← g(i) + d(i + 1) − g(i + 1)                        e(i) ← s(i) √N(i + 1) / √N(i)
 * </pre>
 *
 * <p>Without vectors only e² is kept, and a sweep takes no square root.
 */
public final class DoubleTridiagonalQr extends Reusable {
  /** An eigenvalue takes some two sweeps. */
  private static final int MOST_SWEEPS_EACH = 30;

  /** The square of the unit roundoff. */
  private static final double NEGLIGIBLE_SQUARE = EPSILON * EPSILON / 4;

  /** P and √N may share any factor. It is chosen to keep N from 1 to LARGE, and √N starts halfway. */
  private static final double FIRST_ROOT = Math.scalb(1.0, Math.getExponent(LARGE) / 4);

  private static final Kind<DoubleTridiagonalQr> KIND = new Kind<>(DoubleTridiagonalQr.class) {
    @Override
    protected DoubleTridiagonalQr create() {
      return new DoubleTridiagonalQr();
    }
  };

  private double[] d;
  private double[] e;
  private int firstD;
  private int firstE;

  private int order;
  private boolean withVectors;

  // Rotations go to a log, or else straight to the columns of a tiny, square Z.
  private DoubleRotations rotations;
  private double[] tinyZ;

  // Row i of the block at hand belongs to the column columnOfRowZero + i * columnStep of Z.
  private int columnOfRowZero;
  private int columnStep;

  DoubleTridiagonalQr() {}

  /**
   * Overwrites d with the eigenvalues in ascending order, and Z with its product with the eigenvectors.
   *
   * @param z null if no vectors are wanted
   * @param fromIdentity whether Z is first set to the identity
   * @return how many elements of e have not become 0
   */
  public static int solve(Context context, DoubleView d, DoubleView e, DoubleView z, boolean fromIdentity) {
    int info = diagonalize(context, d, e, z, fromIdentity);
    if (info == 0 && z == null) {
      sort(d.rows(), d.array(), d.first());
    } else if (info == 0) {
      sortWithRows(d.array(), d.first(), z.transpose());
    }
    return info;
  }

  /** The same without the sorting. */
  static int diagonalize(Context context, DoubleView d, DoubleView e, DoubleView z, boolean fromIdentity) {
    int mark = context.mark();
    DoubleTridiagonalQr qr = context.take(KIND);
    qr.d = d.array();
    qr.e = e.array();
    qr.firstD = d.first();
    qr.firstE = e.first();
    qr.order = d.rows();
    qr.withVectors = z != null;
    qr.rotations = z == null ? null : DoubleRotations.on(context, z);
    if (fromIdentity) {
      DoubleMatrices.setIdentity(Region.ALL, z);
    }
    int info = qr.diagonalizeBlocks();
    context.release(mark);
    return info;
  }

  /** The same on plain arrays, where Z is real, n × n and column-major, or null. */
  int diagonalizeTiny(int n, double[] d, double[] e, double[] z) {
    this.d = d;
    this.e = e;
    order = n;
    withVectors = z != null;
    tinyZ = z;
    return diagonalizeBlocks();
  }

  private int diagonalizeBlocks() {
    int n = order;
    for (int top = 0, bottom; top < n - 1; top = bottom + 1) {
      bottom = top;
      while (bottom < n - 1 && !splitsAfter(bottom)) {
        bottom++;
      }
      if (bottom > top) {
        diagonalizeBlock(top, bottom);
      }
    }
    if (rotations != null) {
      rotations.flush();
    }
    int left = 0;
    for (int i = 0; i < n - 1; i++) {
      left += e[firstE + i] == 0 ? 0 : 1;
    }
    return left;
  }

  /** Sets e(i) to 0 if it is negligible beside its neighbours on the diagonal, whatever their scale. */
  private boolean splitsAfter(int i) {
    double size = Math.abs(e[firstE + i]);
    double above = Math.abs(d[firstD + i]);
    double below = Math.abs(d[firstD + i + 1]);
    boolean splits = size == 0 || (size <= EPSILON * above + EPSILON * below
        && size <= EPSILON / 2 * Math.sqrt(above) * Math.sqrt(below));
    if (splits) {
      e[firstE + i] = 0;
    }
    return splits;
  }

  /** Scales a block to a norm near 1, turns its smaller end down, and iterates. It leaves NaN and infinity as they are. */
  private void diagonalizeBlock(int top, int bottom) {
    double largest = Math.abs(d[firstD + bottom]);
    for (int i = top; i < bottom; i++) {
      largest = Math.max(largest, Math.max(Math.abs(d[firstD + i]), Math.abs(e[firstE + i])));
    }
    if (!Double.isFinite(largest)) {
      return;
    }
    double scale = DoubleRange.scaleToOne(largest);
    boolean turned = Math.abs(d[firstD + bottom]) > Math.abs(d[firstD + top]);
    columnOfRowZero = turned ? top + bottom : 0;
    columnStep = turned ? -1 : 1;
    if (turned) {
      turn(top, bottom);
    }
    d[firstD + bottom] *= scale;
    for (int i = top; i < bottom; i++) {
      double scaled = scale * e[firstE + i];
      e[firstE + i] = withVectors ? scaled : scaled * scaled;
      d[firstD + i] *= scale;
    }
    int unfinished = iterate(top, bottom);
    double back = 1 / scale;
    for (int i = top; i <= bottom; i++) {
      d[firstD + i] *= back;
    }
    for (int i = top; i < unfinished; i++) {
      e[firstE + i] = back * (withVectors ? e[firstE + i] : Math.sqrt(e[firstE + i]));
    }
    if (turned) {
      turn(top, bottom);
    }
  }

  private void turn(int top, int bottom) {
    DoubleStrided.swap(false, (bottom - top + 1) / 2, d, firstD + top, 1, firstD + bottom, -1);
    DoubleStrided.swap(false, (bottom - top) / 2, e, firstE + top, 1, firstE + bottom - 1, -1);
  }

  /** Finds eigenvalues from the last row up. Returns the row that it has reached, which is the first if all went well. */
  private int iterate(int first, int last) {
    int bottom = last;
    for (long sweepsLeft = MOST_SWEEPS_EACH * (last - first + 1L); bottom > first && sweepsLeft > 0;) {
      int top = topOfUnreduced(first, bottom);
      if (top == bottom) {
        bottom--;
        continue;
      }
      // The last 2 × 2 block has the eigenvalues d(bottom − 1) + change and d(bottom) − change.
      double square = square(bottom - 1);
      double half = (d[firstD + bottom - 1] - d[firstD + bottom]) / 2;
      double divisor = half + Math.copySign(Math.sqrt(multiplyAdd(half, half, square)), half);
      double change = square / divisor;
      double shift = d[firstD + bottom] - change;
      // Later sweeps keep Wilkinson's shift, with which the iteration is sure to converge.
      boolean isFirstSweep = sweepsLeft == MOST_SWEEPS_EACH * (last - first + 1L);
      if (order == 3 && top == bottom - 2 && isFirstSweep) {
        shift = nearerRoot(top, shift);
      }
      if (top == bottom - 1) {
        rotatePair(top, change, divisor);
      } else if (withVectors) {
        sweep(top, bottom, shift);
      } else {
        sweepSquares(top, bottom, shift);
      }
      sweepsLeft--;
    }
    return bottom;
  }

  /**
   * Takes a shift towards an eigenvalue of a 3 × 3 block, by Halley's method on its determinant P. That converges as fast
   * as the sweeps do, at less cost.
   */
  private double nearerRoot(int top, double shift) {
    double upper = square(top);
    double lower = square(top + 1);
    double x = shift;
    for (int step = 0; step < 3; step++) {
      double a = d[firstD + top] - x;
      double b = d[firstD + top + 1] - x;
      double c = d[firstD + top + 2] - x;
      double minor = multiplyAdd(a, b, -upper);
      double p = multiplyAdd(c, minor, -lower * a);
      double falling = multiplyAdd(c, a + b, minor - lower);
      x += p * falling / multiplyAdd(falling, falling, -p * (a + b + c));
    }
    // The block's elements are below 2, and so its eigenvalues below 6.
    return Math.abs(x) < 6 ? x : shift;
  }

  /** Looks upwards for a negligible e, and sets it to 0. Returns the row below it. */
  private int topOfUnreduced(int first, int bottom) {
    for (int i = bottom - 1; i >= first; i--) {
      if (square(i) <= multiplyAdd(NEGLIGIBLE_SQUARE, Math.abs(d[firstD + i] * d[firstD + i + 1]), Double.MIN_NORMAL)) {
        e[firstE + i] = 0;
        return i + 1;
      }
    }
    return first;
  }

  private double square(int i) {
    return withVectors ? e[firstE + i] * e[firstE + i] : e[firstE + i];
  }

  private void rotatePair(int top, double change, double divisor) {
    if (withVectors) {
      double tangent = e[firstE + top] / divisor;
      double cosine = 1 / Math.sqrt(multiplyAdd(tangent, tangent, 1));
      rotate(top, cosine, tangent * cosine);
    }
    d[firstD + top] += change;
    d[firstD + top + 1] -= change;
    e[firstE + top] = 0;
  }

  /** Rotates the columns of Z that belong to the rows i and i + 1. */
  private void rotate(int i, double cosine, double sine) {
    int column = columnOfRowZero + i * columnStep;
    if (rotations != null) {
      rotations.add(column, column + columnStep, cosine, sine);
      return;
    }
    double[] z = tinyZ;
    for (int cell = column * order, end = cell + order, next = columnStep * order; cell != end; cell++) {
      double x = z[cell];
      double y = z[cell + next];
      z[cell] = multiplyAdd(cosine, x, sine * y);
      z[cell + next] = multiplyAdd(-sine, x, cosine * y);
    }
  }

  private void sweep(int top, int bottom, double shift) {
    double g = d[firstD + top] - shift;
    double minor = g * FIRST_ROOT;
    double lastMinor = FIRST_ROOT;
    double sum = FIRST_ROOT * FIRST_ROOT;
    double root = FIRST_ROOT;
    double reciprocal = 1 / FIRST_ROOT;
    double sine = 0;
    for (int i = top; i < bottom; i++) {
      double coupling = e[firstE + i];
      double below = d[firstD + i + 1];
      double nextMinor = multiplyAdd(below - shift, minor, -(coupling * coupling) * lastMinor);
      sum = multiplyAdd(coupling * coupling, sum, minor * minor);
      double nextRoot = Math.sqrt(sum);
      if (i > top) {
        e[firstE + i - 1] = sine * (nextRoot * reciprocal);
      }
      reciprocal = 1 / nextRoot;
      sine = coupling * root * reciprocal;
      double cosine = minor * reciprocal;
      rotate(i, cosine, sine);
      double nextG = nextMinor * reciprocal * cosine;
      d[firstD + i] = g + (below - nextG);
      g = nextG;
      lastMinor = minor;
      minor = nextMinor;
      root = nextRoot;
      if (sum < 1 || sum > LARGE) {
        minor *= FIRST_ROOT * reciprocal;
        lastMinor *= FIRST_ROOT * reciprocal;
        sum = FIRST_ROOT * FIRST_ROOT;
        root = FIRST_ROOT;
        reciprocal = 1 / FIRST_ROOT;
      }
    }
    e[firstE + bottom - 1] = sine * (minor * reciprocal);
    d[firstD + bottom] = g + shift;
  }

  /** The same sweep where e holds squares. */
  private void sweepSquares(int top, int bottom, double shift) {
    double g = d[firstD + top] - shift;
    double minor = g * FIRST_ROOT;
    double lastMinor = FIRST_ROOT;
    double sum = FIRST_ROOT * FIRST_ROOT;
    double reciprocal = 1 / sum;
    double sineSquared = 0;
    for (int i = top; i < bottom; i++) {
      double square = e[firstE + i];
      double below = d[firstD + i + 1];
      double nextMinor = multiplyAdd(below - shift, minor, -square * lastMinor);
      double carried = square * sum;
      sum = multiplyAdd(minor, minor, carried);
      if (i > top) {
        e[firstE + i - 1] = sineSquared * (sum * reciprocal);
      }
      reciprocal = 1 / sum;
      sineSquared = carried * reciprocal;
      double nextG = nextMinor * (minor * reciprocal);
      d[firstD + i] = g + (below - nextG);
      g = nextG;
      lastMinor = minor;
      minor = nextMinor;
      if (sum < 1 || sum > LARGE) {
        double factor = FIRST_ROOT / Math.sqrt(sum);
        minor *= factor;
        lastMinor *= factor;
        sum = FIRST_ROOT * FIRST_ROOT;
        reciprocal = 1 / sum;
      }
    }
    e[firstE + bottom - 1] = sineSquared * (minor * minor * reciprocal);
    d[firstD + bottom] = g + shift;
  }

  /** Shell's sort, since that of the JDK may allocate. */
  private static void sort(int n, double[] x, int first) {
    for (int gap = n / 8 | 1; gap > 0; gap = gap == 1 ? 0 : gap / 3 | 1) {
      for (int next = first + gap; next < first + n; next++) {
        double value = x[next];
        int place = next;
        for (; place - gap >= first && x[place - gap] > value; place -= gap) {
          x[place] = x[place - gap];
        }
        x[place] = value;
      }
    }
  }

  /** Sorts by selection, which exchanges the fewest rows. */
  private static void sortWithRows(double[] x, int first, DoubleView rows) {
    for (int i = 0; i < rows.rows() - 1; i++) {
      int least = i;
      for (int k = i + 1; k < rows.rows(); k++) {
        least = x[first + k] < x[first + least] ? k : least;
      }
      DoubleStrided.swapCells(x, first + i, first + least);
      DoubleMatrices.swapRows(rows, i, least);
    }
  }

  @Override
  protected void forget() {
    d = null;
    e = null;
  }
}
