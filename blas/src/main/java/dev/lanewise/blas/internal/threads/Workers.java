package dev.lanewise.blas.internal.threads;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/** The daemon threads that all callers share: one less than there are processors, each started when first needed. */
final class Workers {
  static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  /** How long a thread stays awake for more work. Waking one takes some 50 microseconds, a whole mid-sized call. */
  static final long SPIN_NANOS = TimeUnit.MICROSECONDS.toNanos(200);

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

  private static final class Worker implements Runnable {
    private final String name;
    private final AtomicBoolean engaged = new AtomicBoolean();
    private final AtomicReference<Job> offered = new AtomicReference<>();
    private volatile boolean started;
    private volatile Thread thread;

    Worker(String name) {
      this.name = name;
    }

    boolean offer(Job job) {
      if (engaged.get() || !engaged.compareAndSet(false, true)) {
        return false;
      }
      job.addHelper();
      offered.set(job);
      if (!started) {
        start();
      }
      LockSupport.unpark(thread);
      return true;
    }

    private void start() {
      started = true;
      try {
        Thread daemon = new Thread(this, name);
        daemon.setDaemon(true);
        daemon.start();
      } catch (OutOfMemoryError noMoreThreads) {
        started = false; // The caller does all the tasks, and takes its offer back.
      }
    }

    void leave(Job job) {
      engaged.set(false);
      job.removeHelper();
    }

    @Override
    public void run() {
      thread = Thread.currentThread();
      while (true) {
        awaitOffer();
        Job job = offered.getAndSet(null);
        if (job != null) {
          job.claimTasks();
          leave(job);
        }
      }
    }

    private void awaitOffer() {
      long awakeSince = System.nanoTime();
      while (offered.get() == null) {
        long waited = System.nanoTime() - awakeSince;
        if (waited < SPIN_NANOS) {
          spin(waited);
        } else {
          Thread.interrupted(); // A stray interrupt would keep park from ever sleeping.
          LockSupport.park(this);
          awakeSince = System.nanoTime();
        }
      }
    }
  }
}
