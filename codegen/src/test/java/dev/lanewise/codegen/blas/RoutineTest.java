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

  @Test
  void theExportsTurnFortransArgumentsIntoCblassAndKnowWhatIsWritten() {
    assertThat(Exports.of(routines("""
        /** An update. */
        static void dupdate(Layout layout, Uplo uplo, int n, double[] x, int offX, int incX, double[] ap, int offAp) {}
        """)).text()).contains("(Ldev/lanewise/blas/Layout;Ldev/lanewise/blas/Uplo;I[DI[D)V",
        "void cblas_dupdate(int layout, int uplo, int n, void *x, int incX, void *ap)",
        "void dupdate_(char *uplo, int *n, void *x, int *incX, void *ap)",
        "forward_dupdate(FORTRAN, COL_MAJOR, flag_of(UPLO, uplo), *n, x, *incX, ap)",
        "pass_array(DOUBLE, 1, x, vector(n, incX), false)", "pass_array(DOUBLE, 1, ap, packed(n), true)");
  }

  private static List<Routine> routines(String methods) {
    return Routine
        .allIn(List.of(Source.of("dev.lanewise.blas", "SomeRoutines", "class SomeRoutines {" + methods + "}")));
  }
}
