package dev.lanewise.lapack.internal.general;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.lapack.internal.DoubleRange;

/**
 * What a {@link DoubleBulge} does, for a real matrix so small that the time goes to waiting for each reflector. Here
 * the reflector stays in registers, and takes one root and one division: it is I + f u uᵀ with f = −2 / uᵀu. The shifts
 * are the eigenvalues of the last two rows, of which only the sum and the product are needed.
 */
final class DoubleTinySweep {
  private DoubleTinySweep() {}

  /** Sweeps the active block, whose order is 3 or more. */
  static void sweep(DoubleSchurForm form) {
    double[] h = form.cells;
    int ld = form.h.ld();
    int end = form.end;
    int top = form.cell(form.start, form.start);
    int corner = form.cell(end - 2, end - 2);
    // With [a b; c d] in the corner, this is the first column of (H − a)(H − d) − b c.
    double lessA = h[top] - h[corner];
    double d = h[corner + ld + 1];
    double x = multiplyAdd(lessA, h[top] - d, h[top + ld] * h[top + 1] - h[corner + ld] * h[corner + 1]);
    double y = h[top + 1] * (lessA + (h[top + ld + 1] - d));
    double z = h[top + 1] * h[top + ld + 2];
    reflect(form, form.start, 1, x, y, z);
    for (int k = form.start + 1, cell = top + 1; k < end - 1; k++, cell += ld + 1) {
      // In the last step, y stands in for the row of z.
      int toZ = k + 2 < end ? 2 : 1;
      h[cell] = reflect(form, k, toZ - 1, h[cell], h[cell + 1], toZ == 2 ? h[cell + 2] : 0);
      h[cell + 1] = 0;
      h[cell + toZ] = 0;
    }
  }

  /**
   * Applies the reflector that maps (x, y, z) to a multiple of e1 to the rows and columns from k on, and returns that
   * multiple.
   *
   * @param yToZ 1, or 0 for a reflector of order 2, whose z is 0
   */
  private static double reflect(DoubleSchurForm form, int k, int yToZ, double x, double y, double z) {
    double squares = multiplyAdd(x, x, multiplyAdd(y, y, z * z));
    if (!DoubleRange.isSafe(squares)) {
      double size = Math.abs(x) + Math.abs(y) + Math.abs(z);
      double scale = DoubleRange.scaleToOne(size);
      return size > 0 && size <= Double.MAX_VALUE ? reflect(form, k, yToZ, scale * x, scale * y, scale * z) / scale : x;
    }
    double norm = Math.copySign(Math.sqrt(squares), x);
    double head = x + norm;
    double f = -1 / (head * norm);
    int ld = form.h.ld();
    int columns = (form.whole ? form.order() : form.end) - k;
    reflectLines(form.cells, form.cell(k, k), columns, ld, 1, 1 + yToZ, head, y, z, f);
    int firstRow = form.whole ? 0 : form.start;
    int rows = Math.min(k + 4, form.end) - firstRow;
    reflectLines(form.cells, form.cell(firstRow, k), rows, form.h.rowStride(), ld, ld + yToZ * ld, head, y, z, f);
    DoubleView basis = form.z;
    if (basis != null) {
      int stride = basis.ld();
      reflectLines(basis.array(), basis.cell(0, k), basis.rows(), basis.rowStride(), stride, stride + yToZ * stride,
          head,
          y, z, f);
    }
    return -norm;
  }

  /**
   * Adds f u uᵀ (x, y, z) to so many triples that lie a stride apart. z is stored first, since it may stand in y's
   * cell.
   */
  private static void reflectLines(double[] b, int first, int count, int stride, int toY, int toZ, double u0, double u1,
      double u2, double f) {
    double w0 = f * u0;
    double w1 = f * u1;
    double w2 = f * u2;
    for (int i = first, end = first + count * stride; i != end; i += stride) {
      double x = b[i];
      double y = b[i + toY];
      double z = b[i + toZ];
      double sum = multiplyAdd(u0, x, multiplyAdd(u1, y, u2 * z));
      b[i + toZ] = multiplyAdd(w2, sum, z);
      b[i + toY] = multiplyAdd(w1, sum, y);
      b[i] = multiplyAdd(w0, sum, x);
    }
  }
}
