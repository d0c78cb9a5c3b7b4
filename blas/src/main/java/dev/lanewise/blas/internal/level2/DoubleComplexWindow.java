package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.nextZero;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.nextZeroOfBoth;
import static dev.lanewise.core.DoubleMath.LANES;

/**
 * Calls the kernels of a {@link ComplexSweep} on a window of a matrix in {@link Columns}: the rows from {@code top} to
 * {@code bottom - 1} of the columns from {@code left} to {@code right - 1}, as far as they lie within kl diagonals below
 * the main one and ku above. So a dense matrix is a band that is wide enough, and a triangle is one with kl or ku of 0,
 * or of -1 without its diagonal.
 *
 * <p>The kernels call the vector with an element for each row u, and that with one for each column v. Their
 * {@code firstA}, {@code firstU} and {@code firstV} belong to row and column 0 of the matrix, whatever the window.
 */
final class DoubleComplexWindow {
  /** The fewest rows that go to a vector kernel. */
  static final int VECTOR_ROWS = Math.max(4, LANES / 2);

  /** Whether C2 can exchange the parts of the numbers in a vector. It cannot rearrange two lanes, and would box them. */
  static final boolean VECTORS_SWAP = LANES > 2;

  private DoubleComplexWindow() {}

  static void sweep(ComplexSweep sweep, DoubleOperands operands, int top, int bottom, int left, int right) {
    if (sweep != ComplexSweep.NONZERO_AXPYS && sweep != ComplexSweep.RANK_ONE && !sweep.isHermitian()) {
      callKernel(sweep, operands, top, bottom, left, right);
      return;
    }
    DoubleVectorView x = operands.x;
    DoubleVectorView v = sweep.writesAlongColumns() ? x : operands.y;
    for (int j = left, end; j < right; j = end + 1) {
      end = sweep == ComplexSweep.HERMITIAN_RANK_TWO
          ? nextZeroOfBoth(j, right, x.array, x.first, x.stride, v.array, v.first, v.stride)
          : nextZero(j, right, v.array, v.first, v.stride);
      callKernel(sweep, operands, top, bottom, j, end);
    }
    if (sweep.isHermitian()) {
      DoubleColumnView a = operands.a;
      DoubleComplexHer.makeDiagonalReal(left, right, a.array, a.first, a.step, a.growth);
    }
  }

  /** Takes all columns of the window, even where v is 0. */
  private static void callKernel(ComplexSweep sweep, DoubleOperands operands, int top, int bottom, int left,
      int right) {
    DoubleColumnView a = operands.a;
    DoubleVectorView u = sweep.writesAlongColumns() ? operands.y : operands.x;
    DoubleVectorView v = sweep.writesAlongColumns() ? operands.x : operands.y;
    Conjugate conjugate = operands.conjugate;
    double alphaRe = operands.alphaRe;
    double alphaIm = operands.alphaIm;
    switch (sweep) {
      case AXPYS, NONZERO_AXPYS -> DoubleComplexAxpys.add(top, bottom, left, right, a.kl, a.ku, conjugate, alphaRe,
          alphaIm, a.array, a.first, a.step, a.growth, u.array, u.first, u.stride, v.array, v.first, v.stride);
      case DOTS -> DoubleComplexDots.add(top, bottom, left, right, a.kl, a.ku, conjugate, alphaRe, alphaIm, a.array,
          a.first, a.step, a.growth, u.array, u.first, u.stride, v.array, v.first, v.stride);
      case RANK_ONE, HERMITIAN_RANK_ONE -> DoubleComplexRankOne.add(top, bottom, left, right, a.kl, a.ku, conjugate,
          alphaRe, alphaIm, a.array, a.first, a.step, a.growth, u.array, u.first, u.stride, v.array, v.first, v.stride);
      case HERMITIAN_RANK_TWO -> DoubleComplexRankTwo.add(top, bottom, left, right, a.kl, a.ku, conjugate, alphaRe,
          alphaIm, a.array, a.first, a.step, a.growth, u.array, u.first, u.stride, v.array, v.first, v.stride);
      case NARROW_ROWS -> DoubleComplexBandRows.multiply(BandOutput.ADD, top, bottom, right, a.kl, a.ku,
          conjugate.signOfA, alphaRe, alphaIm, a.array, a.first, a.step, u.array, u.first, u.stride, v.array, v.first,
          v.stride);
      case NARROW_DOTS -> DoubleComplexBandDots.multiply(BandOutput.ADD, top, bottom, left, right, a.kl, a.ku,
          conjugate.signOfA, alphaRe, alphaIm, a.array, a.first, a.step, u.array, u.first, v.array, v.first);
    }
  }
}
