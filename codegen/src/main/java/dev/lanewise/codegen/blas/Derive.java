package dev.lanewise.codegen.blas;

import dev.lanewise.codegen.Facade;
import dev.lanewise.codegen.FloatTwins;
import dev.lanewise.codegen.Routine;
import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.SourceTree;
import dev.lanewise.codegen.Template;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The build's entry to the generators of BLAS code. */
public final class Derive {
  private Derive() {}

  /**
   * Reads the sources in one folder and writes what follows from them into another.
   *
   * <ul>
   * <li>{@code library FROM TO}: the float twins, the unrolled kernels and the class {@code Blas}.
   * <li>{@code bench FROM TO LIBRARY}: the twins, and the CBLAS binding for the routines in the folder LIBRARY.
   * </ul>
   *
   * @throws IOException if a folder cannot be read or written
   */
  public static void main(String[] arguments) throws IOException {
    List<Source> written = tree(arguments[1]).read();
    List<Source> derived = new ArrayList<>(FloatTwins.of(written));
    derived.addAll(switch (arguments[0]) {
      case "library" -> library(written);
      case "bench" -> CblasBinding.of(Routine.allIn(tree(arguments[3]).read()));
      default -> throw new IllegalArgumentException("no generator is called " + arguments[0]);
    });
    tree(arguments[2]).replaceWith(derived);
  }

  private static List<Source> library(List<Source> written) {
    List<Source> level3 =
        FloatTwins
            .with(List.of(GemmKernels.source(), TriangleKernels.source(), DotKernels.source(), Transposers.source()));
    Source facade = Facade.of("dev.lanewise.blas", "Blas", new Template(Derive.class, "Blas"), Routine.allIn(written));
    return Stream.of(level3, Level2Kernels.all(), BandKernels.sources(),
        List.of(facade))
        .flatMap(List::stream).toList();
  }

  private static SourceTree tree(String folder) {
    return new SourceTree(Path.of(folder));
  }
}
