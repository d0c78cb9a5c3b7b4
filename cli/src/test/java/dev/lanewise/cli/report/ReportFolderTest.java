package dev.lanewise.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFolderTest {
  private static final LocalDateTime TIME = LocalDateTime.parse("2026-01-02T03:04:05");
  private static final String NAME = "speed-2026-01-02-030405";

  @TempDir
  private Path folder;

  @Test
  void aReportOfTheSameSecondGetsAnotherName() throws IOException {
    Path nested = folder.resolve("new/folder");
    Path first = ReportFolder.open(nested).publish(report("first"), TIME);
    Path second = ReportFolder.open(nested).publish(report("second"), TIME);

    assertThat(first).hasContent("first html");
    assertThat(second).hasContent("second html");
    assertThat(nested.resolve(NAME + ".csv")).hasContent("first csv");
    assertThat(nested.toFile().list()).containsExactlyInAnyOrder(NAME + ".html", NAME + ".json", NAME + ".csv",
        NAME + "-2.html", NAME + "-2.json", NAME + "-2.csv");
  }

  @Test
  void aFailureHalfwayLeavesNothing() throws IOException {
    Path obstacle = Files.createDirectory(folder.resolve("." + NAME + ".csv.part"));

    assertThatThrownBy(() -> ReportFolder.open(folder).publish(report("lost"), TIME))
        .hasMessageStartingWith("cannot write a report to " + folder);
    assertThat(folder.toFile().listFiles()).containsExactly(obstacle.toFile());
  }

  @Test
  void openingLeavesNoFileAndRefusesOne() throws IOException {
    ReportFolder.open(folder);
    assertThat(folder).isEmptyDirectory();

    Path file = Files.writeString(folder.resolve("file"), "mine");
    assertThatThrownBy(() -> ReportFolder.open(file)).hasMessageEndingWith(file + " is in the way");
    assertThat(file).hasContent("mine");
  }

  private static Report report(String text) {
    return new Report("speed", text + " html", text + " json", text + " csv");
  }
}
