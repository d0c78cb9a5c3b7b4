package dev.lanewise.lapack.internal.symmetric;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.lapack.internal.DoubleStrided;

/** Puts rows or columns in reverse order, in place. J is the identity with its columns in reverse order. */
final class DoubleReversal {
  private DoubleReversal() {}

  /** A ← J A. */
  static void reverseRows(DoubleView a) {
    int m = a.rows();
    if (a.isTransposed()) {
      for (int i = 0; i < m / 2; i++) {
        DoubleStrided.swap(a.isComplex(), a.columns(), a.array(), a.cell(i, 0), a.columnStride(), a.cell(m - 1 - i, 0),
            a.columnStride());
      }
    } else {
      for (int j = 0; j < a.columns(); j++) {
        DoubleStrided.swap(a.isComplex(), m / 2, a.array(), a.cell(0, j), a.rowStride(), a.cell(m - 1, j),
            -a.rowStride());
      }
    }
  }

  /** A ← J A J. */
  static void reverseBoth(DoubleView a) {
    reverseRows(a);
    reverseRows(a.transpose());
  }

  /** A ← J Aᵀ J in the upper triangle of a square matrix, which that maps onto itself. */
  static void mirrorUpperTriangle(DoubleView a) {
    int last = a.rows() - 1;
    for (int j = 0; j < last; j++) {
      DoubleStrided.swap(a.isComplex(), Math.min(j + 1, last - j), a.array(), a.cell(0, j), a.rowStride(),
          a.cell(last - j, last), -a.columnStride());
    }
  }
}
