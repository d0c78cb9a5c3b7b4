package dev.lanewise.bench.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;

import dev.lanewise.blas.Blas;
import dev.lanewise.blas.Complex;
import dev.lanewise.blas.ComplexFloat;
import java.nio.FloatBuffer;

/** Our own C ← A B, whose rate a factorization can at best reach. */
final class SquareGemm {
  private SquareGemm() {}

  static Runnable of(Precision precision, int n, int threads) {
    Blas blas = Blas.getInstance().withThreads(threads);
    Operand factor = new Matrices(precision).random(n, n);
    return precision.isFloat() ? inFloat(blas, n, factor) : inDouble(blas, n, factor);
  }

  private static Runnable inDouble(Blas blas, int n, Operand factor) {
    double[] a = factor.cells;
    double[] b = a.clone();
    double[] c = new double[a.length];
    Complex one = new Complex(1, 0);
    Complex zero = new Complex(0, 0);
    return factor.parts == 1 ? () -> blas.dgemm(COL_MAJOR, NO_TRANS, NO_TRANS, n, n, n, 1, a, n, b, n, 0, c, n)
        : () -> blas.zgemm(COL_MAJOR, NO_TRANS, NO_TRANS, n, n, n, one, a, n, b, n, zero, c, n);
  }

  private static Runnable inFloat(Blas blas, int n, Operand factor) {
    float[] a = new float[factor.cells.length];
    HeapArray.write(factor, FloatBuffer.wrap(a));
    float[] b = a.clone();
    float[] c = new float[a.length];
    ComplexFloat one = new ComplexFloat(1, 0);
    ComplexFloat zero = new ComplexFloat(0, 0);
    return factor.parts == 1 ? () -> blas.sgemm(COL_MAJOR, NO_TRANS, NO_TRANS, n, n, n, 1, a, n, b, n, 0, c, n)
        : () -> blas.cgemm(COL_MAJOR, NO_TRANS, NO_TRANS, n, n, n, one, a, n, b, n, zero, c, n);
  }
}
