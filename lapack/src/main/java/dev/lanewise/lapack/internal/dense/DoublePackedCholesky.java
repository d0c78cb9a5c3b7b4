package dev.lanewise.lapack.internal.dense;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Layout.ROW_MAJOR;
import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Side.RIGHT;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.herk;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.trmm;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.trsm;
import static dev.lanewise.lapack.internal.DoubleStrided.BLAS;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.leaf.DoubleLeaf;

/**
 * {@link DoubleCholesky} on a packed triangle. It unpacks one or two panels at a time, so that Level 3 does the work
 * without a full copy. As there, an upper triangle is the lower triangle L of the transpose.
 */
public final class DoublePackedCholesky extends Reusable {
  private static final int PANEL = Tuning.COPIED_PANEL.value();
  private static final int MANY_RIGHT_SIDES = Tuning.MANY_RIGHT_SIDES.value();

  private static final Kind<DoublePackedCholesky> KIND = new Kind<>(DoublePackedCholesky.class) {
    @Override
    protected DoublePackedCholesky create() {
      return new DoublePackedCholesky();
    }
  };

  private double[] array;
  private int offset;
  private int n;
  private boolean complex;
  private boolean upper;

  /** Whether the rows of L are contiguous, and not its columns. */
  private boolean byRows;

  /** Room for the panel that is being computed, and for one that it reads. Both are null until they are needed. */
  private DoubleView written;
  private DoubleView read;

  private DoublePackedCholesky() {}

  /** Views a packed triangle of order n, at least 1. */
  public static DoublePackedCholesky of(Context context, boolean complex, Layout layout, Uplo uplo, int n,
      double[] array, int offset) {
    DoublePackedCholesky packed = context.take(KIND);
    packed.array = array;
    packed.offset = offset;
    packed.n = n;
    packed.complex = complex;
    packed.upper = uplo == UPPER;
    packed.byRows = packed.upper == (layout == COL_MAJOR);
    return packed;
  }

  /** Overwrites the triangle with its factor. Returns the order of the first bad minor, or 0. */
  public int factor(Context context) {
    takePanels(context);
    DoubleLeaf leaf = DoubleLeaf.takeForBlocks(context, complex, n, Math.min(n, PANEL));
    int mark = context.mark();
    for (int j = 0; j < n; j += PANEL) {
      DoubleView panel = unpack(j, j, written);
      for (int k = 0; k < j; k += PANEL) {
        int inner = context.mark();
        DoubleCholesky.subtractProducts(context, unpack(j, k, read), panel);
        context.release(inner);
      }
      int info = DoubleCholesky.factorTrapezoid(context, leaf, panel);
      transfer(false, j, j, panel);
      if (info != 0) {
        return j + info;
      }
      context.release(mark);
    }
    return 0;
  }

  /** B ← A⁻¹ B, from the factor. */
  public void solve(Context context, DoubleView b) {
    boolean inPanels = b.columns() >= MANY_RIGHT_SIDES;
    if (inPanels) {
      takePanels(context);
    }
    // For an upper triangle, L Lᴴ is the conjugate of A.
    if (upper) {
      DoubleMatrices.conjugate(b);
    }
    if (inPanels) {
      solveInPanels(context, b);
    } else {
      for (int j = 0; j < b.columns(); j++) {
        solveColumn(NO_TRANS, b, j);
        solveColumn(CONJ_TRANS, b, j);
      }
    }
    if (upper) {
      DoubleMatrices.conjugate(b);
    }
  }

  /** Overwrites the factor with the triangle of A⁻¹. If its diagonal has a 0, returns the number of that instead. */
  public int invert(Context context) {
    for (int j = 0; j < n; j++) {
      if (DoubleStrided.size(complex, array, cell(j, j)) == 0) {
        return j + 1;
      }
    }
    takePanels(context);
    for (int j = lastPanel(); j >= 0; j -= PANEL) {
      invertPanel(context, j);
    }
    for (int j = 0; j < n; j += PANEL) {
      multiplyPanelByAdjoint(context, j);
    }
    return 0;
  }

  private void solveColumn(Transpose trans, DoubleView b, int j) {
    Layout layout = byRows ? ROW_MAJOR : COL_MAJOR;
    if (complex) {
      BLAS.ztpsv(layout, LOWER, trans, NON_UNIT, n, array, offset, b.array(), b.cell(0, j) / 2, b.rowStride() / 2);
    } else {
      BLAS.dtpsv(layout, LOWER, trans, NON_UNIT, n, array, offset, b.array(), b.cell(0, j), b.rowStride());
    }
  }

  private void solveInPanels(Context context, DoubleView b) {
    int mark = context.mark();
    for (int k = 0; k < n; k += PANEL) {
      DoubleView l = unpack(k, k, read);
      DoubleView x = rows(b, k, l.columns());
      trsm(context, LEFT, LOWER, NON_UNIT, 1, triangle(l), x);
      gemm(context, -1, rectangle(l), x, 1, rowsFrom(b, k + l.columns()));
      context.release(mark);
    }
    for (int k = lastPanel(); k >= 0; k -= PANEL) {
      DoubleView l = unpack(k, k, read);
      DoubleView x = rows(b, k, l.columns());
      gemm(context, -1, rectangle(l).adjoint(), rowsFrom(b, k + l.columns()), 1, x);
      trsm(context, LEFT, UPPER, NON_UNIT, 1, triangle(l).adjoint(), x);
      context.release(mark);
    }
  }

  /** X21 = −X22 L21 L11⁻¹ and X11 = L11⁻¹, where the panels after this one already hold X22. */
  private void invertPanel(Context context, int j) {
    int mark = context.mark();
    DoubleView panel = unpack(j, j, written);
    for (int k = lastPanel(); k > j; k -= PANEL) {
      int inner = context.mark();
      DoubleView x = unpack(k, k, read);
      DoubleView part = rows(panel, k - j, x.columns());
      gemm(context, 1, rectangle(x), part, 1, rowsFrom(panel, k - j + x.columns()));
      trmm(context, LEFT, LOWER, NON_UNIT, 1, triangle(x), part);
      context.release(inner);
    }
    trsm(context, RIGHT, LOWER, NON_UNIT, -1, triangle(panel), rectangle(panel));
    DoubleTriangles.invert(context, LOWER, NON_UNIT, triangle(panel));
    transfer(false, j, j, panel);
    context.release(mark);
  }

  /** This panel of Xᴴ X is X11ᴴ X11 + X21ᴴ X21 above X22ᴴ X21, where the panels after it still hold X22. */
  private void multiplyPanelByAdjoint(Context context, int j) {
    int mark = context.mark();
    DoubleView panel = unpack(j, j, written);
    DoubleTriangles.multiplyByAdjoint(context, triangle(panel));
    herk(context, LOWER, 1, rectangle(panel).adjoint(), 1, triangle(panel));
    for (int k = j + PANEL; k < n; k += PANEL) {
      int inner = context.mark();
      DoubleView x = unpack(k, k, read);
      DoubleView part = rows(panel, k - j, x.columns());
      trmm(context, LEFT, UPPER, NON_UNIT, 1, triangle(x).adjoint(), part);
      gemm(context, 1, rectangle(x).adjoint(), rowsFrom(panel, k - j + x.columns()), 1, part);
      context.release(inner);
    }
    transfer(false, j, j, panel);
    context.release(mark);
  }

  private int lastPanel() {
    return (n - 1) / PANEL * PANEL;
  }

  private static DoubleView triangle(DoubleView panel) {
    return rows(panel, 0, panel.columns());
  }

  private static DoubleView rectangle(DoubleView panel) {
    return rowsFrom(panel, panel.columns());
  }

  private static DoubleView rows(DoubleView a, int i, int count) {
    return a.block(i, 0, count, a.columns());
  }

  private static DoubleView rowsFrom(DoubleView a, int i) {
    return rows(a, i, a.rows() - i);
  }

  private void takePanels(Context context) {
    if (written == null) {
      int width = Math.min(n, PANEL);
      written = byRows ? DoubleMatrices.columnMajorWorkspace(context, complex, width, n).transpose()
          : DoubleMatrices.columnMajorWorkspace(context, complex, n, width);
      read = DoubleMatrices.workspace(context, written, n, width);
    }
  }

  /** Copies the panel of L that starts at column j, from row i on. */
  private DoubleView unpack(int i, int j, DoubleView room) {
    DoubleView panel = room.block(0, 0, n - i, Math.min(PANEL, n - j));
    transfer(true, i, j, panel);
    return panel;
  }

  /** Copies between a panel and the block of L that starts at (i, j), leaving out what is above the diagonal. */
  private void transfer(boolean unpacks, int i, int j, DoubleView panel) {
    int cells = panel.cellsPerElement();
    for (int line = 0; line < (byRows ? panel.rows() : panel.columns()); line++) {
      int row = byRows ? line : Math.max(0, j + line - i);
      int column = byRows ? 0 : line;
      int count = byRows ? Math.min(panel.columns(), i + line - j + 1) : panel.rows() - row;
      if (unpacks) {
        System.arraycopy(array, cell(i + row, j + column), panel.array(), panel.cell(row, column), count * cells);
      } else {
        System.arraycopy(panel.array(), panel.cell(row, column), array, cell(i + row, j + column), count * cells);
      }
    }
  }

  private int cell(int i, int j) {
    long element = offset + (byRows ? j + i * (i + 1L) / 2 : i + j * (2L * n - j - 1) / 2);
    return (int) (complex ? 2 * element : element);
  }

  @Override
  protected void forget() {
    array = null;
    written = null;
    read = null;
  }
}
