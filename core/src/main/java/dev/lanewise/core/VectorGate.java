package dev.lanewise.core;

import dev.lanewise.core.Settings.VectorMode;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Keeps callers off a vector kernel while it is not compiled.
 *
 * <p>Before C2 has compiled it, vector code makes an object of every vector and is some hundred times slower than
 * scalar code. So callers ask {@link #admits} and, on a no, take a fallback that gives the same bits. Once that has
 * done enough work, a background thread {@linkplain #rehearse rehearses} the vector kernel until it allocates nothing,
 * and then opens the gate. It keeps an eye on the kernel, and closes the gate again if the JVM drops the compiled code.
 */
public abstract class VectorGate {
  /** Where a kernel stands. */
  public enum State {
    /** It has had too little work to be worth compiling. */
    COLD,
    /** It is being compiled, or waits for its turn. */
    WAITING,
    /** It serves the calls. */
    OPEN,
    /** The compiler could not keep its vectors in registers, so the fallback serves for good. */
    STUCK
  }

  /** About a millisecond in the fallback. A program that does less never pays for a compilation. */
  private static final long WORTH_COMPILING = 2_000_000;

  /** The work that a call costs whatever its size. */
  private static final long WORK_OF_A_CALL = 50;

  private static final Queue<VectorGate> ALL = new ConcurrentLinkedQueue<>();

  private final String name;
  private volatile State state = State.COLD;

  /**
   * All that a warm call reads. The background thread clears it now and then, and the next call sets it again, which
   * tells that thread that the kernel is in use. A stale value only delays that.
   */
  boolean passes;

  /** Counted without a lock: a lost update only keeps the gate cold a little longer. */
  private long coldWork;

  /** Null until the gate first leaves {@link State#COLD}. */
  private volatile Rehearsal rehearsal;

  /**
   * Makes a closed gate.
   *
   * @param name the kernel's name in Lanewise's status and in the log
   */
  @SuppressWarnings("this-escape") // Only a test reads the list, when no gate is being made.
  protected VectorGate(String name) {
    this.name = name;
    ALL.add(this);
  }

  /**
   * Tells whether to call the vector kernel now.
   *
   * @param work roughly how many arithmetic operations the call takes
   */
  public final boolean admits(long work) {
    return Platform.VECTOR && (passes || knock(work));
  }

  /**
   * Calls the vector kernel on a little data of the gate's own, and allocates nothing after its first run. It takes
   * every branch that real calls take: a branch that the compiler has never seen sends the kernel back to the
   * interpreter. It also runs beside real calls, ten times a second, to see that the kernel is still compiled.
   */
  protected abstract void rehearse();

  /** Is called when the kernel seems to be compiled and yet allocates. A gate may then give the compiler other code. */
  protected void startOver() {}

  /** Returns the gates of all classes that have been used, for the test that has every kernel compiled. */
  public static List<VectorGate> all() {
    return List.copyOf(ALL);
  }

  /** Returns the names of the vector kernels that serve calls. */
  public static List<String> opened() {
    return Rehearsals.namesByState().get(State.OPEN);
  }

  /**
   * Waits until no kernel is being compiled, as a benchmark must.
   *
   * @return whether there was anything to wait for
   * @throws InterruptedException if the waiting thread is interrupted
   */
  public static boolean awaitRehearsals() throws InterruptedException {
    return WarmUp.awaitAll();
  }

  private boolean knock(long work) {
    if (Platform.SETTINGS.vector() == VectorMode.ALWAYS) {
      enlist(State.OPEN);
      passes = true;
      return true;
    }
    try {
      return count(work);
    } catch (VirtualMachineError | LinkageError outOfStackOrMemory) {
      return false; // The fallback serves, and a later call asks again.
    }
  }

  /** Notes a call that did not simply pass, and tells whether the gate is open after all. */
  final boolean count(long work) {
    if (state == State.COLD) {
      coldWork += work + WORK_OF_A_CALL;
      if (coldWork < WORTH_COMPILING && !WarmUp.isSampling()) {
        return false;
      }
      enlist(State.WAITING);
    }
    State now = state;
    if (WarmUp.isSampling()) {
      WarmUp.need(rehearsal, now);
    }
    if (now == State.OPEN) {
      passes = true;
    } else if (now == State.WAITING) {
      rehearsal.addWork(work + WORK_OF_A_CALL);
    }
    if (now != State.STUCK) {
      Rehearsals.wake();
    }
    return now == State.OPEN;
  }

  private synchronized void enlist(State first) {
    if (state == State.COLD) {
      if (rehearsal == null) {
        rehearsal = new Rehearsal(this);
      }
      Rehearsals.add(rehearsal);
      state = first;
      Rehearsals.nudge();
    }
  }

  final State state() {
    return state;
  }

  final void setState(State state) {
    this.state = state;
    passes = false;
  }

  @Override
  public String toString() {
    return name;
  }
}
