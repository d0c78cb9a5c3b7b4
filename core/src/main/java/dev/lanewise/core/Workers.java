package dev.lanewise.core;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/**
 * The daemon threads that all callers share: one less than there are processors. Each starts when it is needed, and
 * ends when it has been idle for a while, so that an application which is undeployed leaves no thread behind.
 */
final class Workers {
  static final int PROCESSORS = Runtime.getRuntime().availableProcessors();
  static final long SPIN_NANOS = TimeUnit.MICROSECONDS.toNanos(Tuning.SPIN_MICROSECONDS.value());

  private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(Tuning.IDLE_MILLISECONDS.value());

  private static final Worker[] ALL = new Worker[PROCESSORS - 1];

  static {
    for (int i = 0; i < ALL.length; i++) {
      ALL[i] = new Worker("lanewise-worker-" + (i + 1));
    }
  }

  private Workers() {}

  /** Waits a moment. After a while it yields, since the thread that it waits for may be on the same processor. */
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on it.
  static void spin(long waitedNanos) {
    if (waitedNanos < SPIN_NANOS / 20) {
      Thread.onSpinWait();
    } else {
      Thread.yield();
    }
  }

  /** Offers a job to at most so many workers that have none. */
  static void offer(Job job, int wanted) {
    int missing = wanted;
    for (int i = 0; i < ALL.length && missing > 0; i++) {
      if (ALL[i].offer(job)) {
        missing--;
      }
    }
  }

  /** Takes the job back from the workers that have not begun it, so that its caller need not wait for them to wake. */
  static void withdraw(Job job) {
    for (Worker worker : ALL) {
      if (worker.offered.get() == job && worker.offered.compareAndSet(job, null)) {
        worker.leave(job);
      }
    }
  }

  static boolean includeCurrentThread() {
    for (Worker worker : ALL) {
      if (Thread.currentThread().equals(worker.thread)) {
        return true;
      }
    }
    return false;
  }

  private static final class Worker implements Runnable {
    private final String name;

    /** Whoever sets this may hand the worker a job, start its thread or end it. */
    private final AtomicBoolean engaged = new AtomicBoolean();

    private final AtomicReference<Job> offered = new AtomicReference<>();

    /** Null while the worker has no thread. */
    private volatile Thread thread;

    Worker(String name) {
      this.name = name;
    }

    boolean offer(Job job) {
      if (engaged.get() || !engaged.compareAndSet(false, true)) {
        return false;
      }
      if (thread == null && Daemons.mayStart()) {
        thread = Daemons.tryStart(name, this);
      }
      if (thread == null) {
        engaged.set(false);
        return false;
      }
      job.addHelper();
      offered.set(job);
      LockSupport.unpark(thread);
      return true;
    }

    void leave(Job job) {
      engaged.set(false);
      job.removeHelper();
    }

    @Override
    public void run() {
      Context context = new Context(null);
      while (awaitOffer()) {
        help(context);
      }
    }

    private void help(Context context) {
      Job job = offered.getAndSet(null);
      if (job != null) {
        job.claimTasks(context);
        leave(job);
      }
    }

    /** Returns false if none has come, and this thread is to end. */
    private boolean awaitOffer() {
      long idleSince = System.nanoTime();
      long awakeSince = idleSince;
      while (offered.get() == null) {
        long now = System.nanoTime();
        if (now - idleSince >= IDLE_NANOS && engaged.compareAndSet(false, true)) {
          thread = null;
          engaged.set(false);
          return false;
        }
        if (now - awakeSince < SPIN_NANOS) {
          spin(now - awakeSince);
        } else {
          Thread.interrupted(); // A stray interrupt would keep park from ever sleeping.
          LockSupport.parkNanos(this, IDLE_NANOS - (now - idleSince));
          awakeSince = System.nanoTime();
        }
      }
      return true;
    }
  }
}
