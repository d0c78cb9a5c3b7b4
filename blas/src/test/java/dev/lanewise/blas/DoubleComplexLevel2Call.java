package dev.lanewise.blas;

import static dev.lanewise.blas.Transpose.NO_TRANS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.ComplexLevel2Shape.Routine;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The operands of a complex Level 2 call. Each ends at its array's end, and every cell that is not to be read is NaN. */
final class DoubleComplexLevel2Call {
  private static final Complex ZERO = new Complex(0, 0);
  private static final Complex ONE = new Complex(1, 0);

  final ComplexLevel2Shape shape;
  final double[] a;
  final DoubleComplexStrided x;
  final DoubleComplexStrided y;
  Complex alpha;
  Complex beta;

  private final Routine routine;
  private final int offA;
  private final int lda;

  private interface Visitor {
    void visit(int i, int j);
  }

  /** Draws the operands. A triangle is close enough to its diagonal for any solve to stay in range. */
  DoubleComplexLevel2Call(ComplexLevel2Shape shape, long seed) {
    this(shape, 0, new DoubleComplexStrided(new SplittableRandom(seed + 1), shape.lengthOfX(), shape.incX()),
        new DoubleComplexStrided(new SplittableRandom(seed + 2), shape.lengthOfY(), shape.incY()));
    SplittableRandom random = new SplittableRandom(seed);
    alpha = new Complex(draw(random),
        routine == Routine.HER || routine == Routine.HPR || random.nextInt(4) == 0 ? 0 : draw(random));
    beta = random.nextInt(4) == 0 ? ONE : new Complex(draw(random), draw(random));
    double shrink = routine.solves() ? Math.min(shape.k(), shape.n()) + 1 : 1;
    forEachElement((i, j) -> {
      if (i != j) {
        set(i, j, draw(random) / shrink, draw(random) / shrink);
      } else if (routine.isHermitian()) {
        set(i, j, draw(random), Double.NaN);
      } else {
        set(i, j, draw(random) + (j % 2 == 0 ? 3 : 0), draw(random) - (j % 2 == 0 ? 0 : 3));
      }
    });
  }

  private DoubleComplexLevel2Call(ComplexLevel2Shape shape, int offset, DoubleComplexStrided x,
      DoubleComplexStrided y) {
    this.shape = shape;
    this.x = x;
    this.y = y;
    routine = shape.routine();
    offA = offset;
    lda = shape.leastLda() + offset % 3;
    int[] cells = {0};
    forEachElement((i, j) -> cells[0] = Math.max(cells[0], cell(i, j) + 2));
    a = new double[cells[0]];
    Arrays.fill(a, Double.NaN);
  }

  /** Returns the operands after the call, which is made on copies at another offset. */
  DoubleComplexLevel2Call result(int threads, int offset) {
    DoubleComplexLevel2Call result = moved(offset);
    result.run(Blas.getInstance().withThreads(threads));
    return result;
  }

  /** Returns the parts of the elements that the routine writes. */
  double[] output() {
    if (routine.writesMatrix()) {
      return moved(0).a;
    }
    return (routine.isTriangular() ? x : y).elements();
  }

  Complex get(int i, int j) {
    return new Complex(a[cell(i, j)], a[cell(i, j) + 1]);
  }

  /** Sets an element, if it is stored. */
  void set(int i, int j, double re, double im) {
    if (shape.has(i, j)) {
      a[cell(i, j)] = re;
      a[cell(i, j) + 1] = im;
    }
  }

  /** Fails unless the output is within the error bound, and all else is as it was. */
  void assertGives(DoubleComplexLevel2Call result) {
    DoubleComplexLevel2Call before = moved(result.offA);
    boolean empty = shape.m() == 0 || shape.n() == 0;
    if (empty || (routine.writesMatrix() && alpha.equals(ZERO))) {
      assertSame(result.output(), output());
    } else if (routine.writesMatrix()) {
      forEachElement((i, j) -> assertUpdated(i, j, result.get(i, j)));
    } else {
      for (int i = 0; i < y.n; i++) {
        assertRow(i, result);
      }
    }
    assertSame(result.a, routine.writesMatrix() ? result.moved(result.offA).a : before.a);
    assertSame(result.x.array, routine.isTriangular() ? result.x.moved(result.offA, x.inc).array : before.x.array);
    boolean writesY = !routine.isTriangular() && !routine.writesMatrix();
    assertSame(result.y.array, writesY ? result.y.moved(result.offA, y.inc).array : before.y.array);
  }

  static void assertSame(double[] actual, double[] expected) {
    assertThat(Arrays.mismatch(actual, expected)).as("the first cell that differs").isNegative();
  }

  private void assertRow(int i, DoubleComplexLevel2Call result) {
    if (routine.solves()) {
      assertSolved(i, result.x);
    } else if (routine.isTriangular()) {
      assertClose(rowTimes(i, x), result.x.get(i), i, 0);
    } else {
      ComplexSum sum = alpha.equals(ZERO) ? new ComplexSum() : rowTimes(i, x).times(alpha.re(), alpha.im());
      assertClose(beta.equals(ZERO) ? sum : add(sum, beta, y.get(i)), result.y.get(i), i, 0);
    }
  }

  /** The residual is bounded as a product is, but in modulus: a division mixes the parts, and so does a factor 1 + i. */
  private void assertSolved(int i, DoubleComplexStrided solution) {
    assertClose(add(rowTimes(i, solution), new Complex(-1, 0), x.get(i)).times(1, 1), ZERO, i, 0);
  }

  private void assertUpdated(int i, int j, Complex actual) {
    boolean ofXAlone = routine == Routine.HER || routine == Routine.HPR;
    Complex right = (ofXAlone ? x : y).get(j);
    ComplexSum sum = add(new ComplexSum(), x.get(i), routine == Routine.GERU ? right : conjugate(right))
        .times(alpha.re(), alpha.im());
    if (routine.isHermitian() && !ofXAlone) {
      sum.add(add(new ComplexSum(), y.get(i), conjugate(x.get(j))).times(alpha.re(), -alpha.im()));
    }
    assertClose(add(sum, ONE, element(i, j)), actual, i, j);
    if (routine.isHermitian() && i == j) {
      assertThat(actual.im()).isZero();
    }
  }

  /** Returns row i of op(A) times a vector. */
  private ComplexSum rowTimes(int i, DoubleComplexStrided vector) {
    ComplexSum sum = new ComplexSum();
    for (int j = Math.max(0, i - shape.k()); j < Math.min(vector.n, i + shape.k() + 1); j++) {
      Complex element = shape.trans() == NO_TRANS ? element(i, j) : element(j, i);
      if (!element.equals(ZERO)) {
        add(sum, shape.trans() == Transpose.CONJ_TRANS ? conjugate(element) : element, vector.get(j));
      }
    }
    return sum;
  }

  /** Returns an element of the matrix that the stored ones stand for. */
  private Complex element(int i, int j) {
    if (shape.has(i, j)) {
      return routine.isHermitian() && i == j ? new Complex(get(i, j).re(), 0) : get(i, j);
    }
    if (routine.isHermitian() && shape.has(j, i)) {
      return conjugate(get(j, i));
    }
    return i == j ? ONE : ZERO;
  }

  private void run(Blas blas) {
    Layout layout = shape.layout();
    Uplo uplo = shape.uplo();
    Transpose trans = shape.trans();
    Diag diag = shape.diag();
    int m = shape.m();
    int n = shape.n();
    int k = shape.k();
    switch (routine) {
      case GEMV ->
        blas.zgemv(layout, trans, m, n, alpha, a, offA, lda, x.array, x.offset, x.inc, beta, y.array, y.offset, y.inc);
      case GBMV -> blas.zgbmv(layout, trans, m, n, shape.kl(), shape.ku(), alpha, a, offA, lda, x.array, x.offset,
          x.inc, beta, y.array, y.offset, y.inc);
      case HEMV ->
        blas.zhemv(layout, uplo, n, alpha, a, offA, lda, x.array, x.offset, x.inc, beta, y.array, y.offset, y.inc);
      case HBMV ->
        blas.zhbmv(layout, uplo, n, k, alpha, a, offA, lda, x.array, x.offset, x.inc, beta, y.array, y.offset, y.inc);
      case HPMV ->
        blas.zhpmv(layout, uplo, n, alpha, a, offA, x.array, x.offset, x.inc, beta, y.array, y.offset, y.inc);
      case TRMV -> blas.ztrmv(layout, uplo, trans, diag, n, a, offA, lda, x.array, x.offset, x.inc);
      case TBMV -> blas.ztbmv(layout, uplo, trans, diag, n, k, a, offA, lda, x.array, x.offset, x.inc);
      case TPMV -> blas.ztpmv(layout, uplo, trans, diag, n, a, offA, x.array, x.offset, x.inc);
      case TRSV -> blas.ztrsv(layout, uplo, trans, diag, n, a, offA, lda, x.array, x.offset, x.inc);
      case TBSV -> blas.ztbsv(layout, uplo, trans, diag, n, k, a, offA, lda, x.array, x.offset, x.inc);
      case TPSV -> blas.ztpsv(layout, uplo, trans, diag, n, a, offA, x.array, x.offset, x.inc);
      case GERU -> blas.zgeru(layout, m, n, alpha, x.array, x.offset, x.inc, y.array, y.offset, y.inc, a, offA, lda);
      case GERC -> blas.zgerc(layout, m, n, alpha, x.array, x.offset, x.inc, y.array, y.offset, y.inc, a, offA, lda);
      case HER -> blas.zher(layout, uplo, n, alpha.re(), x.array, x.offset, x.inc, a, offA, lda);
      case HPR -> blas.zhpr(layout, uplo, n, alpha.re(), x.array, x.offset, x.inc, a, offA);
      case HER2 -> blas.zher2(layout, uplo, n, alpha, x.array, x.offset, x.inc, y.array, y.offset, y.inc, a, offA, lda);
      case HPR2 -> blas.zhpr2(layout, uplo, n, alpha, x.array, x.offset, x.inc, y.array, y.offset, y.inc, a, offA);
    }
  }

  private DoubleComplexLevel2Call moved(int offset) {
    DoubleComplexLevel2Call moved =
        new DoubleComplexLevel2Call(shape, offset, x.moved(offset, x.inc), y.moved(offset, y.inc));
    moved.alpha = alpha;
    moved.beta = beta;
    forEachElement((i, j) -> moved.set(i, j, a[cell(i, j)], a[cell(i, j) + 1]));
    return moved;
  }

  private void forEachElement(Visitor visitor) {
    for (int j = 0; j < shape.n(); j++) {
      for (int i = Math.max(0, j - shape.ku()); i < Math.min(shape.m(), j + shape.kl() + 1); i++) {
        if (shape.has(i, j)) {
          visitor.visit(i, j);
        }
      }
    }
  }

  private int cell(int i, int j) {
    return 2 * (offA + shape.index(i, j, lda));
  }

  private static double draw(SplittableRandom random) {
    return 2 * random.nextDouble() - 1;
  }

  private static Complex conjugate(Complex z) {
    return new Complex(z.re(), -z.im());
  }

  private static ComplexSum add(ComplexSum sum, Complex left, Complex right) {
    return sum.add(left.re(), left.im(), right.re(), right.im());
  }

  private static void assertClose(ComplexSum sum, Complex actual, int i, int j) {
    sum.assertCloseTo(actual.re(), actual.im(), i, j);
  }
}
