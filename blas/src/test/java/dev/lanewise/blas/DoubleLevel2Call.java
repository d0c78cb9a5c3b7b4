package dev.lanewise.blas;

import static dev.lanewise.blas.Transpose.NO_TRANS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Level2Shape.Routine;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The operands of a dense or packed Level 2 call, with NaN in every cell that it must not read. */
final class DoubleLevel2Call {
  final DoubleMatrix a;
  final DoubleStrided x;
  final DoubleStrided y;
  double alpha = 0.7;
  double beta = -1.3;

  private final Level2Shape shape;

  DoubleLevel2Call(Level2Shape shape, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    this.shape = shape;
    a = new DoubleMatrix(random, shape.layout(), shape.m(), shape.n(), shape::has);
    x = new DoubleStrided(random, shape.lengthOfX(), shape.incX());
    y = new DoubleStrided(random, shape.lengthOfY(), shape.incY());
    if (shape.routine() == Routine.TRSV) {
      // A dominant diagonal keeps the solution from overflowing.
      for (int j = 0; j < a.columns; j++) {
        for (int i = 0; i < a.rows; i++) {
          a.set(i, j, i == j ? 2 + a.get(i, j) : a.get(i, j) / a.rows);
        }
      }
    }
  }

  private DoubleLevel2Call(DoubleLevel2Call original, int offset) {
    shape = original.shape;
    alpha = original.alpha;
    beta = original.beta;
    a = original.a.moved(offset, offset % 3);
    x = original.x.moved(offset + 1, shape.incX());
    y = original.y.moved(2 * offset, shape.incY());
  }

  /** Makes the call on copies of the operands that lie at other offsets, and returns them. */
  DoubleLevel2Call result(int threads, int offset) {
    DoubleLevel2Call copy = new DoubleLevel2Call(this, offset);
    Blas blas = Blas.getInstance().withThreads(threads);
    if (shape.packed()) {
      copy.runPacked(blas, offset);
    } else {
      copy.runDense(blas);
    }
    return copy;
  }

  /** Returns the elements of the operand that the routine writes. */
  double[] output() {
    if (shape.routine().writesMatrix()) {
      return a.elements();
    }
    return shape.routine().isTriangular() ? x.elements() : y.elements();
  }

  /** Fails unless the output of {@code result} is within the error bound, and every other cell is as it was. */
  void assertGives(DoubleLevel2Call result) {
    result.a.assertNothingElseWritten();
    result.x.assertNothingElseWritten();
    result.y.assertNothingElseWritten();
    Routine routine = shape.routine();
    if (routine.writesMatrix()) {
      assertUpdated(result.a);
    } else {
      assertThat(Arrays.mismatch(result.a.elements(), a.elements())).as("changed element of A").isNegative();
    }
    if (routine == Routine.TRSV) {
      for (int i = 0; i < x.n; i++) {
        rowTimes(i, result.x).assertCloseTo(x.get(i), i, 0);
      }
    } else if (routine == Routine.TRMV) {
      for (int i = 0; i < x.n; i++) {
        rowTimes(i, x).assertCloseTo(result.x.get(i), i, 0);
      }
    } else {
      assertThat(result.x.elements()).isEqualTo(x.elements());
    }
    if (routine.writesMatrix() || routine.isTriangular() || x.n == 0) {
      assertThat(result.y.elements()).isEqualTo(y.elements());
    } else {
      for (int i = 0; i < y.n; i++) {
        ExactSum product = alpha == 0 ? new ExactSum() : rowTimes(i, x).times(alpha);
        product.add(beta, beta == 0 ? 0 : y.get(i)).assertCloseTo(result.y.get(i), i, 0);
      }
    }
  }

  private void assertUpdated(DoubleMatrix updated) {
    for (int j = 0; j < a.columns; j++) {
      for (int i = 0; i < a.rows; i++) {
        if (a.has(i, j)) {
          ExactSum sum = new ExactSum();
          if (alpha != 0) {
            sum.add(x.get(i), shape.routine() == Routine.SYR ? x.get(j) : y.get(j));
            if (shape.routine() == Routine.SYR2) {
              sum.add(y.get(i), x.get(j));
            }
          }
          sum.times(alpha).add(1, a.get(i, j)).assertCloseTo(updated.get(i, j), i, j);
        }
      }
    }
  }

  /** Returns row i of op(A) times a vector. */
  private ExactSum rowTimes(int i, DoubleStrided vector) {
    ExactSum sum = new ExactSum();
    for (int j = 0; j < vector.n; j++) {
      if (shape.trans() == NO_TRANS ? a.has(i, j) : a.has(j, i)) {
        sum.add(a.get(shape.trans(), i, j), vector.get(j));
      } else if (shape.routine() == Routine.SYMV) {
        sum.add(a.get(j, i), vector.get(j));
      } else if (i == j) {
        sum.add(1, vector.get(j));
      }
    }
    return sum;
  }

  private void runDense(Blas blas) {
    Layout layout = shape.layout();
    Uplo uplo = shape.uplo();
    int n = shape.n();
    switch (shape.routine()) {
      case GEMV -> blas.dgemv(layout, shape.trans(), shape.m(), n, alpha, a.array, a.offset, a.ld, x.array, x.offset,
          x.inc, beta, y.array, y.offset, y.inc);
      case SYMV -> blas.dsymv(layout, uplo, n, alpha, a.array, a.offset, a.ld, x.array, x.offset, x.inc, beta, y.array,
          y.offset, y.inc);
      case TRMV ->
        blas.dtrmv(layout, uplo, shape.trans(), shape.diag(), n, a.array, a.offset, a.ld, x.array, x.offset, x.inc);
      case TRSV ->
        blas.dtrsv(layout, uplo, shape.trans(), shape.diag(), n, a.array, a.offset, a.ld, x.array, x.offset, x.inc);
      case GER -> blas.dger(layout, shape.m(), n, alpha, x.array, x.offset, x.inc, y.array, y.offset, y.inc, a.array,
          a.offset, a.ld);
      case SYR -> blas.dsyr(layout, uplo, n, alpha, x.array, x.offset, x.inc, a.array, a.offset, a.ld);
      case SYR2 ->
        blas.dsyr2(layout, uplo, n, alpha, x.array, x.offset, x.inc, y.array, y.offset, y.inc, a.array, a.offset, a.ld);
    }
  }

  private void runPacked(Blas blas, int offAp) {
    Layout layout = shape.layout();
    Uplo uplo = shape.uplo();
    int n = shape.n();
    double[] ap = new double[offAp + n * (n + 1) / 2];
    Arrays.fill(ap, Double.NaN);
    copyPacked(ap, offAp, /* unpack= */ false);
    switch (shape.routine()) {
      case SYMV ->
        blas.dspmv(layout, uplo, n, alpha, ap, offAp, x.array, x.offset, x.inc, beta, y.array, y.offset, y.inc);
      case TRMV -> blas.dtpmv(layout, uplo, shape.trans(), shape.diag(), n, ap, offAp, x.array, x.offset, x.inc);
      case TRSV -> blas.dtpsv(layout, uplo, shape.trans(), shape.diag(), n, ap, offAp, x.array, x.offset, x.inc);
      case SYR -> blas.dspr(layout, uplo, n, alpha, x.array, x.offset, x.inc, ap, offAp);
      case SYR2 -> blas.dspr2(layout, uplo, n, alpha, x.array, x.offset, x.inc, y.array, y.offset, y.inc, ap, offAp);
      case GEMV, GER -> throw new AssertionError(shape);
    }
    copyPacked(ap, offAp, /* unpack= */ true);
    for (int at = 0; at < offAp; at++) {
      assertThat(ap[at]).isNaN();
    }
  }

  /** Copies the triangle with its diagonal, in the order in which it lies in the dense array. */
  private void copyPacked(double[] ap, int offAp, boolean unpack) {
    boolean endsAtDiagonal = (shape.layout() == Layout.COL_MAJOR) == (shape.uplo() == Uplo.UPPER);
    int at = offAp;
    for (int line = 0; line < a.rows; line++) {
      int first = a.offset + line * a.ld + (endsAtDiagonal ? 0 : line);
      int count = endsAtDiagonal ? line + 1 : a.rows - line;
      if (unpack) {
        System.arraycopy(ap, at, a.array, first, count);
      } else {
        System.arraycopy(a.array, first, ap, at, count);
      }
      at += count;
    }
  }
}
