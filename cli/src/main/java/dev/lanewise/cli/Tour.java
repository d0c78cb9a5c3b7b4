package dev.lanewise.cli;

import dev.lanewise.core.VectorGate;
import java.io.PrintWriter;
import java.util.concurrent.CancellationException;

/** A few seconds of what the libraries do. */
final class Tour {
  private Tour() {}

  static void give(PrintWriter out) {
    out.println("Lanewise: " + InfoCommand.summary());
    GemmTour.give(out);
    SolverTour.give(out);
    SvdTour.give(out);
    VecMathTour.give(out);
    out.println();
    out.println("Next: ./lanewise info, ./lanewise bench dgemm --quick, ./lanewise --help");
  }

  /** Waits until the vector kernels that have been asked for are compiled. */
  static void awaitCompiler() {
    try {
      VectorGate.awaitRehearsals();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }
}
