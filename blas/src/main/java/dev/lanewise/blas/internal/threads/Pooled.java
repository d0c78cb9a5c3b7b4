package dev.lanewise.blas.internal.threads;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;

/** What a {@link Pool} lends. Closing it gives it back. */
public abstract class Pooled implements AutoCloseable {
  final AtomicBoolean lent = new AtomicBoolean();

  /** Its pool's count of what is not lent. */
  Semaphore vacancies;

  /** Tells the thread that had this last, and so has it in its cache. Only a hint. */
  int lastBorrower;

  /** Makes one that is free. */
  protected Pooled() {}

  /** Lets go of the caller's arrays, so that the pool does not keep them alive. */
  protected abstract void forget();

  final boolean take() {
    return !lent.get() && lent.compareAndSet(false, true);
  }

  @Override
  public final void close() {
    forget();
    lent.setRelease(false);
    vacancies.release();
  }
}
