package dev.lanewise.bench.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanewise.bench.Options;
import dev.lanewise.bench.Remark;
import dev.lanewise.bench.Result;
import dev.lanewise.bench.Suites;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.UserLibrary;
import dev.lanewise.testing.DebianPackage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserLibrariesTest {
  @TempDir
  private Path folder;

  @Test
  @Tag("slow")
  void eachFaultyLibraryIsNamedAndTheRunGoesOn() throws IOException {
    UserLibrary text = new UserLibrary("text", Files.writeString(folder.resolve("text.so"), "no code").toString());
    Options options = options(text, compile("wide"), compile("lacking"), compile("wrong"), compile("crashing"),
        compile("right"));

    try (Run run = new Run(options, remark -> {})) {
      Result result = run.measure(options, Entry.allOf(Suites.named("ddot").orElseThrow(), options).get(0));

      assertThat(result.timings()).extracting(Timing::library).containsExactly("Lanewise", "right", "right net");
      assertThat(run.remarks()).filteredOn(remark -> remark.kind() == Remark.Kind.ABSENCE).extracting(Remark::line)
          .satisfiesExactlyInAnyOrder(
              line -> assertThat(line).startsWith("text is left out: it does not load: ").contains("text.so"),
              line -> assertThat(line).startsWith("wide is left out: it is built with 64-bit integers"),
              line -> assertThat(line).isEqualTo("lacking is left out of ddot: it lacks cblas_ddot"),
              line -> assertThat(line).matches("wrong is left out of ddot from .* n=1500 on: its result is wrong"),
              line -> assertThat(line).matches("crashing is left out of ddot from .*: it crashed.*"));
    }
    assertThat(Path.of("")).isDirectoryNotContaining("glob:**hs_err*");
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void aLibraryThatHangsIsGivenUpOn() throws Exception {
    UserLibrary hanging = compile("hanging");
    try (WorkerProcess worker = new WorkerProcess(List.of(), remark -> {})) {
      worker.ask(new Worker.Load(hanging), library -> Duration.ofMinutes(1));

      assertThatThrownBy(() -> worker.ask(new Worker.Measure(options(hanging), "ddot", 0),
          library -> Duration.ofMillis(library.equals("hanging") ? 100 : 60_000)))
          .isInstanceOfSatisfying(WorkerProcess.Death.class, death -> assertThat(death.during).isEqualTo("hanging"))
          .hasMessageContaining("did not return");
    }
  }

  private static Options options(UserLibrary... libraries) {
    return new Options(1, 1, Duration.ofMillis(1), List.of("nobody"), List.of(libraries), List.of());
  }

  private UserLibrary compile(String fault) throws IOException {
    DebianPackage.require("gcc", Files.isExecutable(Path.of("/usr/bin/gcc")));
    String library = folder.resolve(fault + ".so").toString();
    Process gcc = new ProcessBuilder("gcc", "-shared", "-fPIC", "-D" + fault.toUpperCase(Locale.ROOT), "-o", library,
        "-xc", "-").start();
    try (InputStream source = getClass().getResourceAsStream("ddot.c"); OutputStream input = gcc.getOutputStream()) {
      source.transferTo(input);
    }
    assertThat(gcc.onExit().join().exitValue()).isZero();
    return new UserLibrary(fault, library);
  }
}
