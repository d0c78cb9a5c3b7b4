package dev.lanewise.codegen.netlib;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.codegen.Routine;
import dev.lanewise.codegen.Source;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AdaptersTest {
  private static final List<Routine> ROUTINES = Routine.allIn(List.of(Source.of("dev.lanewise.blas", "SomeRoutines", """
      class SomeRoutines {
        /** Served. */ static void dspr(int threads, Layout layout, Uplo uplo, double[] x, int offX) {}
        /** Served. */ static int idamax(int n) {}
        /** Newer than F2J. */ static void daxpby(int n) {}
        /** Complex. */ static void zdscal(int n) {}
        /** Complex. */ static double dznrm2(int n) {}
      }
      """)));

  private static final Map<String, String> WRITTEN = Adapters.of(ROUTINES, List.of(
      Source.of("p", "MyF2jConventions", "class MyF2jConventions { public static int idamax(int m) {} }"),
      Source.of("p", "LudovicConventions", "class LudovicConventions { public static int idamax(int k) {} }")))
      .stream().collect(toMap(source -> source.path().toString().replace('\\', '/'), Source::text));

  @Test
  void writesOnlyTheRoutinesThatF2jHas() {
    assertThat(WRITTEN).containsOnlyKeys("org/netlib/blas/Dspr.java", "org/netlib/blas/Idamax.java",
        "dev/lanewise/netlib/LanewiseBLAS.java", "dev/ludovic/netlib/blas/LanewiseBLAS.java");
  }

  @Test
  void turnsFortransArgumentsIntoOurs() {
    assertThat(WRITTEN.get("dev/lanewise/netlib/LanewiseBLAS.java")).containsSubsequence(
        "void dspr(String uplo, double[] x)", "dspr(uplo, x, 0);", "void dspr(String uplo, double[] x, int offX)",
        "Blas.getInstance().dspr(Layout.COL_MAJOR, Flags.uplo(\"dspr\", \"uplo\", uplo), x, offX);");
  }

  @Test
  void prefersEachInterfacesConventions() {
    assertThat(WRITTEN.get("org/netlib/blas/Idamax.java")).contains("return MyF2jConventions.idamax(m);");
    assertThat(WRITTEN.get("dev/lanewise/netlib/LanewiseBLAS.java")).contains("return MyF2jConventions.idamax(m);");
    assertThat(WRITTEN.get("dev/ludovic/netlib/blas/LanewiseBLAS.java"))
        .contains("return LudovicConventions.idamax(k);");
  }
}
