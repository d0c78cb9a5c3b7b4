package dev.lanewise.core;

import java.util.concurrent.atomic.AtomicInteger;

/** An object that a {@link Context} lends and takes back, so that a warm call allocates nothing. */
public abstract class Reusable {
  /** The next object in the context's stack of lent objects, or in its list of free ones of this kind. */
  Reusable next;

  /** The index of its {@link Kind}. */
  int kind;

  /** Makes one that no context knows yet. */
  protected Reusable() {}

  /** Lets go of the caller's arrays, so that the context does not keep them alive. */
  protected abstract void forget();

  /**
   * A class of reusable objects, which keeps its one {@code Kind} in a constant.
   *
   * @param <T> that class
   */
  public abstract static class Kind<T extends Reusable> {
    private static final AtomicInteger COUNT = new AtomicInteger();

    final int index = COUNT.getAndIncrement();
    final Class<T> type;

    /** Makes the kind of a class. */
    protected Kind(Class<T> type) {
      this.type = type;
    }

    /** Makes one more. This is no lambda because the first lambda costs a new JVM some 20 ms. */
    protected abstract T create();
  }
}
