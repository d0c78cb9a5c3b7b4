package dev.lanewise.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacadeTest {
  @Test
  void hasBothOverloadsInBothPrecisions() {
    Source facade = facade("""
        /** Factors A. */
        static int dgetrf(int threads, int n, double[] a, int offA, int[] ipiv, int offIpiv) { return 0; }
        private static void helper() {}
        """);

    assertThat(facade.parse().getType(0).getFullyQualifiedName()).hasValue("any.library.Solvers");
    assertThat(facade.text()).doesNotContain("helper").containsIgnoringWhitespaces(
        "/** Some solvers. */ public final class Solvers {", "public Solvers withThreads(int threads)",
        "/** Factors A. */ public int dgetrf(int n, double[] a, int[] ipiv) {"
            + " return DoubleLuRoutines.dgetrf(threads, n, a, 0, ipiv, 0); }",
        "public int sgetrf(int n, float[] a, int offA, int[] ipiv, int offIpiv) {"
            + " return FloatLuRoutines.sgetrf(threads, n, a, offA, ipiv, offIpiv); }");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      static void dgesv() {}                                   | have Javadoc
      /** Doc. */ void dgesv() {}                              | be static
      /** Doc. */ static void dgesv(int[] ipiv) {}             | after every array
      /** Doc. */ static void dgesv(double[] a, int lda) {}    | after every array
      /** Doc. */ static void dgesv(int n, int offA) {}        | nowhere else
      /** Doc. */ static void dsolve(double[] a, int offA) {}  | a name that changes
      """)
  void failsWithFileAndLineOnARoutineThatItCannotServe(String routine, String message) {
    assertThatThrownBy(() -> facade(routine)).hasMessageContainingAll("DoubleLuRoutines.java:2: ", message);
  }

  private static Source facade(String methods) {
    Source routines = Source.of("any.library", "DoubleLuRoutines", "class DoubleLuRoutines {\n" + methods + "}");
    return Facade.of("any.library", "Solvers", new Template(FacadeTest.class, "Solvers"),
        Routine.allIn(List.of(routines)));
  }
}
