package dev.lanewise.cli;

import java.io.PrintWriter;

/** A few seconds of what the libraries do. */
final class Tour {
  private Tour() {}

  static void give(PrintWriter out) {
    out.println("Lanewise: " + InfoCommand.summary());
    GemmTour.give(out);
    out.println();
    out.println("Next: ./lanewise info, ./lanewise bench dgemm --quick, ./lanewise --help");
  }
}
