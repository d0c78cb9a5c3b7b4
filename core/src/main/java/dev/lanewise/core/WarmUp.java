package dev.lanewise.core;

import dev.lanewise.core.VectorGate.State;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** The threads that wait for kernels to be compiled, and what they tell the background thread. */
public final class WarmUp {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

  /** The threads in {@link #run}. It changes under the class's lock. */
  private static volatile int samplers;

  private static final AtomicInteger AWAITING_ALL = new AtomicInteger();

  /** Counts the calls during a sample that met a waiting gate. */
  private static final AtomicLong MISSES = new AtomicLong();

  private static final AtomicLong CHECKS_REQUESTED = new AtomicLong();
  private static volatile long checksDone;

  private WarmUp() {}

  /**
   * Runs a sample and waits for the kernels that it called, until a run finds them all settled. One run is not enough,
   * since a routine may come to its lesser kernels only when its main one serves.
   *
   * @return whether they all serve; false if one is stuck, the time is up, or the thread is interrupted
   */
  public static boolean run(Runnable sample, long limitNanos) {
    long start = System.nanoTime();
    changeSamplers(1);
    try {
      while (true) {
        long misses = MISSES.get();
        for (Rehearsal rehearsal : Rehearsals.all()) {
          rehearsal.gate.passes = false; // So the sample's next call makes itself known.
        }
        sample.run();
        if (!Platform.VECTOR || Platform.SETTINGS.vector() == Settings.VectorMode.ALWAYS) {
          return true;
        }
        // The sample's own calls may have sent a kernel back to the interpreter.
        long check = CHECKS_REQUESTED.incrementAndGet();
        Rehearsals.nudge();
        boolean settled = MISSES.get() == misses;
        while (checksDone < check || anyNeeded(State.WAITING)) {
          if (System.nanoTime() - start >= limitNanos || Thread.currentThread().isInterrupted() || !Rehearsals.wake()) {
            return settled && !anyNeeded(State.WAITING) && !anyNeeded(State.STUCK);
          }
          settled &= !anyNeeded(State.WAITING);
          LockSupport.parkNanos(POLL_NANOS);
        }
        if (settled) {
          return !anyNeeded(State.STUCK);
        }
      }
    } finally {
      changeSamplers(-1);
    }
  }

  /** Waits until no gate waits, and tells whether one did. */
  static boolean awaitAll() throws InterruptedException {
    AWAITING_ALL.incrementAndGet();
    try {
      boolean waited = false;
      while (anyWaits() && Rehearsals.wake()) {
        waited = true;
        TimeUnit.NANOSECONDS.sleep(POLL_NANOS);
      }
      return waited;
    } finally {
      AWAITING_ALL.decrementAndGet();
    }
  }

  static boolean isSampling() {
    return samplers > 0;
  }

  static boolean isAwaited() {
    return isSampling() || AWAITING_ALL.get() > 0;
  }

  /** Notes a call during a sample. Other threads' calls count too, since the sample may have handed them its work. */
  static void need(Rehearsal rehearsal, State state) {
    rehearsal.needed = true;
    if (state == State.WAITING) {
      MISSES.incrementAndGet();
    }
  }

  static boolean needs(Rehearsal rehearsal) {
    return isSampling() && rehearsal.needed;
  }

  static boolean wantsCheck() {
    return checksDone < checksRequested();
  }

  static long checksRequested() {
    return CHECKS_REQUESTED.get();
  }

  static void checked(long request) {
    checksDone = request;
  }

  private static boolean anyWaits() {
    for (Rehearsal rehearsal : Rehearsals.all()) {
      if (rehearsal.gate.state() == State.WAITING) {
        return true;
      }
    }
    return false;
  }

  private static boolean anyNeeded(State state) {
    for (Rehearsal rehearsal : Rehearsals.all()) {
      if (rehearsal.needed && rehearsal.gate.state() == state) {
        return true;
      }
    }
    return false;
  }

  private static synchronized void changeSamplers(int change) {
    if (samplers == 0) {
      for (Rehearsal rehearsal : Rehearsals.all()) {
        rehearsal.needed = false;
      }
    }
    samplers += change;
  }
}
