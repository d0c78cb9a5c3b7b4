package dev.lanewise.bench.blas;

import static dev.lanewise.bench.blas.NativePeer.OPENBLAS;
import static dev.lanewise.bench.blas.NativePeer.REFERENCE;
import static dev.lanewise.blas.Layout.COL_MAJOR;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Unit;
import dev.lanewise.blas.Blas;
import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.ludovic.netlib.blas.BLAS;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The band routines. A label holds the letters of the variant, then diagonals x order. */
public final class DoubleBandSuites {
  /** The benchmarks. Each triangle and transpose has a unit diagonal in every other shape. */
  public static final List<Suite> ALL = List.of(
      suite("dgbmv", DoubleBandSuites::general, "N T"),
      suite("dsbmv", DoubleBandSuites::symmetric, "U L"),
      suite("dtbmv", DoubleBandSuites::multiply, "UNN UTU LNU LTN", "UNU UTN LNN LTU"),
      suite("dtbsv", DoubleBandSuites::solve, "UNN UTU LNU LTN", "UNU UTN LNN LTU"));

  private static final double ALPHA = 0.7;
  private static final double BETA = 0.5;

  /** Either is enough for HotSpot to compile a kernel fully. */
  private static final int HOT_CALLS = 20_000;
  private static final int HOT_COLUMNS = 300_000;

  private interface Calls {
    void add(DoubleLineup lineup, BandShape shape, String variant);
  }

  private DoubleBandSuites() {}

  private static Suite suite(String routine, Calls calls, String... variantsByTurns) {
    return new Suite(routine, setup -> cases(setup, routine, calls, variantsByTurns));
  }

  private static List<Case> cases(Setup setup, String routine, Calls calls, String... variantsByTurns) {
    List<Case> cases = new ArrayList<>();
    int turn = 0;
    boolean symmetric = routine.equals("dsbmv");
    int bytes = symmetric ? Double.BYTES / 2 : Double.BYTES;
    for (BandShape any : BandShape.all(bytes)) {
      BandShape shape = symmetric ? any.odd() : any;
      for (String variant : variantsByTurns[turn++ % variantsByTurns.length].split(" ", -1)) {
        cases.add(DoubleLineup.of(setup, routine, shape.group(), shape.label(variant, bytes),
            Unit.GFLOPS, shape.flops(), lineup -> calls.add(lineup, shape, variant)));
      }
    }
    return cases;
  }

  private static void general(DoubleLineup lineup, BandShape shape, String variant) {
    Transpose trans = trans(variant);
    int n = shape.n();
    int inc = shape.inc();
    int lda = shape.diagonals();
    int kl = lda / 2;
    int ku = lda - 1 - kl;
    DoubleOperand a = lineup.input(lineup.random(lda * n));
    DoubleOperand x = lineup.input(lineup.random(shape.vectorCells()));
    DoubleOperand y = lineup.output(lineup.random(shape.vectorCells()));
    lanewise(lineup, shape,
        blas -> blas.dgbmv(COL_MAJOR, trans, n, n, kl, ku, ALPHA, a.array, lda, x.array, inc, BETA, y.array, inc));
    lineup.cblas(
        blas -> blas.dgbmv(COL_MAJOR, trans, n, n, kl, ku, ALPHA, a.address, lda, x.address, inc, BETA, y.address, inc),
        OPENBLAS, REFERENCE);
    netlib(lineup, shape,
        blas -> blas.dgbmv(variant, n, n, kl, ku, ALPHA, a.array, lda, x.array, inc, BETA, y.array, inc));
  }

  private static void symmetric(DoubleLineup lineup, BandShape shape, String variant) {
    Uplo uplo = uplo(variant);
    int n = shape.n();
    int inc = shape.inc();
    int k = shape.diagonals() / 2;
    DoubleOperand a = lineup.input(lineup.random((k + 1) * n));
    DoubleOperand x = lineup.input(lineup.random(shape.vectorCells()));
    DoubleOperand y = lineup.output(lineup.random(shape.vectorCells()));
    lanewise(lineup, shape,
        blas -> blas.dsbmv(COL_MAJOR, uplo, n, k, ALPHA, a.array, k + 1, x.array, inc, BETA, y.array, inc));
    lineup.cblas(
        blas -> blas.dsbmv(COL_MAJOR, uplo, n, k, ALPHA, a.address, k + 1, x.address, inc, BETA, y.address, inc),
        OPENBLAS, REFERENCE);
    netlib(lineup, shape,
        blas -> blas.dsbmv(variant, n, k, ALPHA, a.array, k + 1, x.array, inc, BETA, y.array, inc));
  }

  private static void multiply(DoubleLineup lineup, BandShape shape, String variant) {
    Triangle t = Triangle.of(lineup, shape, variant);
    lanewise(lineup, shape,
        blas -> blas.dtbmv(COL_MAJOR, t.uplo, t.trans, t.diag, t.n, t.k, t.a.array, t.k + 1, t.x.array, t.inc));
    lineup.cblas(
        blas -> blas.dtbmv(COL_MAJOR, t.uplo, t.trans, t.diag, t.n, t.k, t.a.address, t.k + 1, t.x.address, t.inc),
        OPENBLAS, REFERENCE);
    String[] flags = variant.split("", 3);
    netlib(lineup, shape,
        blas -> blas.dtbmv(flags[0], flags[1], flags[2], t.n, t.k, t.a.array, t.k + 1, t.x.array, t.inc));
  }

  private static void solve(DoubleLineup lineup, BandShape shape, String variant) {
    Triangle t = Triangle.of(lineup, shape, variant);
    lanewise(lineup, shape,
        blas -> blas.dtbsv(COL_MAJOR, t.uplo, t.trans, t.diag, t.n, t.k, t.a.array, t.k + 1, t.x.array, t.inc));
    lineup.cblas(
        blas -> blas.dtbsv(COL_MAJOR, t.uplo, t.trans, t.diag, t.n, t.k, t.a.address, t.k + 1, t.x.address, t.inc),
        OPENBLAS, REFERENCE);
    String[] flags = variant.split("", 3);
    netlib(lineup, shape,
        blas -> blas.dtbsv(flags[0], flags[1], flags[2], t.n, t.k, t.a.array, t.k + 1, t.x.array, t.inc));
  }

  private static void lanewise(DoubleLineup lineup, BandShape shape, Consumer<Blas> call) {
    heat(shape, Blas.getInstance().withThreads(1), call);
    lineup.lanewise(call);
  }

  private static void netlib(DoubleLineup lineup, BandShape shape, Consumer<BLAS> call) {
    if (shape.smallOrStrided()) {
      heat(shape, JavaPeers.netlib(), call);
      lineup.netlib(call);
    }
  }

  /** An unrolled loop can turn so seldom in the interpreter that the stopwatch takes the idle compiler for done. */
  private static <T> void heat(BandShape shape, T library, Consumer<T> call) {
    for (int calls = Math.min(HOT_CALLS, HOT_COLUMNS / shape.n()); calls > 0; calls--) {
      call.accept(library);
    }
  }

  private static Uplo uplo(String letter) {
    return letter.startsWith("U") ? Uplo.UPPER : Uplo.LOWER;
  }

  private static Transpose trans(String letter) {
    return letter.startsWith("N") ? Transpose.NO_TRANS : Transpose.TRANS;
  }

  private record Triangle(Uplo uplo, Transpose trans, Diag diag, int n, int k, DoubleOperand a, DoubleOperand x,
      int inc) {
    /**
     * Only even rows of odd columns hold anything beside a diagonal of nearly -1. The square of that part is 0, so x
     * grows no faster than the number of calls.
     */
    static Triangle of(DoubleLineup lineup, BandShape shape, String variant) {
      Uplo uplo = DoubleBandSuites.uplo(variant);
      int lda = shape.diagonals();
      int main = uplo == Uplo.UPPER ? lda - 1 : 0;
      double[] a = lineup.random(lda * shape.n());
      for (int j = 0; j < shape.n(); j++) {
        for (int row = 0; row < lda; row++) {
          if (j % 2 == 0 || (row - main) % 2 == 0) {
            a[row + j * lda] = row == main ? -Math.nextUp(1.0) : 0;
          }
        }
      }
      return new Triangle(uplo, DoubleBandSuites.trans(variant.substring(1)),
          variant.endsWith("U") ? Diag.UNIT : Diag.NON_UNIT, shape.n(), lda - 1, lineup.input(a),
          lineup.output(lineup.random(shape.vectorCells())), shape.inc());
    }
  }
}
