package dev.lanewise.codegen.blas;

import java.util.List;

/** The parts of a {@link GemmKernel} that change no result, and are there only for HotSpot's compilers. */
final class JitWorkarounds {
  private static final int SUMS_IN_A_ROUND = 8;

  /** This covers the tiles for 16 registers, in which a loop over the columns would make C2 spill the sums. */
  private static final int MOST_SUMS_WITHOUT_A_LOOP = 12;

  private JitWorkarounds() {}

  /** Tells C2 the exact class of a vector. {@code ExactVectors} gives the reason, but would cast more than is needed. */
  static String exact(String vector) {
    return "TYPE.cast(" + vector + ")";
  }

  /** The same for a variable, whose class C2 forgets where two paths meet. */
  static String recast(String variable) {
    return variable + " = " + exact(variable) + ";";
  }

  /** The same for a load or a broadcast. Only JDK 17 needs that, and it never runs an unrolled kernel. */
  static String fresh(String vector, boolean unrolled) {
    return unrolled ? vector : exact(vector);
  }

  /**
   * C2 moves all loads to the top of a basic block, runs out of registers, and spills the sums, which halves the speed.
   * An exit that is never taken ends the block before column j, if the spare registers are used up. The values are far
   * apart, or C2 would merge the tests.
   */
  static List<String> exitBefore(int j, int spareRegisters) {
    return j > 0 && j % spareRegisters == 0 ? List.of("if (p == " + 1_000_000 * j + ") break;") : List.of();
  }

  /** Keeps a load in place as an exit does, but is no instruction on x86. */
  static List<String> fence() {
    return List.of("VarHandle.loadLoadFence();");
  }

  /** Exchanges the parts of complex numbers. C2 cannot rearrange a vector of two lanes, but can as four ints. */
  static String swapParts(String vector) {
    return exact("LANES > 2 ? %s.rearrange(SWAP) : %1$s.reinterpretAsInts().rearrange(SWAP_AS_INTS)".formatted(vector)
        + ".reinterpretAsDoubles()");
  }

  /**
   * Returns how many columns the epilogue stores in one round of a loop, after which the later sums move up. Written
   * out, it would be two thirds of a large kernel: C1 then runs out of virtual registers, and C2 takes twice as long.
   */
  static int columnsInARound(int columns, int sumsInAColumn, boolean masked) {
    if (masked) {
      // A masked load or store takes C1 several times the registers of a plain one.
      return Math.min(columns, 2 / sumsInAColumn);
    }
    if (columns * sumsInAColumn <= MOST_SUMS_WITHOUT_A_LOOP && columns <= SUMS_IN_A_ROUND) {
      return columns;
    }
    int rounds = (columns * sumsInAColumn - 1) / SUMS_IN_A_ROUND + 1;
    return (columns - 1) / rounds + 1;
  }

  /**
   * Tells whether the stores are written once for beta = 0 and once for any other. That takes fewer registers, which
   * keeps JDK 17 from spilling a sum, but C1 has no room for it in a large or an unrolled kernel.
   */
  static boolean storesTwice(boolean hasOneRound, boolean unrolled) {
    return hasOneRound && !unrolled;
  }

  /** The columns still to be stored are bits, not a count: C2 gives a counted loop more set-up than three rounds repay. */
  static String pendingColumns() {
    return "int pending = (1 << columns) - 1;";
  }

  static String isPending(int j) {
    return "(pending & " + (1 << j) + ") != 0";
  }

  static String leaveAfter(int columns) {
    return "if ((pending >>>= " + columns + ") == 0) break;";
  }
}
