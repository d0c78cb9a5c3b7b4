package dev.lanewise.core;

/**
 * The one table of block sizes and thresholds. A class reads what it needs once, into a constant.
 *
 * <p>Each row has the usual value and a shrunk one. The tests choose the second with
 * {@code -Dlanewise.test.tuning=shrunk}, so that blocked, recursive and threaded code runs on tiny matrices.
 */
public enum Tuning {
  // Level 1

  // Level 2 and bands

  // Level 3

  // LAPACK

  // The runtime

  /** How much workspace a context keeps for its next call. */
  KEPT_WORKSPACE_BYTES(24 << 20, 24 << 20),

  /** How long a thread stays awake for more work. Waking one takes some 50 microseconds, a whole mid-sized call. */
  SPIN_MICROSECONDS(200, 200),

  /** The bursts of rehearsal in one of a kernel's turns, which take about a second. */
  BURSTS_IN_A_TURN(150, 10),

  /** How long one of the library's threads sleeps without work before it ends. */
  IDLE_MILLISECONDS(10_000, 100);

  private final int value;

  Tuning(int usual, int shrunk) {
    value = Settings.TESTS_SHRINK_TUNING ? shrunk : usual;
  }

  /** Returns the value in this JVM. */
  public int value() {
    return value;
  }
}
