package dev.lanewise.blas.internal.level2;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;

/** Level 2 on views that are transposed, conjugated and strided at random. Small integers make every result exact. */
@Tag("kernels")
class DoubleLevel2ViewsTest {
  private Context context;
  private SplittableRandom random;
  private boolean complex;

  @BeforeTry
  void borrow() {
    context = Context.borrow(2, 0);
  }

  @AfterTry
  void giveBack() {
    context.close();
  }

  @Property(tries = 150, seed = "1")
  void gemv(@ForAll long seed) {
    DoubleView a = matrix(start(seed), random.nextInt(60));
    DoubleView x = vector(a.columns());
    DoubleView y = vector(a.rows());
    double[] expected = elements(y);
    addProduct(expected, elements(a), elements(x), a.columns());
    int mark = context.mark();
    DoubleLevel2.gemv(context, 2, a, x, 2, y);
    assertThat(context.mark()).isEqualTo(mark);
    assertIs(y, 2, expected);
  }

  @Property(tries = 150, seed = "2")
  void ger(@ForAll long seed) {
    DoubleView a = matrix(start(seed), random.nextInt(60));
    DoubleView x = vector(a.rows());
    DoubleView y = vector(a.columns());
    double[] expected = elements(a);
    addProduct(expected, elements(x), elements(y), 1);
    DoubleLevel2.ger(context, 1, x, y, a);
    assertIs(a, 1, expected);
  }

  @Property(tries = 150, seed = "3")
  void hemv(@ForAll long seed, @ForAll Uplo uplo) {
    int n = start(seed);
    DoubleView a = matrix(n, n);
    DoubleView x = vector(n);
    DoubleView y = vector(n);
    double[] hermitian = triangle(a, uplo);
    double[] mirror = triangle(a.adjoint(), uplo == Uplo.UPPER ? Uplo.LOWER : Uplo.UPPER);
    for (int cell = 0; cell < hermitian.length; cell++) {
      hermitian[cell] = (hermitian[cell] + mirror[cell]) / (cell / 2 % (n + 1) == 0 ? 2 : 1);
    }
    double[] expected = elements(y);
    addProduct(expected, hermitian, elements(x), n);
    DoubleLevel2.hemv(context, uplo, 2, a, x, 2, y);
    assertIs(y, 2, expected);
  }

  @Property(tries = 150, seed = "4")
  void trsvUndoesTrmv(@ForAll long seed, @ForAll Uplo uplo, @ForAll Diag diag) {
    int n = start(seed);
    DoubleView a = matrix(n, n);
    for (int j = 0; j < n; j++) {
      a.array()[a.cell(j, j) + a.cellsPerElement() - 1] = 2;
      a.array()[a.cell(j, j)] = 2;
    }
    double[] triangle = triangle(a, uplo);
    for (int j = 0; j < n && diag == Diag.UNIT; j++) {
      triangle[2 * j * (n + 1)] = 1;
      triangle[2 * j * (n + 1) + 1] = 0;
    }
    DoubleView x = vector(n);
    double[] original = elements(x);
    double[] product = new double[2 * n];
    addProduct(product, triangle, original, n);
    DoubleLevel2.trmv(context, uplo, diag, a, x);
    assertIs(x, 1, product);
    DoubleLevel2.trsv(context, uplo, diag, a, x);
    assertIs(x, 1, original);
  }

  /** Starts a try, and returns its size. */
  private int start(long seed) {
    random = new SplittableRandom(seed);
    complex = random.nextBoolean();
    return random.nextInt(60);
  }

  private DoubleView matrix(int m, int n) {
    boolean transposed = random.nextBoolean();
    int ld = (transposed ? n : m) + 1;
    DoubleView stored = DoubleView.columnMajor(context, complex, ld - 1, transposed ? m : n,
        integers(4 + 2 * ld * (transposed ? m : n)), 4, ld);
    return perhapsConjugated(transposed ? stored.transpose() : stored);
  }

  private DoubleView vector(int n) {
    int inc = new int[]{1, 3, -2}[random.nextInt(3)];
    return perhapsConjugated(DoubleView.vector(context, complex, n, integers(12 * n + 2), 6 * n, inc));
  }

  private DoubleView perhapsConjugated(DoubleView view) {
    return random.nextBoolean() ? view.conjugate() : view;
  }

  private double[] integers(int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = (double) random.nextInt(-3, 4);
    }
    return values;
  }

  /** Returns the elements column by column, as complex numbers. */
  private static double[] elements(DoubleView a) {
    return elements(a, (i, j) -> 0);
  }

  /** The same with zeros where {@code outside} is positive. */
  private static double[] elements(DoubleView a, IntBinaryOperator outside) {
    double[] elements = new double[2 * a.rows() * a.columns()];
    for (int j = 0, cell = 0; j < a.columns(); j++) {
      for (int i = 0; i < a.rows(); i++, cell += 2) {
        if (outside.applyAsInt(i, j) <= 0) {
          elements[cell] = a.array()[a.cell(i, j)];
          elements[cell + 1] = a.isComplex() ? (a.isConjugated() ? -1 : 1) * a.array()[a.cell(i, j) + 1] : 0;
        }
      }
    }
    return elements;
  }

  private static double[] triangle(DoubleView a, Uplo uplo) {
    return elements(a, (i, j) -> uplo == Uplo.UPPER ? i - j : j - i);
  }

  /** C ← C + A B, where A has k columns. */
  private static void addProduct(double[] c, double[] a, double[] b, int k) {
    for (int l = 0; l < k; l++) {
      int m = a.length / (2 * k);
      for (int ic = 0; ic < c.length; ic += 2) {
        int ia = ic % (2 * m) + 2 * l * m;
        int ib = 2 * (l + ic / (2 * m) * k);
        c[ic] += a[ia] * b[ib] - a[ia + 1] * b[ib + 1];
        c[ic + 1] += a[ia] * b[ib + 1] + a[ia + 1] * b[ib];
      }
    }
  }

  private static void assertIs(DoubleView actual, double factor, double[] expected) {
    double[] errors = elements(actual);
    for (int cell = 0; cell < errors.length; cell++) {
      errors[cell] = Math.abs(errors[cell] - factor * expected[cell]);
    }
    assertThat(errors).isEqualTo(new double[errors.length]);
  }
}
