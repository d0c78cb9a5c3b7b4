package dev.lanewise.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

/** For tests that need something native. A user may lack it; continuous integration may not. */
public final class DebianPackage {
  private DebianPackage() {}

  /**
   * Lets the test go on if the package is there. Otherwise skips it, or fails it under {@code CI=true}, with the line
   * that installs the package.
   */
  public static void require(String name, boolean installed) {
    require(name, installed, Boolean.parseBoolean(System.getenv("CI")));
  }

  static void require(String name, boolean installed, boolean continuousIntegration) {
    if (!installed) {
      String message = "This test needs " + name + ": sudo apt-get install " + name;
      if (continuousIntegration) {
        fail(message);
      }
      abort(message);
    }
  }
}
