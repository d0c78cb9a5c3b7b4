package dev.lanewise.blas.internal.level3;

import dev.lanewise.core.Caches;
import dev.lanewise.core.Context;
import dev.lanewise.core.Tuning;

/** Goto's block sizes, from the {@link Tuning} table and this machine's caches. */
final class DoubleBlocking {
  /** The cells of a cache line. */
  static final int CACHE_LINE = 64 / Double.BYTES;

  /** The depth of a layer. The columns of B for one tile fill at most half of L1. */
  static final int KC = Math.min(Tuning.GEMM_KC_BYTES.value() / Double.BYTES,
      Math.max(64, Caches.CURRENT.l1() / 2 / (DoubleMicroKernels.columns(Access.PACKED) * Double.BYTES) / 64 * 64));

  /** The elements from one packed column of B to the next. The extra cache line puts them into different sets of L1. */
  static final int PACKED_STRIDE = KC + CACHE_LINE;

  /** The cells of a packed block of A. */
  static final int MC_KC = cellsWithinHeap(Math.max(Tuning.GEMM_MC_KC_LEAST_BYTES.value(),
      (int) ((long) Caches.CURRENT.l2() * Tuning.GEMM_MC_KC_PERCENT_OF_L2.value() / 100)));

  /** The real columns of a packed block of B. */
  static final int NC = cellsWithinHeap(Tuning.GEMM_KC_NC_BYTES.value()) / PACKED_STRIDE;

  private DoubleBlocking() {}

  /** Returns the cells in so many bytes, or fewer if two such blocks in every context would fill an eighth of the heap. */
  static int cellsWithinHeap(int bytes) {
    long share = Runtime.getRuntime().maxMemory() / 8 / Context.AT_ONCE / 2;
    return (int) Math.min(bytes, Math.max(128 << 10, share)) / Double.BYTES;
  }
}
