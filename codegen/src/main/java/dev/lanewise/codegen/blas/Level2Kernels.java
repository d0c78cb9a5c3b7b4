package dev.lanewise.codegen.blas;

import dev.lanewise.codegen.ExactVectors;
import dev.lanewise.codegen.FloatTwins;
import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.Template;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the kernels of dense and packed Level 2, and of complex bands. A template is unrolled over the columns of a
 * panel or of a small triangle, over the vectors of a strip, or over the lanes of a vector.
 *
 * @param name the class's name without its precision
 * @param rankTwo whether an update adds two outer products
 * @param panels the counts of columns or vectors that it is unrolled for, largest first
 */
record Level2Kernels(String name, boolean rankTwo, List<Panel> panels) {
  record Panel(int width, boolean widest) {
    List<Column> columns() {
      return IntStream.range(0, width).mapToObj(c -> new Column(c, width)).toList();
    }

    List<Column> laterColumns() {
      return columns().subList(1, width);
    }

    List<Column> evenColumns() {
      return columns().stream().filter(column -> column.c() == column.even()).toList();
    }

    /** Returns the additions that fold so many lanes to two, the upper half onto the lower. */
    List<LanePair> folds() {
      return IntStream.iterate(width / 2, half -> half > 1, half -> half / 2).boxed()
          .flatMap(half -> IntStream.range(0, half).mapToObj(low -> new LanePair(low, low + half))).toList();
    }

    List<Column> columnsBackward() {
      return IntStream.range(0, width).mapToObj(c -> new Column(width - 1 - c, width)).toList();
    }

    /** Returns the rows of a band that only some of the panel's columns have: above the common rows, and below. */
    List<RaggedRow> raggedRows() {
      return Stream.concat(
          IntStream.range(1, width).mapToObj(c -> new RaggedRow("commonTop - " + (width - c), columns().subList(0, c))),
          IntStream.range(1, width)
              .mapToObj(c -> new RaggedRow("commonBottom + " + (c - 1), columns().subList(c, width))))
          .toList();
    }

    List<TriangularForm> triangularForms() {
      return List.of(new TriangularForm("multiply", "L x", false, false, columnsBackward()),
          new TriangularForm("multiplyTransposed", "Lᵀ x", false, true, columns()),
          new TriangularForm("solve", "L⁻¹ x", true, false, columns()),
          new TriangularForm("solveTransposed", "L⁻ᵀ x", true, true, columnsBackward()));
    }
  }

  record Column(int c, int width) {
    int left() {
      return c - 1;
    }

    /** Returns the lane of the real part, where c is a lane of a complex vector. */
    int even() {
      return c & -2;
    }

    /** Returns the lane of the other part. */
    int partner() {
      return c ^ 1;
    }

    List<Row> fromDiagonal() {
      return IntStream.range(c, width).mapToObj(Row::new).toList();
    }

    /** Returns the rows under the diagonal in the panel's own triangle, from the last up. */
    List<Row> below() {
      return IntStream.iterate(width - 1, r -> r > c, r -> r - 1).mapToObj(Row::new).toList();
    }
  }

  record Row(int r) {}

  record LanePair(int low, int high) {}

  record RaggedRow(String row, List<Column> columns) {}

  record TriangularForm(String method, String formula, boolean solves, boolean transposed, List<Column> steps) {
    boolean diagonalFirst() {
      return solves != transposed;
    }
  }

  /** Returns the kernels in both precisions. */
  static List<Source> all() {
    List<Source> doubles = Stream.of(
        write("Axpys", "Axpys", false, 8, 4, 2, 1),
        write("Dots", "Dots", false, 8, 4, 2, 1),
        write("LaneLoops", "LaneLoops", false, 16),
        write("SymmetricPanel", "SymmetricPanel", false, 4),
        write("Rank", "RankOne", false, 4, 1),
        write("Rank", "RankTwo", true, 4, 1),
        write("StripKernels", "StripKernels", false, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1),
        write("SmallTriangles", "SmallTriangles", false, 8, 7, 6, 5, 4, 3, 2, 1),
        write("ComplexAxpys", "ComplexAxpys", false, 4, 1),
        write("ComplexDots", "ComplexDots", false, 4, 1),
        write("ComplexBandDotKernels", "ComplexBandDotKernels", false, 4, 2),
        write("ComplexRank", "ComplexRankOne", false, 4, 1),
        write("ComplexRank", "ComplexRankTwo", true, 2, 1),
        write("ComplexBlocks", "ComplexBlocks", false, 4))
        .map(ExactVectors::in).toList();
    return FloatTwins.with(doubles);
  }

  List<Column> pair() {
    return new Panel(2, false).columns();
  }

  int tallest() {
    return panels.get(0).width();
  }

  /** Returns the steps in which up to 16 lanes are folded to two. */
  List<Integer> halves() {
    return List.of(8, 4, 2);
  }

  /** Returns the parameters that every complex kernel ends with. */
  String parameters() {
    return "Conjugate conjugate, double alphaRe, double alphaIm, double[] a, int firstA, int step, int growth, "
        + "double[] u, int firstU, int strideU, double[] v, int firstV, int strideV";
  }

  /** Returns their names. */
  String operands() {
    return parameters().replaceAll("\\S+ (\\w+(, |$))", "$1");
  }

  private static Source write(String template, String name, boolean rankTwo, int... widths) {
    List<Panel> panels = IntStream.of(widths).mapToObj(width -> new Panel(width, width == widths[0])).toList();
    return Source.of("dev.lanewise.blas.internal.level2", "Double" + name,
        new Template(Level2Kernels.class, "level2/" + template).fill(new Level2Kernels(name, rankTwo, panels)));
  }
}
