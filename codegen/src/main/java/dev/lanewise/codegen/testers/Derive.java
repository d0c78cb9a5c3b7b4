package dev.lanewise.codegen.testers;

import dev.lanewise.codegen.Routine;
import dev.lanewise.codegen.SourceTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The build's entry for the C functions through which Netlib's test programs call Lanewise. */
public final class Derive {
  private Derive() {}

  /**
   * Takes the folder of BLAS's sources, that of LAPACK's, and the folder for the C sources.
   *
   * @throws IOException if a folder cannot be read or written
   */
  public static void main(String[] arguments) throws IOException {
    new SourceTree(Path.of(arguments[2]))
        .replaceWith(List.of(BlasExports.of(routinesIn(arguments[0])), LapackExports.of(routinesIn(arguments[1]))));
  }

  private static List<Routine> routinesIn(String folder) throws IOException {
    return Routine.allIn(new SourceTree(Path.of(folder)).read());
  }
}
