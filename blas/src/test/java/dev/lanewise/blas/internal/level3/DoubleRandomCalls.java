package dev.lanewise.blas.internal.level3;

import dev.lanewise.blas.Complex;
import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Side;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Makes random calls of {@link DoubleLevel3} on every kind of view, and checks each against its definition. */
final class DoubleRandomCalls {
  private static final Complex ZERO = new Complex(0, 0);
  private static final Complex ONE = new Complex(1, 0);

  private interface Matrix {
    Complex at(int i, int j);
  }

  private final Context context;
  private final SplittableRandom random;
  private final boolean complex;
  private final int largest;

  private DoubleRandomCalls(Context context, SplittableRandom random, int largest) {
    this.context = context;
    this.random = random;
    this.largest = largest;
    complex = random.nextBoolean();
  }

  /** Returns a hash of all results. */
  static long run(int calls, int largest, int threads) {
    long hash = 0;
    for (int call = 0; call < calls; call++) {
      try (Context context = Context.borrow(threads, 0)) {
        DoubleRandomCalls maker = new DoubleRandomCalls(context, new SplittableRandom(call), largest);
        DoubleView result = switch (call % 6) {
          case 0, 1 -> maker.gemm();
          case 2 -> maker.hemm();
          case 3 -> maker.her2k();
          default -> maker.triangular();
        };
        hash = 31 * hash + Arrays.hashCode(result.array());
      } catch (AssertionError failure) {
        throw new AssertionError("call " + call, failure);
      }
    }
    return hash;
  }

  private DoubleView gemm() {
    Uplo uplo = random.nextBoolean() ? null : pick(Uplo.values());
    int m = size();
    DoubleView a = input(m, size());
    DoubleView b = input(a.columns(), uplo == null ? size() : m);
    DoubleView c = output(m, b.columns());
    DoubleView old = copy(c);
    Complex alpha = scalar();
    Complex beta = scalar();
    if (uplo == null) {
      DoubleLevel3.gemm(context, alpha, a, b, beta, c);
    } else {
      DoubleLevel3.gemmtr(context, uplo, alpha, a, b, beta, c);
    }
    Matrix product = product(of(a), of(b), a.columns());
    return check(c, old, uplo, (i, j) -> plus(times(alpha, product.at(i, j)), times(beta, of(old).at(i, j))));
  }

  private DoubleView hemm() {
    Side side = pick(Side.values());
    Uplo uplo = pick(Uplo.values());
    DoubleView b = input(size(), size());
    int order = side == Side.LEFT ? b.rows() : b.columns();
    DoubleView a = input(order, order);
    DoubleView c = output(b.rows(), b.columns());
    DoubleView old = copy(c);
    DoubleLevel3.hemm(context, side, uplo, 2, a, b, -1, c);
    Matrix stored = of(a);
    Matrix mirrored = of(a.adjoint());
    Matrix whole =
        (i, j) -> i == j ? new Complex(stored.at(i, i).re(), 0) : (has(uplo, i, j) ? stored : mirrored).at(i, j);
    Matrix product = side == Side.LEFT ? product(whole, of(b), order) : product(of(b), whole, order);
    return check(c, old, null,
        (i, j) -> plus(times(new Complex(2, 0), product.at(i, j)), times(new Complex(-1, 0), of(old).at(i, j))));
  }

  private DoubleView her2k() {
    Uplo uplo = pick(Uplo.values());
    DoubleView a = input(size(), size());
    DoubleView b = input(a.rows(), a.columns());
    DoubleView c = output(a.rows(), a.rows());
    DoubleView old = copy(c);
    Complex alpha = scalar();
    if (complex) {
      DoubleLevel3.her2k(context, uplo, alpha, a, b, 1, c);
    } else {
      DoubleLevel3.her2k(context, uplo, alpha.re(), a, b, 1, c);
    }
    Matrix first = product(of(a), of(b.adjoint()), a.columns());
    Matrix second = product(of(b), of(a.adjoint()), a.columns());
    return check(c, old, uplo, (i, j) -> {
      Complex sum = plus(times(alpha, first.at(i, j)), times(new Complex(alpha.re(), -alpha.im()), second.at(i, j)));
      return new Complex(sum.re() + of(old).at(i, j).re(), i == j ? 0 : sum.im() + of(old).at(i, j).im());
    });
  }

  private DoubleView triangular() {
    Side side = pick(Side.values());
    Uplo uplo = pick(Uplo.values());
    Diag diag = pick(Diag.values());
    DoubleView b = output(size(), size());
    DoubleView old = copy(b);
    int order = side == Side.LEFT ? b.rows() : b.columns();
    DoubleView a = input(order, order);
    // So that a solution stays small.
    for (int cell = 0; cell < a.array().length; cell++) {
      a.array()[cell] /= Math.max(1, order);
    }
    for (int j = 0; j < order; j++) {
      a.array()[a.cell(j, j)] += 2;
    }
    Matrix t = (i, j) -> i == j && diag == Diag.UNIT ? ONE : has(uplo, i, j) ? of(a).at(i, j) : ZERO;
    Complex alpha = scalar();
    Matrix scaled = (i, j) -> times(alpha, of(old).at(i, j));
    if (random.nextBoolean()) {
      DoubleLevel3.trmm(context, side, uplo, diag, alpha, a, b);
      return check(b, old, null, side == Side.LEFT ? product(t, scaled, order) : product(scaled, t, order));
    }
    DoubleLevel3.trsm(context, side, uplo, diag, alpha, a, b);
    Matrix product = side == Side.LEFT ? product(t, of(b), order) : product(of(b), t, order);
    return check(b, old, null,
        (i, j) -> plus(of(b).at(i, j), plus(product.at(i, j), times(new Complex(-1, 0), scaled.at(i, j)))));
  }

  /** Checks the triangle, or the whole matrix if that is null, and that no other cell of the array has changed. */
  private DoubleView check(DoubleView result, DoubleView old, Uplo uplo, Matrix expected) {
    double tolerance = 20 * largest * Math.ulp(1.0);
    double[] untouched = old.array().clone();
    for (int j = 0; j < result.columns(); j++) {
      for (int i = 0; i < result.rows(); i++) {
        if (uplo == null || has(uplo, i, j)) {
          Complex wanted = expected.at(i, j);
          Complex got = of(result).at(i, j);
          if (!(Math.abs(got.re() - wanted.re()) + Math.abs(got.im() - wanted.im()) <= tolerance)) {
            throw new AssertionError("(" + i + ", " + j + ") is " + got + ", not " + wanted);
          }
          System.arraycopy(result.array(), result.cell(i, j), untouched, result.cell(i, j), result.cellsPerElement());
        }
      }
    }
    if (!Arrays.equals(result.array(), untouched)) {
      throw new AssertionError("a cell outside the result has changed");
    }
    return result;
  }

  private int size() {
    return random.nextInt(random.nextInt(3) == 0 ? 6 : largest);
  }

  private Complex scalar() {
    return pick(new Complex[]{ZERO, ONE, new Complex(-0.7, 0), new Complex(0.7, complex ? -0.4 : 0)});
  }

  private <T> T pick(T[] values) {
    return values[random.nextInt(values.length)];
  }

  private DoubleView input(int rows, int columns) {
    DoubleView view = output(rows, columns);
    return random.nextBoolean() ? view.conjugate() : view;
  }

  private DoubleView output(int rows, int columns) {
    boolean transposed = random.nextBoolean();
    int cells = complex ? 2 : 1;
    int storedRows = transposed ? columns : rows;
    int storedColumns = transposed ? rows : columns;
    int ld = storedRows + 1 + random.nextInt(2);
    double[] array = new double[cells * (1 + ld * storedColumns)];
    for (int cell = 0; cell < array.length; cell++) {
      array[cell] = random.nextDouble() - 0.5;
    }
    DoubleView view = DoubleView.columnMajor(context, complex, storedRows, storedColumns, array, cells, ld);
    return transposed ? view.transpose() : view;
  }

  private DoubleView copy(DoubleView view) {
    DoubleView stored = view.isTransposed() ? view.transpose() : view;
    DoubleView copy = DoubleView.columnMajor(context, complex, stored.rows(), stored.columns(), view.array().clone(),
        view.first(), view.ld());
    return view.isTransposed() ? copy.transpose() : copy;
  }

  private static boolean has(Uplo uplo, int i, int j) {
    return uplo == Uplo.UPPER ? i <= j : i >= j;
  }

  private static Matrix of(DoubleView view) {
    return (i, j) -> {
      double im = view.isComplex() ? view.array()[view.cell(i, j) + 1] : 0;
      return new Complex(view.array()[view.cell(i, j)], view.isConjugated() ? -im : im);
    };
  }

  private static Matrix product(Matrix a, Matrix b, int k) {
    return (i, j) -> {
      Complex sum = ZERO;
      for (int p = 0; p < k; p++) {
        sum = plus(sum, times(a.at(i, p), b.at(p, j)));
      }
      return sum;
    };
  }

  private static Complex plus(Complex a, Complex b) {
    return new Complex(a.re() + b.re(), a.im() + b.im());
  }

  private static Complex times(Complex a, Complex b) {
    return new Complex(a.re() * b.re() - a.im() * b.im(), a.re() * b.im() + a.im() * b.re());
  }
}
