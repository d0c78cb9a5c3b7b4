package dev.lanewise.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The Java blocks of a page, one after the other, are a program. A comment {@code // x = 1.5} or {@code // x = {1, 2}}
 * in it is an assertion. A block marked "excerpt" quotes the library's source instead.
 */
class ManualTest {
  private static final Path ROOT = Path.of("..");

  @TempDir
  Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted()).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theExamplesGiveWhatThePageSays(Path page) throws IOException, ReflectiveOperationException {
    run(blocks(page, "java"));
  }

  @Test
  void aWrongClaimIsCaught() {
    assertThatThrownBy(() -> run(List.of("float[] x = {1, 2}; // x = {1, 3}"))).rootCause().hasMessageContaining("3");
    assertThatThrownBy(() -> run(List.of("int n = 4;", "// n = 5"))).rootCause().hasMessageContaining("5");
  }

  @Test
  void theExcerptIsInTheSource() throws IOException {
    assertThat(Files.readAllLines(ROOT.resolve("vecmath/src/main/java/dev/lanewise/vecmath/functions/Logarithms.java")))
        .map(String::strip).containsSequence(
            blocks(ROOT.resolve("docs/architecture.md"), "java excerpt").stream().map(String::strip).toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFile(Path page) throws IOException {
    assertThat(Pattern.compile("]\\((?!http)([^)#]+)").matcher(Files.readString(page)).results()
        .map(link -> page.resolveSibling(link.group(1)))).allMatch(Files::exists);
  }

  private static List<String> blocks(Path page, String kind) throws IOException {
    return Pattern.compile("```" + kind + "\\R(.*?)```", Pattern.DOTALL).matcher(Files.readString(page)).results()
        .flatMap(block -> block.group(1).lines()).toList();
  }

  private void run(List<String> lines) throws IOException, ReflectiveOperationException {
    String imports = lines.stream().filter(line -> line.startsWith("import ")).collect(joining("\n"));
    String statements = lines.stream().filter(line -> !line.startsWith("import "))
        .map(line -> line.replaceFirst("// (\\w+) = \\{(.*)}$", "assertThat($1).containsExactly($2);")
            .replaceFirst("// (\\w+) = (\\S+)$", "assertThat($1).isEqualTo($2);"))
        .collect(joining("\n"));
    Path source = Files.writeString(folder.resolve("Page.java"), """
        import static org.assertj.core.api.Assertions.assertThat;
        %s
        public class Page {
          public static void run() {
        %s
          }
        }
        """.formatted(imports, statements));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, "-proc:none", "-encoding", "UTF-8", "-cp",
        System.getProperty("java.class.path"), source.toString());
    assertThat(status).as("%s", errors).isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[]{folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass("Page").getMethod("run").invoke(null);
    }
  }
}
