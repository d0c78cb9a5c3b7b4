package dev.lanewise.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Layout.ROW_MAJOR;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.lapack.Hermitians.assertEigenpairs;
import static dev.lanewise.lapack.Hermitians.diagonalOf;
import static dev.lanewise.lapack.Hermitians.reals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Uplo;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.Dense.Shape;
import dev.lanewise.lapack.Hermitians.Kind;
import dev.lanewise.testing.Fork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class SymmetricEigenTest {
  private final Lapack lapack = Lapack.getInstance();

  @Property(seed = "1", tries = 60)
  void findsAllEigenpairs(@ForAll Precision precision, @ForAll Layout layout, @ForAll Uplo uplo, @ForAll Kind kind,
      @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = trial.size();
    Dense a = Hermitians.dense(trial, kind, n);
    Operand z = withRoomForVectors(trial, a, uplo);
    Operand w = reals(trial, n);
    trial.run("heevd", Vectors.VECTORS, uplo, n, z, w);
    assertEigenpairs(trial, a, w.read(), z.read());

    Operand triangle = triangle(trial, a, uplo);
    Operand alone = reals(trial, n);
    trial.run("heev", Vectors.NONE, uplo, n, triangle, alone);
    assertThat(triangle.read().norm()).isFinite();
    trial.assertClose(alone.read(), w.read(), n, a.norm());
  }

  @Property(seed = "2")
  void findsARangeOfThem(@ForAll Precision precision, @ForAll Layout layout, @ForAll Uplo uplo, @ForAll Kind kind,
      @ForAll Range range, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = 1 + trial.size();
    Dense a = Hermitians.dense(trial, kind, n);
    Operand all = reals(trial, n);
    trial.run("heevd", Vectors.VECTORS, uplo, n, withRoomForVectors(trial, a, uplo), all);
    double[] spectrum = diagonalOf(all.read());
    int il = range == Range.ALL ? 1 : trial.random.nextInt(1, n + 1);
    int iu = range == Range.ALL ? n : trial.random.nextInt(il, n + 1);
    // The bounds are eigenvalues themselves: the lower one is left out, and the upper one is taken.
    double vu = spectrum[iu - 1];
    double vl = spectrum[il - 1] < vu ? spectrum[il - 1] : Double.NEGATIVE_INFINITY;
    double[] wanted = range == Range.VALUES ? Arrays.stream(spectrum).filter(x -> x > vl && x <= vu).toArray()
        : Arrays.copyOfRange(spectrum, il - 1, iu);
    int count = wanted.length;
    int room = range == Range.VALUES ? n : count;

    Operand triangle = triangle(trial, a, uplo);
    Operand z = trial.matrix(new Dense(n, room), (i, j) -> j < count);
    Operand w = reals(trial, room);
    Pivots m = new Pivots(1);
    Pivots support = new Pivots(2 * room);
    trial.run("heevr", Vectors.VECTORS, range, uplo, n, triangle, vl, vu, il, iu, 0.0, m, w, z, support);
    assertThat(triangle.read().norm()).isFinite();
    assertThat(m.values()).containsExactly(count);
    Dense lambda = w.read().block(0, 0, count, count);
    assertThat(diagonalOf(lambda)).containsExactly(wanted);
    Dense vectors = z.read().block(0, 0, n, count);
    assertEigenpairs(trial, a, lambda,
        vectors.only((i, j) -> i >= support.get(2 * j) - 1 && i < support.get(2 * j + 1)));
    for (int end = 0; end < 2 * count; end++) {
      assertThat(vectors.magnitude(support.get(end) - 1, end / 2)).isPositive();
    }
  }

  @Property(seed = "3")
  void solvesDefinitePencils(@ForAll Precision precision, @ForAll Layout layout, @ForAll Uplo uplo, @ForAll Kind kind,
      @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = trial.size();
    int type = trial.random.nextInt(1, 4);
    Dense a = Hermitians.dense(trial, kind, n);
    Dense b =
        trial.rounded(trial.uniform(n, n).times(0.5 / (n + 1)).plus(1, Dense.identity(n))).mirror(uplo, CONJ_TRANS);
    Operand vectors = withRoomForVectors(trial, a, uplo);
    Operand factor = triangle(trial, b, uplo);
    Operand w = reals(trial, n);
    trial.run("hegvd", type, Vectors.VECTORS, uplo, n, vectors, factor, w);

    Dense z = vectors.read();
    Dense left = type == 1 ? a.times(z) : type == 2 ? a.times(b.times(z)) : b.times(a.times(z));
    trial.assertClose(left, (type == 1 ? b.times(z) : z).times(w.read()), n, 4 * a.norm());
    trial.assertClose(type == 3 ? z.times(z.adjoint()) : z.adjoint().times(b).times(z),
        type == 3 ? b : Dense.identity(n), n, 4);
    Dense l = uplo == LOWER ? factor.read() : factor.read().adjoint();
    trial.assertClose(l.times(l.adjoint()), b, n, b.norm());

    Operand triangle = triangle(trial, a, uplo);
    Operand alone = reals(trial, n);
    trial.run("hegv", type, Vectors.NONE, uplo, n, triangle, triangle(trial, b, uplo), alone);
    assertThat(triangle.read().norm()).isFinite();
    assertThat(diagonalOf(alone.read())).isSorted();
    trial.assertClose(alone.read(), w.read(), n, 2 * a.norm());
  }

  @Example
  void aPencilReportsABadMinorAndOverflow() {
    double[] a = {1, 0, 0, 1};
    assertThat(lapack.dsygv(COL_MAJOR, 1, Vectors.VECTORS, LOWER, 2, a, 2, new double[]{1, 2, 2, 1}, 2, new double[2]))
        .isEqualTo(2 + 2);
    assertThat(a).containsExactly(1, 0, 0, 1);
    assertThat(lapack.dsygv(COL_MAJOR, 1, Vectors.NONE, LOWER, 2, new double[]{1e300, 0, 0, 1}, 2,
        new double[]{1e-300, 0, 0, 1}, 2, new double[2])).isBetween(1, 2);
  }

  @Example
  void theEndsOfTheRangeAreReached() {
    for (Trial trial : Trial.all()) {
      for (double size : new double[]{trial.precision.largest() / 4, trial.precision.smallestNormal() / 64}) {
        for (Vectors jobz : Vectors.values()) {
          Operand w = reals(trial, 3);
          trial.run("heev", jobz, UPPER, 3, trial.matrix(Dense.of(3, 2, 1, 0, 1, 2, 1, 0, 1, 2).times(size)), w);
          for (int i = 0; i < 3; i++) {
            assertThat(w.read().re[i][i] / size).isCloseTo(2 + (i - 1) * Math.sqrt(2), withinPercentage(0.01));
          }
        }
      }
    }
  }

  @Example
  void anElementThatIsNotFiniteIsNamedAndNothingIsWritten() {
    for (Trial trial : Trial.all()) {
      for (Uplo uplo : Uplo.values()) {
        for (int row = 1; row < 3; row++) {
          Dense bad = Dense.identity(3);
          int i = uplo == LOWER ? row : 1;
          int j = uplo == LOWER ? 1 : row;
          (trial.precision.isComplex() && i != j ? bad.im : bad.re)[i][j] =
              i == j ? Double.NaN : Double.NEGATIVE_INFINITY;
          String element = "(" + i + ", " + j + ")";
          Operand a = trial.matrix(bad);
          Operand good = trial.matrix(Dense.identity(3));
          Operand w = reals(trial, 3);
          assertRefused(trial, "heev", "a" + element, Vectors.NONE, uplo, 3, a, w);
          assertRefused(trial, "heevd", "a" + element, Vectors.VECTORS, uplo, 3, a, w);
          assertRefused(trial, "heevr", "a" + element, Vectors.VECTORS, Range.ALL, uplo, 3, a, 0.0, 0.0, 0, 0, 0.0,
              new Pivots(1), w, good, new Pivots(6));
          assertRefused(trial, "hegv", "a" + element, 1, Vectors.NONE, uplo, 3, a, good, w);
          assertRefused(trial, "hegvd", "b" + element, 2, Vectors.VECTORS, uplo, 3, good, a, w);
        }
      }
    }
  }

  @Example
  void anIntervalMustNotBeEmptyButMayHoldNoEigenvalue() {
    Trial trial = new Trial(Precision.D, COL_MAJOR, 1);
    Operand a = trial.matrix(Dense.identity(2));
    for (double[] bounds : new double[][]{{1, 1}, {0, Double.NaN}, {Double.NaN, 1}}) {
      assertRefused(trial, "heevr", Double.isNaN(bounds[0]) ? "vl" : "vu", Vectors.NONE, Range.VALUES, LOWER, 2, a,
          bounds[0], bounds[1], 0, 0, 0.0, new Pivots(1), reals(trial, 2), a, new Pivots(0));
    }
    int[] m = {-1};
    assertThat(
        lapack.dsyevr(ROW_MAJOR, Vectors.NONE, Range.VALUES, LOWER, 2, new double[]{2, 1, 1, 2}, 2, 1.5, 2.5, 0, 0,
            0, m, new double[2], null, 1, null))
        .isZero();
    assertThat(m).containsExactly(0);
  }

  @Example
  void threadsAndOffsetsChangeNothing() {
    // The reduction's passes then have two parts, or with shrunk blocks eight, after some panels.
    int n = Math.max(45, (int) Math.sqrt(Tuning.FUSED_PART_BYTES.value() * 0.6));
    for (Precision precision : List.of(Precision.D, Precision.C)) {
      Dense a = new Trial(precision, COL_MAJOR, 1).uniform(n, n);
      List<double[][][]> results = new ArrayList<>();
      for (int threads : new int[]{1, 2, 5}) {
        Trial trial = new Trial(precision, COL_MAJOR, threads).withThreads(threads);
        Operand z = trial.matrix(a);
        Operand w = reals(trial, n);
        trial.run("heevd", Vectors.VECTORS, LOWER, n, z, w);
        Dense vectors = z.read();
        results.add(new double[][][]{vectors.re, vectors.im, w.read().re});
        assertThat(Arrays.deepEquals(results.get(0), results.get(results.size() - 1))).as("%d threads", threads)
            .isTrue();
        if (threads == 1) {
          assertEigenpairs(trial, a.mirror(LOWER, CONJ_TRANS), w.read(), vectors);
        }
      }
    }
  }

  @Example
  void theFirstCallsOfAJvmMayComeAtOnce() {
    assertThat(Fork.of(TwoFirstCalls.class).run()).containsSequence("1.000000 3.000000", "1.000000 3.000000");
  }

  /** Prints the eigenvalues that two threads find, which start together. */
  static final class TwoFirstCalls {
    public static void main(String[] arguments) throws Exception {
      CyclicBarrier start = new CyclicBarrier(2);
      Callable<double[]> call = () -> {
        double[] w = new double[2];
        start.await();
        Lapack.getInstance().dsyev(COL_MAJOR, Vectors.VECTORS, LOWER, 2, new double[]{2, 1, 1, 2}, 2, w);
        return w;
      };
      ExecutorService threads = Executors.newFixedThreadPool(2);
      for (Future<double[]> w : threads.invokeAll(List.of(call, call))) {
        System.out.println(String.format(Locale.ROOT, "%f %f", w.get()[0], w.get()[1]));
      }
      threads.shutdown();
      System.out.println(Fork.DONE);
    }
  }

  private static void assertRefused(Trial trial, String name, String blamed, Object... arguments) {
    String before = contents(arguments);
    assertThatThrownBy(() -> trial.call(name, arguments)).isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(trial.precision.routine(name) + ": " + blamed + " = ");
    assertThat(contents(arguments)).isEqualTo(before);
  }

  private static String contents(Object[] arguments) {
    return Arrays.deepToString(Arrays.stream(arguments)
        .map(it -> it instanceof Operand operand ? operand.cells : it instanceof Pivots ints ? ints.array : it)
        .toArray());
  }

  private static Operand triangle(Trial trial, Dense a, Uplo uplo) {
    return trial.matrix(a, Shape.triangle(uplo)).withNanInImaginaryDiagonal();
  }

  /** Stores a triangle, with NaN in the other one. */
  private static Operand withRoomForVectors(Trial trial, Dense a, Uplo uplo) {
    Operand square = trial.matrix(BandTest.nans(a.rows, a.rows));
    square.write(a, Shape.triangle(uplo));
    return square.withNanInImaginaryDiagonal();
  }
}
