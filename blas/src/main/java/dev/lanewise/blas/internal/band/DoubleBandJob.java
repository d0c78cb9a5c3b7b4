package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.core.Context;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;

/** y ← alpha op(A) x + beta y, cut into stretches of y. The cuts depend on the band alone, never on the threads. */
public final class DoubleBandJob extends Job {
  /** The elements of A in a task, unless the band is so wide that tasks would cut most columns. */
  private static final int TASK_ELEMENTS = Tuning.BAND_TASK_ELEMENTS.value();

  private static final int LONGEST_TASK = 1 << 15;
  private static final int THREADED_ELEMENTS = Tuning.BAND_THREADED_ELEMENTS.value();
  private static final int SYMMETRIC_BLOCK = Tuning.SBMV_BLOCK_BYTES.value() / Double.BYTES;

  private static final Kind<DoubleBandJob> KIND = new Kind<>(DoubleBandJob.class) {
    @Override
    protected DoubleBandJob create() {
      return new DoubleBandJob();
    }
  };

  /** op(A); for a symmetric A, its stored triangle. */
  final DoubleBand band = new DoubleBand();

  /** For a symmetric A, the transpose of the stored triangle without its diagonal. Otherwise it has no array. */
  private final DoubleBand mirror = new DoubleBand();

  final DoubleBandProduct product = new DoubleBandProduct();
  private final DoubleBandProduct mirrorProduct = new DoubleBandProduct();

  private double beta;
  private int firstColumn;
  private int endColumn;

  // The tasks cover the elements of y from fromY, which may be negative, to toY - 1.
  private int fromY;
  private int toY;
  private int taskLength;

  private DoubleBandJob() {
    product.band = band;
    mirrorProduct.band = mirror;
  }

  /** Returns a job that needs its matrix, then its input and output. */
  public static DoubleBandJob take(Context context) {
    return context.take(KIND);
  }

  /** Sets op(A) for an m × n matrix that is not empty. */
  public void setGeneral(boolean transposed, int m, int n, int kl, int ku, double[] a, int firstA, int lda) {
    band.set(transposed, m, n, kl, ku, a, firstA, lda);
  }

  /** Sets a symmetric n × n matrix that is not empty, with k diagonals on each side of the main one. */
  void setSymmetric(boolean upper, int n, int k, double[] a, int firstA, int lda) {
    band.set(false, n, n, upper ? 0 : k, upper ? k : 0, a, firstA, lda);
    mirror.set(true, n, n, upper ? -1 : k, upper ? k : -1, a, firstA, lda);
  }

  /** Sets alpha and x. */
  public void setInput(double alpha, double[] x, int firstX, int strideX) {
    product.setInput(alpha, x, firstX, strideX);
    if (mirror.a != null) {
      mirrorProduct.setInput(alpha, x, firstX, strideX);
    }
  }

  /** Sets beta and y. */
  public void setOutput(double beta, double[] y, int firstY, int strideY) {
    this.beta = beta;
    product.setOutput(y, firstY, strideY);
    if (mirror.a != null) {
      mirrorProduct.setOutput(y, firstY, strideY);
    }
  }

  /** Multiplies by a range of A's columns. Of the elements of y before {@code toY}, it scales those that they reach. */
  public void multiply(Context context, int firstColumn, int endColumn, int toY) {
    this.firstColumn = firstColumn;
    this.endColumn = endColumn;
    this.toY = toY;
    // The tiles start here, so a task of whole vectors cuts no tile.
    fromY = band.transposed ? firstColumn : firstColumn - band.ku;
    int width = band.width();
    long elements = (long) width * (endColumn - firstColumn);
    if (elements <= TASK_ELEMENTS) {
      multiplyStretch(context, fromY, toY);
      return;
    }
    int shortest = band.transposed ? 0 : 2 * Math.min(width, LONGEST_TASK / 2);
    taskLength = wholeTiles(Math.max(TASK_ELEMENTS / width, shortest));
    int tasks = (int) ((toY - 1L - fromY) / taskLength + 1);
    runAll(context, tasks, elements < THREADED_ELEMENTS ? 1 : tasks);
  }

  @Override
  protected void run(Context context, int task) {
    int from = fromY + task * taskLength;
    int column = firstColumn + task * taskLength;
    if (column < endColumn) {
      band.touchForProduct(column, column + Math.min(taskLength, endColumn - column));
    }
    multiplyStretch(context, from, (int) Math.min(toY, (long) from + taskLength));
  }

  /** Computes the elements of y from {@code from} to {@code to - 1}. */
  private void multiplyStretch(Context context, int from, int to) {
    int scaled = Math.max(from, 0);
    if (scaled >= to) {
      return;
    }
    DoubleScaling.real(to - scaled, beta, product.y, product.firstY + scaled * product.strideY, product.strideY);
    if (mirror.a != null) {
      addSymmetric(context, from, to);
    } else if (band.transposed) {
      product.add(context, 0, Integer.MAX_VALUE, from, to);
    } else {
      product.add(context, from, to, firstColumn, endColumn);
    }
  }

  /** Adds the triangle and its mirror by turns, so that the second finds the columns in the cache. */
  private void addSymmetric(Context context, int from, int to) {
    int block = wholeTiles(SYMMETRIC_BLOCK / band.width());
    int shift = band.ku & (LANES - 1);
    long endOfBlocks = Math.min(endColumn, (long) to + band.ku);
    for (long next = (long) from - wholeTiles(band.kl); next < endOfBlocks; next += block) {
      int j = (int) next;
      product.add(context, from, to, j + shift, (int) Math.min(next + shift + block, endOfBlocks));
      mirrorProduct.add(context, 0, endColumn, Math.max(j, from), (int) Math.min(next + block, to));
    }
  }

  /** Returns the least multiple of the lanes that is more than {@code count}. */
  private static int wholeTiles(int count) {
    return (count + LANES) & -LANES;
  }

  @Override
  protected void forget() {
    band.a = null;
    mirror.a = null;
    product.forget();
    mirrorProduct.forget();
  }
}
