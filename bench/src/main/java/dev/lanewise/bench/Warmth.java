package dev.lanewise.bench;

import dev.lanewise.conformance.vecmath.JitCompiler;
import dev.lanewise.core.VectorGate;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;

/** Warms a contender up for as long as the JIT compiler has work, which for vector code can be seconds. */
final class Warmth {
  private static final long BURST_NANOS = TimeUnit.MILLISECONDS.toNanos(4);

  /** So long the compiler must have had nothing to do: calls take a while to make a method hot. */
  private static final long CALM_NANOS = TimeUnit.MILLISECONDS.toNanos(30);

  /** Slow calls take longer at that: they may be slow because they are still interpreted. */
  private static final long CALM_CALLS = 200;
  private static final long LONGEST_CALM_NANOS = TimeUnit.MILLISECONDS.toNanos(120);

  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);

  private Warmth() {}

  static void warmUp(Contender contender) throws InterruptedException {
    long start = System.nanoTime();
    long lastCompiled = start;
    long calls = 0;
    do {
      long compiledBefore = compilerMillis();
      contender.reset().run();
      long burstStart = System.nanoTime();
      do {
        contender.call().run();
        calls++;
      } while (System.nanoTime() - burstStart < BURST_NANOS);
      boolean rehearsed = VectorGate.awaitRehearsals();
      while (JitCompiler.isBusy() && System.nanoTime() - start < PATIENCE_NANOS) {
        Thread.sleep(2);
      }
      if (rehearsed || compilerMillis() - compiledBefore > 2) {
        lastCompiled = System.nanoTime();
        calls = 0;
      }
    } while (System.nanoTime() - lastCompiled < (calls < CALM_CALLS ? LONGEST_CALM_NANOS : CALM_NANOS)
        && System.nanoTime() - start < PATIENCE_NANOS);
  }

  private static long compilerMillis() {
    var compiler = ManagementFactory.getCompilationMXBean();
    return compiler == null ? 0 : compiler.getTotalCompilationTime();
  }
}
