package dev.lanewise.codegen.blas;

import dev.lanewise.codegen.ExactVectors;
import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.Template;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the flat kernels that transpose as many rows as a vector has elements. */
record Transposers(List<Kernel> kernels, List<Quads> quads) {
  record Kernel(int rows) {
    List<Integer> later() {
      return IntStream.range(1, rows).boxed().toList();
    }
  }

  /** The kernel for real elements, whose vectors have so many groups of four lanes. */
  record Quads(int groups) {
    List<Integer> later() {
      return IntStream.range(1, groups).boxed().toList();
    }

    List<Row> rows() {
      return IntStream.range(0, 4).mapToObj(Row::new).toList();
    }
  }

  record Row(int r) {}

  static Source source() {
    return ExactVectors.in(Source.of("dev.lanewise.blas.internal.level3", "DoubleTransposers",
        new Template(Transposers.class, "DoubleTransposers")
            .fill(new Transposers(IntStream.of(2, 4, 8).mapToObj(Kernel::new).toList(),
                IntStream.of(1, 2, 4).mapToObj(Quads::new).toList()))));
  }
}
