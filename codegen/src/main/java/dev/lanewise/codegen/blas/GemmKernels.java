package dev.lanewise.codegen.blas;

import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.Template;
import dev.lanewise.codegen.blas.GemmKernel.Access;
import dev.lanewise.codegen.blas.GemmKernel.Elements;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Picks GEMM's tiles for each kind of processor, and writes the kernels for them and for all their edges. */
record GemmKernels(List<Machine> machines, Collection<GemmKernel> kernels) {
  /** So many vectors by so many columns. The sums, a column of A and two elements of B must fit in the registers. */
  record Tile(int vectors, int columns) {}

  /** The processors with so many registers of so many bits, or more. */
  record Machine(int bits, int registers, Tile packed, Tile strided) {}

  /**
   * The first that fits is taken. A wide tile reads the least of A from L2. A kernel that reads B where it lies needs
   * an integer register for each column, so its tile stays narrow.
   */
  private static final List<Machine> MACHINES = List.of(
      new Machine(512, 32, new Tile(2, 12), new Tile(4, 6)),
      new Machine(128, 32, new Tile(4, 6), new Tile(4, 6)),
      new Machine(128, 16, new Tile(2, 6), new Tile(2, 6)));

  static Source source() {
    // A shape that several machines use is written for the last of them, which has the fewest registers.
    Map<String, GemmKernel> kernels = new LinkedHashMap<>();
    for (Machine machine : MACHINES) {
      for (Access access : Access.values()) {
        Tile tile = access == Access.PACKED ? machine.packed() : machine.strided();
        for (int columns = 1; columns <= tile.columns(); columns++) {
          // A tile of 0 vectors is a masked one.
          for (int vectors = access == Access.PACKED ? 1 : 0; vectors <= tile.vectors(); vectors++) {
            for (Elements elements : elementsOf(access, columns)) {
              GemmKernel kernel = new GemmKernel(elements, access, Math.max(1, vectors), vectors == 0, columns,
                  machine.registers(), false);
              Stream.of(kernel, kernel.unrolledForm()).filter(Objects::nonNull)
                  .forEach(form -> kernels.put(form.name(), form));
            }
          }
        }
      }
    }
    return Source.of("dev.lanewise.blas.internal.level3", "DoubleMicroKernels",
        new Template(GemmKernels.class, "DoubleMicroKernels").fill(new GemmKernels(MACHINES, kernels.values())));
  }

  /** Only a B that is read by rows can be an adjoint that packing has not conjugated. */
  private static List<Elements> elementsOf(Access access, int columns) {
    if (columns % 2 == 1) {
      return List.of(Elements.REAL);
    }
    return access == Access.BY_ROWS ? List.of(Elements.values()) : List.of(Elements.REAL, Elements.COMPLEX);
  }
}
