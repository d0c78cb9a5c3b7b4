package dev.lanewise.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Layout.ROW_MAJOR;
import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Side.RIGHT;
import static dev.lanewise.lapack.Eigenvalues.assertSameBits;
import static dev.lanewise.lapack.Eigenvalues.assertSimilar;
import static dev.lanewise.lapack.Vectors.NONE;
import static dev.lanewise.lapack.Vectors.VECTORS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lanewise.blas.Layout;
import dev.lanewise.core.Tuning;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** The drivers geev and gees. */
@PropertyDefaults(tries = 90, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class GeneralEigenTest {
  @Property(seed = "1")
  void geevFindsBothKindsOfVectors(@ForAll Precision precision, @ForAll Layout layout, @ForAll GeneralMatrix kind,
      @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = GeneralMatrix.order(trial);
    // Residuals are small for the balanced matrix, which only for this kind is far from the given one.
    Dense a = kind == GeneralMatrix.GRADED_UPWARDS ? balanced(trial, kind.draw(trial, n))
        : trial.rounded(kind.draw(trial, n).times(trial.scale()));
    Eigenvalues w = new Eigenvalues(trial, n);
    Operand left = trial.matrix(BandTest.nans(n, n));
    Operand right = trial.matrix(BandTest.nans(n, n));
    Operand destroyed = trial.matrix(a);
    assertThat(w.call("geev", VECTORS, VECTORS, n, destroyed, w, left, right)).isZero();
    destroyed.read();
    w.assertVectors(LEFT, a, normalized(trial, w.vectors(left.read())));
    w.assertVectors(RIGHT, a, normalized(trial, w.vectors(right.read())));

    Eigenvalues alone = new Eigenvalues(trial, n);
    assertThat(alone.call("geev", NONE, NONE, n, trial.matrix(a), alone, unused(trial), unused(trial))).isZero();
    assertSameBits(alone.diagonal(), w.diagonal());
  }

  @Property(seed = "1")
  void geesFindsASchurForm(@ForAll Precision precision, @ForAll Layout layout, @ForAll GeneralMatrix kind,
      @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = GeneralMatrix.order(trial);
    assertSchur(trial, trial.rounded(kind.draw(trial, n).times(trial.scale())));
  }

  @Example
  void everyHardKindReachesEarlyDeflation() {
    List<Trial> trials = Trial.all();
    int turn = 0;
    for (GeneralMatrix kind : GeneralMatrix.values()) {
      // The first four trials are real, and the others complex.
      turn = (turn + 1) % 4;
      for (Trial trial : List.of(trials.get(turn), trials.get(turn + 4))) {
        assertSchur(trial, kind.draw(trial, Tuning.FRANCIS_ORDER.value() + 30));
      }
    }
  }

  @Property(seed = "1", tries = 50)
  void geesPutsTheSelectedFirst(@ForAll Precision precision, @ForAll Layout layout, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = GeneralMatrix.order(trial);
    double scale = trial.scale();
    Dense a = (trial.random.nextBoolean() ? GeneralMatrix.PLAIN : GeneralMatrix.REDUCIBLE).draw(trial, n);
    a = trial.rounded(a.times(scale));
    // Of a conjugate pair, this may select only the second.
    EigenvalueSelector selector = (re, im) -> re + im < -0.25 * scale;
    Eigenvalues w = new Eigenvalues(trial, n);
    Operand t = trial.matrix(a);
    Operand z = trial.matrix(BandTest.nans(n, n));
    Pivots sdim = Pivots.of(-1);
    assertThat(w.call("gees", VECTORS, Sort.SORTED, selector, n, t, sdim, w, z)).isZero();
    w.assertSchurForm(t.read());
    assertSimilar(trial, a, z.read(), t.read());
    Dense lambda = w.diagonal();
    assertThat(IntStream.range(0, n).filter(k -> selector.selects(lambda.re[k][k],
        precision.isComplex() ? lambda.im[k][k] : -Math.abs(lambda.im[k][k]))).toArray())
        .isEqualTo(IntStream.range(0, sdim.get(0)).toArray());
  }

  @Example
  void aSelectorThatChangesItsMindIsReported() {
    int[] calls = {0};
    double[] a = {1, 0, 1, 2};
    assertThat(Lapack.getInstance().dgees(COL_MAJOR, NONE, Sort.SORTED, (re, im) -> ++calls[0] == 4, 2, a, 2,
        new int[1], new double[2], new double[2], null, 1)).isEqualTo(2 + 2);
  }

  @Example
  void aSelectorThatThrowsLeavesTheMatrix() {
    double[] a = {1, 2, 3, 4};
    assertThatThrownBy(() -> Lapack.getInstance().dgees(COL_MAJOR, NONE, Sort.SORTED, (re, im) -> {
      throw new ArithmeticException();
    }, 2, a, 2, new int[1], new double[2], new double[2], null, 1)).isInstanceOf(ArithmeticException.class);
    assertThat(a).containsExactly(1, 2, 3, 4);
  }

  @Example
  void threadsAndOffsetsChangeNothing() {
    int n = Math.max(50, 3 * Tuning.FRANCIS_ORDER.value());
    for (Precision precision : List.of(Precision.D, Precision.C)) {
      Dense a = new Trial(precision, COL_MAJOR, 1).uniform(n, n);
      Dense alone = rightVectors(new Trial(precision, COL_MAJOR, 1).withThreads(1), a);
      assertSameBits(rightVectors(new Trial(precision, COL_MAJOR, 3).withThreads(3), a), alone);
    }
  }

  @Example
  void theEndsOfTheRangeAreScaled() {
    for (Trial trial : Trial.all()) {
      for (double unit : new double[]{trial.precision.largest() / 8, trial.precision.smallestNormal() / 64}) {
        Dense a = trial.rounded(Dense.of(3, 0, 0, 4, 4, 0, 0, 0, 4, 0).times(unit));
        Eigenvalues w = new Eigenvalues(trial, 3);
        assertThat(w.call("geev", NONE, NONE, 3, trial.matrix(a), w, unused(trial), unused(trial))).isZero();
        for (int k = 0; k < 3; k++) {
          assertThat(w.diagonal().magnitude(k, k) / unit).isCloseTo(4, within(128 * trial.precision.epsilon()));
        }
      }
    }
  }

  @Example
  void nanAndInfinityAreRefusedByName() {
    for (Trial trial : Trial.all()) {
      for (double bad : new double[]{Double.NaN, Double.NEGATIVE_INFINITY}) {
        Operand a = trial.matrix(Dense.of(2, 1, 2, bad, 4));
        double[] before = a.cells.clone();
        Eigenvalues w = new Eigenvalues(trial, 2);
        assertThatThrownBy(() -> w.call("geev", NONE, NONE, 2, a, w, unused(trial), unused(trial)))
            .isInstanceOf(IllegalArgumentException.class).hasMessageContaining("geev: a(1, 0) = ");
        assertThatThrownBy(() -> w.call("gees", NONE, Sort.NONE, null, 2, a, new Pivots(1), w, unused(trial)))
            .isInstanceOf(IllegalArgumentException.class).hasMessageContaining("gees: a(1, 0) = ");
        assertThat(a.cells).isEqualTo(before);
        assertThat(w.diagonal().norm()).isZero();
      }
    }
  }

  @Example
  void unusedArraysMayBeNullOrEmpty() {
    double[] wr = new double[2];
    double[] wi = {7, 7};
    assertThat(Lapack.getInstance().dgeev(ROW_MAJOR, NONE, NONE, 2, new double[]{1, 0.5, 0.75, 1}, 2, wr, wi, null, 1,
        new double[0], 1)).isZero();
    assertThat(wr).containsExactly(new double[]{1 + Math.sqrt(6) / 4, 1 - Math.sqrt(6) / 4}, within(1e-15));
    assertThat(wi).containsOnly(0);
  }

  @Example
  void matricesThatOtherLibrariesGotWrong() {
    for (Trial trial : Trial.all()) {
      assertEigenvalues(trial, Dense.of(3, 1, 0, 0, 0.01, 0, -1, 0.01, 1, 0), new double[]{0, 0, 1},
          new double[]{-1, 0, 1});
      assertEigenvalues(trial, Dense.of(4, 0, 1, 0, 0, 2.25, 0, 0, 0, 0, 0, 0, 1, 0, 0, 2.25, 0),
          new double[]{-1.5, -1.5, 1.5, 1.5}, new double[4]);
    }
  }

  /** Checks the eigenvalues, of which each part is sorted by itself, and their vectors. */
  private static void assertEigenvalues(Trial trial, Dense a, double[] re, double[] im) {
    int n = a.rows;
    Eigenvalues w = new Eigenvalues(trial, n);
    Operand right = trial.matrix(new Dense(n, n));
    assertThat(w.call("geev", NONE, VECTORS, n, trial.matrix(a), w, unused(trial), right)).isZero();
    w.assertVectors(RIGHT, a, normalized(trial, w.vectors(right.read())));
    Dense lambda = w.diagonal();
    double tolerance = 4 * trial.precision.epsilon();
    assertThat(IntStream.range(0, n).mapToDouble(k -> lambda.re[k][k]).sorted().toArray())
        .containsExactly(re, within(tolerance));
    assertThat(IntStream.range(0, n).mapToDouble(k -> lambda.im[k][k]).sorted().toArray())
        .containsExactly(im, within(tolerance));
  }

  private static void assertSchur(Trial trial, Dense a) {
    int n = a.rows;
    Eigenvalues w = new Eigenvalues(trial, n);
    Operand t = trial.matrix(a);
    Operand z = trial.matrix(BandTest.nans(n, n));
    Pivots sdim = Pivots.of(-1);
    assertThat(w.call("gees", VECTORS, Sort.NONE, null, n, t, sdim, w, z)).isZero();
    assertThat(sdim.values()).containsExactly(0);
    w.assertSchurForm(t.read());
    assertSimilar(trial, a, z.read(), t.read());
  }

  private static Dense balanced(Trial trial, Dense a) {
    Operand b = trial.matrix(a);
    trial.run("gebal", Balance.BOTH, a.rows, b, new Pivots(1), new Pivots(1), trial.vector(a.rows));
    return b.read();
  }

  private static Dense rightVectors(Trial trial, Dense a) {
    Eigenvalues w = new Eigenvalues(trial, a.rows);
    Operand right = trial.matrix(a);
    assertThat(w.call("geev", NONE, VECTORS, a.rows, trial.matrix(a), w, unused(trial), right)).isZero();
    return right.read();
  }

  /** Checks that each column has the norm 1 and a real element that no other exceeds, and returns the matrix. */
  private static Dense normalized(Trial trial, Dense v) {
    double epsilon = trial.precision.epsilon();
    for (int column = 0; column < v.columns; column++) {
      int j = column;
      double[] magnitudes = IntStream.range(0, v.rows).mapToDouble(i -> v.magnitude(i, j)).toArray();
      assertThat(Arrays.stream(magnitudes).map(x -> x * x).sum()).isCloseTo(1, within((v.rows + 8) * epsilon));
      double largest = Arrays.stream(magnitudes).max().orElseThrow();
      assertThat(
          IntStream.range(0, v.rows).anyMatch(i -> v.im[i][j] == 0 && magnitudes[i] > largest * (1 - 2 * epsilon)))
          .as("the largest element is real").isTrue();
    }
    return v;
  }

  private static Operand unused(Trial trial) {
    return trial.matrix(new Dense(0, 0));
  }
}
