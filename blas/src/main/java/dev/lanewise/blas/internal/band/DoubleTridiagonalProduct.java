package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.Tuning;
import dev.lanewise.core.VectorGate;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;

/**
 * y ← alpha A x + beta y for a square tridiagonal A without padding, and contiguous vectors: the product in a time step
 * of a one-dimensional problem. It has the bits of {@link DoubleBandJob}, but passes over y once, and takes the diagonals
 * apart in vectors.
 */
public final class DoubleTridiagonalProduct {
  private static final int THREADED_ORDER = Tuning.BAND_THREADED_ELEMENTS.value() / 3;

  private static final VectorGate GATE = new VectorGate("dgbmv tridiagonal") {
    private final double[] zeros = new double[3 * 18 * LANES];

    @Override
    protected void rehearse() {
      for (int vectors = 0; vectors <= 16; vectors++) {
        Vectors.rows(1 + vectors * LANES, 1, zeros, 0, zeros, 0, 1, zeros, 0);
      }
    }
  };

  private DoubleTridiagonalProduct() {}

  /** Tells whether a band of this shape is done here. One that is worth threads is not. */
  public static boolean suits(int threads, int m, int n, int kl, int ku, int lda) {
    return kl == 1 && ku == 1 && lda == 3 && m == n && n > 1 && (threads == 1 || n <= THREADED_ORDER);
  }

  /** Does the product for a shape that {@link #suits}. */
  public static void multiply(int n, double alpha, double[] a, int offA, double[] x, int offX, double beta, double[] y,
      int offY) {
    int last = n - 1;
    // The vectors read the whole of the column after their last row, so that is not the matrix's last.
    int end = LANES > 2 && n >= LANES + 3 && GATE.admits(6L * n) ? 1 + ((n - 3) & -LANES) : 1;
    if (end > 1) {
      Vectors.rows(end, alpha, a, offA, x, offX, beta, y, offY);
    }
    y[offY] = multiplyAdd(a[offA + 3], alpha * x[offX + 1],
        multiplyAdd(a[offA + 1], alpha * x[offX], scaled(beta, y, offY)));
    double before = alpha * x[offX + end - 1];
    double here = alpha * x[offX + end];
    for (int i = end; i < last; i++) {
      double after = alpha * x[offX + i + 1];
      double sum = multiplyAdd(a[offA + 3 * i - 1], before, scaled(beta, y, offY + i));
      y[offY + i] = multiplyAdd(a[offA + 3 * i + 3], after, multiplyAdd(a[offA + 3 * i + 1], here, sum));
      before = here;
      here = after;
    }
    double sum = multiplyAdd(a[offA + 3 * last - 1], before, scaled(beta, y, offY + last));
    y[offY + last] = multiplyAdd(a[offA + 3 * last + 1], here, sum);
  }

  private static double scaled(double beta, double[] y, int cell) {
    return beta == 0 ? 0 : beta * y[cell];
  }

  /** The vector kernel, in a class that only it loads. */
  static final class Vectors {
    // Every third cell of three vectors lies in a lane of its own, so two blends and a shuffle collect a diagonal.
    private static final VectorMask<Double> EARLY_IN_SECOND = lanesOfVector(0, 1);
    private static final VectorMask<Double> EARLY_IN_THIRD = lanesOfVector(0, 2);
    private static final VectorShuffle<Double> EARLY = everyThird(0);
    private static final VectorMask<Double> LATE_IN_SECOND = lanesOfVector(2, 1);
    private static final VectorMask<Double> LATE_IN_THIRD = lanesOfVector(2, 2);
    private static final VectorShuffle<Double> LATE = everyThird(2);

    /** Does the rows from 1 up to {@code end}, which fill whole vectors. */
    static void rows(int end, double alpha, double[] a, int offA, double[] x, int offX, double beta, double[] y,
        int offY) {
      DoubleVector alphas = TYPE.cast(DoubleVector.broadcast(SPECIES, alpha));
      DoubleVector betas = TYPE.cast(DoubleVector.broadcast(SPECIES, beta));
      DoubleVector zeros = TYPE.cast(DoubleVector.zero(SPECIES));
      for (int i = 1, cell = offA + 4; i != end; i += LANES, cell += 3 * LANES) {
        DoubleVector first = TYPE.cast(DoubleVector.fromArray(SPECIES, a, cell));
        DoubleVector second = TYPE.cast(DoubleVector.fromArray(SPECIES, a, cell + LANES));
        DoubleVector third = TYPE.cast(DoubleVector.fromArray(SPECIES, a, cell + 2 * LANES));
        DoubleVector on = TYPE.cast(TYPE.cast(first.blend(second, EARLY_IN_SECOND)).blend(third, EARLY_IN_THIRD));
        DoubleVector above = TYPE.cast(TYPE.cast(first.blend(second, LATE_IN_SECOND)).blend(third, LATE_IN_THIRD));
        DoubleVector below = TYPE.cast(DoubleVector.fromArray(SPECIES, a, cell - 2));
        below = TYPE.cast(below.blend(DoubleVector.fromArray(SPECIES, a, cell - 2 + LANES), EARLY_IN_SECOND));
        below = TYPE.cast(below.blend(DoubleVector.fromArray(SPECIES, a, cell - 2 + 2 * LANES), EARLY_IN_THIRD));
        DoubleVector sum = TYPE.cast(TYPE.cast(DoubleVector.fromArray(SPECIES, y, offY + i)).mul(betas));
        sum = TYPE.cast(sum.blend(zeros, betas.compare(VectorOperators.EQ, zeros)));
        DoubleVector before = TYPE.cast(TYPE.cast(DoubleVector.fromArray(SPECIES, x, offX + i - 1)).mul(alphas));
        DoubleVector here = TYPE.cast(TYPE.cast(DoubleVector.fromArray(SPECIES, x, offX + i)).mul(alphas));
        DoubleVector after = TYPE.cast(TYPE.cast(DoubleVector.fromArray(SPECIES, x, offX + i + 1)).mul(alphas));
        sum = TYPE.cast(TYPE.cast(below.rearrange(EARLY)).fma(before, sum));
        sum = TYPE.cast(TYPE.cast(on.rearrange(EARLY)).fma(here, sum));
        TYPE.cast(TYPE.cast(above.rearrange(LATE)).fma(after, sum)).intoArray(y, offY + i);
      }
    }

    /** Returns the lanes in which one of three vectors has every third cell from {@code first} on. */
    private static VectorMask<Double> lanesOfVector(int first, int vector) {
      long lanes = 0;
      for (int cell = first; cell < 3 * LANES; cell += 3) {
        lanes |= cell / LANES == vector ? 1L << (cell % LANES) : 0;
      }
      return VectorMask.fromLong(SPECIES, lanes);
    }

    private static VectorShuffle<Double> everyThird(int first) {
      int[] sources = new int[LANES];
      for (int lane = 0; lane < LANES; lane++) {
        sources[lane] = (first + 3 * lane) % LANES;
      }
      return VectorShuffle.fromArray(SPECIES, sources, 0);
    }
  }
}
