package dev.lanewise.bench.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Unit;
import dev.lanewise.bench.shapes.Room;
import dev.lanewise.blas.Transpose;
import java.util.List;

/** C ← op(A) op(B). */
public final class DoubleGemmSuite {
  /** The benchmark. */
  public static final Suite SUITE = new Suite("dgemm", setup -> cases(setup, GemmShape.of(setup, GemmShape::all)));

  /** The same on fewer shapes, with every library in a JVM that lacks the Vector API. */
  public static final Suite WITHOUT_VECTOR_API =
      Suite.withoutVectorApi("dgemm", setup -> cases(setup, GemmShape.withoutVectorApi()));

  private DoubleGemmSuite() {}

  private static List<Case> cases(Setup setup, List<GemmShape> shapes) {
    return shapes.stream().map(shape -> DoubleLineup.of(setup, "dgemm", shape.group(), shape.label(), Unit.GFLOPS,
        shape.flops(), lineup -> fill(lineup, setup, shape))).toList();
  }

  private static void fill(DoubleLineup lineup, Setup setup, GemmShape shape) {
    Transpose transA = shape.transA();
    Transpose transB = shape.transB();
    int m = shape.m();
    int n = shape.n();
    int k = shape.k();
    int lda = shape.lda();
    int ldb = shape.ldb();
    DoubleOperand a = lineup.input(lineup.random(m * k));
    DoubleOperand b = lineup.input(lineup.random(k * n));
    DoubleOperand c = lineup.output(lineup.random(m * n));

    lineup
        .lanewise(blas -> blas.dgemm(COL_MAJOR, transA, transB, m, n, k, 1, a.array, lda, b.array, ldb, 0, c.array, m));
    lineup.cblas(
        blas -> blas.dgemm(COL_MAJOR, transA, transB, m, n, k, 1, a.address, lda, b.address, ldb, 0, c.address, m),
        NativePeer.OPENBLAS, NativePeer.BLIS);
    if (shape.group().equals(GemmShape.FEW_VECTORS)) {
      double[] y = new double[m];
      lineup.yardstick("our gemv calls", blas -> {
        for (int j = 0; j < n; j++) {
          blas.dgemv(COL_MAJOR, transA, k, m, 1, a.array, 0, lda, b.array, j * ldb, 1, 0, y, 0, 1);
        }
      });
    }
    if (shape.flops() <= Room.JAVA_PEERS_FLOPS) {
      String letterA = GemmShape.letter(transA);
      String letterB = GemmShape.letter(transB);
      lineup.netlib(blas -> blas.dgemm(letterA, letterB, m, n, k, 1, a.array, lda, b.array, ldb, 0, c.array, m));
      if (transA == NO_TRANS && transB == NO_TRANS) {
        MatrixLibraries.add(lineup, setup, shape, a.array, b.array);
      }
    }
  }
}
