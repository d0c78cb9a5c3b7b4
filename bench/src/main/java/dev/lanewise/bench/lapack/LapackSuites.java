package dev.lanewise.bench.lapack;

import dev.lanewise.bench.Suite;
import java.util.List;
import java.util.stream.Stream;

/** The benchmarks of LAPACK. */
public final class LapackSuites {
  /** One for each routine, and then those of whole tasks. */
  public static final List<Suite> SUITES = Stream.of(families().flatMap(Family::suites),
      Stream.of(Linpack.SUITE, CrankNicolson.SUITE), NewJvmSuites.ALL.stream()).flatMap(some -> some).toList();

  private LapackSuites() {}

  static Stream<Family> families() {
    return Stream.of(DenseFamilies.ALL, BandFamilies.ALL, EigenFamilies.ALL).flatMap(List::stream);
  }
}
