package dev.lanewise.blas.internal.level3;

import dev.lanewise.blas.internal.threads.Pool;
import dev.lanewise.core.Caches;

/** Goto's block sizes, from this machine's caches. */
final class DoubleBlocking {
  private static final int CACHE_LINE = 64 / Double.BYTES;

  /** kc: the columns of B for one tile fill half of L1, with 2 KB each at most. */
  static final int DEPTH = Math.max(64, Math.min(2048 / Double.BYTES,
      Caches.CURRENT.l1() / 2 / (DoubleKernels.columns(Access.PACKED) * Double.BYTES) / 64 * 64));

  /** An odd number of cache lines, so that the packed columns of B fall into different sets of the cache. */
  static final int PACKED_LDB = DEPTH + CACHE_LINE;

  /**
   * mc kc: a packed block of A fills half of L2, but has 512 KB at least. With less, starting on each strip of B and C
   * costs more than reading a part of A from L3, which the processor prefetches well.
   */
  static final int BLOCK_OF_A = fitting(Math.max(512 << 10, Caches.CURRENT.l2() / 2));

  /** nc: a packed block of B takes 3 MB, a fair share of L3. A is packed again for each, which then costs little. */
  static final int COLUMNS = fitting(3 << 20) / PACKED_LDB;

  private DoubleBlocking() {}

  /** Returns the elements in so many bytes, or fewer if all threads' blocks would take over an eighth of the heap. */
  private static int fitting(int bytes) {
    long share = Runtime.getRuntime().maxMemory() / 8 / Pool.FEW / 2;
    return (int) Math.min(bytes, Math.max(128 << 10, share)) / Double.BYTES;
  }
}
