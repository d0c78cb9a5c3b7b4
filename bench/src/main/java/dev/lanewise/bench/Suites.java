package dev.lanewise.bench;

import dev.lanewise.bench.blas.DoubleBandSuites;
import dev.lanewise.bench.blas.DoubleComplexLevel1Suites;
import dev.lanewise.bench.blas.DoubleComplexLevel2Suites;
import dev.lanewise.bench.blas.DoubleComplexLevel3Suites;
import dev.lanewise.bench.blas.DoubleGemmSuite;
import dev.lanewise.bench.blas.DoubleLevel1Suites;
import dev.lanewise.bench.blas.DoubleLevel2Suites;
import dev.lanewise.bench.blas.DoubleLevel3Suites;
import dev.lanewise.bench.blas.FirstCallSuite;
import dev.lanewise.bench.blas.FirstSecondsSuite;
import dev.lanewise.bench.blas.FloatBandSuites;
import dev.lanewise.bench.blas.FloatComplexLevel1Suites;
import dev.lanewise.bench.blas.FloatComplexLevel2Suites;
import dev.lanewise.bench.blas.FloatComplexLevel3Suites;
import dev.lanewise.bench.blas.FloatGemmSuite;
import dev.lanewise.bench.blas.FloatLevel1Suites;
import dev.lanewise.bench.blas.FloatLevel2Suites;
import dev.lanewise.bench.blas.FloatLevel3Suites;
import dev.lanewise.bench.blas.MixedDotSuites;
import dev.lanewise.bench.blas.ProgramSuites;
import dev.lanewise.bench.cliffs.CliffSuites;
import dev.lanewise.bench.lapack.LapackSuites;
import dev.lanewise.bench.vecmath.FunctionSuite;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Every benchmark. */
public final class Suites {
  private Suites() {}

  /** Returns them in the order in which the help lists them. */
  public static List<Suite> all() {
    List<Suite> all = new ArrayList<>();
    all.addAll(DoubleLevel1Suites.SUITES);
    all.addAll(FloatLevel1Suites.SUITES);
    all.addAll(MixedDotSuites.SUITES);
    all.addAll(DoubleComplexLevel1Suites.SUITES);
    all.addAll(FloatComplexLevel1Suites.SUITES);
    all.addAll(DoubleLevel2Suites.SUITES);
    all.addAll(FloatLevel2Suites.SUITES);
    all.add(DoubleGemmSuite.SUITE);
    all.add(FloatGemmSuite.SUITE);
    all.addAll(DoubleBandSuites.ALL);
    all.addAll(FloatBandSuites.ALL);
    all.addAll(DoubleComplexLevel2Suites.SUITES);
    all.addAll(FloatComplexLevel2Suites.SUITES);
    all.addAll(DoubleLevel3Suites.SUITES);
    all.addAll(FloatLevel3Suites.SUITES);
    all.addAll(DoubleComplexLevel3Suites.SUITES);
    all.addAll(FloatComplexLevel3Suites.SUITES);
    all.add(DoubleGemmSuite.WITHOUT_VECTOR_API);
    all.add(FloatGemmSuite.WITHOUT_VECTOR_API);
    all.add(FirstCallSuite.SUITE);
    all.add(FirstSecondsSuite.SUITE);
    all.addAll(ProgramSuites.SUITES);
    all.addAll(LapackSuites.SUITES);
    all.addAll(FunctionSuite.all());
    all.addAll(CliffSuites.SUITES);
    return all;
  }

  /** Returns the one of this name. */
  public static Optional<Suite> named(String name) {
    return all().stream().filter(suite -> suite.name().equals(name)).findFirst();
  }
}
