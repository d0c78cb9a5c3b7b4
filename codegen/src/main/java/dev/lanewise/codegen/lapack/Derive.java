package dev.lanewise.codegen.lapack;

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

/** The build's entry for LAPACK: the float twins and the class {@code Lapack}. */
public final class Derive {
  private Derive() {}

  /**
   * Takes the folder of the written sources, and the folder for what follows from them.
   *
   * @throws IOException if a folder cannot be read or written
   */
  public static void main(String[] arguments) throws IOException {
    List<Source> written = new SourceTree(Path.of(arguments[0])).read();
    List<Source> derived = new ArrayList<>(FloatTwins.of(written));
    derived.add(
        Facade.of("dev.lanewise.lapack", "Lapack", new Template(Derive.class, "Lapack"), Routine.allIn(written)));
    new SourceTree(Path.of(arguments[1])).replaceWith(derived);
  }
}
