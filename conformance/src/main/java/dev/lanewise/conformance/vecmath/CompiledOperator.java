package dev.lanewise.conformance.vecmath;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * An operator of the Vector API, as it computes once C2 has compiled it. Until then it calls {@link Math} for each lane,
 * and has Math's errors. It also allocates its vectors until then, which is how the two states are told apart.
 *
 * @param <A> the type of the arrays
 */
final class CompiledOperator<A> implements ArrayFunction<A> {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** A multiple of every vector's length. Arrays are padded to it, since the loop allocates for a partial vector. */
  private static final int BLOCK = 64;

  /** Together, several times the calls after which HotSpot compiles a method with C2. */
  private static final int BURSTS = 40;
  private static final int CALLS_IN_A_BURST = 2000;

  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);
  private static final long BETWEEN_LOOKS_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

  private final ArrayFunction<A> loop;
  private final Format<A> format;

  /** False once it turns out that this JVM has no vector code for the operator. Then Math's results are its results. */
  private boolean compilable = true;

  CompiledOperator(ArrayFunction<A> loop, Format<A> format) {
    this.loop = loop;
    this.format = format;
  }

  /** Every call is watched, since HotSpot may throw the compiled code away at any time. */
  @Override
  public void apply(A x, A y, A z) {
    int n = format.widen(x).length;
    A first = padded(x);
    A second = padded(y);
    A results = padded(z);
    while (!runsCompiled(first, second, results) && compilable) {
      compilable = warmUp(first, second, results);
    }
    System.arraycopy(results, 0, z, 0, n);
  }

  /** Repeats a block of these arguments until a call on all of them runs compiled. Tells whether it came to that. */
  private boolean warmUp(A x, A y, A z) {
    A first = resized(x, BLOCK);
    A second = resized(y, BLOCK);
    A results = resized(z, BLOCK);
    long start = System.nanoTime();
    for (int burst = 0; burst < BURSTS; burst++) {
      for (int call = 0; call < CALLS_IN_A_BURST; call++) {
        loop.apply(first, second, results);
      }
      while (JitCompiler.isBusy() && System.nanoTime() - start < PATIENCE_NANOS) {
        LockSupport.parkNanos(BETWEEN_LOOKS_NANOS);
      }
      if (runsCompiled(x, y, z)) {
        return true;
      }
    }
    return false;
  }

  private boolean runsCompiled(A x, A y, A z) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    loop.apply(x, y, z);
    return THREADS.getCurrentThreadAllocatedBytes() == before;
  }

  private A padded(A array) {
    return resized(array, (format.widen(array).length + BLOCK - 1) / BLOCK * BLOCK);
  }

  private A resized(A array, int length) {
    return format.narrow(Arrays.copyOf(format.widen(array), length));
  }
}
