package dev.lanewise.lapack.internal;

import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Reusable;

/** {@link DoubleWorkspace} for indices. */
public final class IntWorkspace extends Reusable {
  private static final int[] NONE = {};

  private static final Kind<IntWorkspace> KIND = new Kind<>(IntWorkspace.class) {
    @Override
    protected IntWorkspace create() {
      return new IntWorkspace();
    }
  };

  private int[] kept = NONE;

  private IntWorkspace() {}

  /** Returns an array of at least this length that holds anything, until the context is released to an earlier mark. */
  public static int[] take(Context context, int length) {
    IntWorkspace workspace = context.take(KIND);
    return workspace.kept.length >= length ? workspace.kept : workspace.grow(context, length);
  }

  private int[] grow(Context context, int length) {
    int[] array = new int[Math.max(length, kept.length + kept.length / 4)];
    kept = context.mayKeep((long) kept.length * Integer.BYTES, (long) array.length * Integer.BYTES) ? array : NONE;
    return array;
  }

  @Override
  protected void forget() {}
}
