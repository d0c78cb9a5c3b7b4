package dev.lanewise.blas.internal.threads;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * A call that is cut into independent tasks. A subclass holds the call's arguments and comes from a {@link Pool}. The
 * caller and the workers that are free claim the tasks one by one, so the result must not depend on who runs which.
 */
public abstract class Job extends Pooled {
  private final AtomicInteger nextTask = new AtomicInteger();

  /** The workers that were offered this job and are not done with it. */
  private final AtomicInteger helpers = new AtomicInteger();

  private int tasks;
  private volatile Thread sleepingCaller;
  private volatile Throwable failure;

  /** Makes a job that is not running. */
  protected Job() {}

  /** Does one task. */
  protected abstract void run(int task);

  /**
   * Does the tasks from 0 to {@code tasks - 1} on at most so many threads, and returns when no thread is at work on
   * them. What a task throws is thrown here. An interrupt stays pending.
   */
  public final void runAll(int tasks, int threads) {
    this.tasks = tasks;
    failure = null;
    nextTask.set(0);
    try {
      Workers.offer(this, Math.min(tasks, threads) - 1);
      claimTasks();
    } finally {
      awaitHelpers();
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }

  final void claimTasks() {
    try {
      for (int task = nextTask.getAndIncrement(); task < tasks; task = nextTask.getAndIncrement()) {
        run(task);
      }
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
      nextTask.set(tasks);
    }
  }

  final void addHelper() {
    helpers.incrementAndGet();
  }

  final void removeHelper() {
    if (helpers.decrementAndGet() == 0) {
      LockSupport.unpark(sleepingCaller);
    }
  }

  private void awaitHelpers() {
    if (helpers.get() == 0) {
      return;
    }
    Workers.withdraw(this);
    long start = System.nanoTime();
    for (long waited = 0; helpers.get() != 0 && waited < Workers.SPIN_NANOS; waited = System.nanoTime() - start) {
      Workers.spin(waited);
    }
    boolean interrupted = false;
    sleepingCaller = Thread.currentThread();
    while (helpers.get() != 0) {
      LockSupport.park(this);
      interrupted |= Thread.interrupted();
    }
    sleepingCaller = null;
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
