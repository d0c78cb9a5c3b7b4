package dev.lanewise.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Help.Ansi;

/** Shows which step is running: on one line of a terminal, and elsewhere on a line each. */
final class Progress {
  private static final String ERASE_LINE = "\r\u001b[K";

  private final PrintWriter err;
  private final boolean terminal = Ansi.AUTO.enabled();
  private int step;

  Progress(PrintWriter err) {
    this.err = err;
  }

  void next(int steps, String what) {
    clear();
    err.append("[" + ++step + "/" + steps + "] " + what).append(terminal ? "" : "\n").flush();
  }

  /** Makes room for other output. */
  void clear() {
    err.append(terminal ? ERASE_LINE : "").flush();
  }
}
