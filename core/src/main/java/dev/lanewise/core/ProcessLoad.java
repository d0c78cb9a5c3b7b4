package dev.lanewise.core;

import java.util.concurrent.TimeUnit;

/** Tells whether this process leaves a processor idle, from how its processor time grows between looks. */
final class ProcessLoad {
  /** Long enough to tell the load by the process's time, which moves in steps of 10 ms. */
  private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(60);

  private long lookStart = System.nanoTime() - 4 * LOOK_NANOS;
  private long usedAtStart;

  /** How many processors the process has kept busy of late, or NaN before the first look. */
  private double busy;

  /** Is called every few milliseconds, for as long as it says no. */
  boolean leavesAProcessor() {
    long elapsed = System.nanoTime() - lookStart;
    if (elapsed < LOOK_NANOS) {
      return false;
    }
    long used = Meters.processNanos();
    double busyInLook = (double) (used - usedAtStart) / elapsed;
    if (elapsed >= 4 * LOOK_NANOS) {
      busy = Double.NaN; // Nobody has asked for a while, so the first look starts now.
    } else {
      // A moving mean, since a lull of one look does not last for a rehearsal.
      busy = Double.isNaN(busy) ? busyInLook : busy + (busyInLook - busy) / 4;
    }
    lookStart += elapsed;
    usedAtStart = used;
    return busy < Workers.PROCESSORS - 0.75;
  }
}
