package dev.lanewise.blas.internal.level3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.lanewise.blas.Blas;
import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** Level 3 as LAPACK calls it. */
class DoubleLevel3Test {
  private static final int ORDER = 32;

  @Test
  void takesEveryKindOfView() {
    assertThatCode(() -> DoubleRandomCalls.run(120, 20, 2)).doesNotThrowAnyException();
  }

  @Test
  void manyMoreCallersThanProcessorsHoldWorkspaceWhileTheyMultiply() throws InterruptedException, ExecutionException {
    int callers = 8 * Context.AT_ONCE;
    CyclicBarrier start = new CyclicBarrier(callers);
    Callable<double[]> caller = () -> {
      start.await();
      return cubeOfOnes();
    };
    ExecutorService threads = Executors.newFixedThreadPool(callers);
    try {
      for (Future<double[]> cube : threads.invokeAll(Collections.nCopies(callers, caller), 2, TimeUnit.MINUTES)) {
        assertThat(cube.get()).containsOnly(ORDER * ORDER);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  /** Multiplies once with the context that it holds, and once through the API, which borrows another. */
  private static double[] cubeOfOnes() throws InterruptedException {
    double[] ones = new double[ORDER * ORDER];
    double[] cube = new double[ORDER * ORDER];
    Arrays.fill(ones, 1);
    try (Context context = Context.borrow(2, 0)) {
      double[] square = DoubleWorkspace.take(context, ORDER * ORDER);
      Thread.sleep(2); // Lets the other callers take all contexts.
      DoubleView a = DoubleView.real(context, ORDER, ORDER, ones, 0, ORDER);
      int mark = context.mark();
      DoubleView transpose = a.transpose();
      DoubleLevel3.gemm(context, 1, transpose, a, 0,
          DoubleView.real(context, ORDER, ORDER, square, DoubleWorkspace.START, ORDER));
      assertThat(context.mark()).as("the stack holds only the two views").isEqualTo(mark + 2);
      Blas.getInstance().dgemm(Layout.COL_MAJOR, Transpose.TRANS, Transpose.NO_TRANS, ORDER, ORDER, ORDER, 1, square,
          DoubleWorkspace.START, ORDER, ones, 0, ORDER, 0, cube, 0, ORDER);
    }
    return cube;
  }
}
