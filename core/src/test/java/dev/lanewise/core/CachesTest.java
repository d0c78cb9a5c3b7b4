package dev.lanewise.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CachesTest {
  @TempDir
  Path folder;

  @Test
  void readsTheDataCaches() throws IOException {
    describe(0, 1, "Instruction", "64K");
    describe(1, 1, "Data", "48K");
    describe(2, 2, "Unified", "2048K");
    assertThat(Caches.read(folder.toFile())).isEqualTo(new Caches(48 << 10, 2 << 20));
  }

  @Test
  void hasDefaultsWhereNothingCanBeRead() {
    assertThat(Caches.read(folder.resolve("missing").toFile())).isEqualTo(Caches.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0K", "-32K", "large", "999999999K"})
  void hasADefaultForASizeThatMakesNoSense(String size) throws IOException {
    describe(0, 1, "Data", size);
    describe(1, 2, "Unified", "1024K");
    assertThat(Caches.read(folder.toFile())).isEqualTo(new Caches(Caches.DEFAULT.l1(), 1 << 20));
  }

  private void describe(int index, int level, String type, String size) throws IOException {
    Path cache = Files.createDirectory(folder.resolve("index" + index));
    Files.writeString(cache.resolve("level"), level + "\n");
    Files.writeString(cache.resolve("type"), type + "\n");
    Files.writeString(cache.resolve("size"), size + "\n");
  }
}
