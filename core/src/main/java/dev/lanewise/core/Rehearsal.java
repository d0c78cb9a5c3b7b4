package dev.lanewise.core;

import dev.lanewise.core.VectorGate.State;
import java.lang.System.Logger.Level;
import java.util.concurrent.TimeUnit;

/** How far one kernel has come on its way through the compilers. Callers add work; the background thread does the rest. */
final class Rehearsal {
  /** About half a second in the fallback, which is what a compilation costs the callers if no processor is to spare. */
  static final long WORTH_A_PROCESSOR = 1_000_000_000;

  /** Bursts in one turn, about a second's worth. Most kernels are compiled within their first. */
  static final int TURN = Tuning.BURSTS_IN_A_TURN.value();

  /** A kernel that still allocates after so many turns is given up. */
  static final int PATIENCE = 24;

  /** When its allocation falls to less than one part in so many, but not to 0, C2 has compiled a kernel and boxes. */
  private static final int BOXED_SHARE = 8;

  /** A kernel that boxes more than that starts over after so many turns. */
  private static final int LONG_WAIT = 3;

  /** The first bursts make a kernel hot, and follow each other at once. Later ones mostly wait for the compiler. */
  private static final int EAGER_BURSTS = 20;

  private static final long BURST_NANOS = TimeUnit.MICROSECONDS.toNanos(500);

  /** A program that waits for its kernels has a processor to spare, and longer bursts then keep C2 from idling. */
  private static final long AWAITED_BURST_NANOS = TimeUnit.MILLISECONDS.toNanos(12);

  /** Callers add their work to different counters, a cache line apart, so that they don't fight for one. */
  private static final int COUNTERS = 8;
  private static final int LONGS_IN_A_CACHE_LINE = 8;

  final VectorGate gate;

  /** Whether the kernel was called during a user's sample. */
  volatile boolean needed;

  private final long[] waitingWork = new long[COUNTERS * LONGS_IN_A_CACHE_LINE];
  private int bursts;

  /** What the last run allocated. */
  private long allocated;

  /** The most that a burst's last run has allocated since the gate last started over. */
  private long mostAllocated;

  /** The bursts in a row that looked boxed. One is no proof: the compiled code may have arrived in mid-run. */
  private int lowBursts;

  Rehearsal(VectorGate gate) {
    this.gate = gate;
  }

  void addWork(long work) {
    waitingWork[(System.identityHashCode(Thread.currentThread()) & (COUNTERS - 1)) * LONGS_IN_A_CACHE_LINE] += work;
  }

  /** Returns the work that the fallback has done since the kernel was asked for. */
  long work() {
    long sum = 0;
    for (int i = 0; i < waitingWork.length; i += LONGS_IN_A_CACHE_LINE) {
      sum += waitingWork[i];
    }
    return sum;
  }

  /** The busiest kernel comes first. Each turn without success divides its claim by 4, so that it holds nobody up. */
  double priority() {
    return Math.scalb(1.0 + work(), -2 * (bursts / TURN));
  }

  boolean isEager() {
    return bursts < EAGER_BURSTS;
  }

  /** Rehearses for a moment, and opens the gate if the kernel has stopped allocating. */
  void burst() {
    try {
      long start = System.nanoTime();
      do {
        if (runsCompiled()) {
          bursts = 0;
          mostAllocated = 0;
          gate.setState(State.OPEN);
          return;
        }
      } while (System.nanoTime() - start < (isEager() && WarmUp.isAwaited() ? AWAITED_BURST_NANOS : BURST_NANOS));
      bursts++;
      lowBursts = allocated < mostAllocated / BOXED_SHARE ? lowBursts + 1 : 0;
      if (bursts == PATIENCE * TURN) {
        giveUp("the JIT compiler does not keep its vectors in registers");
      } else if (lowBursts == 2 || bursts % (LONG_WAIT * TURN) == 0) {
        mostAllocated = 0;
        gate.startOver();
      } else {
        // The first burst also allocates the gate's data, and loads classes.
        mostAllocated = bursts == 1 ? 0 : Math.max(mostAllocated, allocated);
      }
    } catch (OutOfMemoryError passing) {
      // The application has filled the heap, which says nothing about the kernel.
    } catch (RuntimeException | Error failure) {
      giveUp(failure.toString());
    }
  }

  /** Closes an open gate if its kernel allocates again, as it does when the JVM has dropped its compiled code. */
  void check() {
    try {
      // The JVM also allocates now and then on a thread's behalf, so once is no proof.
      for (int run = 0; run < 3; run++) {
        if (runsCompiled()) {
          return;
        }
      }
    } catch (RuntimeException | Error failure) {
      // The next burst meets it again, and reports it.
    }
    addWork(WORTH_A_PROCESSOR);
    gate.setState(State.WAITING);
  }

  private boolean runsCompiled() {
    long before = Meters.allocatedBytes();
    gate.rehearse();
    allocated = Meters.allocatedBytes() - before;
    return allocated == 0;
  }

  private void giveUp(String reason) {
    Platform.log(Level.WARNING, "Lanewise's kernel \"" + gate + "\" stays scalar: " + reason
        + ". Its results are the same, but slower." + Platform.KERNELS.adviceSentence());
    gate.setState(State.STUCK);
  }
}
