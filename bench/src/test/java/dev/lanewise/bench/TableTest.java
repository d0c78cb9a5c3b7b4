package dev.lanewise.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void showsRatiosOfMediansWithTheirGeometricMeanAndFloor() {
    Table table = new Table(List.of(
        new Result("dgemm", aCase("won"), 1, List.of(timing("Lanewise", 0, 900, 100, 90), timing("Peer", 0, 800))),
        new Result("dgemm", aCase("lost"), 1, List.of(timing("Lanewise", 48, 200), timing("Peer", 0, 100)))));

    assertThat(table.cases("dgemm")).containsIgnoringWhitespaces("| large | won | 10.0 GFLOP/s | 8.00 |",
        "| large | lost | (allocates 48 B) 5.00 GFLOP/s | 0.50 |");
    assertThat(table.means()).containsIgnoringWhitespaces("| large | 2 | 2.00 (0.50) |");
  }

  private static Case aCase(String label) {
    return new Case("large", label, Unit.GFLOPS, 1000, stopwatch -> List.of());
  }

  private static Timing timing(String library, long allocated, double... nanos) {
    return new Timing(library, Arrays.stream(nanos).boxed().toList(), allocated);
  }
}
