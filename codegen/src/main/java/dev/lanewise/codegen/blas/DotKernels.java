package dev.lanewise.codegen.blas;

import dev.lanewise.codegen.ExactVectors;
import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.Template;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the flat kernels that form the dot products of four rows of A with a few columns of B. */
record DotKernels(List<Kernel> kernels) {
  record Kernel(int width) {
    List<Row> rows() {
      return IntStream.range(0, 4).mapToObj(Row::new).toList();
    }

    List<Column> columns() {
      return IntStream.range(0, width).mapToObj(Column::new).toList();
    }
  }

  record Row(int i) {}

  record Column(int j) {}

  static Source source() {
    return ExactVectors.in(Source.of("dev.lanewise.blas.internal.level3", "DoubleRowDotKernels",
        new Template(DotKernels.class, "DoubleRowDotKernels")
            .fill(new DotKernels(List.of(new Kernel(2), new Kernel(4))))));
  }
}
