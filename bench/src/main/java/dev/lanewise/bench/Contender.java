package dev.lanewise.bench;

import java.util.function.BooleanSupplier;

/**
 * One library's call for one case.
 *
 * @param library its name
 * @param reset puts the data back as it was at first; it runs before each turn and is not timed
 * @param call what is timed, many times in a row
 * @param isRight tells whether the result is right after one {@code reset} and one {@code call}
 */
public record Contender(String library, Runnable reset, Runnable call, BooleanSupplier isRight) {
  /** Our own name, which the first contender of every case has. */
  public static final String LANEWISE = "Lanewise";

  /** The name of a native call that does nothing, whose time is taken off the native libraries'. */
  public static final String EMPTY_CALL = "an empty call";

  /** Tells whether a name stands for a call of our own, such as "Lanewise, 1 thread" or "our GEMM". */
  public static boolean isOurs(String library) {
    return library.startsWith(LANEWISE) || library.startsWith("our ");
  }
}
