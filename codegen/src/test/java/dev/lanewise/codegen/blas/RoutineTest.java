package dev.lanewise.codegen.blas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.codegen.Routine;
import dev.lanewise.codegen.Source;
import java.util.List;
import org.junit.jupiter.api.Test;

class RoutineTest {
  private static final List<Routine> ROUTINES = routines("""
      /** The sum. */
      static double dsum(int threads, Uplo uplo, double[] x, int offX) { return 0; }
      private static void helper() {}
      """);

  @Test
  void theBindingPassesAddressesAndTheNumbersOfCblas() {
    assertThat(CblasBinding.of(ROUTINES).get(0).text()).containsIgnoringWhitespaces(
        "double dsum(Uplo uplo, long x) { return cblas_dsum(121 + uplo.ordinal(), x); }");
  }

  private static List<Routine> routines(String methods) {
    return Routine
        .allIn(List.of(Source.of("dev.lanewise.blas", "SomeRoutines", "class SomeRoutines {" + methods + "}")));
  }
}
