package dev.lanewise.core;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/** What the background thread reads from the JVM. A meter that fails reads as if nothing had happened. */
final class Meters {
  private static final ThreadMXBean THREADS = threads();

  private Meters() {}

  /** Returns what this thread has allocated. Where the JVM does not count it, it is -1, and gates open at once. */
  static long allocatedBytes() {
    return THREADS == null ? -1 : THREADS.getCurrentThreadAllocatedBytes();
  }

  /**
   * Returns the processor time of all threads of this process, or 0. It does not ask the operating system's MXBean,
   * which is slow to load and throws under some cgroups.
   */
  static long processNanos() {
    try {
      return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
    } catch (RuntimeException | Error unreadable) {
      return 0;
    }
  }

  private static ThreadMXBean threads() {
    try {
      return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean bean && bean.isThreadAllocatedMemorySupported()
          ? bean
          : null;
    } catch (RuntimeException | LinkageError unreadable) {
      return null;
    }
  }
}
