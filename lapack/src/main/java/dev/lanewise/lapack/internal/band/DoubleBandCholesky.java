package dev.lanewise.lapack.internal.band;

import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.herk;

import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleElimination;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.dense.DoubleCholesky;
import dev.lanewise.lapack.internal.leaf.DoubleLeaf;

/** {@link DoubleCholesky} in a band, whose factor has the same diagonals. */
public final class DoubleBandCholesky {
  private static final int PANEL = Tuning.BAND_PANEL.value();

  private DoubleBandCholesky() {}

  /** Overwrites a triangular band with its factor. Returns the order of the first bad minor, or 0. */
  public static int factor(Context context, Uplo uplo, DoubleBandMatrix a) {
    boolean wide = Math.min(a.below + a.above, a.rows - 1) >= PANEL;
    if (wide && !a.isColumnMajor()) {
      DoubleBandMatrix copy = a.inColumnMajor(context);
      int info = factor(context, uplo, copy);
      copy.copyTo(a);
      return info;
    }
    DoubleBandMatrix lower = uplo == LOWER ? a : a.transpose(context);
    return wide ? factorInPanels(context, lower)
        : DoubleElimination.cholesky(a.complex, a.rows, lower.below, a.array, a.cell(0, 0), lower.down, lower.right);
  }

  /** B ← A⁻¹ B, from the factor of A. */
  public static void solve(Uplo uplo, DoubleBandMatrix factor, DoubleView b) {
    for (int l = 0; l < b.columns(); l++) {
      factor.solveTriangle(uplo, uplo == LOWER ? NO_TRANS : CONJ_TRANS, b, l);
      factor.solveTriangle(uplo, uplo == LOWER ? CONJ_TRANS : NO_TRANS, b, l);
    }
  }

  /** A panel reaches out of the band, so it is factored in a dense copy. The triangle that it updates is within it. */
  private static int factorInPanels(Context context, DoubleBandMatrix a) {
    int n = a.columns;
    int most = PANEL + Math.min(a.below, n);
    DoubleView panels = DoubleMatrices.columnMajorWorkspace(context, a.complex, most, PANEL);
    DoubleLeaf leaf = DoubleLeaf.takeForBlocks(context, a.complex, most, PANEL);
    int mark = context.mark();
    for (int j = 0, width; j < n; j += width, context.release(mark)) {
      width = Math.min(PANEL, n - j);
      int count = Math.min(a.below, n - j - width);
      DoubleView panel = panels.block(0, 0, width + count, width);
      a.load(j, j, panel);
      int info = DoubleCholesky.factorTrapezoid(context, leaf, panel);
      a.store(j, j, panel);
      if (info != 0) {
        return j + info;
      }
      herk(context, LOWER, -1, panel.block(width, 0, count, width), 1,
          a.block(context, j + width, j + width, count, count));
    }
    return 0;
  }
}
