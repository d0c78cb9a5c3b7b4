package dev.lanewise.blas.internal;

import dev.lanewise.blas.internal.level1.DoubleComplexUpdates;
import java.util.Arrays;

/** y ← beta y as every product of the BLAS means it: if beta is 0, y is not read, and if it is 1, y is not written. */
public final class DoubleScaling {
  /** A loop that the compiler has vectorised takes longer to start than so many elements take one by one. */
  private static final int SHORT = 8;

  private DoubleScaling() {}

  /** Scales a real vector. The stride must not be 0. */
  public static void real(int n, double beta, double[] y, int firstY, int strideY) {
    if (strideY != 1 || n <= SHORT) {
      oneByOne(n, beta, y, firstY, strideY);
    } else if (beta != 1) {
      contiguous(n, beta, y, firstY);
    }
  }

  /** The same in a loop that is small enough to be inlined, for callers that know the vector to be short. */
  public static void oneByOne(int n, double beta, double[] y, int firstY, int strideY) {
    if (beta == 1) {
      return;
    }
    for (int cell = firstY, end = firstY + n * strideY; cell != end; cell += strideY) {
      y[cell] = beta == 0 ? 0 : beta * y[cell];
    }
  }

  /** Scales a complex vector by complex multiplication, even if beta is real. The stride must not be 0. */
  public static void complex(int n, double betaRe, double betaIm, double[] y, int firstY, int strideY) {
    if (betaRe == 0 && betaIm == 0) {
      parts(n, 0, y, firstY, strideY);
    } else if (betaRe != 1 || betaIm != 0) {
      DoubleComplexUpdates.scale(1, n, betaRe, betaIm, y, firstY, strideY);
    }
  }

  /** Scales a real or complex matrix or vector. A real beta scales each part alone, so an infinity makes no NaN. */
  public static void scale(double betaRe, double betaIm, DoubleView c) {
    boolean byRows = c.rows() == 1 || (c.isTransposed() && c.columns() > 1);
    int lines = byRows ? c.rows() : c.columns();
    int n = byRows ? c.columns() : c.rows();
    int stride = n == 1 ? c.cellsPerElement() : byRows ? c.columnStride() : c.rowStride();
    for (int line = 0; line < lines; line++) {
      int first = byRows ? c.cell(line, 0) : c.cell(0, line);
      if (!c.isComplex()) {
        real(n, betaRe, c.array(), first, stride);
      } else if (betaIm == 0) {
        parts(n, betaRe, c.array(), first, stride);
      } else {
        complex(n, betaRe, c.isConjugated() ? -betaIm : betaIm, c.array(), first, stride);
      }
    }
  }

  private static void parts(int n, double beta, double[] y, int firstY, int strideY) {
    if (strideY == 2 || n == 1) {
      real(2 * n, beta, y, firstY, 1);
    } else {
      real(n, beta, y, firstY, strideY);
      real(n, beta, y, firstY + 1, strideY);
    }
  }

  private static void contiguous(int n, double beta, double[] y, int firstY) {
    if (beta == 0) {
      Arrays.fill(y, firstY, firstY + n, 0);
    } else {
      for (int cell = firstY; cell < firstY + n; cell++) {
        y[cell] *= beta;
      }
    }
  }
}
