package dev.lanewise.bench.blas;

import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;

import dev.lanewise.bench.Setup;
import dev.lanewise.bench.shapes.Shape;
import dev.lanewise.bench.shapes.ShapesFile;
import dev.lanewise.blas.Transpose;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A column-major product without padding, in which op(A) is m × k and op(B) is k × n. */
record GemmShape(String group, Transpose transA, Transpose transB, int m, int n, int k) {
  static final String FEW_VECTORS = "few vectors";

  private static final List<Integer> SMALL = List.of(4, 5, 8, 11, 16, 23, 32, 47, 64, 97, 128);
  private static final List<Integer> LARGE = List.of(256, 333, 512, 769, 1024, 1501, 2048, 4096);

  /** From here on a call takes seconds and the transposes make no difference, so each size has just one case. */
  private static final int SLOW = 1500;

  private static final int[][] SKINNY = {{2000, 2000, 4}, {2000, 4, 2000}, {4, 2000, 2000}, {1500, 1500, 17},
      {1500, 17, 1500}, {17, 1500, 1500}, {8, 8, 20_000}, {20_000, 8, 8}, {8, 20_000, 8}, {33, 33, 5000}};

  /** Returns the user's shapes, or else the usual ones. */
  static List<GemmShape> of(Setup setup, Supplier<List<GemmShape>> usual) {
    List<Shape> own = setup.options().shapes();
    return own.isEmpty() ? usual.get() : own.stream().map(shape -> of(shape.label(), shape)).toList();
  }

  private static GemmShape of(String group, Shape shape) {
    return new GemmShape(group, shape.transA(), shape.transB(), shape.m(), shape.n(), shape.k());
  }

  static List<GemmShape> all() {
    List<GemmShape> shapes = new ArrayList<>();
    SMALL.forEach(n -> shapes.addAll(withEveryTranspose("small", n, n, n, TRANS)));
    for (int[] sizes : SKINNY) {
      shapes.addAll(withEveryTranspose("skinny", sizes[0], sizes[1], sizes[2], TRANS));
    }
    shapes.addAll(awkward());
    shapes.addAll(ofWorkloads());
    for (int n : LARGE) {
      List<GemmShape> four = withEveryTranspose("large", n, n, n, TRANS);
      shapes.addAll(n < SLOW ? four : List.of(four.get(LARGE.indexOf(n) % 4)));
    }
    return shapes;
  }

  /** Shapes that fill no vector or tile, sums too short to pay for a tile's stores, and x Wᵀ with a few rows of x. */
  private static List<GemmShape> awkward() {
    List<GemmShape> shapes = new ArrayList<>();
    List.of(5, 13).forEach(n -> shapes.addAll(withEveryTranspose("n=5 and 13", n, n, n, TRANS)));
    List.of(50, 75, 100).forEach(n -> shapes.addAll(withEveryTranspose("n=50 to 100", n, n, n, TRANS)));
    List.of(100, 700).forEach(n -> shapes.addAll(withEveryTranspose("k=9", n, n, 9, TRANS)));
    for (int order : List.of(1000, 4096)) {
      List.of(2, 3, 5, 8).forEach(n -> shapes.add(new GemmShape(FEW_VECTORS, TRANS, NO_TRANS, order, n, order)));
    }
    return shapes;
  }

  /** Squares from small to large. Every other one has no transpose, as the matrix libraries need. */
  static List<GemmShape> withoutVectorApi() {
    List<GemmShape> shapes = new ArrayList<>();
    for (int n : List.of(64, 97, 128, 201, 256, 333, 512, 769, 1152)) {
      int place = shapes.size();
      shapes.add(withEveryTranspose("no flag", n, n, n, TRANS).get(place % 2 == 0 ? 0 : 1 + place / 2 % 3));
    }
    return shapes;
  }

  /** Fewer and smaller, as a complex product is four times the work, and with the conjugate transpose. */
  static List<GemmShape> complex() {
    List<GemmShape> shapes = new ArrayList<>();
    List.of(4, 7, 16, 33, 64, 97).forEach(n -> shapes.addAll(withEveryTranspose("complex small", n, n, n, CONJ_TRANS)));
    for (int[] sizes : new int[][]{{1000, 1000, 8}, {1000, 8, 1000}, {8, 1000, 1000}, {17, 17, 5000}}) {
      shapes.addAll(withEveryTranspose("complex skinny", sizes[0], sizes[1], sizes[2], CONJ_TRANS));
    }
    List.of(256, 401, 769).forEach(n -> shapes.addAll(withEveryTranspose("complex large", n, n, n, CONJ_TRANS)));
    shapes.add(new GemmShape("complex large", NO_TRANS, NO_TRANS, 1280, 1280, 1280));
    return shapes;
  }

  private static List<GemmShape> withEveryTranspose(String group, int m, int n, int k, Transpose kind) {
    List<Transpose> both = List.of(NO_TRANS, kind);
    return both.stream().flatMap(a -> both.stream().map(b -> new GemmShape(group, a, b, m, n, k))).toList();
  }

  /** The layers of some well-known neural networks. */
  private static List<GemmShape> ofWorkloads() {
    try (InputStream file = GemmShape.class.getResourceAsStream("gemm-shapes.csv")) {
      return ShapesFile.parse(file.readAllBytes()).shapes().stream().map(shape -> of("workloads", shape)).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static String letter(Transpose trans) {
    return trans.name().substring(0, 1);
  }

  String label() {
    return letter(transA) + letter(transB) + " " + m + "x" + n + "x" + k;
  }

  long flops() {
    return 2L * m * n * k;
  }

  int lda() {
    return transA == NO_TRANS ? m : k;
  }

  int ldb() {
    return transB == NO_TRANS ? k : n;
  }
}
