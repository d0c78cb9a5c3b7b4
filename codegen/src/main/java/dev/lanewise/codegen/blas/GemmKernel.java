package dev.lanewise.codegen.blas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Writes the flat micro-kernel for one tile of C. The names in its code are those of {@code DoubleKernel.multiply}.
 *
 * @param elements what A and B hold
 * @param access how it reads A and B
 * @param vectors the tile's height
 * @param columns the width of its sums. A complex column has two: A times the real parts of B, and the imaginary ones.
 * @param registers the fewest vector registers that it must fit in
 * @param unrolled whether it is the form that {@code DoubleKernel.UNROLLS} asks for
 */
record GemmKernel(Elements elements, Access access, int vectors, int columns, int registers, boolean unrolled) {
  private static final int UNROLLING = 4;
  private static final int SMALL_TILE = 12;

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
    return elements + "_" + access + "_" + vectors + "x" + columns / cells() + (unrolled ? "_UNROLLED" : "");
  }

  /** Returns the unrolled form of the full packed tile for 16 registers, and null for any other kernel. */
  GemmKernel unrolledForm() {
    boolean isFull = access == Access.PACKED && registers == 16 && spareRegisters() == 2;
    return isFull && !unrolled ? new GemmKernel(elements, access, vectors, columns, registers, true) : null;
  }

  List<String> body() {
    List<String> lines =
        new ArrayList<>(List.of("DoubleVector zero = " + exact("DoubleVector.zero(SPECIES)") + ";", "int p = 0;"));
    lines.addAll(eachColumn(j -> eachVector(v -> "DoubleVector " + sum(v, j) + " = zero;")));
    if (unrolled) {
      lines.addAll(unrolledLoop());
    }
    lines.addAll(plainLoop());
    if (cells() > 1) {
      lines.addAll(complexSums());
    }
    lines.addAll(epilogue());
    return block("for (; tiles > 0; tiles--, offA += nextA, offC += last + LANES)", lines);
  }

  private List<String> plainLoop() {
    return switch (access) {
      case PACKED -> loop("for (; p < k; p++)", step(0, v -> "offA + " + row(v) + " + p * " + vectors + " * LANES",
          j -> "offB + " + inColumnsOfB(j, cells() + " * PACKED_LDB", "p"), this::exitBefore));
      case BY_COLUMNS -> loop("for (int atA = offA; p < k; p++, atA += lda)",
          step(0, v -> "atA + " + row(v), j -> "offB + " + inColumnsOfB(j, "stepB", "p"), this::exitBefore));
      case BY_ROWS -> loop("for (int atA = offA, atB = offB; p < k; p++, atA += lda, atB += stepB)",
          step(0, v -> "atA + " + row(v), j -> "atB + " + j, this::exitBefore));
    };
  }

  /** Returns where row p has the factor of the sums j, if the columns lie so many cells apart. */
  private String inColumnsOfB(int j, String distance, String p) {
    return j / cells() + " * " + distance + " + " + (cells() == 1 ? p : "2 * " + p + " + " + j % 2);
  }

  /**
   * C2 moves all loads to the top of a basic block, runs out of registers, and spills the sums, which halves the speed.
   * An exit that is never taken ends the block. The values are far apart, or C2 would merge the tests.
   */
  private List<String> exitBefore(int j) {
    return j > 0 && j % spareRegisters() == 0 ? List.of("if (p == " + 1_000_000 * j + ") break;") : List.of();
  }

  /**
   * With 16 registers a step has just twelve products, and every other instruction counts. So the full tile is
   * unrolled, and fences, which on x86 are no instructions, keep the loads in place. The loop counts along A, so C2
   * cannot follow B's index: it keeps two range checks for that, where it would put 24 before the loop.
   */
  private List<String> unrolledLoop() {
    List<String> steps = IntStream.range(0, UNROLLING)
        .mapToObj(step -> step(step, v -> "atA + " + (step * vectors + v) + " * LANES",
            j -> "atB + (" + inColumnsOfB(j, cells() + " * PACKED_LDB", "" + step) + ")",
            j -> List.of("VarHandle.loadLoadFence();")))
        .flatMap(List::stream).toList();
    String panel = vectors + " * LANES";
    List<String> lines =
        new ArrayList<>(List.of("p = last == " + (vectors - 1) + " * LANES ? k & " + -UNROLLING + " : 0;"));
    lines.addAll(loop("for (int atA = offA, atB = offB, end = offA + p * " + panel + "; atA < end; atA += " + UNROLLING
        + " * " + panel + ", atB += " + UNROLLING * cells() + ")", steps));
    return lines;
  }

  private List<String> loop(String head, List<String> body) {
    List<String> lines = block(head, body);
    lines.addAll(eachColumn(j -> eachVector(v -> sum(v, j) + " = " + exact(sum(v, j)) + ";")));
    return lines;
  }

  /** Adds the product of a column of A and a row of B to the sums. */
  private List<String> step(int step, IntFunction<String> inA, IntFunction<String> inB,
      IntFunction<List<String>> barrier) {
    return eachColumn(j -> {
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

  /** Returns how many registers the sums and a column of A leave for elements of B. */
  private int spareRegisters() {
    return registers - vectors * columns - vectors;
  }

  /** A b = A Re b ± i A Im b. An alpha that is not real is applied here, and leaves 1 for the epilogue. */
  private List<String> complexSums() {
    List<String> lines = new ArrayList<>(List.of("DoubleVector signs = "
        + exact(elements == Elements.CONJUGATED ? "CONJUGATE_SIGNS" : "SIGNS") + ";"));
    lines.addAll(eachResult(j -> eachVector(
        v -> sum(v, j) + " = " + exact(swapped(sum(v, 2 * j + 1)) + ".fma(signs, " + sum(v, 2 * j) + ")") + ";")));
    List<String> scaling = new ArrayList<>(List.of("DoubleVector re = " + broadcast("alpha") + ";",
        "DoubleVector im = " + exact(broadcast("alphaIm") + ".mul(SIGNS)") + ";"));
    scaling.addAll(eachResult(j -> eachVector(
        v -> sum(v, j) + " = " + exact(sum(v, j) + ".fma(re, " + swapped(sum(v, j)) + ".mul(im))") + ";")));
    lines.addAll(block("if (alphaIm != 0)", scaling));
    return lines;
  }

  private static String swapped(String vector) {
    return exact("LANES > 2 ? %s.rearrange(SWAP) : %1$s.reinterpretAsInts().rearrange(SWAP_AS_INTS)".formatted(vector)
        + ".reinterpretAsDoubles()");
  }

  /**
   * With beta = 0 a tile is written without being read. A large tile reads zeros in its place: code for both ways
   * would be too long for C1, and take much longer to reach C2.
   */
  private List<String> epilogue() {
    List<String> lines = new ArrayList<>(
        List.of("DoubleVector alphas = " + broadcast(cells() == 1 ? "alpha" : "alphaIm == 0 ? alpha : 1") + ";",
            "DoubleVector betas = " + broadcast("beta + 0") + "; // Never -0."));
    if (cells() == 1 && vectors * columns <= SMALL_TILE) {
      lines.addAll(block("if (beta == 0)",
          eachColumn(j -> eachVector(v -> store("alphas.fma(" + sum(v, j) + ", zero)", v, j)))));
      lines.addAll(block("else", eachColumn(j -> update(j, "c", "offC + " + j + " * ldc"))));
    } else {
      lines.add("double[] old = beta == 0 ? DoubleKernel.ZEROS : c;");
      lines.add("int offOld = beta == 0 ? 0 : offC, ldOld = beta == 0 ? 0 : ldc;");
      lines.addAll(eachResult(j -> update(j, "old", "offOld + " + j + " * ldOld")));
    }
    return lines;
  }

  /** The last vector may overlap the one before, so a column of C is read whole before any of it is written. */
  private List<String> update(int j, String array, String column) {
    List<String> lines = eachVector(
        v -> "DoubleVector c" + v + "_" + j + " = " + load(array, column + " + " + row(v)) + ".mul(betas);");
    lines.addAll(eachVector(v -> store("alphas.fma(" + sum(v, j) + ", c" + v + "_" + j + ")", v, j)));
    return lines;
  }

  private String store(String vector, int v, int j) {
    return exact(vector) + ".intoArray(c, offC + " + j + " * ldc + " + row(v) + ");";
  }

  private String row(int v) {
    return v > 0 && v == vectors - 1 ? "last" : v + " * LANES";
  }

  private static String sum(int v, int j) {
    return "sum" + v + "_" + j;
  }

  private String load(String array, String index) {
    return made("DoubleVector.fromArray(SPECIES, " + array + ", " + index + ")");
  }

  private String broadcast(String element) {
    return made("DoubleVector.broadcast(SPECIES, " + element + ")");
  }

  /** Only JDK 17 needs the cast of a new vector, and in an unrolled kernel C1 has no room for it. */
  private String made(String vector) {
    return unrolled ? vector : exact(vector);
  }

  /** See {@code ExactVectors}, which would add more casts than C1 can take in the large tiles. */
  private static String exact(String vector) {
    return "TYPE.cast(" + vector + ")";
  }

  private List<String> eachVector(IntFunction<String> line) {
    return new ArrayList<>(IntStream.range(0, vectors).mapToObj(line).toList());
  }

  private List<String> eachColumn(IntFunction<List<String>> lines) {
    return IntStream.range(0, columns).mapToObj(lines).flatMap(List::stream).toList();
  }

  /** The same for the columns of C. */
  private List<String> eachResult(IntFunction<List<String>> lines) {
    return eachColumn(j -> j < columns / cells() ? lines.apply(j) : List.of());
  }

  private int cells() {
    return elements == Elements.REAL ? 1 : 2;
  }

  private static List<String> block(String head, List<String> body) {
    List<String> lines = new ArrayList<>(List.of(head + " {"));
    body.forEach(line -> lines.add("  " + line));
    lines.add("}");
    return lines;
  }
}
