package dev.lanewise.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Side.RIGHT;
import static dev.lanewise.lapack.Eigenvalues.assertSameBits;
import static dev.lanewise.lapack.Eigenvalues.assertSimilar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lanewise.blas.Layout;
import dev.lanewise.lapack.Dense.Shape;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** The steps of geev as routines of their own: gebal, gebak, gehrd, orghr, hseqr and trevc. */
@PropertyDefaults(tries = 50, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class HessenbergTest {
  @Property(seed = "1")
  void balancingIsAnExactSimilarity(@ForAll Precision precision, @ForAll Layout layout, @ForAll Balance job,
      @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = trial.random.nextInt(40);
    int[] powers = trial.random.ints(n, -12, 12).toArray();
    Dense a = Dense.diagonal(n, i -> Math.scalb(1.0, powers[i])).times(GeneralMatrix.REDUCIBLE.draw(trial, n))
        .times(Dense.diagonal(n, i -> Math.scalb(1.0, -powers[i])));
    Operand balanced = trial.matrix(a);
    Pivots ilo = new Pivots(1);
    Pivots ihi = new Pivots(1);
    Operand scale = trial.diagonal(new Dense(n, n), 0, true);
    trial.run("gebal", job, n, balanced, ilo, ihi, scale);
    Dense b = balanced.read();
    int start = ilo.get(0) - 1;
    int end = ihi.get(0);
    assertThat(b.only((i, j) -> i > j && (j < start || i >= end)).norm()).isZero();
    boolean permutes = job == Balance.PERMUTE || job == Balance.BOTH;
    assertThat(end - start).isEqualTo(permutes ? Math.max(Math.min(n, 1), n - n / 8 - n / 4 - 1) : n);
    if (job == Balance.BOTH) {
      assertThat(b.block(start, start, end - start, end - start).norm()).isLessThanOrEqualTo(8 * n);
    }

    Operand right = trial.matrix(Dense.identity(n));
    Operand left = trial.matrix(Dense.identity(n));
    trial.run("gebak", job, RIGHT, n, start + 1, end, scale, n, right);
    trial.run("gebak", job, LEFT, n, start + 1, end, scale, n, left);
    trial.assertClose(left.read().adjoint().times(right.read()), Dense.identity(n), 0, 0);
    trial.assertClose(left.read().adjoint().times(a).times(right.read()), b, 0, 0);
  }

  @Property(seed = "1")
  void theStepsLeadToEigenvectors(@ForAll Precision precision, @ForAll Layout layout, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = GeneralMatrix.order(trial);
    int start = trial.random.nextInt(n / 8 + 1);
    int end = n - trial.random.nextInt(n / 8 + 1);
    Dense a = trial.awkward(n, n).only((i, j) -> i <= j || (j >= start && i < end));
    a = trial.rounded(a.times(trial.scale()));
    Operand h = trial.matrix(a);
    Operand tau = trial.vector(Math.max(0, n - 1));
    trial.run("gehrd", n, start + 1, end, h, tau);
    Operand z = trial.matrix(BandTest.nans(n, n));
    z.write(h.read(), (i, j) -> i > j + 1 && j >= start && i < end);
    trial.run("unghr", n, start + 1, end, z, tau);
    Dense hessenberg = h.read().only(Shape.band(1, n));
    assertSimilar(trial, a, z.read(), hessenberg);

    Eigenvalues w = new Eigenvalues(trial, n);
    h.write(BandTest.nans(n, n), (i, j) -> i > j + 1);
    assertThat(w.call("hseqr", SchurJob.SCHUR, Basis.VECTORS, n, start + 1, end, h, w, z)).isZero();
    w.assertSchurForm(h.read());
    assertSimilar(trial, a, z.read(), h.read());

    Eigenvalues alone = new Eigenvalues(trial, n);
    Operand q = trial.matrix(BandTest.nans(n, n));
    assertThat(alone.call("hseqr", SchurJob.EIGENVALUES, Basis.IDENTITY, n, start + 1, end, trial.matrix(hessenberg),
        alone, q)).isZero();
    assertSameBits(alone.diagonal(), w.diagonal());
    assertSimilar(trial, hessenberg, q.read(), h.read());

    Operand left = trial.matrix(z.read());
    Pivots m = new Pivots(1);
    trial.run("trevc", Sides.BOTH, HowMany.BACK_TRANSFORMED, null, 0, n, h, left, z, n, m);
    assertThat(m.values()).containsExactly(n);
    w.assertVectors(LEFT, a, withLargestOne(trial, w.vectors(left.read())));
    w.assertVectors(RIGHT, a, withLargestOne(trial, w.vectors(z.read())));
  }

  @Property(seed = "1")
  void selectedVectorsAreAmongAll(@ForAll Precision precision, @ForAll Layout layout, @ForAll GeneralMatrix kind,
      @ForAll boolean left, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = trial.random.nextInt(1, 60);
    Operand schur = trial.matrix(trial.rounded(kind.draw(trial, n).times(trial.scale())));
    Operand none = trial.matrix(new Dense(0, 0));
    Eigenvalues w = new Eigenvalues(trial, n);
    assertThat(w.call("gees", Vectors.NONE, Sort.NONE, null, n, schur, new Pivots(1), w, none)).isZero();
    Dense t = schur.read();
    Operand given = trial.matrix(t, Shape.band(precision.isComplex() ? 0 : 1, n));
    Sides side = left ? Sides.LEFT : Sides.RIGHT;
    Operand all = trial.matrix(BandTest.nans(n, n));
    Pivots m = new Pivots(1);
    trial.run("trevc", side, HowMany.ALL, null, 0, n, given, left ? all : none, left ? none : all, n, m);
    w.assertVectors(left ? LEFT : RIGHT, t, withLargestOne(trial, w.vectors(all.read())));

    // The marks lie behind an offset of 1.
    boolean[] marks = new boolean[n + 1];
    IntStream.range(0, n).forEach(k -> marks[k + 1] = trial.random.nextInt(3) == 0);
    int[] partner = IntStream.range(0, n).map(k -> k > 0 && t.re[k][k - 1] != 0 ? k - 1
        : k + 1 < n && t.re[k + 1][k] != 0 ? k + 1 : k).toArray();
    int[] wanted = IntStream.range(0, n).filter(k -> marks[k + 1] || marks[partner[k] + 1]).toArray();
    Operand some = trial.matrix(BandTest.nans(n, wanted.length));
    trial.run("trevc", side, HowMany.SELECTED, marks, 1, n, given, left ? some : none, left ? none : some,
        wanted.length, m);
    assertThat(m.values()).containsExactly(wanted.length);
    assertThat(IntStream.range(0, n).filter(k -> marks[k + 1]).toArray())
        .isEqualTo(IntStream.of(wanted).filter(k -> partner[k] >= k).toArray());
    Dense allRead = all.read();
    Dense someRead = some.read();
    for (int j = 0; j < wanted.length; j++) {
      assertSameBits(someRead.block(0, j, n, 1), allRead.block(0, wanted[j], n, 1));
    }
  }

  @Example
  void nanEndsEachStepAtOnce() {
    for (Trial trial : Trial.all()) {
      Dense a = trial.uniform(5, 5).only(Shape.band(1, 5));
      a.re[1][2] = Double.NaN;
      assertThatThrownBy(() -> trial.call("gebal", Balance.BOTH, 5, trial.matrix(a), new Pivots(1), new Pivots(1),
          trial.vector(5))).isInstanceOf(IllegalArgumentException.class).hasMessageContaining("gebal: a(1, 2) = ");
      Eigenvalues w = new Eigenvalues(trial, 5);
      Operand z = trial.matrix(a);
      assertThat(w.call("hseqr", SchurJob.SCHUR, Basis.NONE, 5, 1, 5, trial.matrix(a), w, z)).isEqualTo(5);
      trial.run("trevc", Sides.RIGHT, HowMany.ALL, null, 0, 5, trial.matrix(a.only(Shape.band(0, 5))), z, z, 5,
          new Pivots(1));
      assertThat(z.read().norm()).isNaN();
    }
  }

  @Example
  void whatIsNoSchurFormOrNoPermutationIsRefused() {
    Lapack lapack = Lapack.getInstance();
    double[] t = {1, 1, 0, -1, 1, 1, 0, -1, 1};
    assertThatThrownBy(() -> lapack.dtrevc(COL_MAJOR, Sides.RIGHT, HowMany.ALL, null, 3, t, 3, null, 1, new double[9],
        3, 3, new int[1])).hasMessage("dtrevc: t(2, 1) = 1.0, but it must be 0 in a Schur form, since t(1, 0) is not");
    assertThatThrownBy(() -> lapack.dtrevc(COL_MAJOR, Sides.RIGHT, HowMany.SELECTED, new boolean[]{false, true}, 2, t,
        3, null, 1, new double[2], 2, 1, new int[1])).hasMessage("dtrevc: mm = 1, but it must be at least 2");
    assertThatThrownBy(() -> lapack.dgebak(COL_MAJOR, Balance.BOTH, RIGHT, 3, 1, 2, new double[]{8, 1, 4}, 3, t, 3))
        .hasMessage("dgebak: scale[2] = 4.0, but it must be from 1 to 3");
  }

  /** Checks that the largest |re| + |im| in each column is 1, and returns the matrix. */
  private static Dense withLargestOne(Trial trial, Dense v) {
    for (int column = 0; column < v.columns; column++) {
      int j = column;
      assertThat(IntStream.range(0, v.rows).mapToDouble(i -> Math.abs(v.re[i][j]) + Math.abs(v.im[i][j])).max()
          .orElseThrow()).isCloseTo(1, within(2 * trial.precision.epsilon()));
    }
    return v;
  }
}
