package dev.lanewise.codegen;

import java.io.IOException;
import java.nio.file.Path;

/** The build's entry for sources from which only float twins are derived. */
public final class Derive {
  private Derive() {}

  /**
   * Takes the folder of the written sources, and the folder for their twins.
   *
   * @throws IOException if a folder cannot be read or written
   */
  public static void main(String[] arguments) throws IOException {
    new SourceTree(Path.of(arguments[1])).replaceWith(FloatTwins.of(new SourceTree(Path.of(arguments[0])).read()));
  }
}
