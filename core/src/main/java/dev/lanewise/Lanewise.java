package dev.lanewise;

import dev.lanewise.core.WarmUp;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * Warms Lanewise's kernels up, and tells how warm they are.
 *
 * <p>No program has to call this. A vector kernel is compiled in the background once it has had some work, and until
 * then plain Java gives the same results, more slowly. A server that wants its full speed for the first request, or a
 * benchmark that must not measure the fallback, waits here:
 *
 * <pre>{@code
 * Lanewise.warmUp(() -> model.forward(sample));
 * }</pre>
 */
public final class Lanewise {
  private Lanewise() {}

  /**
   * Runs a sample of the program's work, and returns when the vector kernels that it needs are ready. That takes some
   * tenths of a second for each kernel.
   *
   * <p>The sample runs on this thread, once or more, so it must bear repeating. Its sizes should be like the real ones,
   * since sizes choose among kernels. Kernels that other threads call meanwhile are waited for as well. What the sample
   * throws is thrown here. An interrupt ends the wait, and stays pending.
   *
   * @return whether the sample has all the speed that this JVM allows, as it has at once in a JVM without vector
   *     kernels. If not, {@link #status} names the kernels.
   * @throws NullPointerException if the sample is null
   */
  public static boolean warmUp(Runnable sample) {
    return WarmUp.run(Objects.requireNonNull(sample, "warmUp: sample is null"), Long.MAX_VALUE);
  }

  /**
   * The same as {@link #warmUp(Runnable)}, but it stops waiting at a time limit, and the kernels then go on being
   * compiled in the background. The sample runs at least once, and is never cut short.
   *
   * @throws IllegalArgumentException if the limit is negative
   * @throws NullPointerException if an argument is null
   */
  public static boolean warmUp(Runnable sample, Duration limit) {
    Objects.requireNonNull(sample, "warmUp: sample is null");
    if (Objects.requireNonNull(limit, "warmUp: limit is null").isNegative()) {
      throw new IllegalArgumentException("warmUp: limit is " + limit + ", but must not be negative");
    }
    return WarmUp.run(sample, TimeUnit.NANOSECONDS.convert(limit));
  }

  /** Returns which kernels are ready now, and which are not. */
  public static Status status() {
    return new Status();
  }
}
