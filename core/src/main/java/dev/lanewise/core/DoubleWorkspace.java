package dev.lanewise.core;

/** Working memory from a context's stack. Each level of nesting has an array of its own. */
public final class DoubleWorkspace extends Reusable {
  /**
   * The first cell to use. It starts a cache line if the array's 16-byte header does, which is so in G1 for an array
   * that has regions to itself. Elsewhere it costs nothing.
   */
  public static final int START = 48 / Double.BYTES;

  /** The most cells that are kept for the next call: 8 MB. A larger workspace is allocated each time. */
  public static final int MOST_KEPT = (8 << 20) / Double.BYTES - 64;

  /** The most cells that a Java array has room for. */
  private static final int MOST = Integer.MAX_VALUE - 8 - START;

  /** G1 cuts the heap into some 2,048 regions of at least 1 MB, and an array of half a region gets its own. */
  private static final long HALF_A_REGION =
      Long.highestOneBit(Math.max(1 << 20, Runtime.getRuntime().maxMemory() / 2048) - 1) / Double.BYTES;

  private static final double[] NONE = {};

  private static final Kind<DoubleWorkspace> KIND = new Kind<>(DoubleWorkspace.class) {
    @Override
    protected DoubleWorkspace create() {
      return new DoubleWorkspace();
    }
  };

  private double[] kept = NONE;

  private DoubleWorkspace() {}

  /**
   * Returns an array that holds anything, with room for so many cells from {@link #START} on. It is the caller's until
   * the context is released to an earlier mark.
   *
   * @throws OutOfMemoryError if the heap, or any Java array, is too small
   */
  public static double[] take(Context context, long cells) {
    DoubleWorkspace workspace = context.take(KIND);
    return workspace.kept.length - START >= cells ? workspace.kept : workspace.grow(context, cells);
  }

  /**
   * As {@link #take}, but large enough for {@link #START} to start a cache line in G1, if so much can be kept. Vector
   * stores that straddle two lines take about twice as long.
   */
  public static double[] takeAligned(Context context, long cells) {
    return take(context, HALF_A_REGION <= MOST_KEPT ? Math.max(cells, HALF_A_REGION) : cells);
  }

  private double[] grow(Context context, long cells) {
    if (cells > MOST) {
      throw new OutOfMemoryError("a workspace of " + cells + " cells is more than a Java array holds");
    }
    if (cells > MOST_KEPT) {
      return new double[START + (int) cells];
    }
    // The quarter more keeps a program with growing sizes from allocating on every call.
    double[] array = new double[START + (int) Math.min(MOST_KEPT, Math.max(cells, kept.length + kept.length / 4))];
    kept = context.mayKeep((long) kept.length * Double.BYTES, (long) array.length * Double.BYTES) ? array : NONE;
    return array;
  }

  @Override
  protected void forget() {}
}
