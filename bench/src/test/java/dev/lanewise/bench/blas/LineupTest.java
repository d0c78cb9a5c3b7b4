package dev.lanewise.bench.blas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.bench.Options;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Stopwatch;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.Unit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineupTest {
  @Test
  void aPeerWithAWrongResultIsNamedAndLeftOut() {
    List<String> remarks = new ArrayList<>();
    Setup setup = new Setup(new Options(1, 2, Duration.ofMillis(1), List.of(), List.of(), List.of()),
        remark -> remarks.add(remark.line()));

    List<Timing> timings = DoubleLineup.of(setup, "dcopy", "group", "label", Unit.GIGABYTES, 1, lineup -> {
      double[] x = {1, 2};
      DoubleOperand y = lineup.output(new double[2]);
      lineup.lanewise(blas -> blas.dcopy(2, x, 1, y.array, 1));
      lineup.java("EJML", "right", () -> System.arraycopy(x, 0, y.array, 0, 2), () -> y.array);
      lineup.java("ojAlgo", "wrong", () -> System.arraycopy(x, 0, y.array, 0, 1), () -> y.array);
    }).measure().apply(new Stopwatch(setup));

    assertThat(timings).extracting(Timing::library).containsExactly("Lanewise", "EJML");
    assertThat(timings).allSatisfy(timing -> assertThat(timing.nanos()).hasSize(2));
    assertThat(remarks).contains("ojAlgo is left out where its result is wrong");
  }
}
