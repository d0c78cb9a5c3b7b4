package dev.lanewise.blas.internal.level2;

import static dev.lanewise.core.DoubleWorkspace.START;

import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;

/**
 * A real or complex vector of {@link DoubleOperands}. The vector kernels need adjacent elements, so a driver may move
 * the view to workspace for a while. The elements keep their numbers there.
 */
final class DoubleVectorView {
  int cellsPerElement;
  double[] array;
  int first;
  int stride;

  // Where the vector lies while the view is in workspace.
  private double[] home;
  private int homeFirst;
  private int homeStride;

  void set(double[] array, int first, int stride) {
    this.array = array;
    this.first = first;
    this.stride = stride;
  }

  /** Returns the cell where element i starts. */
  int cell(int i) {
    return first + i * stride;
  }

  /** Moves to a copy of the elements from {@code from} to {@code to - 1}. */
  void moveToCopy(Context context, int from, int to) {
    moveToWorkspace(context, from, to - from);
    copy(to - from, home, homeFirst + from * homeStride, homeStride, array, START, stride);
  }

  /** Copies those elements back to the vector. */
  void writeBack(int from, int to) {
    copy(to - from, array, START, stride, home, homeFirst + from * homeStride, homeStride);
  }

  /** Moves to n zeros for each of so many parts. Element i of a part has the number {@code part * n + i}. */
  void moveToSums(Context context, int n, int parts) {
    moveToWorkspace(context, 0, n * parts);
    DoubleScaling.real(n * parts * stride, 0, array, START, 1);
  }

  /** Adds those sums to the vector, part after part. */
  void addSums(int n, int parts) {
    double[] sums = array;
    double[] vector = home;
    int distance = homeStride;
    for (int part = 0; part < parts; part++) {
      int firstSum = cell(part * n);
      if (cellsPerElement == 1) {
        for (int i = 0, cell = homeFirst; i < n; i++, cell += distance) {
          vector[cell] += sums[firstSum + i];
        }
      } else {
        for (int i = 0, cell = homeFirst; i < n; i++, cell += distance) {
          vector[cell] += sums[firstSum + 2 * i];
          vector[cell + 1] += sums[firstSum + 2 * i + 1];
        }
      }
    }
  }

  /** Views the vector itself again. */
  void moveHome() {
    set(home, homeFirst, homeStride);
  }

  void forget() {
    array = null;
    home = null;
  }

  private void moveToWorkspace(Context context, int from, int count) {
    home = array;
    homeFirst = first;
    homeStride = stride;
    set(DoubleWorkspace.take(context, (long) count * cellsPerElement), START - from * cellsPerElement, cellsPerElement);
  }

  private void copy(int n, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    if (cellsPerElement == 1) {
      DoubleStrides.copy(n, x, firstX, strideX, y, firstY, strideY);
    } else {
      DoubleStrides.copyComplex(n, x, firstX, strideX, y, firstY, strideY);
    }
  }
}
