package dev.lanewise.blas.internal.level2;

/** How a kernel for narrow complex bands stores its results. The order matters where its output is its input. */
enum BandOutput {
  /** It adds them to the output, from the first to the last. */
  ADD(true, true),
  /** It adds them from the last to the first. */
  ADD_BACKWARD(true, false),
  /** It overwrites the output, from the first to the last. */
  SET(false, true),
  /** It overwrites the output from the last to the first. */
  SET_BACKWARD(false, false);

  final boolean adds;
  final boolean ascending;

  BandOutput(boolean adds, boolean ascending) {
    this.adds = adds;
    this.ascending = ascending;
  }

  static BandOutput of(boolean adds, boolean ascending) {
    if (adds) {
      return ascending ? ADD : ADD_BACKWARD;
    }
    return ascending ? SET : SET_BACKWARD;
  }
}
