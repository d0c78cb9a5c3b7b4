package dev.lanewise.bench;

import dev.lanewise.bench.blas.DoubleGemmSuite;
import dev.lanewise.bench.blas.FirstCallSuite;
import dev.lanewise.bench.blas.FloatGemmSuite;
import java.util.ArrayList;
import java.util.List;

/** Every benchmark. */
public final class Suites {
  private Suites() {}

  /** Returns them in the order in which the help lists them. */
  public static List<Suite> all() {
    List<Suite> all = new ArrayList<>();
    all.add(DoubleGemmSuite.SUITE);
    all.add(FloatGemmSuite.SUITE);
    all.add(FirstCallSuite.SUITE);
    return all;
  }
}
