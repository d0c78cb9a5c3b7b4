package dev.lanewise.bench.run;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Options;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Suite;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A case, with what finds it again under other options or in another process.
 *
 * @param routine the name of its suite
 * @param index its place among the suite's cases
 * @param described the case, for its names and its work
 */
public record Entry(String routine, int index, Case described) {
  /** Returns every case of a suite. */
  public static List<Entry> allOf(Suite suite, Options options) {
    List<Case> cases = suite.cases().apply(new Setup(options, remark -> {}));
    return IntStream.range(0, cases.size()).mapToObj(i -> new Entry(suite.name(), i, cases.get(i))).toList();
  }

  /** Returns its group and label. */
  public String title() {
    return described.group() + " " + described.label();
  }
}
