package dev.lanewise.bench.blas;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Layout.COL_MAJOR;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Unit;
import dev.lanewise.blas.Blas;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.ludovic.netlib.blas.BLAS;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The dense and packed matrix-vector routines. An instance makes the operands and calls of one case. */
public final class DoubleLevel2Suites {
  /** The benchmarks. A variant has the letters of its triangle and its transpose. */
  public static final List<Suite> SUITES = List.of(
      suite("dgemv", 2, DoubleLevel2Suites::gemv, "N", "T"),
      suite("dsymv", 2, DoubleLevel2Suites::symv, "U", "L"),
      suite("dspmv", 2, DoubleLevel2Suites::spmv, "U", "L"),
      suite("dtrmv", 1, DoubleLevel2Suites::trmv, "UN", "LT", "LN", "UT"),
      suite("dtpmv", 1, DoubleLevel2Suites::tpmv, "LN", "UT", "UN", "LT"),
      suite("dtrsv", 1, DoubleLevel2Suites::trsv, "LN", "UT", "UN", "LT"),
      suite("dtpsv", 1, DoubleLevel2Suites::tpsv, "UN", "LT", "LN", "UT"),
      suite("dger", 2, DoubleLevel2Suites::ger, "N"),
      suite("dsyr", 1, DoubleLevel2Suites::syr, "U", "L"),
      suite("dspr", 1, DoubleLevel2Suites::spr, "U", "L"),
      suite("dsyr2", 2, DoubleLevel2Suites::syr2, "U", "L"),
      suite("dspr2", 2, DoubleLevel2Suites::spr2, "U", "L"));

  private static final double ALPHA = 0.7;
  private static final double BETA = 0.5;

  /** Short calls are compiled by their count, which slow, cold vector code does not reach in a timed warm-up. */
  private static final int SHORT_CALL_CELLS = 2500;
  private static final int WARM_UP_CALLS = 30_000;

  private final DoubleLineup lineup;
  private final Level2Size size;
  private final int m;
  private final int n;
  private final int inc;
  private final String uploLetter;
  private final String transLetter;
  private final Uplo uplo;
  private final Transpose trans;

  private DoubleLevel2Suites(DoubleLineup lineup, Level2Size size, String variant) {
    this.lineup = lineup;
    this.size = size;
    m = size.m();
    n = size.n();
    inc = size.inc();
    uploLetter = variant.contains("U") ? "U" : "L";
    transLetter = variant.contains("T") ? "T" : "N";
    uplo = variant.contains("U") ? Uplo.UPPER : Uplo.LOWER;
    trans = variant.contains("T") ? Transpose.TRANS : Transpose.NO_TRANS;
  }

  /** A general matrix is timed in every variant. A triangle takes half of its variants at a size, in turns. */
  private static Suite suite(String routine, int flopsPerCell, Consumer<DoubleLevel2Suites> fill, String... variants) {
    boolean general = routine.contains("ge");
    List<Level2Size> sizes = new ArrayList<>(Level2Size.SQUARES);
    sizes.addAll(general ? Level2Size.OBLONGS : List.of());
    int perSize = general ? variants.length : variants.length / 2;
    return new Suite(routine, setup -> {
      List<Case> cases = new ArrayList<>();
      for (int i = 0; i < sizes.size() * perSize; i++) {
        cases.add(caseOf(setup, routine, flopsPerCell, fill, sizes.get(i / perSize), variants[i % variants.length]));
      }
      return cases;
    });
  }

  private static Case caseOf(Setup setup, String routine, int flopsPerCell, Consumer<DoubleLevel2Suites> fill,
      Level2Size size, String variant) {
    return DoubleLineup.of(setup, routine, size.group(), variant + " " + size.label(), Unit.GFLOPS,
        (long) flopsPerCell * size.m() * size.n(),
        lineup -> fill.accept(new DoubleLevel2Suites(lineup, size, variant)));
  }

  private void gemv() {
    boolean plain = trans == Transpose.NO_TRANS;
    DoubleOperand a = lineup.input(lineup.random(m * n));
    DoubleOperand x = lineup.input(vector(plain ? n : m));
    DoubleOperand y = lineup.output(vector(plain ? m : n));
    race(blas -> blas.dgemv(COL_MAJOR, trans, m, n, ALPHA, a.array, m, x.array, inc, BETA, y.array, inc),
        blas -> blas.dgemv(COL_MAJOR, trans, m, n, ALPHA, a.address, m, x.address, inc, BETA, y.address, inc),
        blas -> blas.dgemv(transLetter, m, n, ALPHA, a.array, m, x.array, inc, BETA, y.array, inc));
  }

  private void symv() {
    DoubleOperand a = lineup.input(lineup.random(n * n));
    DoubleOperand x = lineup.input(vector(n));
    DoubleOperand y = lineup.output(vector(n));
    race(blas -> blas.dsymv(COL_MAJOR, uplo, n, ALPHA, a.array, n, x.array, inc, BETA, y.array, inc),
        blas -> blas.dsymv(COL_MAJOR, uplo, n, ALPHA, a.address, n, x.address, inc, BETA, y.address, inc),
        blas -> blas.dsymv(uploLetter, n, ALPHA, a.array, n, x.array, inc, BETA, y.array, inc));
  }

  private void spmv() {
    DoubleOperand ap = lineup.input(lineup.random(packedCells()));
    DoubleOperand x = lineup.input(vector(n));
    DoubleOperand y = lineup.output(vector(n));
    race(blas -> blas.dspmv(COL_MAJOR, uplo, n, ALPHA, ap.array, x.array, inc, BETA, y.array, inc),
        blas -> blas.dspmv(COL_MAJOR, uplo, n, ALPHA, ap.address, x.address, inc, BETA, y.address, inc),
        blas -> blas.dspmv(uploLetter, n, ALPHA, ap.array, x.array, inc, BETA, y.array, inc));
  }

  private void trmv() {
    DoubleOperand a = lineup.input(ownInverse(/* packed= */ false));
    DoubleOperand x = lineup.output(vector(n));
    race(blas -> blas.dtrmv(COL_MAJOR, uplo, trans, NON_UNIT, n, a.array, n, x.array, inc),
        blas -> blas.dtrmv(COL_MAJOR, uplo, trans, NON_UNIT, n, a.address, n, x.address, inc),
        blas -> blas.dtrmv(uploLetter, transLetter, "N", n, a.array, n, x.array, inc));
  }

  private void tpmv() {
    DoubleOperand ap = lineup.input(ownInverse(/* packed= */ true));
    DoubleOperand x = lineup.output(vector(n));
    race(blas -> blas.dtpmv(COL_MAJOR, uplo, trans, NON_UNIT, n, ap.array, x.array, inc),
        blas -> blas.dtpmv(COL_MAJOR, uplo, trans, NON_UNIT, n, ap.address, x.address, inc),
        blas -> blas.dtpmv(uploLetter, transLetter, "N", n, ap.array, x.array, inc));
  }

  private void trsv() {
    DoubleOperand a = lineup.input(ownInverse(/* packed= */ false));
    DoubleOperand x = lineup.output(vector(n));
    race(blas -> blas.dtrsv(COL_MAJOR, uplo, trans, NON_UNIT, n, a.array, n, x.array, inc),
        blas -> blas.dtrsv(COL_MAJOR, uplo, trans, NON_UNIT, n, a.address, n, x.address, inc),
        blas -> blas.dtrsv(uploLetter, transLetter, "N", n, a.array, n, x.array, inc));
  }

  private void tpsv() {
    DoubleOperand ap = lineup.input(ownInverse(/* packed= */ true));
    DoubleOperand x = lineup.output(vector(n));
    race(blas -> blas.dtpsv(COL_MAJOR, uplo, trans, NON_UNIT, n, ap.array, x.array, inc),
        blas -> blas.dtpsv(COL_MAJOR, uplo, trans, NON_UNIT, n, ap.address, x.address, inc),
        blas -> blas.dtpsv(uploLetter, transLetter, "N", n, ap.array, x.array, inc));
  }

  private void ger() {
    DoubleOperand x = lineup.input(vector(m));
    DoubleOperand y = lineup.input(vector(n));
    DoubleOperand a = lineup.output(lineup.random(m * n));
    race(blas -> blas.dger(COL_MAJOR, m, n, ALPHA, x.array, inc, y.array, inc, a.array, m),
        blas -> blas.dger(COL_MAJOR, m, n, ALPHA, x.address, inc, y.address, inc, a.address, m),
        blas -> blas.dger(m, n, ALPHA, x.array, inc, y.array, inc, a.array, m));
  }

  private void syr() {
    DoubleOperand x = lineup.input(vector(n));
    DoubleOperand a = lineup.output(lineup.random(n * n));
    race(blas -> blas.dsyr(COL_MAJOR, uplo, n, ALPHA, x.array, inc, a.array, n),
        blas -> blas.dsyr(COL_MAJOR, uplo, n, ALPHA, x.address, inc, a.address, n),
        blas -> blas.dsyr(uploLetter, n, ALPHA, x.array, inc, a.array, n));
  }

  private void spr() {
    DoubleOperand x = lineup.input(vector(n));
    DoubleOperand ap = lineup.output(lineup.random(packedCells()));
    race(blas -> blas.dspr(COL_MAJOR, uplo, n, ALPHA, x.array, inc, ap.array),
        blas -> blas.dspr(COL_MAJOR, uplo, n, ALPHA, x.address, inc, ap.address),
        blas -> blas.dspr(uploLetter, n, ALPHA, x.array, inc, ap.array));
  }

  private void syr2() {
    DoubleOperand x = lineup.input(vector(n));
    DoubleOperand y = lineup.input(vector(n));
    DoubleOperand a = lineup.output(lineup.random(n * n));
    race(blas -> blas.dsyr2(COL_MAJOR, uplo, n, ALPHA, x.array, inc, y.array, inc, a.array, n),
        blas -> blas.dsyr2(COL_MAJOR, uplo, n, ALPHA, x.address, inc, y.address, inc, a.address, n),
        blas -> blas.dsyr2(uploLetter, n, ALPHA, x.array, inc, y.array, inc, a.array, n));
  }

  private void spr2() {
    DoubleOperand x = lineup.input(vector(n));
    DoubleOperand y = lineup.input(vector(n));
    DoubleOperand ap = lineup.output(lineup.random(packedCells()));
    race(blas -> blas.dspr2(COL_MAJOR, uplo, n, ALPHA, x.array, inc, y.array, inc, ap.array),
        blas -> blas.dspr2(COL_MAJOR, uplo, n, ALPHA, x.address, inc, y.address, inc, ap.address),
        blas -> blas.dspr2(uploLetter, n, ALPHA, x.array, inc, y.array, inc, ap.array));
  }

  private void race(Consumer<Blas> ours, Consumer<Cblas> cblas, Consumer<BLAS> netlib) {
    for (int call = 0; m * n <= SHORT_CALL_CELLS && call < WARM_UP_CALLS; call++) {
      ours.accept(Blas.getInstance());
      if (size.againstJava()) {
        netlib.accept(JavaPeers.netlib());
      }
    }
    lineup.lanewise(ours);
    if (size.againstJava()) {
      lineup.netlib(netlib);
    } else {
      lineup.cblas(cblas, NativePeer.OPENBLAS);
    }
  }

  private double[] vector(int length) {
    return lineup.random(length * inc);
  }

  private int packedCells() {
    return n * (n + 1) / 2;
  }

  /**
   * Returns a triangle that is its own inverse, so that x stays in range when it is applied again and again. Its
   * diagonal is 1, -1, 1 and so on, and its other elements are 0 except in odd rows of even columns.
   */
  private double[] ownInverse(boolean packed) {
    double[] a = lineup.random(packed ? packedCells() : n * n);
    for (int j = 0, next = 0; j < n; j++) {
      for (int i = uplo == Uplo.UPPER ? 0 : j; i < (uplo == Uplo.UPPER ? j + 1 : n); i++) {
        int at = packed ? next++ : i + j * n;
        if (i == j) {
          a[at] = j % 2 == 0 ? 1 : -1;
        } else if (i % 2 == 0 || j % 2 == 1) {
          a[at] = 0;
        }
      }
    }
    return a;
  }
}
