package dev.lanewise.codegen.blas;

import dev.lanewise.codegen.ExactVectors;
import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.Template;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the flat kernels that solve with, and multiply by, a small triangle on the diagonal. */
record TriangleKernels(int order, List<Column> columns) {
  /** The widest tile that every machine has a micro-kernel for. */
  private static final int ORDER = 6;

  record Column(int j, List<Integer> rowsAbove) {}

  static Source source() {
    List<Column> columns =
        IntStream.range(0, ORDER).mapToObj(j -> new Column(j, IntStream.range(0, j).boxed().toList())).toList();
    return ExactVectors.in(Source.of("dev.lanewise.blas.internal.level3", "DoubleTriangleKernels",
        new Template(TriangleKernels.class, "DoubleTriangleKernels").fill(new TriangleKernels(ORDER, columns))));
  }
}
