package dev.lanewise.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JobTest {
  @BeforeAll
  static void thereAreWorkers() {
    assertThat(Workers.PROCESSORS).as("the build sets -XX:ActiveProcessorCount").isGreaterThan(1);
  }

  @Test
  void manyCallersShareTheWorkersAndAFewContexts() throws InterruptedException, ExecutionException {
    Set<Thread> workers = ConcurrentHashMap.newKeySet();
    Set<Context> lent = ConcurrentHashMap.newKeySet();
    Callable<String> caller = () -> {
      Thread self = Thread.currentThread();
      AtomicIntegerArray runs = new AtomicIntegerArray(5);
      try (Context context = Context.borrow(8, Long.MAX_VALUE)) {
        lent.add(context);
        Tasks.run(context, runs.length(), (own, task) -> {
          runs.incrementAndGet(task);
          if (!Thread.currentThread().equals(self)) {
            workers.add(Thread.currentThread());
          }
          LockSupport.parkNanos(50_000);
        });
      }
      return runs.toString();
    };

    ExecutorService callers = Executors.newFixedThreadPool(64);
    try {
      for (Future<String> runs : callers.invokeAll(Collections.nCopies(1000, caller))) {
        assertThat(runs.get()).isEqualTo("[1, 1, 1, 1, 1]");
      }
    } finally {
      callers.shutdownNow();
    }
    assertThat(workers).isNotEmpty().allMatch(Thread::isDaemon);
    assertThat(workers.stream().map(Thread::getName).distinct()).hasSizeLessThan(Workers.PROCESSORS);
    assertThat(lent).hasSizeLessThanOrEqualTo(Context.AT_ONCE);
  }

  @Test
  void aContextOfOneThreadRunsEveryTaskItself() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    try (Context context = Context.borrow(1, 0)) {
      Tasks.run(context, 20, (own, task) -> {
        threads.add(Thread.currentThread());
        LockSupport.parkNanos(200_000);
      });
    }
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void aTaskHasOneThreadAndWhatItTakesIsReleased() {
    AtomicInteger workersThreads = new AtomicInteger();
    withAWorker(context -> workersThreads.set(context.threads()));
    assertThat(workersThreads).hasValue(1);

    try (Context context = Context.borrow(3, 0)) {
      int mark = context.mark();
      Tasks.run(context, 1, (own, task) -> {
        assertThat(own.threads()).isOne();
        DoubleWorkspace.take(own, 10);
      });
      assertThat(context.threads()).isEqualTo(3);
      assertThat(context.mark()).isEqualTo(mark);
    }
  }

  @Test
  void aFailureInAWorkerReachesTheCallerAndTheNextCallWorks() {
    assertThatThrownBy(() -> withAWorker(context -> {
      throw new OutOfMemoryError("on purpose");
    })).isInstanceOf(OutOfMemoryError.class);

    AtomicBoolean done = new AtomicBoolean();
    withAWorker(context -> done.set(true));
    assertThat(done).isTrue();
  }

  @Test
  void anInterruptedCallerWaitsForItsWorkerAndStaysInterrupted() {
    AtomicBoolean done = new AtomicBoolean();
    Thread.currentThread().interrupt();
    withAWorker(context -> {
      LockSupport.parkNanos(1); // Uses up the permit of the offer.
      LockSupport.parkNanos(100 * Workers.SPIN_NANOS);
      done.set(true);
    });
    assertThat(done).isTrue();
    assertThat(Thread.interrupted()).isTrue();
  }

  /** Runs two tasks that wait for each other, so that a worker must take one, in which it then does the work. */
  static void withAWorker(Consumer<Context> work) {
    Thread caller = Thread.currentThread();
    Phaser both = new Phaser(2);
    try (Context context = Context.borrow(2, 0)) {
      Tasks.run(context, 2, (own, task) -> {
        both.arriveAndAwaitAdvance();
        if (!Thread.currentThread().equals(caller)) {
          work.accept(own);
        }
      });
    }
  }
}
