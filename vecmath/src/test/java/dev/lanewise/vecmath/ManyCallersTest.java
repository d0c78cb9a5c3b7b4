package dev.lanewise.vecmath;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ManyCallersTest {
  private static final int N = 2000;

  /** More than there are scratch buffers, so that some callers go without. */
  private static final int CALLERS = 200;

  @Test
  void stridedCallersNeverShareScratchMemory() throws InterruptedException, ExecutionException {
    VecMath math = VecMath.accurate();
    List<Callable<Void>> callers = IntStream.range(0, CALLERS).<Callable<Void>>mapToObj(seed -> () -> {
      double[] x = Samples.of(N, seed);
      double[] expected = Arrays.stream(x).map(math::log).toArray();
      double[] reversed = new double[N];
      math.log(N, x, 0, 1, reversed, 0, -1);
      assertArrayEquals(expected, IntStream.range(0, N).mapToDouble(i -> reversed[N - 1 - i]).toArray());
      return null;
    }).toList();
    ExecutorService threads = Executors.newFixedThreadPool(CALLERS);
    try {
      for (Future<Void> caller : threads.invokeAll(callers)) {
        caller.get();
      }
    } finally {
      threads.shutdown();
    }
  }
}
