package dev.lanewise.bench.blas;

import static dev.lanewise.bench.blas.GemmShape.letter;
import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Unit;
import dev.lanewise.blas.Side;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Level 3 without GEMM, on square matrices. */
public final class DoubleLevel3Suites {
  /** The benchmarks. */
  public static final List<Suite> SUITES = List.of(
      suite("dsymm", 2, DoubleLevel3Suites::dsymm),
      suite("dsyrk", 1, DoubleLevel3Suites::dsyrk),
      suite("dsyr2k", 2, DoubleLevel3Suites::dsyr2k),
      suite("dgemmtr", 1, DoubleLevel3Suites::dgemmtr),
      suite("dtrmm", 1, DoubleLevel3Suites::dtrmm),
      suite("dtrsm", 1, DoubleLevel3Suites::dtrsm));

  private static final List<Integer> SIZES = List.of(13, 48, 127, 400, 1024);

  /** The size at which the routines are held against our own GEMM. */
  private static final int BESIDE_GEMM = 1024;

  /** A routine takes the flags that it has. */
  private record Variant(int n, Side side, Uplo uplo, Transpose trans) {}

  private DoubleLevel3Suites() {}

  private static Suite suite(String routine, int flopsPerCube, BiConsumer<DoubleLineup, Variant> calls) {
    return new Suite(routine, setup -> {
      List<Case> cases = new ArrayList<>();
      for (int n : SIZES) {
        // Each two flags meet in all four ways.
        for (Variant v : List.of(new Variant(n, Side.LEFT, Uplo.LOWER, NO_TRANS),
            new Variant(n, Side.LEFT, Uplo.UPPER, TRANS),
            new Variant(n, Side.RIGHT, Uplo.LOWER, TRANS), new Variant(n, Side.RIGHT, Uplo.UPPER, NO_TRANS))) {
          String label = (routine.matches(".(symm|tr.m)") ? v.side() + " " : "") + v.uplo()
              + (routine.endsWith("symm") ? "" : " " + letter(v.trans())) + " n=" + n;
          cases.add(DoubleLineup.of(setup, routine, "Level 3", label, Unit.GFLOPS, (long) flopsPerCube * n * n * n,
              lineup -> {
                calls.accept(lineup, v);
                if (n == BESIDE_GEMM) {
                  besideGemm(lineup, n, flopsPerCube * n / 2);
                }
              }));
        }
      }
      return cases;
    });
  }

  /** Adds a GEMM with as many operations, so that the ratio is the routine's share of GEMM's rate. */
  private static void besideGemm(DoubleLineup lineup, int n, int k) {
    double[] a = lineup.random(n * k);
    double[] b = lineup.random(k * n);
    double[] c = new double[n * n];
    lineup.yardstick("our GEMM", blas -> blas.dgemm(COL_MAJOR, NO_TRANS, NO_TRANS, n, n, k, 1, a, n, b, k, 0, c, n));
  }

  private static void dsymm(DoubleLineup lineup, Variant v) {
    int n = v.n();
    DoubleOperand a = lineup.input(lineup.random(n * n));
    DoubleOperand b = lineup.input(lineup.random(n * n));
    DoubleOperand c = lineup.output(lineup.random(n * n));
    lineup.lanewise(blas -> blas.dsymm(COL_MAJOR, v.side(), v.uplo(), n, n, 1, a.array, n, b.array, n, 0, c.array, n));
    lineup.cblas(
        blas -> blas.dsymm(COL_MAJOR, v.side(), v.uplo(), n, n, 1, a.address, n, b.address, n, 0, c.address, n),
        NativePeer.OPENBLAS, NativePeer.BLIS);
  }

  private static void dsyrk(DoubleLineup lineup, Variant v) {
    int n = v.n();
    DoubleOperand a = lineup.input(lineup.random(n * n));
    DoubleOperand c = lineup.output(lineup.random(n * n));
    lineup.lanewise(blas -> blas.dsyrk(COL_MAJOR, v.uplo(), v.trans(), n, n, 1, a.array, n, 0, c.array, n));
    lineup.cblas(blas -> blas.dsyrk(COL_MAJOR, v.uplo(), v.trans(), n, n, 1, a.address, n, 0, c.address, n),
        NativePeer.OPENBLAS, NativePeer.BLIS);
  }

  private static void dsyr2k(DoubleLineup lineup, Variant v) {
    int n = v.n();
    DoubleOperand a = lineup.input(lineup.random(n * n));
    DoubleOperand b = lineup.input(lineup.random(n * n));
    DoubleOperand c = lineup.output(lineup.random(n * n));
    lineup
        .lanewise(blas -> blas.dsyr2k(COL_MAJOR, v.uplo(), v.trans(), n, n, 1, a.array, n, b.array, n, 0, c.array, n));
    lineup.cblas(
        blas -> blas.dsyr2k(COL_MAJOR, v.uplo(), v.trans(), n, n, 1, a.address, n, b.address, n, 0, c.address, n),
        NativePeer.OPENBLAS, NativePeer.BLIS);
  }

  private static void dgemmtr(DoubleLineup lineup, Variant v) {
    int n = v.n();
    DoubleOperand a = lineup.input(lineup.random(n * n));
    DoubleOperand b = lineup.input(lineup.random(n * n));
    DoubleOperand c = lineup.output(lineup.random(n * n));
    lineup.lanewise(
        blas -> blas.dgemmtr(COL_MAJOR, v.uplo(), v.trans(), NO_TRANS, n, n, 1, a.array, n, b.array, n, 0, c.array, n));
    lineup.cblas(blas -> blas.dgemmtr(COL_MAJOR, v.uplo(), v.trans(), NO_TRANS, n, n, 1, a.address, n, b.address, n, 0,
        c.address, n), NativePeer.OPENBLAS);
  }

  private static void dtrmm(DoubleLineup lineup, Variant v) {
    int n = v.n();
    DoubleOperand a = lineup.input(nearMinusIdentity(lineup, n));
    DoubleOperand b = lineup.output(lineup.random(n * n));
    lineup.lanewise(
        blas -> blas.dtrmm(COL_MAJOR, v.side(), v.uplo(), v.trans(), NON_UNIT, n, n, 1, a.array, n, b.array, n));
    lineup.cblas(
        blas -> blas.dtrmm(COL_MAJOR, v.side(), v.uplo(), v.trans(), NON_UNIT, n, n, 1, a.address, n, b.address, n),
        NativePeer.OPENBLAS, NativePeer.BLIS);
  }

  private static void dtrsm(DoubleLineup lineup, Variant v) {
    int n = v.n();
    DoubleOperand a = lineup.input(nearMinusIdentity(lineup, n));
    DoubleOperand b = lineup.output(lineup.random(n * n));
    lineup.lanewise(
        blas -> blas.dtrsm(COL_MAJOR, v.side(), v.uplo(), v.trans(), NON_UNIT, n, n, 1, a.array, n, b.array, n));
    lineup.cblas(
        blas -> blas.dtrsm(COL_MAJOR, v.side(), v.uplo(), v.trans(), NON_UNIT, n, n, 1, a.address, n, b.address, n),
        NativePeer.OPENBLAS, NativePeer.BLIS);
  }

  /** With a diagonal of -1, a matrix that is applied again and again changes little but the sign. */
  private static double[] nearMinusIdentity(DoubleLineup lineup, int n) {
    double[] a = lineup.random(n * n);
    for (int at = 0; at < a.length; at++) {
      a[at] = at % (n + 1) == 0 ? -1 : a[at] * 1e-4;
    }
    return a;
  }
}
