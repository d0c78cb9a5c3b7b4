package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.lapack.internal.DoubleRange.EPSILON;

import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleRange;
import java.util.Arrays;

/**
 * The SVD of a real square matrix of order 4 at most, by Jacobi's method: pairs of columns are rotated until all are
 * orthogonal, and then A V = U S. It is done before the general method has taken its views and workspace.
 *
 * <p>A column that vanishes gives no vector, so a singular matrix may be left to the general method, as is one that is
 * not finite. All matrices here are column-major.
 */
public final class DoubleJacobiSvd extends Reusable {
  /** The largest order. Smaller matrices are padded with zeros, so that the loops have a fixed length. */
  public static final int MOST = 4;

  /** About four are usual. */
  private static final int MOST_SWEEPS = 12;

  private static final Kind<DoubleJacobiSvd> KIND = new Kind<>(DoubleJacobiSvd.class) {
    @Override
    protected DoubleJacobiSvd create() {
      return new DoubleJacobiSvd();
    }
  };

  private final double[] av = new double[MOST * MOST];
  private final double[] v = new double[MOST * MOST];
  private final double[] norms = new double[MOST];

  /** The place of each column in the descending order of the values. */
  private final int[] places = new int[MOST];

  private int order;
  private double scale;

  private DoubleJacobiSvd() {}

  /** Returns the decomposition of A, which is only read, or null. */
  public static DoubleJacobiSvd tryToDecompose(Context context, int n, double[] a, int offA, int lda,
      boolean wantsRight) {
    DoubleJacobiSvd svd = context.take(KIND);
    svd.order = n;
    svd.load(a, offA, lda);
    return svd.orthogonalize(wantsRight) && svd.measure() ? svd : null;
  }

  private void load(double[] a, int offA, int lda) {
    Arrays.fill(av, 0);
    Arrays.fill(v, 0);
    double size = 0;
    for (int j = 0; j < order; j++) {
      for (int i = 0; i < order; i++) {
        av[j * MOST + i] = a[offA + j * lda + i];
        size += Math.abs(av[j * MOST + i]);
      }
      v[j * MOST + j] = 1;
    }
    scale = size > 0.125 && size < 1024 ? 1 : DoubleRange.scaleToOne(size);
    for (int cell = 0; scale != 1 && cell < av.length; cell++) {
      av[cell] *= scale;
    }
  }

  private boolean orthogonalize(boolean wantsRight) {
    // It ends once all pairs, one after the other, have needed no rotation.
    int pairs = order * (order - 1) / 2;
    int settled = 0;
    for (int sweep = 0; sweep < MOST_SWEEPS && settled < pairs; sweep++) {
      for (int x = 0; x < order * MOST; x += MOST) {
        for (int y = x + MOST; y < order * MOST && settled < pairs; y += MOST) {
          settled = rotateIfNeeded(x, y, wantsRight) ? 0 : settled + 1;
        }
      }
    }
    return settled == pairs;
  }

  /** The columns x and y become orthogonal for the tangent xᵀy / (h ± √(h² + (xᵀy)²)), where 2 h = xᵀx − yᵀy. */
  private boolean rotateIfNeeded(int x, int y, boolean wantsRight) {
    double xx = dot(x, x);
    double yy = dot(y, y);
    double xy = dot(x, y);
    double square = xy * xy;
    if (!(square > EPSILON * EPSILON * xx * yy)) {
      return false;
    }
    double half = (xx - yy) / 2;
    double adjacent = Math.abs(half) + Math.sqrt(multiplyAdd(half, half, square));
    double length = Math.sqrt(multiplyAdd(adjacent, adjacent, square));
    double c = adjacent / length;
    double s = Math.copySign(1.0, half) * xy / length;
    rotate(av, x, y, c, s);
    if (wantsRight) {
      rotate(v, x, y, c, s);
    }
    return true;
  }

  private double dot(int x, int y) {
    return multiplyAdd(av[x], av[y], av[x + 1] * av[y + 1]) + multiplyAdd(av[x + 2], av[y + 2], av[x + 3] * av[y + 3]);
  }

  private static void rotate(double[] a, int x, int y, double c, double s) {
    for (int i = 0; i < MOST; i++) {
      double old = a[x + i];
      a[x + i] = multiplyAdd(c, old, s * a[y + i]);
      a[y + i] = multiplyAdd(c, a[y + i], -s * old);
    }
  }

  /** Finds the norms of the columns and their order. Tells whether no test of a pair can have left the range. */
  private boolean measure() {
    for (int j = 0; j < order; j++) {
      double square = dot(j * MOST, j * MOST);
      if (!DoubleRange.isSafe(EPSILON * square * square)) {
        return false;
      }
      norms[j] = Math.sqrt(square);
      places[j] = 0;
      for (int k = 0; k < j; k++) {
        places[norms[k] >= norms[j] ? j : k]++;
      }
    }
    return true;
  }

  /** Writes the singular values in descending order. */
  public void storeValues(double[] s, int offS) {
    for (int j = 0; j < order; j++) {
      s[offS + places[j]] = norms[j] / scale;
    }
  }

  /** Writes U, or else Vᵀ. */
  public void storeVectors(boolean left, double[] to, int offset, int ld) {
    if (left) {
      storeLeft(to, offset, ld);
    } else {
      storeRight(to, offset, ld);
    }
  }

  private void storeLeft(double[] u, int offU, int ldu) {
    for (int j = 0; j < order; j++) {
      double reciprocal = 1 / norms[j];
      for (int i = 0; i < order; i++) {
        u[offU + places[j] * ldu + i] = reciprocal * av[j * MOST + i];
      }
    }
  }

  private void storeRight(double[] vt, int offVt, int ldvt) {
    for (int j = 0; j < order; j++) {
      for (int i = 0; i < order; i++) {
        vt[offVt + i * ldvt + places[j]] = v[j * MOST + i];
      }
    }
  }

  @Override
  protected void forget() {}
}
