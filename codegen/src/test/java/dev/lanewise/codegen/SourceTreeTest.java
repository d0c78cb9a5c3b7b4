package dev.lanewise.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceTreeTest {
  @Test
  void replacingDropsStaleFilesAndLeavesUnchangedOnesAlone(@TempDir Path root) throws IOException {
    SourceTree tree = new SourceTree(root);
    Source kept = Source.of("p", "Kept", "class Kept {}");
    Source changed = Source.of("p", "Changed", "class Changed { int x; }");
    tree.replaceWith(List.of(kept, Source.of("p", "Changed", "class Changed {}"), Source.of("q", "Stale", "")));
    Files.setLastModifiedTime(root.resolve(kept.path()), FileTime.fromMillis(0));

    tree.replaceWith(List.of(kept, changed));

    assertThat(tree.read()).containsExactly(changed, kept);
    assertThat(Files.getLastModifiedTime(root.resolve(kept.path())).toMillis()).isZero();
  }

  @Test
  void refusesTwoSourcesOfOnePathAndWritesNothing(@TempDir Path root) {
    List<Source> clashing = List.of(Source.of("p", "Twice", "one"), Source.of("p", "Twice", "another"));
    assertThatThrownBy(() -> new SourceTree(root).replaceWith(clashing)).hasMessageContaining("Twice.java");
    assertThat(root).isEmptyDirectory();
  }
}
