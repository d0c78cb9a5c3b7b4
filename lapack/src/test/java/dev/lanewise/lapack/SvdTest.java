package dev.lanewise.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Layout.ROW_MAJOR;
import static dev.lanewise.lapack.SingularVectors.ALL;
import static dev.lanewise.lapack.SingularVectors.NONE;
import static dev.lanewise.lapack.SingularVectors.OVERWRITE;
import static dev.lanewise.lapack.SingularVectors.SOME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lanewise.blas.Layout;
import dev.lanewise.core.Tuning;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 120, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class SvdTest {
  private final Lapack lapack = Lapack.getInstance();

  @Property(seed = "1")
  void everyJobGivesItsPartOfOneDecomposition(@ForAll Precision precision, @ForAll Layout layout,
      @ForAll SingularVectors jobu, @ForAll SingularVectors wanted, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int m = size(trial);
    compareJobs(trial, jobu, wanted, m, trial.random.nextBoolean() ? size(trial) : m + trial.random.nextInt(3));
  }

  @Property(seed = "1", tries = 600)
  void tinySquareMatrices(@ForAll boolean single, @ForAll Layout layout, @ForAll SingularVectors jobu,
      @ForAll SingularVectors wanted, @ForAll long seed) {
    Trial trial = new Trial(single ? Precision.S : Precision.D, layout, seed);
    int n = trial.random.nextInt(1, 6);
    compareJobs(trial, jobu, wanted, n, n);
  }

  private static void compareJobs(Trial trial, SingularVectors jobu, SingularVectors wanted, int m, int n) {
    SingularVectors jobvt = jobu == OVERWRITE && wanted == OVERWRITE ? SOME : wanted;
    int k = Math.min(m, n);
    Dense a = trial.rounded(hard(trial, m, n).times(trial.scale()));
    List<Dense> whole = gesdd(trial, ALL, a);
    assertDecomposes(trial, a, whole.get(0), whole.get(1), whole.get(2));

    Operand given = trial.matrix(a);
    Operand s = values(trial, k);
    Operand u = trial.matrix(BandTest.nans(m, count(jobu, m, k)));
    Operand vt = trial.matrix(BandTest.nans(count(jobvt, n, k), n));
    trial.run("gesvd", jobu, jobvt, m, n, given, s, u, vt, values(trial, Math.max(0, k - 1)));
    trial.assertClose(s.read(), whole.get(1), k, a.norm());
    Dense left = jobu == OVERWRITE ? given.read().block(0, 0, m, k) : u.read();
    Dense right = jobvt == OVERWRITE ? given.read().block(0, 0, k, n) : vt.read();
    trial.assertClose(left, whole.get(0).block(0, 0, m, left.columns), m, 2);
    trial.assertClose(right, whole.get(2).block(0, 0, right.rows, n), n, 2);
  }

  @Property(seed = "1", tries = 40)
  void thinAndOverwritingJobs(@ForAll Precision precision, @ForAll Layout layout, @ForAll boolean overwrites,
      @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    Dense a = hard(trial, trial.size(), trial.size());
    List<Dense> thin = gesdd(trial, overwrites ? OVERWRITE : SOME, a);
    assertDecomposes(trial, a, thin.get(0), thin.get(1), thin.get(2));
  }

  @Property(seed = "1")
  void leastSquaresOfAnyRank(@ForAll Precision precision, @ForAll Layout layout, @ForAll boolean full,
      @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int m = 1 + size(trial);
    int n = 1 + size(trial);
    int k = Math.min(m, n);
    int rank = full ? k : trial.random.nextInt(k);
    Dense u = unitary(trial, m).block(0, 0, m, rank);
    Dense v = unitary(trial, n).block(0, 0, n, rank);
    Dense sigma = Dense.diagonal(rank, i -> 1 - 0.75 * i / rank);
    Dense inverse = v.times(Dense.diagonal(rank, i -> 1 / sigma.re[i][i])).times(u.adjoint());
    Dense a = u.times(sigma).times(v.adjoint());
    Dense b = trial.uniform(m, trial.rightSides());
    double scale = trial.scale();
    Operand x = trial.matrix(BandTest.nans(Math.max(m, n), b.columns));
    x.write(trial.rounded(b.times(scale)), (i, j) -> i < m);
    Operand s = values(trial, k);
    Pivots found = new Pivots(1);
    trial.run("gelsd", m, n, b.columns, trial.matrix(trial.rounded(a.times(scale))), x, s, 0.01, found);

    assertThat(found.array[Pivots.OFFSET]).isEqualTo(rank);
    trial.assertClose(s.read(), sigma.block(0, 0, k, k).times(scale), m + n, scale);
    Dense solution = x.read().block(0, 0, n, b.columns);
    trial.assertClose(solution, inverse.times(b), m + n, 16 * b.norm());
    if (rank == n) {
      Dense residual = b.plus(-1, a.times(solution));
      Dense below = x.read().block(n, 0, m - n, b.columns).times(1 / scale);
      trial.assertClose(below.adjoint().times(below), residual.adjoint().times(residual), m, b.norm() * b.norm());
    }
  }

  @Property(seed = "1", tries = 2, generation = GenerationMode.EXHAUSTIVE)
  void threadsAndOffsetsChangeNothing(@ForAll boolean complex) {
    Precision precision = complex ? Precision.C : Precision.D;
    Layout layout = complex ? ROW_MAJOR : COL_MAJOR;
    // The products of the reduction have four parts.
    int n = (int) Math.sqrt(Tuning.BIDIAGONAL_PART_BYTES.value() / 2.0) + 30;
    Dense a = new Trial(precision, layout, 1).uniform(n + 9, n);
    List<Dense> alone = gesdd(new Trial(precision, layout, 1).withThreads(1), SOME, a);
    for (int threads : new int[]{2, 3}) {
      List<Dense> shared = gesdd(new Trial(precision, layout, threads).withThreads(threads), SOME, a);
      for (int i = 0; i < alone.size(); i++) {
        assertThat(shared.get(i).plus(-1, alone.get(i)).norm()).as("factor %d on %d threads", i, threads).isZero();
      }
    }
    Trial trial = new Trial(precision, layout, 1);
    Dense x = trial.uniform(n, 1);
    trial.assertClose(alone.get(0).times(alone.get(1).times(alone.get(2).times(x))), a.times(x), n, a.norm());
  }

  @Example
  void onesHaveRankOne() {
    double[] ones = new double[15];
    Arrays.fill(ones, 1);
    double[] s = new double[3];
    assertThat(lapack.dgesdd(ROW_MAJOR, ALL, 3, 5, ones, 5, s, new double[9], 3, new double[25], 5)).isZero();
    assertThat(s).containsExactly(new double[]{Math.sqrt(15), 0, 0}, within(2e-15));
  }

  @Example
  void theEndsOfTheRangeAreScaled() {
    for (double t : new double[]{Double.MAX_VALUE / 4, 1000 * Double.MIN_VALUE}) {
      for (SingularVectors job : List.of(ALL, NONE)) {
        double[] s = new double[2];
        lapack.dgesdd(ROW_MAJOR, job, 2, 2, new double[]{2 * t, t, t, 2 * t}, 2, s, new double[4], 2, new double[4], 2);
        assertThat(new double[]{s[0] / t, s[1] / t}).containsExactly(new double[]{3, 1}, within(2e-15));
      }
    }
  }

  @Example
  void whatIsNotFiniteIsNamedAndNothingIsWritten() {
    double[] a = {1, 1, 1, 1, 1, Double.POSITIVE_INFINITY, 1, 1, 1};
    double[] ones = {1, 1, 1};
    double[] s = new double[3];
    assertThatThrownBy(() -> lapack.dgesdd(ROW_MAJOR, NONE, 3, 3, a, 3, s, null, 1, null, 1))
        .isInstanceOf(IllegalArgumentException.class).hasMessageStartingWith("dgesdd: a(1, 2) = Infinity");
    assertThatThrownBy(() -> lapack.dgelsd(ROW_MAJOR, 3, 1, 3, ones, 1, a, 3, s, -1, new int[1]))
        .isInstanceOf(IllegalArgumentException.class).hasMessageStartingWith("dgelsd: b(1, 2) = Infinity");
    assertThat(a).containsExactly(1, 1, 1, 1, 1, Double.POSITIVE_INFINITY, 1, 1, 1);
    assertThat(ones).containsOnly(1);
    assertThat(s).containsOnly(0);
  }

  /** Checks that A = U S Vᴴ with orthonormal vectors and descending values. U and Vᴴ may be thin or square. */
  static void assertDecomposes(Trial trial, Dense a, Dense u, Dense s, Dense vh) {
    for (int i = 0; i < s.rows; i++) {
      assertThat(s.re[i][i]).isGreaterThanOrEqualTo(i + 1 < s.rows ? s.re[i + 1][i + 1] : 0);
    }
    if (s.rows > 0) {
      assertOrthonormal(trial, u);
      assertOrthonormal(trial, vh.adjoint());
      trial.assertClose(u.times(s.block(0, 0, u.columns, vh.rows)).times(vh), a, Math.max(a.rows, a.columns), a.norm());
    }
  }

  static void assertOrthonormal(Trial trial, Dense q) {
    trial.assertClose(q.adjoint().times(q), Dense.identity(q.columns), q.rows, 2);
  }

  /** Returns U, S and Vᴴ. */
  private static List<Dense> gesdd(Trial trial, SingularVectors job, Dense a) {
    int m = a.rows;
    int n = a.columns;
    int k = Math.min(m, n);
    boolean leftInA = job == OVERWRITE && m >= n;
    boolean rightInA = job == OVERWRITE && m < n;
    Operand given = trial.matrix(a);
    Operand s = values(trial, k);
    Operand u = trial.matrix(BandTest.nans(m, count(rightInA ? ALL : job, m, k)));
    Operand vt = trial.matrix(BandTest.nans(count(leftInA ? ALL : job, n, k), n));
    trial.run("gesdd", job, m, n, given, s, u, vt);
    return List.of(leftInA ? given.read() : u.read(), s.read(), rightInA ? given.read() : vt.read());
  }

  /** Returns how many vectors a job puts in their own array. */
  private static int count(SingularVectors job, int all, int some) {
    return job == ALL ? all : job == SOME ? some : 0;
  }

  private static Operand values(Trial trial, int k) {
    return trial.diagonal(new Dense(k, k), 0, true);
  }

  /** Returns a size from 1 on, which often is tiny. */
  private static int size(Trial trial) {
    return 1 + (trial.random.nextInt(4) == 0 ? trial.random.nextInt(8) : Math.min(trial.size(), 130));
  }

  /** Returns a matrix that is awkward, has equal elements, or hides a hard bidiagonal one. */
  private static Dense hard(Trial trial, int m, int n) {
    List<Bidiagonals> kinds = List.of(Bidiagonals.values());
    Bidiagonals kind = kinds.get(trial.random.nextInt(kinds.size()));
    Dense b = kind.make(trial, Math.min(m, n)).block(0, 0, m, n);
    Dense ones = new Dense(m, n);
    Arrays.stream(ones.re).forEach(row -> Arrays.fill(row, 1));
    return switch (trial.random.nextInt(8)) {
      case 0 -> b;
      case 1 -> ones;
      case 2, 3, 4 -> trial.rounded(unitary(trial, m).times(b).times(unitary(trial, n)));
      default -> trial.awkward(m, n);
    };
  }

  private static Dense unitary(Trial trial, int n) {
    Trial precise = new Trial(trial.precision.isComplex() ? Precision.Z : Precision.D, COL_MAJOR, 1);
    Operand q = precise.matrix(trial.uniform(n, n));
    Operand tau = precise.vector(n);
    precise.run("geqrf", n, n, q, tau);
    precise.run("ungqr", n, n, n, q, tau);
    return q.read();
  }
}
