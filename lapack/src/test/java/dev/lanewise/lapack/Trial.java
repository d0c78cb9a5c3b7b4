package dev.lanewise.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Uplo;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.Dense.Shape;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;

/** One try of a property: it draws sizes and matrices, stores them, and calls routines in its precision and layout. */
final class Trial {
  /** A residual may be so many times order × epsilon × its natural scale. LAPACK's own tests allow 15. */
  private static final double TOLERANCE = 4;

  private static final int[] EDGES = {Tuning.LEAF_COLUMNS.value(), Tuning.SCALAR_ORDER.value(),
      Tuning.PIVOTED_PANEL.value(),
      Tuning.LEAF_ORDER.value() * 5 / 7, Tuning.LEAF_ORDER.value(), Tuning.COPIED_PANEL.value(),
      2 * Tuning.REFLECTOR_BLOCK.value(), 2 * Tuning.NARROWEST_PANEL.value()};

  final Precision precision;
  final Layout layout;
  final SplittableRandom random;
  private Lapack lapack = Lapack.getInstance().withThreads(2);

  Trial(Precision precision, Layout layout, long seed) {
    this.precision = precision;
    this.layout = layout;
    random = new SplittableRandom(seed);
  }

  /** Returns a trial for each precision and layout. */
  static List<Trial> all() {
    List<Trial> trials = new ArrayList<>();
    for (Precision precision : Precision.values()) {
      for (Layout layout : Layout.values()) {
        trials.add(new Trial(precision, layout, 1));
      }
    }
    return trials;
  }

  Trial withThreads(int threads) {
    lapack = Lapack.getInstance().withThreads(threads);
    return this;
  }

  /** Returns a size from 0 on, which is small or near the edge of a block. */
  int size() {
    return random.nextInt(3) > 0 ? random.nextInt(36) : EDGES[random.nextInt(EDGES.length)] + random.nextInt(-1, 4);
  }

  int rightSides() {
    return random.nextBoolean() ? 1 : random.nextInt(20);
  }

  /** Returns 1 mostly, and otherwise a power of 2 near overflow or underflow. */
  double scale() {
    double small = precision.smallestNormal() / precision.epsilon();
    return random.nextInt(4) > 0 ? 1 : random.nextBoolean() ? small : 1 / small;
  }

  Dense uniform(int m, int n) {
    Dense a = new Dense(m, n);
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        a.re[i][j] = precision.round(random.nextDouble(-1, 1));
        a.im[i][j] = precision.isComplex() ? precision.round(random.nextDouble(-1, 1)) : 0;
      }
    }
    return a;
  }

  /** Returns a matrix that is plain, or graded by rows or columns, or near one of half the rank. */
  Dense awkward(int m, int n) {
    Dense a = uniform(m, n);
    return rounded(switch (random.nextInt(5)) {
      case 0 -> grading(m).times(a);
      case 1 -> a.times(grading(n));
      case 2 -> uniform(m, n / 2).times(uniform(n / 2, n)).times(1.0 / (n + 1)).plus(200 * precision.epsilon(), a);
      default -> a;
    });
  }

  /** Returns a positive definite matrix with so many diagonals on each side. It may be graded or badly conditioned. */
  Dense definite(int n, int width) {
    Dense root = uniform(n, n).only(Shape.band(width, 0));
    Dense product = root.times(root.adjoint());
    double shift = random.nextBoolean() ? 1 : 20 * (n + 1) * precision.epsilon() * product.norm();
    Dense grading = random.nextBoolean() ? grading(n) : Dense.identity(n);
    Dense a = grading.times(product.plus(shift, Dense.identity(n))).times(grading);
    return rounded(a.times(1.0 / (n + 1))).mirror(LOWER, CONJ_TRANS);
  }

  /** Returns a diagonal that falls from 1 to √epsilon. */
  Dense grading(int n) {
    return Dense.diagonal(n, i -> Math.pow(precision.epsilon(), 0.5 * i / n));
  }

  Dense rounded(Dense a) {
    Dense b = new Dense(a.rows, a.columns);
    for (int i = 0; i < a.rows; i++) {
      for (int j = 0; j < a.columns; j++) {
        b.re[i][j] = precision.round(a.re[i][j]);
        b.im[i][j] = precision.round(a.im[i][j]);
      }
    }
    return b;
  }

  Operand matrix(Dense a) {
    return matrix(a, Shape.ALL);
  }

  Operand matrix(Dense a, Shape shape) {
    int ld = Math.max(1, layout == COL_MAJOR ? a.rows : a.columns) + random.nextInt(3);
    IntBinaryOperator position = (i, j) -> layout == COL_MAJOR ? i + j * ld : i * ld + j;
    int whole = a.rows == 0 || a.columns == 0 ? 0 : position.applyAsInt(a.rows - 1, a.columns - 1) + 1;
    return new Operand(a, shape, parts(), random.nextInt(4), ld, position, whole);
  }

  Operand band(Dense a, int below, int above) {
    int ld = Math.max(1, layout == COL_MAJOR ? below + above + 1 : a.columns) + random.nextInt(3);
    return new Operand(a, Shape.band(below, above), parts(), random.nextInt(4), ld,
        (i, j) -> layout == COL_MAJOR ? above + i - j + j * ld : (above + i - j) * ld + j, 0);
  }

  Operand packed(Dense a, Uplo uplo) {
    return new Operand(a, Shape.triangle(uplo), parts(), random.nextInt(4), 0, (i, j) -> {
      int line = layout == COL_MAJOR ? j : i;
      boolean growing = (uplo == UPPER) == (layout == COL_MAJOR);
      return i + j - line + (growing ? line * (line + 1) / 2 : line * (2 * a.rows - line - 1) / 2);
    }, 0);
  }

  /** Stores the diagonal that is so far above the main one. */
  Operand diagonal(Dense a, int above, boolean real) {
    return new Operand(a, (i, j) -> j - i == above, real ? 1 : parts(), random.nextInt(4), 0, Math::min, 0);
  }

  Operand vector(int n) {
    return new Operand(new Dense(n, 1), Shape.ALL, parts(), random.nextInt(4), 0, (i, j) -> i, 0);
  }

  Operand realScalar() {
    return diagonal(Dense.of(1, -1), 0, true);
  }

  /** Calls a routine that takes the layout first, and checks that it returns 0. */
  void run(String name, Object... arguments) {
    assertThat(call(name, arguments)).as("the info of %s", name).isZero();
  }

  /** Calls a routine with the layout if it takes one. An operand stands for its array, offset and leading dimension. */
  double call(String name, Object... arguments) {
    Method method = method(precision.routine(name));
    List<Object> passed = new ArrayList<>();
    List<Runnable> copiesBack = new ArrayList<>();
    if (method.getParameterTypes()[0] == Layout.class) {
      passed.add(layout);
    }
    for (Object argument : arguments) {
      if (argument instanceof Operand operand) {
        passed.add(precision.isSingle() ? inFloats(operand.cells, copiesBack) : operand.cells);
        passed.addAll(operand.ld == 0 ? List.of(operand.offset) : List.of(operand.offset, operand.ld));
      } else if (argument instanceof Pivots pivots) {
        passed.addAll(List.of(pivots.array, Pivots.OFFSET));
      } else {
        passed.add(argument instanceof Double real && precision.isSingle() ? (Object) real.floatValue() : argument);
      }
    }
    double result = invoke(lapack, method, passed.toArray());
    copiesBack.forEach(Runnable::run);
    return result;
  }

  /** Returns the overload with offsets. */
  static Method method(String routine) {
    return Arrays.stream(Lapack.class.getMethods()).filter(method -> method.getName().equals(routine))
        .max(Comparator.comparingInt(Method::getParameterCount)).orElseThrow();
  }

  static double invoke(Lapack lapack, Method method, Object[] arguments) {
    try {
      return ((Number) method.invoke(lapack, arguments)).doubleValue();
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(thrown);
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Checks that two matrices differ by no more than the rounding errors of so many steps on numbers of this size. */
  void assertClose(Dense actual, Dense expected, int order, double scale) {
    assertThat(actual.plus(-1, expected).norm()).as("%s", this)
        .isLessThanOrEqualTo(TOLERANCE * (order + 1) * precision.epsilon() * scale);
  }

  /** Checks that X solves a system near A X = B. */
  void assertSolves(Dense a, Dense x, Dense b) {
    assertThat(x.norm()).isFinite();
    assertClose(a.times(x), b, Math.max(a.rows, a.columns), a.norm() * x.norm());
  }

  /** Checks an estimate of the reciprocal condition number against the true one. */
  void assertEstimates(Operand rcond, double norm, double normOfInverse) {
    double truth = 1 / (norm * normOfInverse);
    if (truth > 1000 * precision.epsilon()) {
      assertThat(rcond.read().re[0][0]).isBetween(0.9 * truth, 10 * truth);
    } else {
      assertThat(rcond.read().re[0][0]).isBetween(0.0, 10_000 * precision.epsilon());
    }
  }

  private int parts() {
    return precision.isComplex() ? 2 : 1;
  }

  private static float[] inFloats(double[] cells, List<Runnable> copiesBack) {
    float[] floats = new float[cells.length];
    for (int i = 0; i < cells.length; i++) {
      floats[i] = (float) cells[i];
    }
    copiesBack.add(() -> Arrays.setAll(cells, i -> floats[i]));
    return floats;
  }

  @Override
  public String toString() {
    return precision + " " + layout;
  }
}
