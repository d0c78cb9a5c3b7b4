package dev.lanewise.core;

/**
 * Finds out by timing whether {@code Math.fma} is one instruction, for a JVM that does not tell. The two cases lie far
 * apart: the instruction takes nanoseconds even in the interpreter, and {@code BigDecimal} takes many microseconds for
 * numbers of a thousand digits.
 */
final class FmaProbe {
  private static final int CALLS = 8;
  private static final long SLOWEST_INSTRUCTION_NANOS = 2_000;

  /** The thread may lose its processor during a trial, but hardly during all. */
  private static final int TRIALS = 5;

  private FmaProbe() {}

  static boolean isFast() {
    double sum = Math.PI;
    for (int trial = 0; trial < TRIALS; trial++) {
      long start = System.nanoTime();
      for (int call = 0; call < CALLS; call++) {
        sum = Math.fma(Math.E * 0x1p-1000, sum, Math.PI * 0x1p500);
      }
      if (System.nanoTime() - start < CALLS * SLOWEST_INSTRUCTION_NANOS) {
        return sum > 0; // Always true, but it keeps the calls from being optimized away.
      }
    }
    return false;
  }
}
