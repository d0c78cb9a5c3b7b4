package dev.lanewise.blas.internal.level3;

/** Cuts a length into nearly equal pieces. */
final class Split {
  private Split() {}

  /** Returns how many pieces of at most this size a length needs. */
  static int count(int length, int size) {
    return (length - 1) / size + 1;
  }

  /** Rounds a length up to a multiple of a power of two. */
  static int roundUp(int length, int powerOfTwo) {
    return (length + powerOfTwo - 1) & -powerOfTwo;
  }

  /**
   * Returns where a piece starts, which is a multiple of {@code unit}, or the length for the piece after the last. What
   * is left of a unit goes to the last piece. There must be no more pieces than whole units, unless there is just one.
   */
  static int start(int piece, int pieces, int length, int unit) {
    return piece == pieces ? length : (int) ((long) (length / unit) * piece / pieces) * unit;
  }
}
