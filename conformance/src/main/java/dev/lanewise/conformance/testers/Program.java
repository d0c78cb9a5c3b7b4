package dev.lanewise.conformance.testers;

import java.io.IOException;
import java.nio.file.Path;

/** One of Netlib's test programs, with one input. */
public sealed interface Program permits BlasProgram, LapackProgram {
  /** Returns the name of the program's file, and after a dash that of the input if it has several. */
  String name();

  /** Returns the program's file. */
  Path executable(Installation installation);

  /**
   * Returns what the program reads.
   *
   * @throws IOException if its input file cannot be read
   */
  String input(Installation installation) throws IOException;
}
