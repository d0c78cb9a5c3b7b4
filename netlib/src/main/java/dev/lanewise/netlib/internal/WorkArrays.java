package dev.lanewise.netlib.internal;

import dev.lanewise.core.Checks;

/** Fortran's workspace arguments. Lanewise has workspace of its own, and only reports sizes through these. */
final class WorkArrays {
  /** The length by which a call asks for the size, and does nothing else. */
  static final int QUERY = -1;

  private WorkArrays() {}

  /**
   * Checks an array of workspace, of which the first cell always gets the size.
   *
   * @param declared the length that the caller states, as in {@code lwork}
   * @param written the cells that a call other than a query may write
   */
  static void check(String routine, String name, int length, int offset, int declared, int written, boolean isQuery) {
    int needed = isQuery ? 1 : Math.max(1, written);
    if (!isQuery && declared < needed) {
      throw new IllegalArgumentException(routine + ": l" + name + " = " + declared + ", but it must be at least "
          + needed + ", or -1 for a query");
    }
    Checks.span(routine, name, length, offset, needed);
  }

  static void report(double[] work, int offset, double size) {
    work[offset] = Math.max(1, size);
  }

  /** Rounds up, since from 2^24 on the nearest float may be too small. */
  static void report(float[] work, int offset, double size) {
    float nearest = (float) Math.max(1, size);
    work[offset] = nearest < size ? Math.nextUp(nearest) : nearest;
  }

  /** F2J's gelsd leaves iwork alone in a query, so its callers may pass an empty one. The cast saturates. */
  static void report(int[] iwork, int offset, double size) {
    if (offset >= 0 && offset < Checks.length(iwork)) {
      iwork[offset] = (int) Math.max(1, size);
    }
  }
}
