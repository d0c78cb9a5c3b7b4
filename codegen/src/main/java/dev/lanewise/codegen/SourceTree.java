package dev.lanewise.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A folder of Java sources.
 *
 * @param root the folder of the unnamed package
 */
public record SourceTree(Path root) {
  /** Reads every Java file, in the order of their paths. A missing folder holds none. */
  public List<Source> read() throws IOException {
    List<Source> sources = new ArrayList<>();
    if (Files.isDirectory(root)) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).sorted().toList()) {
          sources.add(new Source(root.relativize(file), Files.readString(file)));
        }
      }
    }
    return sources;
  }

  /** Makes the tree hold just these sources. Unchanged files keep their time, so that they are not compiled again. */
  public void replaceWith(List<Source> sources) throws IOException {
    Set<Path> paths = new HashSet<>();
    for (Source source : sources) {
      if (!paths.add(source.path())) {
        throw new IllegalArgumentException(source.path() + " is derived twice");
      }
    }
    List<Source> present = read();
    for (Source source : present) {
      if (!sources.contains(source)) {
        Files.delete(root.resolve(source.path()));
      }
    }
    for (Source source : sources) {
      if (!present.contains(source)) {
        Path file = root.resolve(source.path());
        Files.createDirectories(file.getParent());
        Files.writeString(file, source.text());
      }
    }
  }
}
