package dev.lanewise.bench.blas;

import static dev.lanewise.bench.blas.ComplexLevel2Size.BANDS;
import static dev.lanewise.bench.blas.ComplexLevel2Size.OBLONGS;
import static dev.lanewise.bench.blas.ComplexLevel2Size.SQUARES;
import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Layout.COL_MAJOR;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Unit;
import dev.lanewise.blas.Blas;
import dev.lanewise.blas.Complex;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The complex matrix-vector routines. An instance makes the operands and calls of one case. */
public final class DoubleComplexLevel2Suites {
  private static final List<ComplexLevel2Size> RECTANGLES = Stream.concat(SQUARES.stream(), OBLONGS.stream()).toList();

  /** The benchmarks. The sizes take turns at the variants, which have the letters of a triangle and a transpose. */
  public static final List<Suite> SUITES = List.of(
      suite("zgemv", 8, RECTANGLES, "N C", "N T"),
      suite("zgbmv", 8, BANDS, "N C", "N T"),
      suite("zhemv", 8, SQUARES, "U", "L"),
      suite("zhbmv", 8, BANDS, "U", "L"),
      suite("zhpmv", 8, SQUARES, "L", "U"),
      suite("ztrmv", 4, SQUARES, "UN", "LC", "LN", "UT"),
      suite("ztbmv", 8, BANDS, "UN", "LC", "LN", "UT"),
      suite("ztpmv", 4, SQUARES, "LT", "UN", "UC", "LN"),
      suite("ztrsv", 4, SQUARES, "UC", "LN", "LT", "UN"),
      suite("ztbsv", 8, BANDS, "UC", "LN", "LT", "UN"),
      suite("ztpsv", 4, SQUARES, "LN", "UT", "UN", "LC"),
      suite("zgeru", 8, RECTANGLES, "N"),
      suite("zgerc", 8, SQUARES, "N"),
      suite("zher", 4, SQUARES, "U", "L"),
      suite("zhpr", 4, SQUARES, "L", "U"),
      suite("zher2", 8, SQUARES, "L", "U"),
      suite("zhpr2", 8, SQUARES, "U", "L"));

  private static final Complex ALPHA = new Complex(0.7, -0.4);
  private static final Complex BETA = new Complex(0.5, 0.3);

  private final DoubleLineup lineup;
  private final String routine;
  private final Uplo uplo;
  private final Transpose trans;
  private final int m;
  private final int n;
  private final int k;
  private final int lda;
  private final int inc;

  private DoubleComplexLevel2Suites(DoubleLineup lineup, String routine, ComplexLevel2Size size, String variant) {
    this.lineup = lineup;
    this.routine = routine;
    uplo = variant.contains("U") ? Uplo.UPPER : Uplo.LOWER;
    trans = variant.endsWith("C") ? Transpose.CONJ_TRANS : variant.endsWith("T") ? Transpose.TRANS : Transpose.NO_TRANS;
    m = size.m();
    n = size.n();
    k = routine.equals("zhbmv") ? size.height() / 2 : size.height() - 1;
    lda = k + 1;
    inc = size.inc();
  }

  private static Suite suite(String routine, int flopsPerCell, List<ComplexLevel2Size> sizes, String... turns) {
    return new Suite(routine, setup -> {
      List<Case> cases = new ArrayList<>();
      for (int i = 0; i < sizes.size(); i++) {
        ComplexLevel2Size size = sizes.get(i);
        for (String variant : turns[i % turns.length].split(" ", -1)) {
          cases.add(DoubleLineup.of(setup, routine, size.group(), variant + " " + size.label(), Unit.GFLOPS,
              (long) flopsPerCell * size.height() * size.n(),
              lineup -> new DoubleComplexLevel2Suites(lineup, routine, size, variant).fill()));
        }
      }
      return cases;
    });
  }

  private void fill() {
    boolean update = !routine.endsWith("v");
    boolean triangular = routine.charAt(1) == 't';
    boolean xIsRow = !update && trans == Transpose.NO_TRANS;
    double[] matrix = lineup.random(2 * (routine.charAt(2) == 'p' ? n * (n + 1) / 2 : lda * n));
    DoubleOperand a = operand(triangular ? ownInverse(matrix) : matrix, update);
    DoubleOperand x = operand(lineup.random(2 * inc * (xIsRow ? n : m)), triangular);
    DoubleOperand y = operand(lineup.random(2 * inc * (xIsRow ? m : n)), !update && !triangular);
    long alpha = lineup.input(new double[]{ALPHA.re(), ALPHA.im()}).address;
    long beta = lineup.input(new double[]{BETA.re(), BETA.im()}).address;
    int kl = k / 2;
    int ku = k - kl;
    switch (routine) {
      case "zgemv" ->
        race(blas -> blas.zgemv(COL_MAJOR, trans, m, n, ALPHA, a.array, lda, x.array, inc, BETA, y.array, inc),
            blas -> blas.zgemv(COL_MAJOR, trans, m, n, alpha, a.address, lda, x.address, inc, beta, y.address, inc));
      case "zgbmv" ->
        race(blas -> blas.zgbmv(COL_MAJOR, trans, m, n, kl, ku, ALPHA, a.array, lda, x.array, inc, BETA, y.array, inc),
            blas -> blas.zgbmv(COL_MAJOR, trans, m, n, kl, ku, alpha, a.address, lda, x.address, inc, beta, y.address,
                inc));
      case "zhemv" ->
        race(blas -> blas.zhemv(COL_MAJOR, uplo, n, ALPHA, a.array, lda, x.array, inc, BETA, y.array, inc),
            blas -> blas.zhemv(COL_MAJOR, uplo, n, alpha, a.address, lda, x.address, inc, beta, y.address, inc));
      case "zhbmv" ->
        race(blas -> blas.zhbmv(COL_MAJOR, uplo, n, k, ALPHA, a.array, lda, x.array, inc, BETA, y.array, inc),
            blas -> blas.zhbmv(COL_MAJOR, uplo, n, k, alpha, a.address, lda, x.address, inc, beta, y.address, inc));
      case "zhpmv" -> race(blas -> blas.zhpmv(COL_MAJOR, uplo, n, ALPHA, a.array, x.array, inc, BETA, y.array, inc),
          blas -> blas.zhpmv(COL_MAJOR, uplo, n, alpha, a.address, x.address, inc, beta, y.address, inc));
      case "ztrmv" -> race(blas -> blas.ztrmv(COL_MAJOR, uplo, trans, NON_UNIT, n, a.array, lda, x.array, inc),
          blas -> blas.ztrmv(COL_MAJOR, uplo, trans, NON_UNIT, n, a.address, lda, x.address, inc));
      case "ztbmv" -> race(blas -> blas.ztbmv(COL_MAJOR, uplo, trans, NON_UNIT, n, k, a.array, lda, x.array, inc),
          blas -> blas.ztbmv(COL_MAJOR, uplo, trans, NON_UNIT, n, k, a.address, lda, x.address, inc));
      case "ztpmv" -> race(blas -> blas.ztpmv(COL_MAJOR, uplo, trans, NON_UNIT, n, a.array, x.array, inc),
          blas -> blas.ztpmv(COL_MAJOR, uplo, trans, NON_UNIT, n, a.address, x.address, inc));
      case "ztrsv" -> race(blas -> blas.ztrsv(COL_MAJOR, uplo, trans, NON_UNIT, n, a.array, lda, x.array, inc),
          blas -> blas.ztrsv(COL_MAJOR, uplo, trans, NON_UNIT, n, a.address, lda, x.address, inc));
      case "ztbsv" -> race(blas -> blas.ztbsv(COL_MAJOR, uplo, trans, NON_UNIT, n, k, a.array, lda, x.array, inc),
          blas -> blas.ztbsv(COL_MAJOR, uplo, trans, NON_UNIT, n, k, a.address, lda, x.address, inc));
      case "ztpsv" -> race(blas -> blas.ztpsv(COL_MAJOR, uplo, trans, NON_UNIT, n, a.array, x.array, inc),
          blas -> blas.ztpsv(COL_MAJOR, uplo, trans, NON_UNIT, n, a.address, x.address, inc));
      case "zgeru" -> race(blas -> blas.zgeru(COL_MAJOR, m, n, ALPHA, x.array, inc, y.array, inc, a.array, lda),
          blas -> blas.zgeru(COL_MAJOR, m, n, alpha, x.address, inc, y.address, inc, a.address, lda));
      case "zgerc" -> race(blas -> blas.zgerc(COL_MAJOR, m, n, ALPHA, x.array, inc, y.array, inc, a.array, lda),
          blas -> blas.zgerc(COL_MAJOR, m, n, alpha, x.address, inc, y.address, inc, a.address, lda));
      case "zher" -> race(blas -> blas.zher(COL_MAJOR, uplo, n, ALPHA.re(), x.array, inc, a.array, lda),
          blas -> blas.zher(COL_MAJOR, uplo, n, ALPHA.re(), x.address, inc, a.address, lda));
      case "zhpr" -> race(blas -> blas.zhpr(COL_MAJOR, uplo, n, ALPHA.re(), x.array, inc, a.array),
          blas -> blas.zhpr(COL_MAJOR, uplo, n, ALPHA.re(), x.address, inc, a.address));
      case "zher2" -> race(blas -> blas.zher2(COL_MAJOR, uplo, n, ALPHA, x.array, inc, y.array, inc, a.array, lda),
          blas -> blas.zher2(COL_MAJOR, uplo, n, alpha, x.address, inc, y.address, inc, a.address, lda));
      case "zhpr2" -> race(blas -> blas.zhpr2(COL_MAJOR, uplo, n, ALPHA, x.array, inc, y.array, inc, a.array),
          blas -> blas.zhpr2(COL_MAJOR, uplo, n, alpha, x.address, inc, y.address, inc, a.address));
      default -> throw new IllegalArgumentException(routine);
    }
  }

  private DoubleOperand operand(double[] values, boolean written) {
    return written ? lineup.output(values) : lineup.input(values);
  }

  private void race(Consumer<Blas> ours, Consumer<Cblas> cblas) {
    lineup.lanewise(ours);
    lineup.cblas(cblas, NativePeer.OPENBLAS);
  }

  /**
   * Makes a triangle its own inverse, so that x stays in range when it is applied again and again. Its diagonal is 1, -1,
   * 1 and so on, and its other elements are 0 except in odd rows of even columns.
   */
  private double[] ownInverse(double[] a) {
    boolean upper = uplo == Uplo.UPPER;
    for (int j = 0, next = 0; j < n; j++) {
      for (int i = upper ? Math.max(0, j - k) : j; i <= (upper ? j : Math.min(n - 1, j + k)); i++) {
        int at = 2 * switch (routine.charAt(2)) {
          case 'p' -> next++;
          case 'b' -> (upper ? k : 0) + i - j + j * lda;
          default -> i + j * lda;
        };
        if (i % 2 == 0 || j % 2 == 1) {
          a[at] = i == j ? 1 - 2 * (j % 2) : 0;
          a[at + 1] = 0;
        }
      }
    }
    return a;
  }
}
