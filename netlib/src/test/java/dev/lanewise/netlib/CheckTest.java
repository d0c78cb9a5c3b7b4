package dev.lanewise.netlib;

import static dev.lanewise.netlib.Jars.ORIGINALS;
import static dev.lanewise.netlib.Jars.OURS;
import static dev.lanewise.netlib.Jars.join;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.testing.Fork;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.netlib.util.doubleW;

/** {@link Check} in new JVMs, on class paths that are right and wrong. */
class CheckTest {
  private static final String FOMMIL = "-Dcom.github.fommil.netlib.BLAS=dev.lanewise.netlib.LanewiseBLAS";
  private static final String FOMMIL_LAPACK = FOMMIL.replace("BLAS", "LAPACK");
  private static final String NO_NATIVE = "-Ddev.ludovic.netlib.blas.allowNative=false";
  private static final String NO_NATIVE_LAPACK = NO_NATIVE.replace("blas", "lapack");

  @Test
  void findsLanewiseEverywhere() throws Exception {
    String report = check(0, join(OURS, ORIGINALS), FOMMIL, FOMMIL_LAPACK, "-Dlanewise.netlib=perhaps",
        "-Dlanewise.threads=1");

    assertThat(report).contains("(Spark, Breeze): Lanewise", "(Java LAPACK and ARPACK): Lanewise",
        "(MTJ): Lanewise", "Using dev.ludovic.netlib.blas.LanewiseBLAS", "scalar, on at most 1 thread",
        "--add-modules jdk.incubator.vector").containsOnlyOnce("ignores -Dlanewise.netlib=perhaps")
        .doesNotContain("by way of");
    assertThat(report.lines().filter("  its LAPACK: Lanewise"::equals)).hasSize(3);
  }

  @Test
  void saysHowToMakeSureOfMtj() throws Exception {
    String report = check(0, join(OURS, ORIGINALS));

    assertThat(report).contains("(MTJ): Lanewise, by way of F2J", FOMMIL,
        "its LAPACK: Lanewise, by way of F2J", FOMMIL_LAPACK);
  }

  @Test
  void saysWhichJarsAreInTheWay() throws Exception {
    String report = check(1, join(ORIGINALS, OURS), NO_NATIVE, NO_NATIVE_LAPACK);

    assertThat(report).contains("Java11BLAS, not Lanewise", "F2jBLAS, not Lanewise", "Add " + FOMMIL)
        .contains("lapack.F2jLAPACK, not Lanewise", "Dgetrf, not Lanewise", "Add " + FOMMIL_LAPACK)
        .containsPattern("Put .* before .*lapack.*jar on the class path")
        .containsPattern("Put .* before .*blas.*jar on the class path")
        .containsPattern("Put .* before .*arpack_combined_all.*jar on the class path");
  }

  @Test
  void seesTheWorkHandedBack() throws Exception {
    String report = check(1, join(OURS, ORIGINALS), FOMMIL, FOMMIL_LAPACK, NO_NATIVE, NO_NATIVE_LAPACK,
        "-Dlanewise.netlib=off");

    assertThat(report).contains("Java11BLAS, not Lanewise", "ARPACK): F2J, not Lanewise",
        "F2jBLAS, not Lanewise", "Leave out -Dlanewise.netlib=off")
        .doesNotContain("Using dev.ludovic.netlib.blas.Lane");
    assertThat(report.lines()).filteredOn(line -> line.matches("  its LAPACK: .*F2[jJ].*, not Lanewise")).hasSize(3);
  }

  @Test
  void acceptsThatOnlyBlasIsWanted() throws Exception {
    String report = check(0, join(OURS, ORIGINALS), FOMMIL, NO_NATIVE_LAPACK, "-Dlanewise.netlib=blas");

    assertThat(report).contains("(Spark, Breeze): Lanewise", "ARPACK): Lanewise", "(MTJ): Lanewise",
        "its LAPACK: dev.ludovic.netlib.lapack.F2jLAPACK, as -Dlanewise.netlib=blas asks")
        .doesNotContain("its LAPACK: Lanewise");
  }

  @Test
  void failsWithVersion2OfLudovicsLibraryAloneOrBesideVersion3() throws Exception {
    List<URL> older = List.of(Path.of("target/older/blas-2.2.1.jar").toUri().toURL());
    for (List<URL> others : List.of(Jars.of(doubleW.class), ORIGINALS)) {
      String report = check(1, join(join(OURS, others), older));

      assertThat(report).containsPattern("before version 3: .*blas-2.2.1.jar, not Lanewise")
          .contains("serves only version 3", "ARPACK): Lanewise");
    }
  }

  @Test
  void failsWhereThereIsNothingToServe() throws Exception {
    String report = check(1, OURS);

    assertThat(report).contains("Breeze): not on the class path", "ARPACK): not on the class path",
        "(MTJ): not on the class path");
  }

  private static String check(int status, List<URL> jars, String... flags) throws Exception {
    List<Path> classPath = new ArrayList<>();
    for (URL jar : jars) {
      classPath.add(Path.of(jar.toURI()));
    }
    return String.join("\n", Fork.of(Check.class).classPath(classPath).flags(flags).exitStatus(status).run());
  }
}
