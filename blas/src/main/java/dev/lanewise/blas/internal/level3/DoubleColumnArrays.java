package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.level3.DoubleBlocking.CACHE_LINE;

import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Reusable;

/** The workspace of {@link DoubleColumnLoops}: an array for each column. */
final class DoubleColumnArrays extends Reusable {
  private static final Kind<DoubleColumnArrays> KIND = new Kind<>(DoubleColumnArrays.class) {
    @Override
    protected DoubleColumnArrays create() {
      return new DoubleColumnArrays();
    }
  };

  private static final double[][] NONE = {};

  private double[][] kept = NONE;
  private int keptHeight;

  private DoubleColumnArrays() {}

  /** Returns at least so many arrays of at least so many cells, which hold anything, until the context is released. */
  static double[][] take(Context context, int count, int height) {
    DoubleColumnArrays arrays = context.take(KIND);
    return arrays.kept.length >= count && arrays.keptHeight >= height ? arrays.kept
        : arrays.grow(context, count, Math.max(height, DoubleColumnLoops.PROFILED_HEIGHT));
  }

  /**
   * With its header each array is an odd number of whole cache lines. The JVM puts them one after the other, so all have
   * the same alignment, and C2 aligns them all when it aligns one. That doubles the speed.
   */
  private double[][] grow(Context context, int count, int height) {
    int lines = Split.count(Math.max(height, keptHeight) - DoubleWorkspace.START, CACHE_LINE);
    int newHeight = DoubleWorkspace.START + Split.roundUp(lines, 2) * CACHE_LINE;
    double[][] columns = new double[Math.max(count, kept.length)][newHeight];
    boolean keeps = context.mayKeep(bytes(kept.length, keptHeight), bytes(columns.length, newHeight));
    kept = keeps ? columns : NONE;
    keptHeight = keeps ? newHeight : 0;
    return columns;
  }

  private static long bytes(int count, int height) {
    return (long) count * height * Double.BYTES;
  }

  @Override
  protected void forget() {}
}
