package dev.lanewise.conformance.testers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** A build in which some routines are wrong on purpose, and all others are Lanewise's own. */
final class FaultyBuild {
  private FaultyBuild() {}

  /** Takes, for each source file, a statement to put at the start of some of its routines. */
  static Runner runner(Path folder, Map<Path, Map<String, String>> faults) throws IOException {
    Path classes = Files.createDirectory(folder.resolve("with faults"));
    List<Path> classPath = new ArrayList<>(Conformance.current().classPath());
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString(), "-cp",
            classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))));
    for (Map.Entry<Path, Map<String, String>> file : faults.entrySet()) {
      String source = Files.readString(file.getKey());
      for (Map.Entry<String, String> fault : file.getValue().entrySet()) {
        source = source.replaceFirst("static \\w+ " + fault.getKey() + "\\([^{]*\\{", "$0" + fault.getValue());
      }
      arguments.add(Files.writeString(classes.resolve(file.getKey().getFileName()), source).toString());
    }
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))).isZero();
    classPath.add(0, classes);
    return new Runner(Installation.current(), classPath, Files.createDirectory(folder.resolve("the runs")));
  }
}
