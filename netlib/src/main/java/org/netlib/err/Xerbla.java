package org.netlib.err;

import dev.lanewise.netlib.internal.StandIn;

/** Takes the place of F2J's error handler, which ends the JVM with status 0. */
@StandIn
public final class Xerbla {
  private Xerbla() {}

  /**
   * Is called by LAPACK on an illegal argument, whose position counts from 1.
   *
   * @throws IllegalArgumentException always, also where the work is handed back
   */
  @SuppressWarnings("DoNotCallSuggester") // It is there to be called.
  public static void xerbla(String routine, int position) {
    throw new IllegalArgumentException(routine.strip() + ": argument " + position + " has an illegal value");
  }
}
