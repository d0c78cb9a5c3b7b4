package dev.lanewise.cli.report;

import com.google.gson.annotations.JsonAdapter;
import dev.lanewise.conformance.vecmath.Implementations;
import dev.lanewise.conformance.vecmath.Sleef;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/** A library in a report, with its version and kernels. */
record Library(@JsonAdapter(NameInData.class) String name, String description) {
  private static final Pattern SLEEF_FILE = Pattern.compile("/libsleef\\.so\\.([\\d.]+)$");

  /** Describes Lanewise, or a peer in vector math. */
  static Library named(String name, Machine machine) {
    String jdk = " of JDK " + Runtime.version();
    return new Library(name, switch (name) {
      case Implementations.LANEWISE -> machine.lanewise() + ", " + machine.kernels();
      case Implementations.JDK_OPERATORS ->
        "the Vector API's own operators" + jdk
            + ", once compiled; where the JVM has no vector code for one, it calls Math";
      case Sleef.NAME -> sleefVersion().map(version -> "version " + version + ". ").orElse("") + Sleef.description();
      case "Math", "StrictMath" -> "a loop over java.lang." + name + jdk;
      case "FastMath" -> "a loop over Commons Math " + FastMath.class.getPackage().getImplementationVersion();
      default -> "another call of Lanewise's, as a yardstick";
    });
  }

  /** SLEEF has no call for it, but Linux tells which file is loaded. */
  private static Optional<String> sleefVersion() {
    try (Stream<String> mapped = Files.lines(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1)) {
      return mapped.map(SLEEF_FILE::matcher).filter(Matcher::find).map(file -> file.group(1)).findFirst();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }
}
