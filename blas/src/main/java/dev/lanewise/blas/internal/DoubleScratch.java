package dev.lanewise.blas.internal;

import dev.lanewise.blas.internal.threads.Pool;
import dev.lanewise.blas.internal.threads.Pooled;

/** Working memory for one thread. Hold one at a time, and none around a job whose tasks borrow. */
public final class DoubleScratch extends Pooled {
  /** The most elements that may be asked for: 8 MB. With its twin in the other precision, a thread has 16 MB. */
  public static final int LIMIT = (8 << 20) / Double.BYTES - 64;

  /**
   * The index of the first element that starts a cache line, if the array's 16-byte header does. That is so in G1 for
   * an array that has regions to itself. Elsewhere it costs nothing.
   */
  public static final int ALIGNED = 48 / Double.BYTES;

  /** Requests up to this size have a pool of their own, so that a short call does not wait for long ones to end. */
  private static final int SMALL = (128 << 10) / Double.BYTES;

  private static final Pool<DoubleScratch> SMALL_POOL = new ScratchPool();
  private static final Pool<DoubleScratch> POOL = new ScratchPool();

  private double[] array = {};

  private DoubleScratch() {}

  /** Returns scratch for the caller's sole use until it closes it. */
  public static DoubleScratch borrow() {
    return POOL.borrow();
  }

  /** The same for a caller that will ask for no more than so many elements. */
  public static DoubleScratch borrow(int count) {
    return (count <= SMALL ? SMALL_POOL : POOL).borrow();
  }

  /** Returns an array that holds anything, with room for {@code count} elements from {@link #ALIGNED} on. */
  public double[] array(int count) {
    if (array.length - ALIGNED < count) {
      if (count > LIMIT) {
        throw new IllegalStateException("scratch of " + count + " elements is over the limit of " + LIMIT);
      }
      // The quarter more keeps a program with growing sizes from allocating on every call.
      array = new double[ALIGNED + Math.min(LIMIT, Math.max(count, array.length + array.length / 4))];
    }
    return array;
  }

  @Override
  protected void forget() {}

  private static final class ScratchPool extends Pool<DoubleScratch> {
    ScratchPool() {
      super(FEW);
    }

    @Override
    protected DoubleScratch create() {
      return new DoubleScratch();
    }
  }
}
