package dev.lanewise.codegen.blas;

import static dev.lanewise.codegen.blas.JitWorkarounds.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Writes the arithmetic of the micro-kernel for one tile of C. What only serves the JIT compilers comes from
 * {@link JitWorkarounds}. The names in the code are those of {@code DoubleMicroKernel.multiply}.
 *
 * @param elements what A and B hold
 * @param access how it reads A and B
 * @param vectors the tile's height
 * @param masked whether its one vector has fewer rows than lanes
 * @param width the columns of sums. A complex column of C has two: A times the real parts of B, and the imaginary ones.
 * @param registers the fewest vector registers that it must fit in
 * @param unrolled whether it is the form that {@code DoubleMicroKernel.UNROLLS} asks for
 */
record GemmKernel(Elements elements, Access access, int vectors, boolean masked, int width, int registers,
    boolean unrolled) {
  private static final int UNROLLING = 4;

  /** The constants of the library's enum of the same name. */
  enum Access {
    PACKED,
    BY_COLUMNS,
    BY_ROWS
  }

  /** The constants of the library's enum of the same name. */
  enum Elements {
    REAL,
    COMPLEX,
    CONJUGATED
  }

  String name() {
    return elements + "_" + access + "_" + (masked ? 0 : vectors) + "x" + columns() + (unrolled ? "_UNROLLED" : "");
  }

  /** Returns the unrolled form of the full packed tile for 16 registers, and null for any other kernel. */
  GemmKernel unrolledForm() {
    boolean isFull = access == Access.PACKED && registers == 16 && spareRegisters() == 2;
    return isFull && !unrolled ? new GemmKernel(elements, access, vectors, masked, width, registers, true) : null;
  }

  List<String> body() {
    List<String> lines =
        new ArrayList<>(List.of("DoubleVector zero = " + exact("DoubleVector.zero(SPECIES)") + ";", "int p = 0;"));
    if (masked) {
      lines.add("VectorMask<Double> rows = MASK_TYPE.cast(VectorMask.fromLong(SPECIES, (1L << LANES + last) - 1));");
    }
    lines.addAll(each(width, j -> eachVector(v -> "DoubleVector " + sum(v, j) + " = zero;")));
    if (unrolled) {
      lines.addAll(unrolledLoop());
    }
    lines.addAll(plainLoop());
    lines.addAll(epilogue());
    return block("for (; tiles > 0; tiles--, firstA += nextA, firstC += last + LANES)", lines);
  }

  private List<String> plainLoop() {
    IntFunction<List<String>> exits = j -> JitWorkarounds.exitBefore(j, spareRegisters());
    return switch (access) {
      case PACKED -> loop("for (; p < k; p++)", step(0, v -> "firstA + " + row(v) + " + p * " + panelStride(),
          j -> "firstB + " + inColumnsOfB(j, cells() + " * PACKED_STRIDE", "p"), exits));
      case BY_COLUMNS -> loop("for (int atA = firstA; p < k; p++, atA += strideA)",
          step(0, v -> "atA + " + row(v), j -> "firstB + " + inColumnsOfB(j, "strideB", "p"), exits));
      case BY_ROWS -> loop("for (int atA = firstA, atB = firstB; p < k; p++, atA += strideA, atB += strideB)",
          step(0, v -> "atA + " + row(v), j -> "atB + " + j, exits));
    };
  }

  /**
   * With 16 registers a step has just twelve products, and every other instruction counts. So the full tile is
   * unrolled. The loop counts along A, so C2 cannot follow B's index: it keeps two range checks for that, where it
   * would put 24 before the loop.
   */
  private List<String> unrolledLoop() {
    List<String> steps = each(UNROLLING, step -> step(step, v -> "atA + " + (step * vectors + v) + " * LANES",
        j -> "atB + (" + inColumnsOfB(j, cells() + " * PACKED_STRIDE", "" + step) + ")", j -> JitWorkarounds.fence()));
    List<String> lines =
        new ArrayList<>(List.of("p = last == " + (vectors - 1) + " * LANES ? k & " + -UNROLLING + " : 0;"));
    lines.addAll(loop("for (int atA = firstA, atB = firstB, end = firstA + p * " + panelStride()
        + "; atA < end; atA += " + UNROLLING + " * " + panelStride() + ", atB += " + UNROLLING * cells() + ")", steps));
    return lines;
  }

  private List<String> loop(String head, List<String> body) {
    List<String> lines = block(head, body);
    lines.addAll(each(width, j -> eachVector(v -> JitWorkarounds.recast(sum(v, j)))));
    return lines;
  }

  /** Adds the product of a column of A and a row of B to the sums. */
  private List<String> step(int step, IntFunction<String> inA, IntFunction<String> inB,
      IntFunction<List<String>> barrier) {
    return each(width, j -> {
      List<String> lines = new ArrayList<>(barrier.apply(j));
      if (j == 0) {
        lines.addAll(eachVector(v -> "DoubleVector a" + step + "_" + v + " = " + load("a", inA.apply(v)) + ";"));
      }
      String b = "b" + step + "_" + j;
      lines.add("DoubleVector " + b + " = " + broadcast("b[" + inB.apply(j) + "]") + ";");
      lines.addAll(eachVector(v -> sum(v, j) + " = a" + step + "_" + v + ".fma(" + b + ", " + sum(v, j) + ");"));
      return lines;
    });
  }

  /** C ← alpha sums + beta C, in rounds of a few columns. With beta = 0, C is not read. */
  private List<String> epilogue() {
    int group = JitWorkarounds.columnsInARound(columns(), vectors * cells(), masked);
    List<String> round = cells() == 1 ? new ArrayList<>() : joinParts(group);
    round.add("DoubleVector alphas = " + broadcast(cells() == 1 ? "alpha" : "alphaIm == 0 ? alpha : 1") + ";");
    round.add("DoubleVector betas = " + broadcast("beta") + ";");
    List<String> lines = new ArrayList<>(List.of(JitWorkarounds.pendingColumns(), "int atC = firstC;"));
    if (JitWorkarounds.storesTwice(group == columns(), unrolled)) {
      round.addAll(block("if (beta == 0)", storeColumns(group, j -> setOld(v -> "zero"))));
      round.addAll(block("else", storeColumns(group, j -> setOld(v -> scaledC(v, j)))));
    } else {
      round.addAll(storeColumns(group, j -> {
        List<String> old = setOld(v -> "zero");
        old.addAll(block("if (beta != 0)", setOld(v -> scaledC(v, j))));
        return old;
      }));
    }
    if (group == columns()) {
      lines.addAll(round);
      return lines;
    }
    round.add(JitWorkarounds.leaveAfter(group));
    int shift = group * cells();
    round.addAll(each(width - shift, j -> eachVector(v -> sum(v, j) + " = " + exact(sum(v, j + shift)) + ";")));
    lines.addAll(block("for (;; atC += " + group + " * strideC)", round));
    return lines;
  }

  /** The last vector may overlap the one before, so a column of C is read whole before any of it is written. */
  private List<String> storeColumns(int group, IntFunction<List<String>> readOld) {
    boolean mayEndEarly = access == Access.PACKED || columns() % group != 0;
    return each(group, j -> {
      List<String> lines = eachVector(v -> "DoubleVector old" + v + ";");
      lines.addAll(readOld.apply(j));
      lines.addAll(eachVector(v -> exact("alphas.fma(" + exact(sum(v, cells() * j)) + ", " + exact("old" + v) + ")")
          + ".intoArray(c, " + inC(v, j) + mask() + ");"));
      return block(j > 0 && mayEndEarly ? "if (" + JitWorkarounds.isPending(j) + ")" : "", lines);
    });
  }

  private List<String> setOld(IntFunction<String> value) {
    return eachVector(v -> "old" + v + " = " + value.apply(v) + ";");
  }

  private String scaledC(int v, int j) {
    return exact(load("c", inC(v, j)) + ".mul(betas)");
  }

  private String inC(int v, int j) {
    return "atC + " + j + " * strideC + " + row(v);
  }

  /** A b = A Re b ± i A Im b. An alpha that is not real is applied here, and {@code alphas} is then 1. */
  private List<String> joinParts(int group) {
    String signs = exact(elements == Elements.CONJUGATED ? "CONJUGATE_SIGNS" : "SIGNS");
    List<String> lines = each(group, j -> eachVector(v -> sum(v, 2 * j) + " = " + exact(
        JitWorkarounds.swapParts(exact(sum(v, 2 * j + 1))) + ".fma(" + signs + ", " + exact(sum(v, 2 * j)) + ")")
        + ";"));
    List<String> scaling = new ArrayList<>(List.of("DoubleVector re = " + broadcast("alpha") + ";",
        "DoubleVector im = " + exact(broadcast("alphaIm") + ".mul(SIGNS)") + ";"));
    scaling.addAll(each(group, j -> eachVector(v -> sum(v, 2 * j) + " = "
        + exact(sum(v, 2 * j) + ".fma(re, " + JitWorkarounds.swapParts(sum(v, 2 * j)) + ".mul(im))") + ";")));
    lines.addAll(block("if (alphaIm != 0)", scaling));
    return lines;
  }

  /** Returns where row p has the factor of the sums j, if the columns lie so many cells apart. */
  private String inColumnsOfB(int j, String stride, String p) {
    return j / cells() + " * " + stride + " + " + (cells() == 1 ? p : "2 * " + p + " + " + j % 2);
  }

  /** See {@code DoubleTiling.panelStride}. Only as one factor does JDK 17 take the range checks out of the loop. */
  private String panelStride() {
    return "(" + Math.max(2, vectors) + " * LANES)";
  }

  /** Returns how many registers the sums and a column of A leave for elements of B. */
  private int spareRegisters() {
    return registers - vectors * width - vectors;
  }

  private int columns() {
    return width / cells();
  }

  private int cells() {
    return elements == Elements.REAL ? 1 : 2;
  }

  private String row(int v) {
    return v > 0 && v == vectors - 1 ? "last" : v + " * LANES";
  }

  private static String sum(int v, int j) {
    return "sum" + v + "_" + j;
  }

  private String load(String array, String index) {
    return JitWorkarounds.fresh("DoubleVector.fromArray(SPECIES, " + array + ", " + index + mask() + ")", unrolled);
  }

  private String mask() {
    return masked ? ", rows" : "";
  }

  private String broadcast(String element) {
    return JitWorkarounds.fresh("DoubleVector.broadcast(SPECIES, " + element + ")", unrolled);
  }

  private List<String> eachVector(IntFunction<String> line) {
    return each(vectors, v -> List.of(line.apply(v)));
  }

  private static List<String> each(int count, IntFunction<List<String>> lines) {
    return new ArrayList<>(IntStream.range(0, count).mapToObj(lines).flatMap(List::stream).toList());
  }

  static List<String> block(String head, List<String> body) {
    List<String> lines = new ArrayList<>(List.of((head + " {").strip()));
    body.forEach(line -> lines.add("  " + line));
    lines.add("}");
    return lines;
  }
}
