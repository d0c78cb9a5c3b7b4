package dev.lanewise.bench.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Options;
import dev.lanewise.bench.Result;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.Unit;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThreadSweepTest {
  @Test
  void countsDoubleAndEndAtTheMost() {
    assertThat(ThreadSweep.counts(1, false)).containsExactly(1);
    assertThat(ThreadSweep.counts(12, false)).containsExactly(1, 2, 4, 8, 12);
    assertThat(ThreadSweep.counts(64, true)).containsExactly(1, 8, 64);
    assertThat(ThreadSweep.counts(2, true)).containsExactly(1, 2);
  }

  @Test
  void takesTheLargestShortCaseAgainstItsFastestPeers() {
    Result large = result(Unit.GFLOPS, 1e8);
    assertThat(ThreadSweep.subject(List.of(result(Unit.GFLOPS, 1e3), large, result(Unit.GFLOPS, 1e10))))
        .contains(large);
    assertThat(ThreadSweep.subject(List.of(result(Unit.NANOS_PER_ELEMENT, 1e3)))).isEmpty();

    Options usual = new Options(1, 1, Duration.ofMillis(1), List.of(), List.of(), List.of());
    assertThat(ThreadSweep.options(usual, large, 4)).isEqualTo(usual.with(4, List.of("OpenBLAS", "BLIS")));
  }

  private static Result result(Unit unit, double nanos) {
    return new Result("dgemm", new Case("group", "label", unit, nanos, stopwatch -> List.of()), 1,
        List.of(timing("Lanewise", nanos), timing("EJML", 9), timing("BLIS", 4), timing("OpenBLAS", 3),
            timing("OpenBLAS net", 2), timing("our GEMM", 1)));
  }

  private static Timing timing(String library, double nanos) {
    return new Timing(library, List.of(nanos), 0);
  }
}
