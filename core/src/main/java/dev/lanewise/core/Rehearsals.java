package dev.lanewise.core;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.System.Logger.Level;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The daemon thread that gets vector kernels compiled, one after the other. It ends when none is left. */
final class Rehearsals implements Runnable {
  private static final long BURST_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

  /** Bursts for one kernel, about 20 seconds' worth. One that still allocates then stays closed. */
  private static final int PATIENCE = 5_000;

  /** About two seconds' worth, after which a kernel is usually compiled. Each further wait is twice as long. */
  private static final int FIRST_START_OVER = 512;

  /** The gate in rehearsal, then the waiting ones. A thread runs exactly while there are any. */
  private static final Queue<VectorGate> QUEUE = new ArrayDeque<>();

  /** Long enough to tell the load by the process's time, which moves in steps of 10 ms. */
  private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(60);

  /** Whether a thread waits for the queue to run empty. */
  private static boolean awaited;

  private Rehearsals() {}

  static void add(VectorGate gate) {
    synchronized (QUEUE) {
      if (QUEUE.isEmpty()) {
        Daemons.tryStart("lanewise-warm-up", new Rehearsals());
      }
      QUEUE.add(gate);
    }
  }

  static boolean await() throws InterruptedException {
    synchronized (QUEUE) {
      boolean busy = !QUEUE.isEmpty();
      while (!QUEUE.isEmpty()) {
        awaited = true;
        QUEUE.wait();
      }
      return busy;
    }
  }

  @Override
  public void run() {
    awaitSpareProcessor();
    VectorGate gate;
    synchronized (QUEUE) {
      gate = QUEUE.peek();
    }
    while (gate != null) {
      try {
        if (compile(gate)) {
          gate.open();
        } else {
          Platform.log(Level.DEBUG, gate + " stays scalar: its vector kernel still allocates");
        }
      } catch (RuntimeException | Error failure) {
        // The scalar kernel goes on serving, and the other gates still get their turn.
        Platform.log(Level.WARNING, gate + " stays scalar: " + failure);
      }
      synchronized (QUEUE) {
        QUEUE.remove();
        gate = QUEUE.peek();
        awaited = false;
        QUEUE.notifyAll();
      }
    }
  }

  private static boolean isPressing() {
    synchronized (QUEUE) {
      return awaited || QUEUE.stream().anyMatch(VectorGate::isUrgent);
    }
  }

  /** A process that keeps every processor busy, as Spark does, would pay for a rehearsal. */
  private static void awaitSpareProcessor() {
    double spare = Runtime.getRuntime().availableProcessors() - 0.75;
    double busy = isPressing() ? 0 : busyProcessors();
    while (busy >= spare && !isPressing()) {
      // A moving mean, since a lull of one look does not last for a rehearsal.
      busy += (busyProcessors() - busy) / 4;
    }
  }

  /** Watches this process for a while. */
  private static double busyProcessors() {
    OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    long used = system.getProcessCpuTime();
    long start = System.nanoTime();
    LockSupport.parkNanos(LOOK_NANOS);
    return (double) (system.getProcessCpuTime() - used) / (System.nanoTime() - start);
  }

  private static boolean compile(VectorGate gate) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (int burst = 0; burst < PATIENCE; burst++) {
      if (burst >= FIRST_START_OVER && Integer.bitCount(burst) == 1) {
        gate.startOver();
      }
      long start = System.nanoTime();
      do {
        // Where the JVM does not count allocation, both readings are -1 and the gate opens at once.
        long allocated = threads.getCurrentThreadAllocatedBytes();
        gate.rehearse();
        if (threads.getCurrentThreadAllocatedBytes() == allocated) {
          return true;
        }
      } while (System.nanoTime() - start < BURST_NANOS);
      // Leave the processor to the callers and the compiler.
      LockSupport.parkNanos(BURST_NANOS);
    }
    return false;
  }
}
