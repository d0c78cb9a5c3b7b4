package dev.lanewise.bench.blas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Options;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Timing;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class CallCostTest {
  @Test
  void theUsualEmptyCallIsTakenOff() {
    assertThat(netOf2000(400.0, 500.0, 9000.0)).isEqualTo(1500);
  }

  @Test
  void stallsOfTheEmptyCallAreNot() {
    assertThat(netOf2000(400.0, 8000.0, 9000.0)).isEqualTo(1600);
  }

  private static double netOf2000(Double... emptyCalls) {
    List<Timing> timings = List.of(new Timing(NativePeer.OPENBLAS.title(), List.of(2000.0), 0),
        new Timing(Contender.EMPTY_CALL, List.of(emptyCalls), 0));
    Options options = new Options(1, 3, Duration.ofMillis(1), List.of(), List.of(), List.of());
    return CallCost.withNetTimings(new Setup(options, remark -> {}), timings).get(1).median();
  }
}
