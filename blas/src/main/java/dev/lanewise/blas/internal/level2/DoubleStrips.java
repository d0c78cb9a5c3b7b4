package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.level2.DoubleStripKernels.TALLEST;
import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.Tuning;
import dev.lanewise.core.VectorGate;
import java.util.Arrays;

/**
 * {@link DoubleAxpys}, {@link DoubleDots} and {@link DoubleRankOne}, with the same bits, for dense columns so short
 * that a loop down them costs more to start than to run. The vector along them stays in registers, and the loop goes
 * across.
 */
final class DoubleStrips {
  /** Taller columns are faster in panels. */
  private static final int MOST_STRIPS = 4;

  /** Where there are several strips, they take turns on so many columns, which the first brings into the cache. */
  private static final int BLOCK_COLUMNS = Tuning.LEVEL2_STRIP_COLUMNS.value();

  /** Each height has its own gates, so that only those are compiled that a program uses. */
  private static final StripGate[] AXPYS = gates(Sweep.AXPYS);
  private static final StripGate[] DOTS = gates(Sweep.DOTS);
  private static final StripGate[] RANK_ONE = gates(Sweep.RANK_ONE);

  private DoubleStrips() {}

  /** y ← y + alpha A x, for a contiguous y. Returns false, with nothing done, if it has no kernel ready for that. */
  static boolean addAxpys(int m, int n, double alpha, double[] a, int firstA, int lda, double[] x, int firstX,
      int strideX, double[] y, int firstY) {
    if (m < LANES || m > MOST_STRIPS * TALLEST * LANES) {
      return false;
    }
    int vectors = (m + LANES - 1) / LANES;
    if (vectors > TALLEST) {
      return addAxpysInStrips(vectors, m, n, alpha, a, firstA, lda, x, firstX, strideX, y, firstY);
    }
    if (!AXPYS[vectors].admits(2L * m * n)) {
      return false;
    }
    DoubleStripKernels.axpys(vectors, DoubleHead.rows(m), n, alpha, a, firstA, lda, x, firstX, strideX, y, firstY);
    return true;
  }

  /** The same for y ← y + alpha Aᵀ x, a contiguous x and an even n. */
  static boolean addDots(int m, int n, double alpha, double[] a, int firstA, int lda, double[] x, int firstX,
      double[] y, int firstY, int strideY) {
    int vectors = (m + LANES - 1) / LANES;
    if (m < LANES || m > TALLEST * LANES || !DOTS[vectors].admits(2L * m * n)) {
      return false;
    }
    DoubleStripKernels.dots(vectors, DoubleHead.rows(m), n, alpha, a, firstA, lda, x, firstX, y, firstY, strideY);
    return true;
  }

  /** The same for A ← A + alpha x yᵀ and a contiguous x. The columns where y is 0 stay as they are. */
  static boolean addRankOne(int m, int n, double alpha, double[] a, int firstA, int lda, double[] x, int firstX,
      double[] y, int firstY, int strideY) {
    int vectors = (m + LANES - 1) / LANES;
    if (m < LANES || m > TALLEST * LANES || !RANK_ONE[vectors].admits(2L * m * n)) {
      return false;
    }
    DoubleStripKernels.rankOne(vectors, DoubleHead.rows(m), n, alpha, a, firstA, lda, x, firstX, y, firstY, strideY);
    return true;
  }

  /** The strips are equally high, except that the first takes the vectors that are left over. */
  private static boolean addAxpysInStrips(int vectors, int m, int n, double alpha, double[] a, int firstA, int lda,
      double[] x, int firstX, int strideX, double[] y, int firstY) {
    int strips = (vectors + TALLEST - 1) / TALLEST;
    int height = (vectors + strips - 1) / strips;
    int firstHeight = vectors - (strips - 1) * height;
    if (!AXPYS[height].admits(2L * m * n) || !AXPYS[firstHeight].admits(2L * m * n)) {
      return false;
    }
    for (int j = 0, columns; j < n; j += columns) {
      columns = Math.min(BLOCK_COLUMNS, n - j);
      DoubleStripKernels.axpys(firstHeight, DoubleHead.rows(m), columns, alpha, a, firstA + j * lda, lda, x,
          firstX + j * strideX, strideX, y, firstY);
      for (int i = m - (strips - 1) * height * LANES; i < m; i += height * LANES) {
        DoubleStripKernels.axpys(height, LANES, columns, alpha, a, firstA + j * lda + i, lda, x, firstX + j * strideX,
            strideX, y, firstY + i);
      }
    }
    return true;
  }

  private static StripGate[] gates(Sweep sweep) {
    StripGate[] gates = new StripGate[TALLEST + 1];
    for (int height = 1; height <= TALLEST; height++) {
      gates[height] = new StripGate(sweep, height);
    }
    return gates;
  }

  private static final class StripGate extends VectorGate {
    private static final double[] ZEROS = new double[TALLEST * LANES + 64];
    private static final double[] ZERO_OR_ONE = new double[64];

    static {
      Arrays.fill(ZERO_OR_ONE, 0, 56, 1);
    }

    private final Sweep sweep;
    private final int height;

    StripGate(Sweep sweep, int height) {
      super("DoubleStrips " + sweep + " " + height);
      this.sweep = sweep;
      this.height = height;
    }

    @Override
    protected void rehearse() {
      for (int n = 0; n <= 64; n = 2 * n + 2) {
        if (sweep == Sweep.AXPYS) {
          DoubleStripKernels.axpys(height, LANES, n, 1, ZEROS, 0, 1, ZEROS, 0, 1, ZEROS, 0);
        } else if (sweep == Sweep.DOTS) {
          DoubleStripKernels.dots(height, LANES, n, 1, ZEROS, 0, 1, ZEROS, 0, ZEROS, 0, 1);
        } else {
          DoubleStripKernels.rankOne(height, LANES, n, 1, ZEROS, 0, 1, ZEROS, 0, ZERO_OR_ONE, 0, 1);
        }
      }
    }
  }
}
