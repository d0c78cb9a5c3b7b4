package dev.lanewise.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A library's workers spin for a while after a call, and would take a processor from the next library's turn. */
final class Spinners {
  private static final Duration LONGEST = Duration.ofMillis(600);
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(5);

  private Spinners() {}

  /** Returns how long other threads stay awake after a call. Only Linux tells; elsewhere it is 0. */
  static Duration after(Runnable call) {
    // The JIT compiler may be awake too, so the shorter of two tries counts.
    return Duration.ofNanos(Math.min(nanosAfter(call), nanosAfter(call)));
  }

  private static long nanosAfter(Runnable call) {
    call.run();
    long start = System.nanoTime();
    while (runningThreads() > 1 && System.nanoTime() - start < LONGEST.toNanos()) {
      LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
    }
    return System.nanoTime() - start;
  }

  private static long runningThreads() {
    try (Stream<Path> threads = Files.list(Path.of("/proc/self/task"))) {
      return threads.filter(Spinners::isRunning).count();
    } catch (IOException notLinux) {
      return 1;
    }
  }

  /** The state is the letter after the thread's name, which stands in brackets. */
  private static boolean isRunning(Path thread) {
    try {
      String status = Files.readString(thread.resolve("stat"), StandardCharsets.ISO_8859_1);
      return status.startsWith(") R", status.lastIndexOf(')'));
    } catch (IOException ended) {
      return false;
    }
  }
}
