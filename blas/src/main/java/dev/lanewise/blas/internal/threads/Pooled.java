package dev.lanewise.blas.internal.threads;

import java.util.concurrent.Semaphore;

/** What a {@link Pool} lends. Closing it gives it back. */
public abstract class Pooled implements AutoCloseable {
  final Semaphore free = new Semaphore(1);

  /** Tells the thread that had this last, and so has it in its cache. Only a hint. */
  int lastBorrower;

  /** Makes one that is free. */
  protected Pooled() {}

  /** Lets go of the caller's arrays, so that the pool does not keep them alive. */
  protected abstract void forget();

  @Override
  public final void close() {
    forget();
    free.release();
  }
}
