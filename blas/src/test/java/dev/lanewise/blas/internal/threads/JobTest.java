package dev.lanewise.blas.internal.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JobTest {
  @Test
  void manyCallersShareTheWorkersAndAFewJobs() throws InterruptedException, ExecutionException {
    Pool<Tasks> pool = new Pool<>(Pool.FEW) {
      @Override
      protected Tasks create() {
        return new Tasks();
      }
    };
    Set<Thread> workers = ConcurrentHashMap.newKeySet();
    Set<Tasks> lent = ConcurrentHashMap.newKeySet();
    Callable<String> caller = () -> {
      Thread self = Thread.currentThread();
      AtomicIntegerArray runs = new AtomicIntegerArray(5);
      try (Tasks job = pool.borrow()) {
        lent.add(job);
        job.body = task -> {
          runs.incrementAndGet(task);
          if (!Thread.currentThread().equals(self)) {
            workers.add(Thread.currentThread());
          }
          LockSupport.parkNanos(50_000);
        };
        job.runAll(runs.length(), 8);
      }
      return runs.toString();
    };

    ExecutorService callers = Executors.newFixedThreadPool(64);
    try {
      List<Future<String>> results = callers.invokeAll(Collections.nCopies(1000, caller));
      for (Future<String> runs : results) {
        assertThat(runs.get()).isEqualTo("[1, 1, 1, 1, 1]");
      }
    } finally {
      callers.shutdownNow();
    }
    assertThat(workers).hasSizeLessThan(Workers.PROCESSORS).allMatch(Thread::isDaemon);
    assertThat(lent).hasSizeLessThanOrEqualTo(Pool.FEW);
  }

  @Test
  void aFailureInAWorkerReachesTheCallerAndTheNextCallWorks() {
    assertThatThrownBy(() -> withAWorker(() -> {
      throw new OutOfMemoryError("on purpose");
    })).isInstanceOf(OutOfMemoryError.class);

    AtomicBoolean done = new AtomicBoolean();
    withAWorker(() -> done.set(true));
    assertThat(done).isTrue();
  }

  @Test
  void anInterruptedCallerWaitsForItsWorkerAndStaysInterrupted() {
    AtomicBoolean done = new AtomicBoolean();
    Thread.currentThread().interrupt();
    withAWorker(() -> {
      LockSupport.parkNanos(1); // Uses up the permit of the offer.
      LockSupport.parkNanos(100 * Workers.SPIN_NANOS);
      done.set(true);
    });
    assertThat(done).isTrue();
    assertThat(Thread.interrupted()).isTrue();
  }

  /** Runs two tasks that wait for each other, so that a worker must take one, in which it then does the work. */
  private static void withAWorker(Runnable work) {
    assumeTrue(Workers.PROCESSORS > 1, "one processor has no workers");
    Thread caller = Thread.currentThread();
    Phaser both = new Phaser(2);
    Tasks job = new Tasks();
    job.body = task -> {
      both.arriveAndAwaitAdvance();
      if (!Thread.currentThread().equals(caller)) {
        work.run();
      }
    };
    job.runAll(2, 2);
  }

  private static final class Tasks extends Job {
    IntConsumer body;

    @Override
    protected void run(int task) {
      body.accept(task);
    }

    @Override
    protected void forget() {
      body = null;
    }
  }
}
