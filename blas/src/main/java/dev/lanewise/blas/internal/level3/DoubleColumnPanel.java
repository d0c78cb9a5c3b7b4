package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_STRIDE;
import static dev.lanewise.blas.internal.level3.DoubleColumnLoops.SUMS;
import static dev.lanewise.blas.internal.level3.DoubleTriangleKernels.ORDER;
import static dev.lanewise.core.DoubleWorkspace.START;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Reusable;
import java.util.Arrays;

/**
 * The fallback of {@link DoublePanel}, for tall panels: the same steps on the same packed T, on
 * {@link DoubleColumnLoops}. Each column x of X is an array, and in complex the next array holds i x.
 */
final class DoubleColumnPanel extends Reusable {
  private static final Kind<DoubleColumnPanel> KIND = new Kind<>(DoubleColumnPanel.class) {
    @Override
    protected DoubleColumnPanel create() {
      return new DoubleColumnPanel();
    }
  };

  /** So many columns of a transposed X are copied at a time, by way of the workspace. */
  private static final int COPIED_AT_ONCE = 16;

  private DoubleView x;
  private boolean reversed;
  private int cells;
  private int height;

  /** The columns of X, and then {@code ORDER} columns of sums. */
  private double[][] arrays;
  private int firstSum;
  private double[] workspace;

  private DoubleColumnPanel() {}

  /** Returns a panel that works on X, with its columns in reverse order if so asked. */
  static DoubleColumnPanel take(Context context, DoubleView x, boolean reversed) {
    DoubleColumnPanel panel = context.take(KIND);
    panel.x = x;
    panel.reversed = reversed;
    panel.cells = x.cellsPerElement();
    panel.height = x.rows() * panel.cells;
    panel.firstSum = x.columns() * panel.cells;
    panel.arrays = DoubleColumnArrays.take(context, panel.firstSum + ORDER, panel.height);
    panel.workspace = DoubleWorkspace.take(context, (long) COPIED_AT_ONCE * panel.height);
    return panel;
  }

  /** See {@link DoublePanel#solve}. */
  void solve(double alpha, double[] packed, int firstT) {
    load();
    for (int block = 0; block < x.columns(); block += ORDER) {
      addColumnsBefore(block, 1, alpha, packed, firstT);
      for (int j = block; j < Math.min(block + ORDER, x.columns()); j++) {
        double[] column = arrays[j * cells];
        int inT = firstT + j * PACKED_STRIDE;
        DoubleColumnLoops.addProducts(0, height, arrays, block * cells, j * cells, packed, inT, column);
        if (cells == 1) {
          DoubleColumnLoops.divide(0, height, packed[inT + j], column);
        } else {
          DoubleComplexPanel.divide(height, column, 0, packed, inT + 2 * j);
          DoubleComplexPanel.timesI(height, column, 0, arrays[2 * j + 1], 0);
        }
      }
    }
    store();
  }

  /** See {@link DoublePanel#multiply}. */
  void multiply(double alpha, double[] packed, int firstT) {
    load();
    for (int j = 0; cells == 2 && j < x.columns(); j++) {
      DoubleComplexPanel.timesI(height, arrays[2 * j], 0, arrays[2 * j + 1], 0);
    }
    for (int block = (x.columns() - 1) / ORDER * ORDER; block >= 0; block -= ORDER) {
      for (int j = Math.min(block + ORDER, x.columns()) - 1; j >= block; j--) {
        double[] column = arrays[j * cells];
        int inT = firstT + j * PACKED_STRIDE;
        if (cells == 1) {
          DoubleColumnLoops.multiply(0, height, packed[inT + j], column);
          DoubleColumnLoops.addProducts(0, height, arrays, block, j, packed, inT, column);
        } else {
          double[] sum = arrays[firstSum];
          Arrays.fill(sum, 0, height, 0);
          DoubleColumnLoops.addProducts(0, height, arrays, 2 * block, 2 * j + 2, packed, inT, sum);
          System.arraycopy(sum, 0, column, 0, height);
        }
      }
      addColumnsBefore(block, alpha, alpha, packed, firstT);
    }
    store();
  }

  /** X₂ ← alpha X₁ T₁₂ + beta X₂, where X₁ has the columns before the block and X₂ those in it. */
  private void addColumnsBefore(int block, double alpha, double beta, double[] packed, int firstT) {
    int columns = block > 0 || beta != 1 ? Math.min(ORDER, x.columns() - block) : 0;
    for (int j = 0; j < columns; j += SUMS) {
      for (int s = 0; s < SUMS; s++) {
        Arrays.fill(arrays[firstSum + j + s], 0, height, 0);
      }
      int inT = firstT + (block + j) * PACKED_STRIDE;
      DoubleColumnLoops.addProducts(0, height, arrays, 0, block * cells, packed, inT, inT + PACKED_STRIDE,
          inT + 2 * PACKED_STRIDE, 1, arrays, firstSum + j);
    }
    for (int j = 0; j < columns; j++) {
      DoubleColumnLoops.update(0, height, alpha, arrays[firstSum + j], beta, arrays[(block + j) * cells]);
    }
  }

  private void load() {
    for (int left = 0; left < x.columns(); left += COPIED_AT_ONCE) {
      int columns = Math.min(COPIED_AT_ONCE, x.columns() - left);
      DoubleCopy.pack(x, 0, left, x.rows(), columns, workspace, START, height);
      for (int j = 0; j < columns; j++) {
        System.arraycopy(workspace, START + j * height, arrayOf(left + j), 0, height);
      }
    }
  }

  private void store() {
    for (int left = 0; left < x.columns(); left += COPIED_AT_ONCE) {
      int columns = Math.min(COPIED_AT_ONCE, x.columns() - left);
      for (int j = 0; j < columns; j++) {
        System.arraycopy(arrayOf(left + j), 0, workspace, START + j * height, height);
      }
      DoubleCopy.unpack(x, 0, left, x.rows(), columns, workspace, START, height);
    }
  }

  private double[] arrayOf(int column) {
    return arrays[(reversed ? x.columns() - 1 - column : column) * cells];
  }

  @Override
  protected void forget() {
    arrays = null;
    workspace = null;
  }
}
