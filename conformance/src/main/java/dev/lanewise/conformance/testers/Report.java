package dev.lanewise.conformance.testers;

import java.io.PrintWriter;
import java.util.List;

/** The judgement of some runs of one kind of program. */
interface Report {
  /** Returns a message for each thing that has gone wrong. */
  List<String> failures();

  /** Prints the tables. */
  void print(PrintWriter out);
}
