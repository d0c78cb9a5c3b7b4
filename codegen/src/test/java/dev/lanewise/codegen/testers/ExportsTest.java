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
  void lapackExportsCheckAndReportEachLengthOfWorkspace() {
    assertThat(LapackExports.of(routines("""
        /** Eigenvalues. */
        static int zstedc(Layout layout, Basis compz, int n, double[] d, int offD) { return 0; }
        """)).text()).contains("void *work, int *lwork, void *rwork, int *lrwork, void *iwork, int *liwork, int *info)",
        "if (*lwork == WORKSPACE_QUERY || *lrwork == WORKSPACE_QUERY || *liwork == WORKSPACE_QUERY)",
        "report_workspace(DOUBLE, 1, rwork, least_rwork)", "report_workspace(INT, 1, iwork, least_iwork)",
        "if (*liwork < least_iwork) {\n    refuse_unless_java_does(9)");
  }

  @Test
  void lapackExportsPassSuperbLogicalsAndSelectors() {
    assertThat(LapackExports.of(routines("""
        /** Singular values. */
        static int dgesvd(int m, int n, double[] superb, int offSuperb) { return 0; }
        /** Eigenvectors. */
        static int ztrevc(boolean[] select, int offSelect) { return 0; }
        /** A Schur form. */
        static int zgees(Selector select, int n) { return 0; }
        """)).text()).contains("dgesvd_(int *at_m, int *at_n, void *work,", "pass_array(DOUBLE, 1, (double *)work + 1,",
        "([Z)I", "pass_array(BOOLEAN, 1, select,", "zgees_(void *select, int *at_n,",
        "pass_selector(DOUBLE, parts, select)").doesNotContain("letters_of_Selector");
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
