package dev.lanewise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell scripts, started through links, with a readlink that knows no flags and a java that prints its own. */
@DisabledOnOs(OS.WINDOWS)
class LaunchersTest {
  private static final Path IN_ARCHIVE = Path.of("cli/src/main/archive/lanewise");

  private Path folder;
  private Path checkout;

  @BeforeEach
  void layOutACheckoutAndTools(@TempDir Path temporary) throws IOException {
    folder = temporary.toRealPath();
    checkout = folder.resolve("a checkout");
    for (Path script : new Path[]{Path.of("lanewise"), IN_ARCHIVE}) {
      Files.createDirectories(checkout.resolve(script).getParent());
      Files.copy(Path.of("..").resolve(script), checkout.resolve(script), COPY_ATTRIBUTES);
    }
    tool("java", "printf '%s\\n' \"$@\"");
    tool("mvn", "true");
    tool("readlink", "case $1 in -*) exit 1 ;; esac; PATH=${PATH#*:} exec readlink \"$1\"");
  }

  @Test
  void theCheckoutsLauncherFindsItsJars() throws Exception {
    assertThat(runThroughLinks(Path.of("lanewise"))).contains(checkout + "/cli/target/lib/*\n").endsWith("two words\n");
  }

  @Test
  void theArchivesLauncherFindsItsJars() throws Exception {
    assertThat(runThroughLinks(IN_ARCHIVE)).contains("\n" + checkout.resolve(IN_ARCHIVE).getParent() + "/lib/*\n");
  }

  /** An absolute link leads, by way of a linked folder, to a relative one. */
  private String runThroughLinks(Path script) throws Exception {
    Path links = Files.createDirectories(folder.resolve("deep/links"));
    Files.createSymbolicLink(links.resolve("relative"), links.relativize(checkout.resolve(script)));
    Path shortcut = Files.createSymbolicLink(folder.resolve("shortcut"), links);
    Path start = Files.createSymbolicLink(folder.resolve("absolute"), shortcut.resolve("relative"));

    ProcessBuilder builder = new ProcessBuilder(start.toString(), "two words").redirectErrorStream(true);
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", folder.toString());
    builder.environment().remove("LANEWISE_JARS");
    Process process = builder.start();
    assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("the launcher ends").isTrue();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.exitValue()).as(output).isZero();
    return output;
  }

  private void tool(String name, String body) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
    assertThat(Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true)).isTrue();
  }
}
