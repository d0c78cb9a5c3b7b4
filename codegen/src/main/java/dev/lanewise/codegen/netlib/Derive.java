package dev.lanewise.codegen.netlib;

import dev.lanewise.codegen.FloatTwins;
import dev.lanewise.codegen.Routine;
import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.SourceTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The build's entry to the generator of the drop-in jar. */
public final class Derive {
  private Derive() {}

  /**
   * Takes the folders FROM, TO, BLAS and LAPACK. Writes into TO the float twins of the sources in FROM, and the adapters
   * for the routines in BLAS and LAPACK.
   *
   * @throws IOException if a folder cannot be read or written
   */
  public static void main(String[] arguments) throws IOException {
    List<Source> written = new SourceTree(Path.of(arguments[0])).read();
    List<Source> derived = new ArrayList<>(FloatTwins.of(written));
    List<Source> withTwins = FloatTwins.with(written);
    derived.addAll(Adapters.of(routinesIn(arguments[2]), withTwins));
    derived.addAll(LapackAdapters.of(routinesIn(arguments[3]), withTwins));
    new SourceTree(Path.of(arguments[1])).replaceWith(derived);
  }

  private static List<Routine> routinesIn(String folder) throws IOException {
    return Routine.allIn(new SourceTree(Path.of(folder)).read());
  }
}
