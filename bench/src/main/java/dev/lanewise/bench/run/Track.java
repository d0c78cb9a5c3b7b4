package dev.lanewise.bench.run;

import dev.lanewise.bench.Options;
import dev.lanewise.bench.Remark;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Stopwatch;
import dev.lanewise.bench.Suites;
import dev.lanewise.bench.Timing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Measures cases in this process. */
final class Track {
  private final Consumer<Remark> remarks;
  private final Consumer<String> onTurn;
  private final Map<Options, Stopwatch> stopwatches = new HashMap<>();

  Track(Consumer<Remark> remarks, Consumer<String> onTurn) {
    this.remarks = remarks;
    this.onTurn = onTurn;
  }

  List<Timing> measure(Options options, String routine, int index) {
    Setup setup = new Setup(options, remarks);
    Stopwatch stopwatch = stopwatches.computeIfAbsent(options, key -> new Stopwatch(setup, onTurn));
    return Suites.named(routine).orElseThrow().cases().apply(setup).get(index).measure().apply(stopwatch);
  }
}
