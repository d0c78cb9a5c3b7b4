package dev.lanewise.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Layout.ROW_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.lanewise.core.Tuning;
import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import net.jqwik.api.Example;

class AllocationTest {
  /** Beyond a leaf, so that views, workspace and jobs are all taken. */
  private static final int N = Tuning.LEAF_ORDER.value() + 20;
  private static final int RIGHT_SIDES = 7;

  private final Lapack lapack = Lapack.getInstance().withThreads(1);
  private final double[] given = new SplittableRandom(1).doubles(2L * N * N, 0, 1).toArray();
  private final double[] a = new double[given.length];
  private final double[] b = new double[2 * N * RIGHT_SIDES];
  private final double[] vectors = new double[given.length];
  private final int[] pivots = new int[N];

  @Example
  void aWarmCallAllocatesNothing() {
    ThreadMXBean meter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    // Early rounds load classes, and any round may see a gate open.
    for (int round = 0; round < 200 && least > 0; round++) {
      long before = meter.getCurrentThreadAllocatedBytes();
      callEachFamily();
      least = Math.min(least, meter.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  private void callEachFamily() {
    lapack.zgesv(ROW_MAJOR, N, RIGHT_SIDES, fresh(), N, pivots, b, RIGHT_SIDES);
    lapack.zgecon(ROW_MAJOR, Norm.ONE, N, a, N, 1, b);
    lapack.zgetri(ROW_MAJOR, N, a, N, pivots);
    lapack.zposv(COL_MAJOR, UPPER, N, 1, fresh(), N, b, N);
    lapack.zpotri(COL_MAJOR, UPPER, N, a, N);
    lapack.dpptri(COL_MAJOR, LOWER, N, fresh());
    lapack.zhesv(COL_MAJOR, UPPER, N, RIGHT_SIDES, fresh(), N, pivots, b, N);
    lapack.zgbsv(COL_MAJOR, N, 5, 5, 1, fresh(), 16, pivots, b, N);
    lapack.zgels(COL_MAJOR, NO_TRANS, N, N, RIGHT_SIDES, fresh(), N, b, N);
    lapack.dgeqp3(COL_MAJOR, N, N, fresh(), N, pivots, b);
    lapack.dorgqr(COL_MAJOR, N, N, N, a, N, b);
    lapack.zgesdd(ROW_MAJOR, SingularVectors.OVERWRITE, N, N / 3, fresh(), N, b, null, 1, vectors, N);
    lapack.dgelsd(COL_MAJOR, N, N, 1, fresh(), N, b, N, vectors, 0.5, pivots);
    lapack.dbdsqr(COL_MAJOR, LOWER, N, 0, N, 0, b, fresh(), null, 1, vectors, N, null, 1);
    lapack.zgeev(ROW_MAJOR, Vectors.VECTORS, Vectors.NONE, N, fresh(), N, b, vectors, N, null, 1);
    lapack.dgees(COL_MAJOR, Vectors.NONE, Sort.SORTED, (re, im) -> re < 0, 4 * N / 3, fresh(), 4 * N / 3, pivots, b,
        vectors,
        null, 1);
    lapack.zheevd(ROW_MAJOR, Vectors.VECTORS, UPPER, N, fresh(), N, b);
    lapack.dsyev(COL_MAJOR, Vectors.NONE, LOWER, N, fresh(), N, b);
  }

  /** Returns a matrix whose complex triangles are positive definite. */
  private double[] fresh() {
    System.arraycopy(given, 0, a, 0, a.length);
    for (int i = 0; i < N; i++) {
      a[2 * i * (N + 1)] = 2 * N;
    }
    return a;
  }
}
