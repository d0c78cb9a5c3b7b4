package dev.lanewise.bench.lapack;

import dev.lanewise.bench.Suite;
import java.util.List;
import java.util.stream.Stream;

/** The benchmarks of LAPACK. */
public final class LapackSuites {
  /** One for each routine, and then those of whole tasks. */
  public static final List<Suite> SUITES = Stream.concat(
      Stream.concat(DenseFamilies.ALL.stream(), BandFamilies.ALL.stream()).flatMap(Family::suites),
      Stream.of(Linpack.SUITE, CrankNicolson.SUITE, FirstFitSuites.WITH_FLAG, FirstFitSuites.WITHOUT_FLAG)).toList();

  private LapackSuites() {}
}
