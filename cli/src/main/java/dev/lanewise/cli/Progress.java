package dev.lanewise.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Help.Ansi;

/** Shows which step is running: on one line of a terminal, and elsewhere on a line each. */
final class Progress {
  private static final String ERASE_LINE = "\r\u001b[K";

  private final PrintWriter err;
  private final boolean terminal = Ansi.AUTO.enabled();
  private int step;
  private String line = "";
  private int percent;

  Progress(PrintWriter err) {
    this.err = err;
  }

  void next(int steps, String what) {
    line = "[" + ++step + "/" + steps + "] " + what;
    percent = 0;
    show(line);
  }

  /** Tells what share of a long step is done. Where lines pile up, only every quarter shows. */
  void advance(double share) {
    int now = (int) (100 * share);
    if (now >= percent + (terminal ? 1 : 25)) {
      percent = now;
      show(line + " " + now + "%");
    }
  }

  private void show(String text) {
    clear();
    err.append(text).append(terminal ? "" : "\n").flush();
  }

  /** Makes room for other output. */
  void clear() {
    err.append(terminal ? ERASE_LINE : "").flush();
  }
}
