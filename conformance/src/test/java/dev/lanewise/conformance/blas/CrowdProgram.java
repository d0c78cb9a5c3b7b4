package dev.lanewise.conformance.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;

import dev.lanewise.blas.Blas;
import dev.lanewise.testing.Fork;
import dev.lanewise.vecmath.VecMath;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Lets many threads go at once, each with calls that need workspace and that are large enough for workers. */
final class CrowdProgram {
  private static final int ORDER = 30;
  private static final int DEPTH = 1100;
  private static final double[] A = new SplittableRandom(1).doubles(2 * ORDER * DEPTH, -1, 1).toArray();
  private static final long WORKSPACE_OF_A_PROCESSOR = 4 << 20;

  private CrowdProgram() {}

  /** Takes "platform" or "virtual", and how many. */
  public static void main(String[] arguments) throws ReflectiveOperationException, InterruptedException {
    int callers = Integer.parseInt(arguments[1]);
    double[] expected = calls();
    long before = liveBytes();
    ExecutorService threads = arguments[0].equals("platform")
        ? Executors.newFixedThreadPool(callers)
        : (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    CountDownLatch everyone = new CountDownLatch(callers);
    AtomicInteger right = new AtomicInteger();
    for (int caller = 0; caller < callers; caller++) {
      threads.execute(() -> {
        try {
          everyone.countDown();
          everyone.await();
          right.addAndGet(Arrays.equals(calls(), expected) ? 1 : 0);
        } catch (InterruptedException interrupted) {
          Thread.currentThread().interrupt();
        }
      });
    }
    threads.shutdown();
    threads.awaitTermination(1, TimeUnit.HOURS);

    int processors = Runtime.getRuntime().availableProcessors();
    long workers = Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("lanewise-worker")).count();
    System.out.println("right: " + right);
    System.out.println("memory is bounded: " + (liveBytes() - before < processors * WORKSPACE_OF_A_PROCESSOR));
    System.out.println("workers are shared: " + (workers < processors));
    System.out.println(Fork.DONE);
  }

  private static double[] calls() {
    Blas blas = Blas.getInstance();
    double[] c = new double[ORDER * ORDER];
    blas.dgemm(COL_MAJOR, TRANS, NO_TRANS, ORDER, ORDER, DEPTH, 0.1, A, DEPTH, A, DEPTH, 0, c, ORDER);
    blas.dgemv(COL_MAJOR, NO_TRANS, c.length / 2, ORDER, 0.1, A, DEPTH, A, 3, 1, c, 2);
    VecMath.accurate().tanh(c.length / 3, c, 0, 3, c, 0, 3);
    return c;
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
