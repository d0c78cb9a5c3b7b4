package dev.lanewise.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;

import com.sun.management.ThreadMXBean;
import dev.lanewise.core.VectorGate;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** A user's program, from its very first call to its warm ones. It prints what it finds. */
final class GemmProgram {
  private static final int M = 99;
  private static final int N = 70;
  private static final int K = 530;
  private static final double[] A = new SplittableRandom(1).doubles((long) M * K).toArray();
  private static final double[] B = new SplittableRandom(2).doubles((long) N * K).toArray();

  private GemmProgram() {}

  public static void main(String[] arguments) throws InterruptedException, ExecutionException {
    CyclicBarrier both = new CyclicBarrier(2);
    double[] cold = fromCallers(Executors.newFixedThreadPool(2), 2, () -> {
      both.await();
      return product(Blas.getInstance(), new double[M * N]);
    });
    System.out.println("right: " + IntStream.range(0, M * N).allMatch(at -> Math.abs(cold[at] - plain(at)) < 1e-10));
    System.out.println("same bits cold: " + hasTheBitsOnAnyThreads(cold));
    VectorGate.awaitRehearsals();
    System.out.println("same bits warm: " + hasTheBitsOnAnyThreads(cold));
    System.out.println("vector kernels: " + VectorGate.opened().stream().anyMatch(name -> name.contains("PACKED")));
    VectorGate.awaitRehearsals();
    if (ModuleLayer.boot().findModule("jdk.management").isPresent()) {
      System.out.println("allocates: " + IntStream.range(0, 20).allMatch(call -> allocates()));
    }

    Thread.currentThread().interrupt();
    System.out.println("same bits interrupted: " + hasTheBitsOnAnyThreads(cold));
    System.out.println("still interrupted: " + Thread.interrupted());

    double[] crowded =
        fromCallers(Executors.newFixedThreadPool(64), 64, () -> product(Blas.getInstance(), new double[M * N]));
    System.out.println("same bits crowded: " + Arrays.equals(crowded, cold));
  }

  /** Returns the result that all the callers got. */
  private static double[] fromCallers(ExecutorService threads, int count, Callable<double[]> caller)
      throws InterruptedException, ExecutionException {
    List<Future<double[]>> results = threads.invokeAll(Collections.nCopies(count, caller));
    threads.shutdown();
    for (Future<double[]> result : results) {
      if (!Arrays.equals(result.get(), results.get(0).get())) {
        throw new AssertionError("two callers got different results");
      }
    }
    return results.get(0).get();
  }

  private static boolean hasTheBitsOnAnyThreads(double[] expected) {
    return IntStream.of(1, 2, 3, 8)
        .allMatch(
            threads -> Arrays.equals(product(Blas.getInstance().withThreads(threads), new double[M * N]), expected));
  }

  private static boolean allocates() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] c = new double[M * N];
    long before = threads.getCurrentThreadAllocatedBytes();
    product(Blas.getInstance(), c);
    return threads.getCurrentThreadAllocatedBytes() > before;
  }

  private static double[] product(Blas blas, double[] c) {
    blas.dgemm(COL_MAJOR, NO_TRANS, TRANS, M, N, K, 0.7, A, M, B, N, 0, c, M);
    return c;
  }

  private static double plain(int at) {
    return 0.7 * IntStream.range(0, K).mapToDouble(p -> A[at % M + p * M] * B[at / M + p * N]).sum();
  }
}
