package dev.lanewise.conformance.vecmath;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.testing.DebianPackage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each class of constants is, to the letter, what its script prints. */
class ConstantsTest {
  private static final Path SCRIPTS = Path.of("../vecmath/src/main/sollya");
  private static final Path FUNCTIONS = Path.of("../vecmath/src/main/java/dev/lanewise/vecmath/functions");

  static List<String> classes() throws IOException {
    try (Stream<Path> files = Files.list(FUNCTIONS)) {
      return files.map(file -> file.getFileName().toString().replace(".java", ""))
          .filter(name -> name.endsWith("Constants")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("classes")
  @Tag("slow")
  void matchesItsScript(String name) throws IOException {
    DebianPackage.require("sollya", isSollyaInstalled());
    assertThat(Files.readString(FUNCTIONS.resolve(name + ".java"))).isEqualTo(sollya(name + ".sollya"));
  }

  private static boolean isSollyaInstalled() {
    try {
      return sollya("--version").contains("sollya");
    } catch (IOException missing) {
      return false;
    }
  }

  private static String sollya(String argument) throws IOException {
    Process process =
        new ProcessBuilder("sollya", argument).directory(SCRIPTS.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
