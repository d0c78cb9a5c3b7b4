package dev.lanewise.codegen.netlib;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lanewise.codegen.Routine;
import dev.lanewise.codegen.Source;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LapackAdaptersTest {
  private static final String GEBAL = "dgebal(Layout layout, Balance job, int n, double[] a, int offA, int lda, "
      + "int[] ilo, int offIlo, int[] ihi, int offIhi, double[] scale, int offScale)";
  private static final String GETRI = "dgetri(int n, double[] a, int offA, int lda, int[] ipiv, int offIpiv)";
  private static final Source SIZES = Source.of("p", "WorkSizes", "class WorkSizes { double getri(double n) {} }");

  @Test
  void turnsLettersAndBoxesIntoOurArguments() {
    assertThat(derive(GEBAL).get("dev/lanewise/netlib/internal/FortranLapack.java")).containsSubsequence(
        "dgebal(String job, int n, double[] a, int offA, int lda, intW ilo, intW ihi, double[] scale, int offScale, "
            + "intW info)",
        "dgebal(Layout.COL_MAJOR, jobFlag, n, a, offA, lda, iloCell, 0, ihiCell, 0, scale, offScale)",
        "ilo.val = iloCell[0];");
  }

  @Test
  void leavesTheOtherRoutinesToF2j() {
    Map<String, String> written = derive(GETRI, SIZES);

    assertThat(written.keySet()).filteredOn(path -> path.startsWith("org/"))
        .containsExactly("org/netlib/lapack/Dgetri.java");
    assertThat(written.get("dev/ludovic/netlib/lapack/LanewiseLAPACK.java"))
        .contains("FortranLapack.dgetri(", "F2jLAPACK.getInstance().sgetri(")
        .doesNotContain("F2jLAPACK.getInstance().dgetri(");
  }

  @Test
  void failsForARoutineThatItCannotServe() {
    assertThatIllegalArgumentException().isThrownBy(() -> derive(GETRI))
        .withMessage("dgetri needs a method getri in WorkSizes");
    assertThatIllegalArgumentException().isThrownBy(() -> derive(GETRI.replace("int lda", "double lda"), SIZES))
        .withMessage("dgetri has double lda where F2J has int");
  }

  private static Map<String, String> derive(String declaration, Source... written) {
    Source library = Source.of("p", "SomeRoutines", "class SomeRoutines { /** . */ static int " + declaration + "{} }");
    return LapackAdapters.of(Routine.allIn(List.of(library)), List.of(written)).stream()
        .collect(toMap(source -> source.path().toString().replace('\\', '/'), Source::text));
  }
}
