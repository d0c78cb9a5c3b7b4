package dev.lanewise.core;

/**
 * The one table of block sizes and thresholds. A class reads what it needs once, into a constant.
 *
 * <p>Each row has the usual value and a shrunk one. The tests choose the second with
 * {@code -Dlanewise.test.tuning=shrunk}, so that blocked, recursive and threaded code runs on tiny matrices.
 */
public enum Tuning {
  // Level 1

  // Level 2 and bands

  // Level 3

  /** kc: the most that a packed column of B takes. It is less where the columns of a tile would fill half of L1. */
  GEMM_KC_BYTES(2048, 64),

  /** mc kc: the share of L2 that a packed block of A takes. */
  GEMM_MC_KC_PERCENT_OF_L2(50, 0),

  /** Its least size. With less, starting on each strip of B and C costs more than reading a part of A from L3. */
  GEMM_MC_KC_LEAST_BYTES(512 << 10, 1 << 10),

  /** kc nc: a packed block of B takes a fair share of L3. A is packed again for each, which then costs little. */
  GEMM_KC_NC_BYTES(3 << 20, 8 << 10),

  /** kc for a large factor that is read across its columns where it lies: each is a stream to prefetch. */
  GEMM_STREAMED_KC(16, 4),

  /** Packing a factor pays once each of its elements is used in more than so many tiles. */
  GEMM_FEW_TILES(2, 1),

  /** While C's height and width are at most so many tiles' heights, nothing is packed that can be read in place. */
  GEMM_SMALL_TILES(3, 1),

  /** Up to so many multiply-adds, scalar code is done before fewer rows than a vector could be padded. */
  GEMM_TOO_TINY_TO_PAD(400, 8),

  /** Up to so many, it is done before a transposed A could be packed. */
  GEMM_TOO_TINY_TO_PACK(130, 4),

  /** The cells of the temporary matrix for a product with fewer rows than a vector, which is computed transposed. */
  GEMM_TRANSPOSED_CELLS(18_432, 256),

  /** A thread's least share of a product, in vector multiply-adds: some 10 microseconds. */
  GEMM_LEAST_SHARE(60_000, 16),

  /** A share is cut further, for balance, into tasks so large that the packing which they repeat is a small part. */
  GEMM_LARGE_TASK(30_000_000, 64),

  /** The longest column in the fallback's loops. Three of A and three of sums stay in L1. */
  FALLBACK_MC_BYTES(5 << 10, 256),

  /** The fewest cells in a column for which those loops beat scalar tiles. */
  FALLBACK_LEAST_HEIGHT(32, 4),

  /** The fewest multiply-adds for which they are worth their packing. */
  FALLBACK_LEAST_WORK(8_000, 16),

  /** The part of A that they keep in L2. */
  FALLBACK_SLICE_BYTES(256 << 10, 512),

  /** The largest triangle that trsm and trmm don't halve, in cells. It stays in L2. */
  TRIANGLE_LEAF(264, 12),

  /** Up to this order syr2k and her2k compute one whole square, which wastes less than the tiles of two triangles. */
  RANK_2K_SQUARE(96, 4),

  // LAPACK

  // The runtime

  /** How much workspace a context keeps for its next call. */
  KEPT_WORKSPACE_BYTES(24 << 20, 24 << 20),

  /** How long a thread stays awake for more work. Waking one takes some 50 microseconds, a whole mid-sized call. */
  SPIN_MICROSECONDS(200, 200),

  /** The bursts of rehearsal in one of a kernel's turns, which take about a second. */
  BURSTS_IN_A_TURN(150, 10),

  /** How long one of the library's threads sleeps without work before it ends. */
  IDLE_MILLISECONDS(10_000, 100);

  private final int value;

  Tuning(int usual, int shrunk) {
    value = Settings.TESTS_SHRINK_TUNING ? shrunk : usual;
  }

  /** Returns the value in this JVM. */
  public int value() {
    return value;
  }
}
