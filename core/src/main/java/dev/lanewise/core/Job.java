package dev.lanewise.core;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * A call that is cut into independent tasks. A subclass holds the call's arguments and comes from the caller's
 * {@link Context}. The caller and the workers that are free claim the tasks one by one, in order, so the result must
 * not depend on who runs which.
 */
public abstract class Job extends Reusable {
  private final AtomicInteger nextTask = new AtomicInteger();

  /** The workers that were offered this job and are not done with it. */
  private final AtomicInteger helpers = new AtomicInteger();

  private int tasks;
  private volatile Thread sleepingCaller;
  private volatile Throwable failure;

  /** Makes a job that is not running. */
  protected Job() {}

  /**
   * Does one task.
   *
   * @param context that of the thread which runs the task; what the task takes from it is released afterwards
   */
  protected abstract void run(Context context, int task);

  /**
   * Does the tasks from 0 to {@code tasks - 1}, and returns when no thread is at work on them. What a task throws is
   * thrown here. An interrupt stays pending.
   *
   * @param threads the most threads that are worth using; the context may allow fewer
   */
  public final void runAll(Context context, int tasks, int threads) {
    int allowed = context.threads();
    this.tasks = tasks;
    failure = null;
    nextTask.set(0);
    context.setThreads(1);
    try {
      Workers.offer(this, Math.min(tasks, Math.min(threads, allowed)) - 1);
      claimTasks(context);
    } finally {
      context.setThreads(allowed);
      awaitHelpers();
    }
    if (failure != null) {
      rethrowFailure();
    }
  }

  final void claimTasks(Context context) {
    int mark = context.mark();
    try {
      for (int task = nextTask.getAndIncrement(); task < tasks; task = nextTask.getAndIncrement()) {
        run(context, task);
        context.release(mark);
      }
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
      nextTask.set(tasks);
      context.release(mark);
    }
  }

  /** The job forgets the failure, whose stack trace would keep the caller's classes alive. */
  private void rethrowFailure() {
    Throwable thrown = failure;
    failure = null;
    if (thrown instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) thrown;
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
