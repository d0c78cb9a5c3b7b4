package dev.lanewise.conformance.vecmath;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.conformance.vecmath.ErrorProfile.Range;
import dev.lanewise.conformance.vecmath.ErrorProfile.Sample;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ErrorProfileTest {
  private final ErrorProfile profile = new ErrorProfile();

  @Test
  void keepsTheLargestErrorInEachRangeOfAllDoubles() {
    DoubleStream.of(Double.MAX_VALUE, 1.1, -Double.MAX_VALUE, 0, Double.NaN, Double.NEGATIVE_INFINITY)
        .forEach(x -> profile.add(x, 0, 0, 0.25));
    profile.add(1.2, 0, 0, 0.75);
    profile.add(1.15, 0, 0, 0.5);

    assertThat(profile.ranges()).containsExactly(new Range(-Double.MAX_VALUE, -Double.MAX_VALUE, 0.25),
        new Range(0, 0, 0.25), new Range(1.1, 1.2, 0.75), new Range(Double.MAX_VALUE, Double.MAX_VALUE, 0.25));
  }

  @Test
  void countsEveryFiniteErrorAndKeepsTheWorstOnce() {
    DoubleStream.of(0, 0.5, 0.51, 3, 3, 0.2, Double.POSITIVE_INFINITY, 0.9, 0.7, 1e9)
        .forEach(ulps -> profile.add(1, 0, 0, ulps));

    assertThat(profile.histogram()).containsExactly(1L, 1L, 0L, 0L, 1L, 1L, 0L, 1L, 0L, 1L, 0L, 2L, 1L);
    assertThat(profile.worst()).extracting(Sample::ulps).containsExactly(1e9, 3.0, 0.9, 0.7, 0.51);
  }
}
