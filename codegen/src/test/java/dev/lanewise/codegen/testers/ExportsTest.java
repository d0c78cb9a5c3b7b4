package dev.lanewise.codegen.testers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lanewise.codegen.Routine;
import dev.lanewise.codegen.Source;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExportsTest {
  @Test
  void blasExportsTurnFortransArgumentsIntoCblassAndKnowWhatIsWritten() {
    assertThat(BlasExports.of(routines("""
        /** An update. */
        static void dupdate(Layout layout, Uplo uplo, int n, double[] x, int offX, int incX, double[] ap, int offAp) {}
        """)).text()).contains("(Ldev/lanewise/blas/Layout;Ldev/lanewise/blas/Uplo;I[DI[D)V",
        "void cblas_dupdate(int layout, int uplo, int n, void *x, int incX, void *ap)",
        "void dupdate_(char *uplo, int *n, void *x, int *incX, void *ap)",
        "forward_dupdate(FORTRAN, COL_MAJOR, flag_of(UPLO, uplo), *n, x, *incX, ap)",
        "pass_array(DOUBLE, 1, x, vector(n, incX), false)", "pass_array(DOUBLE, 1, ap, packed(n), true)");
  }

  @Test
  void lapackExportsAddFortransWorkspaceAndInfo() {
    assertThat(LapackExports.of(routines("""
        /** A factorization. */
        static int zgeqp3(int threads, Layout layout, int m, int n, double[] a, int offA, int lda, int[] jpvt,
            int offJpvt, double[] tau, int offTau) { return 0; }
        """)).text()).contains("(Ldev/lanewise/blas/Layout;II[DI[I[D)I",
        "void *jpvt, void *tau, void *work, int *lwork, void *rwork, int *info)", "refuse_unless_java_does(8)",
        "pass_array(DOUBLE, parts, a, matrix(COL_MAJOR, m, n, lda), true)", "pass_array(INT, 1, jpvt, vector(n, 1)");
  }

  @Test
  void aRoutineOrAnArrayOfUnknownSizeFailsTheBuild() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LapackExports.of(routines("/** New. */ static int dnew(int n) { return 0; }")))
        .withMessage("dnew needs a line in lapack-arrays.txt");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LapackExports.of(routines("/** LU. */ static int dgetrf(int[] p, int offP) { return 0; }")))
        .withMessageContaining("dgetrf needs the sizes of [p]");
  }

  private static List<Routine> routines(String methods) {
    return Routine.allIn(List.of(Source.of("dev.lanewise", "SomeRoutines", "class SomeRoutines {" + methods + "}")));
  }
}
