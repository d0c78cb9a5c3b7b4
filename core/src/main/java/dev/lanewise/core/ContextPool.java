package dev.lanewise.core;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;

/** A fixed number of contexts, each lent to one thread at a time. */
final class ContextPool {
  private final Slot[] slots;
  private final Semaphore vacancies;

  ContextPool(int size) {
    vacancies = new Semaphore(size);
    slots = new Slot[size];
    for (int i = 0; i < size; i++) {
      slots[i] = new Slot();
    }
  }

  /** Returns a free context, or null if all are lent. */
  Context tryBorrow() {
    return vacancies.tryAcquire() ? occupySlot() : null;
  }

  /** Waits for a free context. An interrupt stays pending. */
  Context borrow() {
    vacancies.acquireUninterruptibly();
    return occupySlot();
  }

  boolean isLentToCurrentThread() {
    for (Slot slot : slots) {
      if (Thread.currentThread().equals(slot.borrower.get())) {
        return true;
      }
    }
    return false;
  }

  /** Prefers the slot that this thread had last, whose workspace is in its cache, and then the lowest. */
  private Context occupySlot() {
    Thread thread = Thread.currentThread();
    int identity = System.identityHashCode(thread);
    for (Slot slot : slots) {
      if (slot.lastBorrower == identity && slot.occupy(thread)) {
        return slot.context;
      }
    }
    // The vacancy guarantees that one slot is free at any time, though not always the same one.
    for (int i = 0;; i = (i + 1) % slots.length) {
      if (slots[i].occupy(thread)) {
        slots[i].lastBorrower = identity;
        return slots[i].context;
      }
    }
  }

  /** One context, and who has it. */
  final class Slot {
    private final Context context = new Context(this);
    private final AtomicReference<Thread> borrower = new AtomicReference<>();

    /** A hash code and not the thread, which would keep its class loader alive. It is only a hint. */
    private int lastBorrower;

    private boolean occupy(Thread thread) {
      return borrower.get() == null && borrower.compareAndSet(null, thread);
    }

    void vacate() {
      borrower.setRelease(null);
      vacancies.release();
    }
  }
}
