package dev.lanewise.blas.internal.threads;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Lends reusable objects, so that a warm call allocates nothing. It makes one more only when all are in use, and at
 * most two for each processor: further borrowers wait, since they would have no processor to run on. So a thread must
 * not borrow from a pool while it, or a {@link Job} that it works for, holds something of the same pool.
 *
 * @param <T> what it lends
 */
public abstract class Pool<T extends Pooled> {
  private final AtomicReferenceArray<T> items = new AtomicReferenceArray<>(Math.max(4, 2 * Workers.PROCESSORS));

  /** Makes an empty pool. */
  protected Pool() {}

  /** Makes one more. This is no lambda because the first lambda costs a new JVM some 20 ms. */
  protected abstract T create();

  /** Returns an object for the caller's sole use until it closes it. An interrupt stays pending. */
  public final T borrow() {
    int borrower = System.identityHashCode(Thread.currentThread());
    for (int i = 0; i < items.length(); i++) {
      T item = items.get(i);
      if (item == null) {
        break;
      }
      if (item.lastBorrower == borrower && item.free.tryAcquire()) {
        return item;
      }
    }
    T item = borrowAny(borrower);
    item.lastBorrower = borrower;
    return item;
  }

  private T borrowAny(int borrower) {
    for (int i = 0; i < items.length(); i++) {
      if (items.get(i) == null) {
        items.compareAndSet(i, null, create());
      }
      if (items.get(i).free.tryAcquire()) {
        return items.get(i);
      }
    }
    T item = items.get(Math.floorMod(borrower, items.length()));
    item.free.acquireUninterruptibly();
    return item;
  }
}
