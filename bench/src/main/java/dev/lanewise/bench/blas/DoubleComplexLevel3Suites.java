package dev.lanewise.bench.blas;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Unit;
import dev.lanewise.blas.Blas;
import dev.lanewise.blas.Complex;
import dev.lanewise.blas.Side;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import java.util.ArrayList;
import java.util.List;

/** Complex Level 3. Half of the cases have alpha = 1 and beta = 0, and half have scalars that are not real. */
public final class DoubleComplexLevel3Suites {
  /** The benchmarks. */
  public static final List<Suite> SUITES = List.of(
      new Suite("zgemm",
          setup -> GemmShape.of(setup, GemmShape::complex).stream().map(shape -> zgemm(setup, shape)).toList()),
      suite("zsymm", 8,
          (blas, v, n, o) -> blas.zsymm(COL_MAJOR, v.side, v.uplo, n, n, o.alpha, o.a.array, n, o.b.array, n, o.beta,
              o.c.array, n),
          (blas, v, n, o) -> blas.zsymm(COL_MAJOR, v.side, v.uplo, n, n, o.alphaAt, o.a.address, n, o.b.address, n,
              o.betaAt, o.c.address, n)),
      suite("zhemm", 8,
          (blas, v, n, o) -> blas.zhemm(COL_MAJOR, v.side, v.uplo, n, n, o.alpha, o.a.array, n, o.b.array, n, o.beta,
              o.c.array, n),
          (blas, v, n, o) -> blas.zhemm(COL_MAJOR, v.side, v.uplo, n, n, o.alphaAt, o.a.address, n, o.b.address, n,
              o.betaAt, o.c.address, n)),
      suite("zsyrk", 4,
          (blas, v, n, o) -> blas.zsyrk(COL_MAJOR, v.uplo, v.plainOr(TRANS), n, n, o.alpha, o.a.array, n, o.beta,
              o.c.array, n),
          (blas, v, n, o) -> blas.zsyrk(COL_MAJOR, v.uplo, v.plainOr(TRANS), n, n, o.alphaAt, o.a.address, n, o.betaAt,
              o.c.address, n)),
      suite("zherk", 4,
          (blas, v, n, o) -> blas.zherk(COL_MAJOR, v.uplo, v.plainOr(CONJ_TRANS), n, n, o.alpha.re(), o.a.array, n,
              o.beta.re(), o.c.array, n),
          (blas, v, n, o) -> blas.zherk(COL_MAJOR, v.uplo, v.plainOr(CONJ_TRANS), n, n, o.alpha.re(), o.a.address, n,
              o.beta.re(), o.c.address, n)),
      suite("zsyr2k", 8,
          (blas, v, n, o) -> blas.zsyr2k(COL_MAJOR, v.uplo, v.plainOr(TRANS), n, n, o.alpha, o.a.array, n, o.b.array, n,
              o.beta, o.c.array, n),
          (blas, v, n, o) -> blas.zsyr2k(COL_MAJOR, v.uplo, v.plainOr(TRANS), n, n, o.alphaAt, o.a.address, n,
              o.b.address, n, o.betaAt, o.c.address, n)),
      suite("zher2k", 8,
          (blas, v, n, o) -> blas.zher2k(COL_MAJOR, v.uplo, v.plainOr(CONJ_TRANS), n, n, o.alpha, o.a.array, n,
              o.b.array, n, o.beta.re(), o.c.array, n),
          (blas, v, n, o) -> blas.zher2k(COL_MAJOR, v.uplo, v.plainOr(CONJ_TRANS), n, n, o.alphaAt, o.a.address, n,
              o.b.address, n, o.beta.re(), o.c.address, n)),
      suite("zgemmtr", 4,
          (blas, v, n, o) -> blas.zgemmtr(COL_MAJOR, v.uplo, v.trans, NO_TRANS, n, n, o.alpha, o.a.array, n, o.b.array,
              n, o.beta, o.c.array, n),
          (blas, v, n, o) -> blas.zgemmtr(COL_MAJOR, v.uplo, v.trans, NO_TRANS, n, n, o.alphaAt, o.a.address, n,
              o.b.address, n, o.betaAt, o.c.address, n)),
      suite("ztrmm", 4,
          (blas, v, n, o) -> blas.ztrmm(COL_MAJOR, v.side, v.uplo, v.trans, NON_UNIT, n, n, o.alpha, o.a.array, n,
              o.c.array, n),
          (blas, v, n, o) -> blas.ztrmm(COL_MAJOR, v.side, v.uplo, v.trans, NON_UNIT, n, n, o.alphaAt, o.a.address, n,
              o.c.address, n)),
      suite("ztrsm", 4,
          (blas, v, n, o) -> blas.ztrsm(COL_MAJOR, v.side, v.uplo, v.trans, NON_UNIT, n, n, o.alpha, o.a.array, n,
              o.c.array, n),
          (blas, v, n, o) -> blas.ztrsm(COL_MAJOR, v.side, v.uplo, v.trans, NON_UNIT, n, n, o.alphaAt, o.a.address, n,
              o.c.address, n)));

  private static final List<Integer> SIZES = List.of(13, 48, 127, 500);

  /** Each two flags meet in all four ways. A routine takes those that it has. */
  private static final List<Variant> VARIANTS = List.of(new Variant(Side.LEFT, Uplo.LOWER, NO_TRANS),
      new Variant(Side.LEFT, Uplo.UPPER, CONJ_TRANS), new Variant(Side.RIGHT, Uplo.LOWER, CONJ_TRANS),
      new Variant(Side.RIGHT, Uplo.UPPER, NO_TRANS));

  private record Variant(Side side, Uplo uplo, Transpose trans) {
    Transpose plainOr(Transpose kind) {
      return trans == NO_TRANS ? NO_TRANS : kind;
    }
  }

  private interface Call<L> {
    void on(L library, Variant variant, int n, Operands operands);
  }

  private record Operands(Complex alpha, long alphaAt, Complex beta, long betaAt, DoubleOperand a, DoubleOperand b,
      DoubleOperand c) {
    /** |alpha| = 1 and |beta| &lt; 1, so that a call can be repeated. */
    static Operands of(DoubleLineup lineup, boolean realScalars, double[] a, int elementsOfB, int elementsOfC) {
      Complex alpha = realScalars ? new Complex(1, 0) : new Complex(0.6, 0.8);
      Complex beta = realScalars ? new Complex(0, 0) : new Complex(0.3, -0.4);
      return new Operands(alpha, lineup.input(new double[]{alpha.re(), alpha.im()}).address, beta,
          lineup.input(new double[]{beta.re(), beta.im()}).address, lineup.input(a),
          lineup.input(lineup.random(2 * elementsOfB)), lineup.output(lineup.random(2 * elementsOfC)));
    }
  }

  private DoubleComplexLevel3Suites() {}

  private static Case zgemm(Setup setup, GemmShape s) {
    return DoubleLineup.of(setup, "zgemm", s.group(), s.label(), Unit.GFLOPS, 4 * s.flops(), lineup -> {
      Operands o = Operands.of(lineup, s.transA() == s.transB() || !setup.options().shapes().isEmpty(),
          lineup.random(2 * s.m() * s.k()), s.k() * s.n(), s.m() * s.n());
      lineup.lanewise(blas -> blas.zgemm(COL_MAJOR, s.transA(), s.transB(), s.m(), s.n(), s.k(), o.alpha, o.a.array,
          s.lda(), o.b.array, s.ldb(), o.beta, o.c.array, s.m()));
      lineup.cblas(blas -> blas.zgemm(COL_MAJOR, s.transA(), s.transB(), s.m(), s.n(), s.k(), o.alphaAt, o.a.address,
          s.lda(), o.b.address, s.ldb(), o.betaAt, o.c.address, s.m()), NativePeer.OPENBLAS, NativePeer.BLIS);
    });
  }

  private static Suite suite(String routine, int flopsPerCube, Call<Blas> ours, Call<Cblas> theirs) {
    return new Suite(routine, setup -> {
      List<Case> cases = new ArrayList<>();
      for (int n : SIZES) {
        for (Variant v : VARIANTS) {
          String label = (routine.matches(".(..mm|trsm)") ? v.side + " " : "") + v.uplo
              + (routine.matches(".(sy|he)mm") ? ""
                  : " " + GemmShape.letter(v.plainOr(routine.contains("sy") ? TRANS : CONJ_TRANS)))
              + " n=" + n;
          cases.add(DoubleLineup.of(setup, routine, "complex Level 3", label, Unit.GFLOPS,
              (long) flopsPerCube * n * n * n, lineup -> {
                double[] a = routine.contains("tr") ? nearlyDiagonal(lineup, n) : lineup.random(2 * n * n);
                Operands o = Operands.of(lineup, v.uplo == Uplo.LOWER, a, n * n, n * n);
                lineup.lanewise(blas -> ours.on(blas, v, n, o));
                lineup.cblas(blas -> theirs.on(blas, v, n, o), NativePeer.OPENBLAS, NativePeer.BLIS);
              }));
        }
      }
      return cases;
    });
  }

  /** With a diagonal of modulus 1, a matrix that is applied again and again changes little but the phase. */
  private static double[] nearlyDiagonal(DoubleLineup lineup, int n) {
    double[] a = lineup.random(2 * n * n);
    for (int at = 0; at < a.length; at++) {
      double diagonal = at % 2 == 0 ? 0.8 : -0.6;
      a[at] = at / 2 % (n + 1) == 0 ? diagonal : a[at] * 1e-5;
    }
    return a;
  }
}
