package dev.lanewise.bench;

import java.util.List;
import java.util.function.Function;

/**
 * The benchmark of one routine or function.
 *
 * @param name what {@code ./lanewise bench} calls it
 * @param cases makes its cases, which set up no data until they are measured
 */
public record Suite(String name, Function<Setup, List<Case>> cases) {
  private static final String NO_FLAG = "-no-flag";

  /** Makes a suite that is measured in a JVM without the Vector API. Its name gets an ending that says so. */
  public static Suite withoutVectorApi(String name, Function<Setup, List<Case>> cases) {
    return new Suite(name + NO_FLAG, cases);
  }

  /** Tells whether the suite of this name is measured without the Vector API. */
  public static boolean isWithoutVectorApi(String name) {
    return name.endsWith(NO_FLAG);
  }
}
