package dev.lanewise.cli.report;

import dev.lanewise.conformance.vecmath.Implementations;
import dev.lanewise.conformance.vecmath.Sleef;
import org.apache.commons.math3.util.FastMath;

/** A library in a report, with its version and kernels. */
record Library(String name, String description) {
  /** Describes Lanewise, or a peer in vector math. */
  static Library named(String name, Machine machine) {
    String jdk = " of JDK " + Runtime.version();
    return new Library(name, switch (name) {
      case Implementations.LANEWISE -> machine.lanewise() + ", " + machine.kernels();
      case Implementations.JDK_OPERATORS -> "the Vector API's own operators" + jdk;
      case Sleef.NAME -> Sleef.description();
      case "Math", "StrictMath" -> "a loop over java.lang." + name + jdk;
      case "FastMath" -> "a loop over Commons Math " + FastMath.class.getPackage().getImplementationVersion();
      default -> "another call of Lanewise's, as a yardstick";
    });
  }
}
