package dev.lanewise.conformance.testers;

import java.util.List;

/** One of LAPACK's testers, with our routines in place of the reference's. It computes residuals with the reference BLAS. */
sealed interface RoutinesProgram extends Program permits SolverProgram, EigenProgram {
  /** Returns s, d, c or z. */
  char precision();

  /** Tells whether our block sizes are shrunk, so that its small matrices reach the blocked and threaded code. */
  boolean isShrunk();

  /** Returns what programs of its kind test, for a heading. */
  String subject();

  /** Returns the routines that it is there to test. Each of them must compute something. */
  List<String> routines();

  /** Returns the names, such as DGE, under which the output must say that all tests have passed the threshold. */
  List<String> paths();

  /** Returns those under which it must say the same of the error exits. */
  List<String> pathsWithErrorExits();

  /** Returns the lines of its output that tell of a failure. */
  default List<String> complaintsIn(List<String> output) {
    return Complaints.linesIn(output);
  }

  default String tuning() {
    return isShrunk() ? "shrunk" : "usual";
  }

  /** Real and complex, double and float: these two have each of the four. */
  @Override
  default boolean runsByDefault() {
    return precision() == 'd' || precision() == 'c';
  }
}
