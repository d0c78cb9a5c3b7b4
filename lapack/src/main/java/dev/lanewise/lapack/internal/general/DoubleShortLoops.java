package dev.lanewise.lapack.internal.general;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.VectorGate;

/**
 * The loops that apply a {@link DoubleShortReflector}, and the gate of their vector kernels. Each takes a triple
 * (x, y, z) from a column or a row, forms the sum s = x + v1 y + v2 z, and subtracts tau s (1, v1, v2). In complex, v
 * is conjugated in the sum of a column, and in the multiples of a row.
 */
final class DoubleShortLoops extends VectorGate {
  private static final int REHEARSED_CELLS = 9 * LANES;

  static final DoubleShortLoops GATE = new DoubleShortLoops();

  private final DoubleShortReflector rehearsed = new DoubleShortReflector();
  private final double[] zeros = new double[3 * REHEARSED_CELLS];

  private DoubleShortLoops() {
    super("dhseqr reflectors");
  }

  /** B ← R B on the columns that start at the cells from {@code first} to before {@code end}. */
  static void reflectRows(DoubleShortReflector r, double[] b, int first, int end, int stride) {
    if (r.complex) {
      if (r.order == 3) {
        threeComplexRows(r, b, first, end, stride);
      } else {
        twoComplexRows(r, b, first, end, stride);
      }
    } else if (r.order == 3) {
      threeRows(r, b, first, end, stride);
    } else {
      twoRows(r, b, first, end, stride);
    }
  }

  /**
   * B ← B R on so many cells of the columns x, y and z. For the order 2, z is y once more: it adds nothing to the sum,
   * and what is stored to it is then overwritten by y's result.
   */
  static void reflectColumns(DoubleShortReflector r, int cells, double[] b, int firstX, int firstY, int firstZ) {
    // C2 cannot exchange the parts of a complex number in a vector of two lanes.
    boolean inVectors = cells >= LANES && (LANES > 2 || !r.complex) && GATE.admits(10L * cells);
    if (r.complex) {
      if (inVectors) {
        DoubleShortKernels.complexColumns(r, cells, b, firstX, firstY, firstZ);
      } else {
        complexColumns(r, cells, b, firstX, firstY, firstZ);
      }
    } else if (inVectors) {
      DoubleShortKernels.columns(r, cells, b, firstX, firstY, firstZ);
    } else {
      columns(r, cells, b, firstX, firstY, firstZ);
    }
  }

  private static void threeRows(DoubleShortReflector r, double[] b, int first, int end, int stride) {
    double v1 = r.v1Re;
    double v2 = r.v2Re;
    double t0 = -r.tau;
    double t1 = t0 * v1;
    double t2 = t0 * v2;
    for (int i = first; i != end; i += stride) {
      double x = b[i];
      double z = b[i + 2];
      double y = b[i + 1];
      double sum = multiplyAdd(v2, z, multiplyAdd(v1, y, x));
      b[i] = multiplyAdd(t0, sum, x);
      b[i + 1] = multiplyAdd(t1, sum, y);
      b[i + 2] = multiplyAdd(t2, sum, z);
    }
  }

  private static void twoRows(DoubleShortReflector r, double[] b, int first, int end, int stride) {
    double v1 = r.v1Re;
    double t0 = -r.tau;
    double t1 = t0 * v1;
    for (int i = first; i != end; i += stride) {
      double x = b[i];
      double y = b[i + 1];
      double sum = multiplyAdd(v1, y, x);
      b[i] = multiplyAdd(t0, sum, x);
      b[i + 1] = multiplyAdd(t1, sum, y);
    }
  }

  private static void threeComplexRows(DoubleShortReflector r, double[] b, int first, int end, int stride) {
    double v1Re = r.v1Re;
    double v1Im = r.v1Im;
    double v2Re = r.v2Re;
    double v2Im = r.v2Im;
    double minusV1Im = -v1Im;
    double minusV2Im = -v2Im;
    double t0 = -r.tau;
    for (int i = first; i != end; i += stride) {
      double xRe = b[i];
      double zIm = b[i + 5];
      double xIm = b[i + 1];
      double yRe = b[i + 2];
      double yIm = b[i + 3];
      double zRe = b[i + 4];
      double re =
          t0 * multiplyAdd(v2Im, zIm, multiplyAdd(v2Re, zRe, multiplyAdd(v1Im, yIm, multiplyAdd(v1Re, yRe, xRe))));
      double im = t0 * multiplyAdd(minusV2Im, zRe,
          multiplyAdd(v2Re, zIm, multiplyAdd(minusV1Im, yRe, multiplyAdd(v1Re, yIm, xIm))));
      b[i] = xRe + re;
      b[i + 1] = xIm + im;
      b[i + 2] = multiplyAdd(minusV1Im, im, multiplyAdd(v1Re, re, yRe));
      b[i + 3] = multiplyAdd(v1Im, re, multiplyAdd(v1Re, im, yIm));
      b[i + 4] = multiplyAdd(minusV2Im, im, multiplyAdd(v2Re, re, zRe));
      b[i + 5] = multiplyAdd(v2Im, re, multiplyAdd(v2Re, im, zIm));
    }
  }

  private static void twoComplexRows(DoubleShortReflector r, double[] b, int first, int end, int stride) {
    double v1Re = r.v1Re;
    double v1Im = r.v1Im;
    double minusV1Im = -v1Im;
    double t0 = -r.tau;
    for (int i = first; i != end; i += stride) {
      double xRe = b[i];
      double yIm = b[i + 3];
      double xIm = b[i + 1];
      double yRe = b[i + 2];
      double re = t0 * multiplyAdd(v1Im, yIm, multiplyAdd(v1Re, yRe, xRe));
      double im = t0 * multiplyAdd(minusV1Im, yRe, multiplyAdd(v1Re, yIm, xIm));
      b[i] = xRe + re;
      b[i + 1] = xIm + im;
      b[i + 2] = multiplyAdd(minusV1Im, im, multiplyAdd(v1Re, re, yRe));
      b[i + 3] = multiplyAdd(v1Im, re, multiplyAdd(v1Re, im, yIm));
    }
  }

  static void columns(DoubleShortReflector r, int cells, double[] b, int firstX, int firstY, int firstZ) {
    double v1 = r.v1Re;
    double v2 = r.v2Re;
    double t0 = -r.tau;
    double t1 = t0 * v1;
    double t2 = t0 * v2;
    for (int i = 0; i < cells; i++) {
      double x = b[firstX + i];
      double y = b[firstY + i];
      double z = b[firstZ + i];
      double sum = multiplyAdd(v2, z, multiplyAdd(v1, y, x));
      b[firstZ + i] = multiplyAdd(t2, sum, z);
      b[firstY + i] = multiplyAdd(t1, sum, y);
      b[firstX + i] = multiplyAdd(t0, sum, x);
    }
  }

  static void complexColumns(DoubleShortReflector r, int cells, double[] b, int firstX, int firstY, int firstZ) {
    double v1Re = r.v1Re;
    double v1Im = r.v1Im;
    double v2Re = r.v2Re;
    double v2Im = r.v2Im;
    double minusV1Im = -v1Im;
    double minusV2Im = -v2Im;
    double t0 = -r.tau;
    for (int i = 0; i < cells; i += 2) {
      double xRe = b[firstX + i];
      double xIm = b[firstX + i + 1];
      double yRe = b[firstY + i];
      double yIm = b[firstY + i + 1];
      double zRe = b[firstZ + i];
      double zIm = b[firstZ + i + 1];
      double re = t0 * (multiplyAdd(v2Re, zRe, multiplyAdd(v1Re, yRe, xRe)) - multiplyAdd(v2Im, zIm, v1Im * yIm));
      double im = t0 * (multiplyAdd(v2Re, zIm, multiplyAdd(v1Re, yIm, xIm)) + multiplyAdd(v2Im, zRe, v1Im * yRe));
      b[firstZ + i] = multiplyAdd(v2Im, im, multiplyAdd(v2Re, re, zRe));
      b[firstZ + i + 1] = multiplyAdd(minusV2Im, re, multiplyAdd(v2Re, im, zIm));
      b[firstY + i] = multiplyAdd(v1Im, im, multiplyAdd(v1Re, re, yRe));
      b[firstY + i + 1] = multiplyAdd(minusV1Im, re, multiplyAdd(v1Re, im, yIm));
      b[firstX + i] = xRe + re;
      b[firstX + i + 1] = xIm + im;
    }
  }

  @Override
  protected void rehearse() {
    for (int cells = LANES; cells <= REHEARSED_CELLS; cells += LANES) {
      DoubleShortKernels.columns(rehearsed, cells, zeros, 0, REHEARSED_CELLS, 2 * REHEARSED_CELLS);
      if (LANES > 2) {
        DoubleShortKernels.complexColumns(rehearsed, cells, zeros, 0, REHEARSED_CELLS, 2 * REHEARSED_CELLS);
      }
    }
  }
}
