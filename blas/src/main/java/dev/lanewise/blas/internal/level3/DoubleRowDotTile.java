package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import java.util.Arrays;

/** The dot products of up to four rows of A with a few columns of B, as one sum for each lane. */
final class DoubleRowDotTile extends VectorGate {
  static final int ROWS = 4;

  /** The fallback passes over so many cells once for each lane, while they are in L1. */
  private static final int PIECE = 32 * LANES;

  private static final int REHEARSED = 16 * LANES;
  private static final int EMPTY_CALLS = 8;

  static final DoubleRowDotTile NARROW = new DoubleRowDotTile(2);

  /** Its 16 sums need 32 registers. */
  static final DoubleRowDotTile WIDE = Platform.VECTOR_REGISTERS >= 32 ? new DoubleRowDotTile(4) : NARROW;

  final int width;

  private final double[] zeros = new double[REHEARSED];

  private DoubleRowDotTile(int width) {
    super("dgemm dots " + ROWS + "x" + width);
    this.width = width;
  }

  /**
   * Writes the lanes' sums for row i and column j to {@code sums}, from the cell {@code (i + ROWS j) LANES} on.
   *
   * @param count the terms of each product, a multiple of {@code LANES}. They are adjacent in both A and B.
   */
  void sum(int count, double[] a, int firstA, int strideA, int rows, double[] b, int firstB, int strideB, int columns,
      double[] sums) {
    if (!admits(2L * count * rows * columns)) {
      sumByScalars(count, a, firstA, strideA, rows, b, firstB, strideB, columns, sums);
    } else if (width == 2) {
      DoubleRowDotKernels.sum2(count, a, firstA, strideA, rows, b, firstB, strideB, columns, sums);
    } else {
      DoubleRowDotKernels.sum4(count, a, firstA, strideA, rows, b, firstB, strideB, columns, sums);
    }
  }

  /** The same without vectors. Rows and columns past the last one repeat it. */
  static void sumByScalars(int count, double[] a, int firstA, int strideA, int rows, double[] b, int firstB,
      int strideB, int columns, double[] sums) {
    Arrays.fill(sums, 0, ROWS * Split.roundUp(columns, 2) * LANES, 0);
    for (int front = 0; front < count; front += PIECE) {
      for (int j = 0; j < columns; j += 2) {
        for (int lane = 0; lane < LANES; lane++) {
          addToLane(Math.min(PIECE, count - front), a, firstA + front + lane, strideA, rows, b,
              firstB + j * strideB + front + lane, j + 1 < columns ? strideB : 0, sums, ROWS * j * LANES + lane);
        }
      }
    }
  }

  private static void addToLane(int count, double[] a, int row0, int strideA, int rows, double[] b, int column,
      int strideB, double[] sums, int at) {
    int row1 = row0 + Math.min(1, rows - 1) * strideA;
    int row2 = row0 + Math.min(2, rows - 1) * strideA;
    int row3 = row0 + Math.min(3, rows - 1) * strideA;
    double left0 = sums[at], left1 = sums[at + LANES], left2 = sums[at + 2 * LANES], left3 = sums[at + 3 * LANES];
    int next = at + ROWS * LANES;
    double right0 = sums[next], right1 = sums[next + LANES];
    double right2 = sums[next + 2 * LANES], right3 = sums[next + 3 * LANES];
    for (int p = 0; p < count; p += LANES) {
      double left = b[column + p];
      double right = b[column + strideB + p];
      left0 = multiplyAdd(a[row0 + p], left, left0);
      right0 = multiplyAdd(a[row0 + p], right, right0);
      left1 = multiplyAdd(a[row1 + p], left, left1);
      right1 = multiplyAdd(a[row1 + p], right, right1);
      left2 = multiplyAdd(a[row2 + p], left, left2);
      right2 = multiplyAdd(a[row2 + p], right, right2);
      left3 = multiplyAdd(a[row3 + p], left, left3);
      right3 = multiplyAdd(a[row3 + p], right, right3);
    }
    sums[at] = left0;
    sums[at + LANES] = left1;
    sums[at + 2 * LANES] = left2;
    sums[at + 3 * LANES] = left3;
    sums[next] = right0;
    sums[next + LANES] = right1;
    sums[next + 2 * LANES] = right2;
    sums[next + 3 * LANES] = right3;
  }

  @Override
  protected void rehearse() {
    for (int call = 0; call <= EMPTY_CALLS; call++) {
      int count = call == 0 ? REHEARSED : 0;
      if (width == 2) {
        DoubleRowDotKernels.sum2(count, zeros, 0, 0, ROWS, zeros, 0, 0, width, zeros);
      } else {
        DoubleRowDotKernels.sum4(count, zeros, 0, 0, ROWS, zeros, 0, 0, width, zeros);
      }
    }
  }
}
