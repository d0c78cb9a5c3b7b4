package dev.lanewise.core;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** A gate whose kernel allocates until a test says that it is compiled. */
final class FakeKernel extends VectorGate {
  private static final List<FakeKernel> ALL = new CopyOnWriteArrayList<>();
  private static final long POLL_NANOS = 1_000_000;

  volatile boolean compiled;
  int garbageLength = 1;
  int startsOver;

  /** Is written so that the compiler cannot drop the allocation. */
  volatile long[] garbage;

  private final AtomicInteger rehearsals = new AtomicInteger();
  private final Runnable atFirstRehearsal;

  FakeKernel(String name) {
    this(name, () -> {});
  }

  FakeKernel(String name, Runnable atFirstRehearsal) {
    super(name);
    this.atFirstRehearsal = atFirstRehearsal;
    ALL.add(this);
  }

  static void compileAll() {
    ALL.forEach(kernel -> kernel.compiled = true);
  }

  @Override
  protected void rehearse() {
    if (rehearsals.incrementAndGet() == 1) {
      atFirstRehearsal.run();
    }
    if (!compiled) {
      garbage = new long[garbageLength];
    }
  }

  @Override
  protected void startOver() {
    startsOver++;
  }

  void awaitRuns(int count) {
    while (rehearsals.get() < count) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  void await(State wanted) {
    while (state() != wanted) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }
}
