package dev.lanewise.core;

import dev.lanewise.core.Settings.VectorMode;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Keeps callers off a vector kernel until it is compiled.
 *
 * <p>Before C2 has compiled it, vector code makes an object of every vector and is some hundred times slower than
 * scalar code. So callers ask {@link #admits} and, on a no, take a scalar kernel that gives the same bits. Once that
 * has done enough work, a background thread {@linkplain #rehearse rehearses} the vector kernel until it allocates
 * nothing, and then opens the gate.
 */
public abstract class VectorGate {
  /** About a millisecond of scalar work. A program that does less never pays for a compilation. */
  private static final long WORTH_COMPILING = 2_000_000;

  /** About a second of it, which is what a compilation costs the callers if no processor is to spare. */
  static final long WORTH_A_PROCESSOR = 2_000_000_000;

  /** The work that a call costs whatever its size. */
  private static final long WORK_OF_A_CALL = 50;

  /** The least work that is added to the count while the gate waits for its rehearsal. */
  private static final int LOT = 1 << 16;

  private static final Queue<String> OPENED = new ConcurrentLinkedQueue<>();

  private final String name;

  // Both are read and written without a lock: a stale value only keeps a caller on the scalar kernel a little longer.
  private boolean open;
  private long scalarWork;

  private volatile boolean requested;

  /**
   * Makes a closed gate.
   *
   * @param name the kernel's name in {@link #opened}
   */
  protected VectorGate(String name) {
    this.name = name;
  }

  /**
   * Tells whether to call the vector kernel now.
   *
   * @param work roughly how many arithmetic operations the call takes
   */
  public final boolean admits(long work) {
    return Platform.VECTOR && (open || knock(work));
  }

  /**
   * Calls the vector kernel on a little data of the gate's own, and allocates nothing after its first run. It takes
   * every branch that real calls take: a branch that the compiler has never seen sends the kernel back to the
   * interpreter.
   */
  protected abstract void rehearse();

  /** Is called now and then between rehearsals that still allocate, to give the compiler another chance. */
  protected void startOver() {}

  /** Returns the names of the vector kernels that serve calls, in the order in which they took over. */
  public static List<String> opened() {
    return List.copyOf(OPENED);
  }

  /**
   * Waits until no kernel is being compiled, as a benchmark must.
   *
   * @return whether there was anything to wait for
   * @throws InterruptedException if the waiting thread is interrupted
   */
  public static boolean awaitRehearsals() throws InterruptedException {
    return Rehearsals.await();
  }

  private boolean knock(long work) {
    if (Platform.SETTINGS.vector() == VectorMode.ALWAYS) {
      open();
      return true;
    }
    count(work);
    return false;
  }

  final void count(long work) {
    if (!requested) {
      scalarWork += work + WORK_OF_A_CALL;
      if (scalarWork >= WORTH_COMPILING) {
        request();
      }
    } else if (!isUrgent() && ThreadLocalRandom.current().nextInt(LOT) < work) {
      // Right on average. If every short call wrote, the callers would fight for this cache line.
      scalarWork += Math.max(work, LOT);
    }
  }

  final boolean isUrgent() {
    return scalarWork >= WORTH_A_PROCESSOR;
  }

  private synchronized void request() {
    if (!requested) {
      requested = true;
      Rehearsals.add(this);
    }
  }

  final synchronized void open() {
    if (!open) {
      open = true;
      OPENED.add(name);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
