package dev.lanewise.blas.internal.level3;

import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;

/** The epilogue of the BLAS: C ← alpha sums + beta C, on a part of C. */
final class DoubleUpdate implements DoubleEpilogue {
  /** It is column-major: neither transposed nor conjugated. */
  DoubleView c;

  /** Whether {@link #c} is the transpose of the caller's matrix, so that the product to add is Bᵀ Aᵀ. */
  boolean transposed;

  double alpha;
  double alphaIm;
  double beta;

  private double betaIm;
  private Part part;

  void set(Part part, double alpha, double alphaIm, double beta, double betaIm, DoubleView c) {
    transposed = c.isTransposed();
    this.c = transposed ? c.transpose() : c;
    this.part = transposed ? part.transpose() : part;
    this.alpha = alpha;
    this.alphaIm = alphaIm;
    this.beta = beta;
    this.betaIm = betaIm;
  }

  double betaIm() {
    return betaIm;
  }

  /** Tells whether there is a product to add, for factors of this depth. If not, they must not be read. */
  boolean hasTerms(int k) {
    return k > 0 && (alpha != 0 || alphaIm != 0);
  }

  /** C ← beta C, after which beta is 1. */
  void applyBeta(Context context) {
    for (int j = 0; j < c.columns(); j++) {
      int mark = context.mark();
      int top = part.firstRow(j, 0);
      DoubleScaling.scale(beta, betaIm, c.block(top, j, part.endRow(j, c.rows()) - top, 1));
      context.release(mark);
    }
    beta = 1;
    betaIm = 0;
  }

  /** The kernels take only a real beta, so any other is applied beforehand. */
  void makeBetaReal(Context context) {
    if (betaIm != 0) {
      applyBeta(context);
    }
  }

  @Override
  public Part part() {
    return part;
  }

  @Override
  public void store(DoubleBlockKernel block) {
    block.addTo(c, part, alpha, alphaIm, block.front == 0 ? beta : 1);
  }
}
