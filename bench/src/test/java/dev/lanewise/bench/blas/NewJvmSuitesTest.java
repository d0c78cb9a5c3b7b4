package dev.lanewise.bench.blas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.bench.Options;
import dev.lanewise.bench.Remark;
import dev.lanewise.bench.Result;
import dev.lanewise.bench.Suites;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.run.Entry;
import dev.lanewise.bench.run.Run;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class NewJvmSuitesTest {
  @Test
  void aNoFlagSuiteRunsItsProgramsWithoutTheVectorApi() {
    Options options = new Options(1, 1, Duration.ofMillis(1), List.of(), List.of(), List.of());
    try (Run run = new Run(options, remark -> {})) {
      Result result = run.measure(options, Entry.allOf(Suites.named("programs-no-flag").orElseThrow(), options).get(0));

      assertThat(result.timings()).extracting(Timing::library)
          .containsExactly("Lanewise", "dev.ludovic.netlib", "EJML");
      assertThat(run.remarks()).extracting(Remark::line).anyMatch(line -> line.contains("Java11BLAS"));
    }
  }

  @Test
  void theEndsOfTheCallsAreFoundAmongOtherOutput() {
    assertThat(RepeatedCalls.ends("WARNING: 1 2\nends: 500000000 2000000000")).containsExactly(0.5, 2.0);
  }
}
