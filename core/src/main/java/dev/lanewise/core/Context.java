package dev.lanewise.core;

import java.util.Arrays;

/**
 * What one call works with: a number of threads, and a stack of workspace, views and jobs.
 *
 * <p>A call {@linkplain #borrow borrows} one context at the API and passes it down. Only borrowing can wait, so routines
 * nest freely. A context belongs to one thread; each task of a {@link Job} gets that of the thread which runs it.
 *
 * <pre>{@code
 * int mark = context.mark();
 * double[] workspace = DoubleWorkspace.take(context, cells);
 * ...
 * context.release(mark);
 * }</pre>
 *
 * <p>No {@code finally} is needed, since closing the context releases everything.
 */
public final class Context implements AutoCloseable {
  /** The most contexts that long calls hold at one time. More would have no processor to run on. */
  public static final int AT_ONCE = Math.max(4, 2 * Workers.PROCESSORS);

  /** Calls of up to so many operations have a pool of their own, so that they don't wait for long calls to end. */
  private static final long SHORT_CALL = 1 << 22;

  /** In a small heap, the long calls' contexts together keep a quarter of it at most. */
  private static final long MOST_KEPT_BYTES = Math.min(Tuning.KEPT_WORKSPACE_BYTES.value(),
      Math.max(1 << 20, Runtime.getRuntime().maxMemory() / 4 / AT_ONCE));

  private static final ContextPool FOR_SHORT_CALLS = new ContextPool(AT_ONCE);
  private static final ContextPool FOR_LONG_CALLS = new ContextPool(AT_ONCE);

  /** The place in a pool that this goes back to, or null. */
  private final ContextPool.Slot slot;

  /** The head of the list of free objects of each kind. */
  private Reusable[] free = new Reusable[32];

  private Reusable lastLent;
  private int lentCount;
  private int threads = 1;

  /** The size of the workspace that outlives the call. */
  private long keptBytes;

  /** Whether this call has had workspace that there was no room to keep. */
  private boolean isCrowded;

  /** Whether earlier calls have left workspace. */
  private boolean hasLeftovers;

  Context(ContextPool.Slot slot) {
    this.slot = slot;
  }

  /**
   * Returns a context for the caller's sole use until it closes it. If {@link #AT_ONCE} calls are running, it waits for
   * one of them to end, which bounds the memory. An interrupt stays pending.
   *
   * @param threads how many threads the call may use
   * @param work roughly how many arithmetic operations the call takes
   */
  public static Context borrow(int threads, long work) {
    ContextPool pool = work <= SHORT_CALL ? FOR_SHORT_CALLS : FOR_LONG_CALLS;
    Context context = pool.tryBorrow();
    if (context == null) {
      // A thread that is inside a call must not wait: the calls that it would wait for may be waiting for it.
      boolean nested = Workers.includeCurrentThread() || FOR_SHORT_CALLS.isLentToCurrentThread()
          || FOR_LONG_CALLS.isLentToCurrentThread();
      context = nested ? new Context(null) : pool.borrow();
    }
    context.threads = threads;
    return context;
  }

  /** Returns how many threads the call may use. Inside a task of a {@link Job} it is 1. */
  public int threads() {
    return threads;
  }

  void setThreads(int threads) {
    this.threads = threads;
  }

  /** Lends an object until a {@link #release} to an earlier mark. Its fields hold what its last use left in them. */
  public <T extends Reusable> T take(Reusable.Kind<T> kind) {
    if (kind.index >= free.length) {
      free = Arrays.copyOf(free, 2 * kind.index);
    }
    Reusable item = free[kind.index];
    if (item == null) {
      item = kind.create();
      item.kind = kind.index;
    }
    free[kind.index] = item.next;
    item.next = lastLent;
    lastLent = item;
    lentCount++;
    return kind.type.cast(item);
  }

  /** Returns the height of the stack, for {@link #release}. */
  public int mark() {
    return lentCount;
  }

  /** Takes back all that was lent since {@code mark}. */
  public void release(int mark) {
    for (; lentCount > mark; lentCount--) {
      Reusable item = lastLent;
      item.forget();
      lastLent = item.next;
      item.next = free[item.kind];
      free[item.kind] = item;
    }
  }

  /**
   * Asks whether a reusable object may keep more memory after the call, and counts it if so.
   *
   * @param oldBytes what the object was allowed to keep before, which it gives up either way
   * @param newBytes what it wants to keep instead
   */
  public boolean mayKeep(long oldBytes, long newBytes) {
    keptBytes -= oldBytes;
    boolean fits = keptBytes + newBytes <= MOST_KEPT_BYTES;
    keptBytes += fits ? newBytes : 0;
    isCrowded |= !fits;
    return fits;
  }

  /** Releases everything, and gives the context back. */
  @Override
  public void close() {
    try {
      release(0);
      if (isCrowded && hasLeftovers) {
        // What earlier, larger calls have left must not keep later ones allocating for good.
        Arrays.fill(free, null);
        keptBytes = 0;
      }
      isCrowded = false;
      hasLeftovers = keptBytes > 0;
    } finally {
      if (slot != null) {
        slot.vacate();
      }
    }
  }
}
