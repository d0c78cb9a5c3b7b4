package dev.lanewise.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RampTest {
  /** One call in the first 1.5 s, and then one every 25 ms. */
  private static final Ramp LATE = Ramp.of(IntStream.rangeClosed(0, 101).mapToObj(i -> 1.5 + i / 40.0).toList(), 1e9);

  @Test
  void givesTheShareOfTheFirstSecondsAndTheTimeUntilWarm() {
    assertThat(LATE.warmGflops()).isCloseTo(40, within(1e-9));
    assertThat(LATE.firstShare()).isCloseTo(21.0 / 80, within(1e-9));
    assertThat(LATE.secondsToWarm()).isEqualTo(1.5);
    assertThat(LATE.against(50).secondsToWarm()).isInfinite();
  }

  @Test
  void aSingleFastStepIsNotWarm() {
    assertThat(new Ramp(List.of(1.0, 10.0, 1.0, 9.0, 9.0), 10).secondsToWarm()).isEqualTo(0.3);
  }

  @Test
  void theTableHasTheMedianAndTheWorstRun() {
    Ramp early = Ramp.of(IntStream.rangeClosed(1, 161).mapToObj(i -> i / 40.0).toList(), 1e9);
    Timing timing = new Timing("Lanewise", List.of(1.0), -1, -1, Stream.of(early, LATE, early).toList());
    Result result =
        new Result("first-seconds", new Case("", "", Unit.MILLIS, 1, stopwatch -> List.of()), 1, List.of(timing));

    assertThat(new Table(List.of(result)).cases("first-seconds"))
        .containsIgnoringWhitespaces("| Lanewise | 3 | 40.0 | 100% | 26% | 0.0 | 1.5 |");
  }
}
