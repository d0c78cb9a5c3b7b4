package dev.lanewise.blas.internal.threads;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Lends reusable objects, so that a warm call allocates nothing. It makes one more only when all are in use. Once it is
 * full, further borrowers wait. So a thread must not borrow from a pool while it, or a {@link Job} that it works for,
 * holds something of the same pool.
 *
 * @param <T> what it lends
 */
public abstract class Pool<T extends Pooled> {
  /** The size of a pool of large things. More borrowers would have no processor to run on. */
  public static final int FEW = Math.max(4, 2 * Workers.PROCESSORS);

  private final AtomicReferenceArray<T> items;
  private final Semaphore vacancies;

  /** Makes an empty pool of small things, with room for many. */
  protected Pool() {
    this(Math.max(256, FEW));
  }

  /** Makes an empty pool with room for so many. */
  protected Pool(int size) {
    items = new AtomicReferenceArray<>(size);
    vacancies = new Semaphore(size);
  }

  /** Makes one more. This is no lambda because the first lambda costs a new JVM some 20 ms. */
  protected abstract T create();

  /** Returns an object for the caller's sole use until it closes it. An interrupt stays pending. */
  public final T borrow() {
    int borrower = System.identityHashCode(Thread.currentThread());
    vacancies.acquireUninterruptibly();
    T item = null;
    try {
      item = takeOwn(borrower);
      item = item == null ? takeAny() : item;
      item.lastBorrower = borrower;
      return item;
    } finally {
      if (item == null) {
        vacancies.release(); // Memory ran out.
      }
    }
  }

  private T takeOwn(int borrower) {
    for (int i = 0; i < items.length() && items.get(i) != null; i++) {
      T item = items.get(i);
      if (item.lastBorrower == borrower && item.take()) {
        return item;
      }
    }
    return null;
  }

  /** The vacancy guarantees that one is free at any time, though not always the same one. */
  private T takeAny() {
    for (int i = 0;; i = (i + 1) % items.length()) {
      if (items.get(i) == null) {
        T item = create();
        item.vacancies = vacancies;
        items.compareAndSet(i, null, item);
      }
      if (items.get(i).take()) {
        return items.get(i);
      }
    }
  }
}
