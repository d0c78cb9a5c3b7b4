package dev.lanewise.core;

import dev.lanewise.core.VectorGate.State;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The daemon thread that gets waiting kernels compiled, the busiest first, and watches the open ones that are in use.
 * It ends when there has been neither for a while.
 */
public final class Rehearsals implements Runnable {
  /** So many kernels are rehearsed side by side: the second gets its profile while C2 compiles the first. */
  private static final int SIDE_BY_SIDE = 2;

  /** A kernel with so many times the priority of the next is rehearsed alone, so that C2 has no other in its way. */
  private static final int FAR_AHEAD = 4;

  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(6);
  private static final long WATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(Tuning.IDLE_MILLISECONDS.value());

  /** One for each gate that is not cold. */
  private static final CopyOnWriteArrayList<Rehearsal> ALL = new CopyOnWriteArrayList<>();

  /** Null while no thread runs. It is set under the class's lock. */
  private static volatile Thread thread;

  /** Whether the thread, if there is one, has found nothing to do and needs to be woken. */
  private static volatile boolean asleep = true;

  private final Rehearsal[] busiest = new Rehearsal[SIDE_BY_SIDE];
  private final ProcessLoad load = new ProcessLoad();
  private long lastWatch = System.nanoTime();

  /** Whether the waiting kernels have been found worth a processor. That holds until none waits. */
  private boolean underWay;

  private Rehearsals() {}

  /** Returns the names of the kernels in each state, in the order in which they were first asked for. */
  public static Map<State, List<String>> namesByState() {
    Map<State, List<String>> names = new EnumMap<>(State.class);
    for (State state : State.values()) {
      names.put(state, new ArrayList<>());
    }
    for (Rehearsal rehearsal : ALL) {
      names.get(rehearsal.gate.state()).add(rehearsal.gate.toString());
    }
    for (State state : State.values()) {
      names.put(state, List.copyOf(names.get(state)));
    }
    return names;
  }

  static List<Rehearsal> all() {
    return ALL;
  }

  static void add(Rehearsal rehearsal) {
    ALL.addIfAbsent(rehearsal);
  }

  /** Sees to it that the thread runs. Returns false if the system refuses to start it. */
  static boolean wake() {
    return !asleep || ((thread != null || Daemons.mayStart()) && startOrUnpark());
  }

  /** Tells the thread at once of a new kernel, or of a check that is wanted. */
  static void nudge() {
    LockSupport.unpark(thread);
  }

  private static synchronized boolean startOrUnpark() {
    if (thread == null) {
      thread = Daemons.tryStart("lanewise-warm-up", new Rehearsals());
    }
    asleep = thread == null;
    LockSupport.unpark(thread);
    return thread != null;
  }

  @Override
  public void run() {
    try {
      do {
        work();
      } while (sleep());
    } catch (OutOfMemoryError passing) {
      // The application has filled the heap. A later call starts another thread.
    } finally {
      end();
    }
  }

  /** Returns once no kernel waits and none is in use. */
  private void work() {
    boolean inUse = true;
    for (int waiting = findBusiest(); waiting > 0 || inUse; waiting = findBusiest()) {
      underWay = waiting > 0 && (underWay || isWorthAProcessor());
      if (underWay) {
        rehearse(waiting);
      } else if (!WarmUp.wantsCheck()) {
        pause(waiting > 0 ? PAUSE_NANOS : WATCH_NANOS);
      }
      if (System.nanoTime() - lastWatch >= WATCH_NANOS || WarmUp.wantsCheck()) {
        inUse = watch();
      }
    }
    underWay = false;
  }

  /** A process that keeps every processor busy, as Spark does, pays for a rehearsal. */
  private boolean isWorthAProcessor() {
    return WarmUp.isAwaited() || busiest[0].work() >= Rehearsal.WORTH_A_PROCESSOR || load.leavesAProcessor();
  }

  /** Fills {@link #busiest} in order of priority, and returns how many it holds. */
  private int findBusiest() {
    int found = 0;
    for (int i = 0; i < ALL.size(); i++) {
      Rehearsal candidate = ALL.get(i);
      if (candidate.gate.state() == State.WAITING) {
        int place = found;
        for (; place > 0 && precedes(candidate, busiest[place - 1]); place--) {
          if (place < SIDE_BY_SIDE) {
            busiest[place] = busiest[place - 1];
          }
        }
        if (place < SIDE_BY_SIDE) {
          busiest[place] = candidate;
        }
        found = Math.min(found + 1, SIDE_BY_SIDE);
      }
    }
    return found;
  }

  private static boolean precedes(Rehearsal one, Rehearsal other) {
    boolean needed = WarmUp.needs(one);
    return needed == WarmUp.needs(other) ? one.priority() > other.priority() : needed;
  }

  private void rehearse(int count) {
    boolean eager = false;
    double least = busiest[0].isEager() ? busiest[0].priority() / FAR_AHEAD : 0;
    for (int i = 0; i < count && busiest[i].priority() >= least; i++) {
      busiest[i].burst();
      eager |= busiest[i].isEager();
    }
    if (!eager) {
      pause(PAUSE_NANOS); // Leaves the processor to the callers and the compiler.
    }
  }

  /** Checks the open kernels that were called since the last watch, and tells whether there were any. */
  private boolean watch() {
    long request = WarmUp.checksRequested();
    boolean inUse = false;
    for (int i = 0; i < ALL.size(); i++) {
      Rehearsal rehearsal = ALL.get(i);
      boolean called = rehearsal.gate.passes || WarmUp.needs(rehearsal);
      rehearsal.gate.passes = false;
      if (called && rehearsal.gate.state() == State.OPEN) {
        inUse = true;
        rehearsal.check();
      }
    }
    WarmUp.checked(request);
    lastWatch = System.nanoTime();
    return inUse;
  }

  /** Waits for a call that needs this thread, and tells whether one came. */
  private boolean sleep() {
    asleep = true;
    // A call in the last moment may have taken this thread for awake, so look once more.
    pause(WATCH_NANOS);
    if (watch() || findBusiest() > 0) {
      asleep = false;
    }
    long start = System.nanoTime();
    for (long slept = 0; asleep && slept < IDLE_NANOS; slept = System.nanoTime() - start) {
      pause(IDLE_NANOS - slept);
    }
    synchronized (Rehearsals.class) {
      if (asleep) {
        end();
      }
      return !asleep;
    }
  }

  private static synchronized void end() {
    if (Thread.currentThread().equals(thread)) {
      thread = null;
      asleep = true;
    }
  }

  private static void pause(long nanos) {
    Thread.interrupted(); // A stray interrupt would keep park from ever sleeping.
    LockSupport.parkNanos(nanos);
  }
}
