package dev.lanewise.conformance.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.lapack.SingularVectors.SOME;
import static dev.lanewise.lapack.Vectors.VECTORS;

import dev.lanewise.lapack.Lapack;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;

/** Calls that bring in LAPACK's own kernels. That module's tests check what its calls allocate. */
final class LapackCalls {
  /** Enough for divide and conquer, and for early deflation. */
  private static final int N = 96;

  private static final Lapack LAPACK = Lapack.getInstance();

  private final Map<String, Integer> digests = new LinkedHashMap<>();

  private LapackCalls() {}

  /** Makes all the calls, and returns a hash of each routine's results. */
  static Map<String, Integer> run() {
    LapackCalls calls = new LapackCalls();
    calls.add("dgeqrf", x -> LAPACK.dgeqrf(COL_MAJOR, N, N, x[0], N, x[1]));
    calls.add("zgeqrf", x -> LAPACK.zgeqrf(COL_MAJOR, N, N, x[0], N, x[1]));
    calls.addFloat("sgeqrf", x -> LAPACK.sgeqrf(COL_MAJOR, N, N, x[0], N, x[1]));
    calls.addFloat("cgeqrf", x -> LAPACK.cgeqrf(COL_MAJOR, N, N, x[0], N, x[1]));

    calls.add("dsyevd", x -> LAPACK.dsyevd(COL_MAJOR, VECTORS, LOWER, N, x[0], N, x[1]));
    calls.add("zheevd", x -> LAPACK.zheevd(COL_MAJOR, VECTORS, LOWER, N, x[0], N, x[1]));
    calls.addFloat("ssyevd", x -> LAPACK.ssyevd(COL_MAJOR, VECTORS, LOWER, N, x[0], N, x[1]));
    calls.addFloat("cheevd", x -> LAPACK.cheevd(COL_MAJOR, VECTORS, LOWER, N, x[0], N, x[1]));

    calls.add("dgesdd", x -> LAPACK.dgesdd(COL_MAJOR, SOME, N, N, x[0], N, x[1], x[2], N, x[3], N));
    calls.add("zgesdd", x -> LAPACK.zgesdd(COL_MAJOR, SOME, N, N, x[0], N, x[1], x[2], N, x[3], N));
    calls.addFloat("sgesdd", x -> LAPACK.sgesdd(COL_MAJOR, SOME, N, N, x[0], N, x[1], x[2], N, x[3], N));
    calls.addFloat("cgesdd", x -> LAPACK.cgesdd(COL_MAJOR, SOME, N, N, x[0], N, x[1], x[2], N, x[3], N));

    calls.add("dgeev", x -> LAPACK.dgeev(COL_MAJOR, VECTORS, VECTORS, N, x[0], N, x[1], x[2], x[3], N, x[4], N));
    calls.add("zgeev", x -> LAPACK.zgeev(COL_MAJOR, VECTORS, VECTORS, N, x[0], N, x[1], x[2], N, x[3], N));
    calls.addFloat("sgeev", x -> LAPACK.sgeev(COL_MAJOR, VECTORS, VECTORS, N, x[0], N, x[1], x[2], x[3], N, x[4], N));
    calls.addFloat("cgeev", x -> LAPACK.cgeev(COL_MAJOR, VECTORS, VECTORS, N, x[0], N, x[1], x[2], N, x[3], N));
    return calls.digests;
  }

  private void add(String routine, ToIntFunction<double[][]> call) {
    double[][] arrays = new double[5][2 * N * N];
    arrays[0] = new Random(1).doubles(2L * N * N).toArray();
    keep(routine, call.applyAsInt(arrays), Arrays.deepHashCode(arrays));
  }

  private void addFloat(String routine, ToIntFunction<float[][]> call) {
    float[][] arrays = new float[5][2 * N * N];
    Random random = new Random(1);
    for (int i = 0; i < arrays[0].length; i++) {
      arrays[0][i] = random.nextFloat();
    }
    keep(routine, call.applyAsInt(arrays), Arrays.deepHashCode(arrays));
  }

  private void keep(String routine, int info, int digest) {
    if (info != 0) {
      throw new IllegalStateException(routine + " returned " + info);
    }
    digests.put(routine, digest);
  }
}
