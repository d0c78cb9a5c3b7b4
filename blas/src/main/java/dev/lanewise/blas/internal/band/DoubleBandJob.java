package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.internal.threads.Job;
import dev.lanewise.blas.internal.threads.Pool;

/** y ← alpha op(A) x + beta y, cut into stretches of y. The cuts depend on the band alone, never on the threads. */
final class DoubleBandJob extends Job {
  /** The most elements of {@link #chunk}. */
  static final int CHUNK = 4096;

  /** The elements of A in a task, unless the band is so wide that tasks would cut most columns. */
  private static final int TASK_ELEMENTS = 1 << 15;

  private static final int LONGEST_TASK = 1 << 15;

  /** From so many elements of A on, threads pay. */
  private static final int THREADED_ELEMENTS = 1 << 17;

  /** So many elements of a symmetric band are still in a near cache when they are read again. */
  private static final int CACHED_ELEMENTS = (32 << 10) / Double.BYTES;

  private static final Pool<DoubleBandJob> POOL = new Pool<>() {
    @Override
    protected DoubleBandJob create() {
      return new DoubleBandJob();
    }
  };

  /** op(A); for a symmetric A, its stored triangle. */
  final DoubleBand band = new DoubleBand();

  /** For a symmetric A, the transpose of the stored triangle without its diagonal. Otherwise it has no array. */
  final DoubleBand mirror = new DoubleBand();

  private double[] chunk;

  private double alpha;
  private double[] x;
  private int offX;
  private int incX;
  private double beta;
  private double[] y;
  private int offY;
  private int incY;

  private int firstColumn;
  private int endColumn;
  private int firstY;
  private int endY;
  private int taskLength;

  private DoubleBandJob() {}

  static DoubleBandJob borrow() {
    return POOL.borrow();
  }

  /** Returns room for a piece of a vector. It is no scratch because the tasks may borrow that. */
  double[] chunk() {
    if (chunk == null) {
      chunk = new double[CHUNK];
    }
    return chunk;
  }

  void setInput(double alpha, double[] x, int offX, int incX) {
    this.alpha = alpha;
    this.x = x;
    this.offX = offX;
    this.incX = incX;
  }

  void setOutput(double beta, double[] y, int offY, int incY) {
    this.beta = beta;
    this.y = y;
    this.offY = offY;
    this.incY = incY;
  }

  /** Multiplies by a range of A's columns. It scales the elements of y below {@code endY} that they reach. */
  void multiply(int threads, int firstColumn, int endColumn, int endY) {
    this.firstColumn = firstColumn;
    this.endColumn = endColumn;
    this.endY = endY;
    // Cuts that are whole vectors away from here fall between tiles.
    firstY = band.transposed ? firstColumn : firstColumn - band.ku;
    int width = band.width();
    long elements = (long) width * (endColumn - firstColumn);
    if (elements <= TASK_ELEMENTS) {
      multiply(firstY, endY);
      return;
    }
    int uncut = band.transposed ? 0 : 2 * Math.min(width, LONGEST_TASK / 2);
    taskLength = wholeTiles(Math.max(TASK_ELEMENTS / width, uncut));
    runAll((int) ((endY - 1L - firstY) / taskLength + 1), elements < THREADED_ELEMENTS ? 1 : threads);
  }

  @Override
  protected void run(int task) {
    int first = firstY + task * taskLength;
    int column = firstColumn + task * taskLength;
    if (column < endColumn) {
      band.touchForProduct(column, column + Math.min(taskLength, endColumn - column));
    }
    multiply(first, (int) Math.min(endY, (long) first + taskLength));
  }

  private void multiply(int first, int end) {
    int firstScaled = Math.max(first, 0);
    if (firstScaled >= end) {
      return;
    }
    DoubleColumns.scale(end - firstScaled, beta, y, offY + firstScaled * incY, incY);
    if (mirror.a != null) {
      addSymmetric(first, end);
    } else if (band.transposed) {
      band.add(0, Integer.MAX_VALUE, first, end, alpha, x, offX, incX, y, offY, incY);
    } else {
      band.add(first, end, firstColumn, endColumn, alpha, x, offX, incX, y, offY, incY);
    }
  }

  /** Adds the triangle and its mirror by turns, so that the second finds the columns in the cache. */
  private void addSymmetric(int first, int end) {
    int block = wholeTiles(CACHED_ELEMENTS / band.width());
    int shift = band.ku & (LANES - 1);
    long endOfBlocks = Math.min(endColumn, (long) end + band.ku);
    for (long next = (long) first - wholeTiles(band.kl); next < endOfBlocks; next += block) {
      int j = (int) next;
      band.add(first, end, j + shift, (int) Math.min(next + shift + block, endOfBlocks), alpha, x, offX, incX, y, offY,
          incY);
      mirror.add(0, endColumn, Math.max(j, first), (int) Math.min(next + block, end), alpha, x, offX, incX, y, offY,
          incY);
    }
  }

  private static int wholeTiles(int count) {
    return (count + LANES) & -LANES;
  }

  @Override
  protected void forget() {
    band.a = null;
    mirror.a = null;
    x = null;
    y = null;
  }
}
