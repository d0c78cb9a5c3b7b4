package dev.lanewise.conformance.testers;

import java.io.IOException;
import java.nio.file.Path;

/** One of Netlib's test programs, with one input. */
public sealed interface Program permits BlasProgram, RoutinesProgram, LapackProgram {
  /** Returns what the command calls it: mostly its file, and after a dash its input if it has several. */
  String name();

  /** Tells whether it runs when no program is named. */
  default boolean runsByDefault() {
    return true;
  }

  /** Returns the program's file. */
  Path executable(Installation installation);

  /**
   * Returns what the program reads.
   *
   * @throws IOException if its input file cannot be read
   */
  String input(Installation installation) throws IOException;
}
