package dev.lanewise.core;

/**
 * The one table of block sizes and thresholds. A class reads what it needs once, into a constant.
 *
 * <p>Each row has the usual value and a shrunk one. The tests choose the second with
 * {@code -Dlanewise.test.tuning=shrunk}, so that blocked, recursive and threaded code runs on tiny matrices.
 */
public enum Tuning {
  // Level 1

  /** Vectors of so many bytes are cut into parts for threads. It fixes the order of a sum, as the next two do. */
  LEVEL1_SPLIT_BYTES(512 << 10, 1 << 10),

  /** Every part but the last has a multiple of so many elements. */
  LEVEL1_PART_ELEMENTS(16 << 10, 32),

  /** A sum is taken in blocks of this size, which keeps its rounding errors small. */
  LEVEL1_SUM_BLOCK_BYTES(32 << 10, 256),

  /** The search for the largest element reads one block of this size twice; in complex, a quarter of it. */
  LEVEL1_SEARCH_BLOCK_BYTES(16 << 10, 512),

  /** From so many vectors on, aligned stores gain more than the scalar steps up to the first of them cost. */
  LEVEL1_ALIGNED_VECTORS(32, 4),

  // Level 2 and bands. The rows marked "order" fix an order of summation.

  /** The fewest real elements that are worth a task: some 15 microseconds from the last cache. Order. */
  LEVEL2_TASK_ELEMENTS(1 << 17, 64),

  /** The fewest rows that are worth a thread while the matrix is in a cache, where short columns cost the most. */
  LEVEL2_TASK_ROWS_IN_CACHE(1024, 16),

  /** The same for a matrix in memory, and for any complex one. */
  LEVEL2_TASK_ROWS(256, 16),

  /** A larger matrix counts as being in memory. */
  LEVEL2_CACHED_BYTES(16 << 20, 4 << 10),

  /** So many real elements of a vector stay in L2 while the columns pass. Order. */
  LEVEL2_BLOCK_ROWS(8192, 48),

  /** A contiguous copy of a strided vector pays from so many real rows on, or half as many complex ones. Order. */
  LEVEL2_COPY_ROWS(24, 6),

  /** The copy also needs so many columns to pay. Order. */
  LEVEL2_COPY_COLUMNS(8, 2),

  /** Without the Vector API, gemv copies columns of so many rows or more, so that C2 vectorises its loop. */
  GEMV_ALIGNED_ROWS(128, 8),

  /** Where several strips cover a short matrix, they take turns on so many columns. */
  LEVEL2_STRIP_COLUMNS(64, 4),

  /** A real triangular product or solve copies a strided x from this order on. Order. */
  TRSV_COPY_ORDER(32, 10),

  /** A large triangle is cut into slabs of so many columns, whose rectangles are worth threads. Order. */
  TRSV_SLAB_COLUMNS(256, 8),

  /** A Hermitian product reads about so many elements twice in a row, while they are in L1. Order. */
  HEMV_CHUNK_ELEMENTS(1024, 64),

  /** A product with a complex band of up to so many diagonals goes by rows or columns, not in panels. Order. */
  COMPLEX_NARROW_DIAGONALS(20, 12),

  /** The same for a triangular product. Order. */
  COMPLEX_NARROW_TRIANGLE_DIAGONALS(40, 12),

  /** The same for a solve. Order. */
  COMPLEX_NARROW_SOLVE_DIAGONALS(16, 6),

  /** The elements of a real band in one task. Order. */
  BAND_TASK_ELEMENTS(1 << 15, 64),

  /** From so many elements of a real band on, threads pay. */
  BAND_THREADED_ELEMENTS(1 << 17, 128),

  /** So much of a symmetric band is still in L1 when it is read as its mirror image. Order. */
  SBMV_BLOCK_BYTES(32 << 10, 512),

  /** A product with a wide triangular band copies so many elements of x at a time. Order. */
  TBMV_CHUNK_COLUMNS(4096, 32),

  /** A solve with a wide band copies a strided x for so many columns at a time: a multiple of 16. Order. */
  TBSV_SEGMENT_COLUMNS(2048, 32),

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

  /** From this size on, C is taken to come from memory. */
  GEMM_STREAMED_C_BYTES(7 << 20, 16 << 10),

  /** Packing a factor pays once each of its elements is used in more than so many tiles. */
  GEMM_FEW_TILES(2, 1),

  /** While C's height and width are at most so many tiles' heights, nothing is packed that can be read in place. */
  GEMM_SMALL_TILES(3, 1),

  /** Up to so many multiply-adds, scalar code is done before A could be packed. */
  GEMM_TOO_TINY_TO_PACK(400, 8),

  /** Up to so many, it is done before GEMV would be with a transposed A. */
  GEMM_TOO_TINY_FOR_GEMV(130, 4),

  /** Up to so many, it is done before a masked kernel would be. */
  GEMM_TOO_TINY_TO_MASK(64, 4),

  /** The cells of the temporary matrix for a product with fewer rows than a vector, which is computed transposed. */
  GEMM_TRANSPOSED_CELLS(18_432, 256),

  /** A transposed matrix times up to so many vectors is done as dot products. */
  GEMM_DOTS_COLUMNS(8, 8),

  /** So much of each row goes into one dot product, so that the vectors' parts stay in L2. */
  GEMM_DOTS_LAYER_BYTES(32 << 10, 128),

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

  /** Up to so many elements of B, and within one small triangle, trsm and trmm are done before B could be packed. */
  TRIANGLE_TOO_TINY_TO_PACK(36, 4),

  /** Up to this order syrk and gemmtr compute the whole square. */
  GEMMTR_AS_SQUARE(16, 3),

  /** Up to this order syr2k and her2k compute one whole square, which wastes less than the tiles of two triangles. */
  RANK_2K_SQUARE(96, 4),

  // LAPACK

  /** The order of a real matrix up to which LU and sytrf work in place and in scalars. */
  SCALAR_ORDER(20, 2),

  /** The same for Cholesky. */
  SCALAR_CHOLESKY_ORDER(14, 2),

  /** The columns of a tall panel at which a recursion ends. */
  LEAF_COLUMNS(16, 2),

  /** The order of a real square matrix at which a recursion ends. It about fills L1. */
  LEAF_ORDER(80, 3),

  /** In a wide real leaf, LU and Cholesky eliminate so many columns one by one, and then hand them to GEMM. */
  LEAF_BLOCK(12, 1),

  /** The least width of the panels that a factorization shares out among threads. Widths grow by half of this. */
  NARROWEST_PANEL(96, 4),

  /** Their greatest width, which is the depth of the products that update the rest. */
  WIDEST_PANEL(240, 8),

  /** The most Householder reflectors that are applied as one block. */
  REFLECTOR_BLOCK(64, 3),

  /** The width of a panel whose pivots depend on the columns after it, as in sytrf and geqp3. */
  PIVOTED_PANEL(32, 3),

  /** How many columns of a triangle are copied at a time, to solve with it or because it is packed. */
  COPIED_PANEL(96, 3),

  /** From so many right-hand sides on, it pays to copy or to block a factor for Level 3. */
  MANY_RIGHT_SIDES(6, 2),

  /** From so many diagonals below the main one on, a band is factored in panels of so many columns. */
  BAND_PANEL(32, 3),

  /** The largest triangle that sytrd both reads and writes for each reflector. It stays in L3. */
  FUSED_TRIANGLE_BYTES(8 << 20, 2_000),

  /** The least part of such a triangle that is worth a thread. */
  FUSED_PART_BYTES(128 << 10, 50),

  /** How many reflectors of a larger triangle sytrd applies together. */
  TRIDIAGONAL_PANEL(32, 3),

  /** The order of a tridiagonal matrix up to which the QR iteration finds vectors faster than divide and conquer. */
  TRIDIAGONAL_LEAF(32, 3),

  /** The order of a real symmetric matrix up to which its eigenvalues are found in scalars. */
  TINY_EIGENPROBLEM(12, 2),

  /** So many sweeps of plane rotations are logged before a matrix is copied to take them. */
  LOGGED_SWEEPS(48, 2),

  /** Up to so many rows, a rotation is applied in the time that the next one waits for its square root. */
  UNLOGGED_ROWS(8, 2),

  /** The fewest pairs of cells to rotate that are worth another thread. */
  THREADED_ROTATIONS(200_000, 16),

  /** Up to so many cells, a matrix takes a reflector in plain loops on its way to or from bidiagonal form. */
  SCALAR_REFLECTOR_CELLS(100, 6),

  /** The least part of a pass in the reduction to bidiagonal form that is worth a thread. */
  BIDIAGONAL_PART_BYTES(256 << 10, 512),

  /** The order of a bidiagonal matrix at which divide and conquer ends. */
  BIDIAGONAL_LEAF(16, 2),

  // Eigenvalues of general matrices

  /** Up to this order the drivers use no BLAS to reach Hessenberg form, and keep each reflector in registers. */
  TINY_GENERAL_ORDER(12, 4),

  /** The columns of a panel of the reduction to Hessenberg form. */
  HESSENBERG_PANEL(32, 3),

  /** Up to this order that reduction is unblocked. It is more than a panel. */
  HESSENBERG_UNBLOCKED(96, 5),

  /** Up to this order the QR iteration chases one bulge at a time, and does not deflate early. */
  FRANCIS_ORDER(90, 7),

  /** The most bulges, of two shifts each, that a larger block is swept with. */
  MOST_BULGES(64, 4),

  /** The fewest rows by which those bulges move within one window. */
  LEAST_CHAIN_STEP(16, 3),

  /** The rows or columns outside a window that one task brings up to date. */
  WINDOW_STRIP(192, 8),

  /** The operations of that update that are worth another thread. */
  WINDOW_THREAD_WORK(2_000_000, 500),

  /** So many eigenvectors of a Schur form share the products of a back substitution. */
  EIGENVECTOR_GROUP(48, 5),

  /** The rows that such a substitution solves for without GEMM. They are at least 2. */
  SUBSTITUTION_ROWS(16, 2),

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
