package dev.lanewise.netlib;

import static dev.lanewise.netlib.Jars.ORIGINALS;
import static dev.lanewise.netlib.Jars.OURS;
import static dev.lanewise.netlib.Jars.join;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@link Check} in new JVMs, on class paths that are right and wrong. */
class CheckTest {
  private static final String FOMMIL = "-Dcom.github.fommil.netlib.BLAS=dev.lanewise.netlib.LanewiseBLAS";
  private static final String NO_NATIVE = "-Ddev.ludovic.netlib.blas.allowNative=false";

  private record Report(int status, String text) {}

  @Test
  void findsLanewiseEverywhere() throws Exception {
    Report report = check(join(OURS, ORIGINALS), FOMMIL, "-Dlanewise.netlib=perhaps", "-Dlanewise.threads=1");

    assertThat(report.text()).contains("(Spark, Breeze): Lanewise", "(Java LAPACK and ARPACK): Lanewise",
        "(MTJ): Lanewise", "Using dev.ludovic.netlib.blas.LanewiseBLAS", "scalar, on at most 1 thread",
        "--add-modules jdk.incubator.vector").containsOnlyOnce("ignores -Dlanewise.netlib=perhaps")
        .doesNotContain("by way of");
    assertThat(report.status()).isZero();
  }

  @Test
  void saysHowToMakeSureOfMtj() throws Exception {
    Report report = check(join(OURS, ORIGINALS));

    assertThat(report.text()).contains("(MTJ): Lanewise, by way of F2J", FOMMIL);
    assertThat(report.status()).isZero();
  }

  @Test
  void saysWhichJarsAreInTheWay() throws Exception {
    Report report = check(join(ORIGINALS, OURS), NO_NATIVE);

    assertThat(report.text()).contains("Java11BLAS, not Lanewise", "F2jBLAS, not Lanewise", "Add " + FOMMIL)
        .containsPattern("Put .* before .*blas.*jar on the class path")
        .containsPattern("Put .* before .*arpack_combined_all.*jar on the class path");
    assertThat(report.status()).isOne();
  }

  @Test
  void seesTheWorkHandedBack() throws Exception {
    Report report = check(join(OURS, ORIGINALS), FOMMIL, NO_NATIVE, "-Dlanewise.netlib=off");

    assertThat(report.text()).contains("Java11BLAS, not Lanewise", "ARPACK): F2J, not Lanewise",
        "F2jBLAS, not Lanewise", "Leave out -Dlanewise.netlib=off")
        .doesNotContain("Using dev.ludovic.netlib.blas.Lane");
    assertThat(report.status()).isOne();
  }

  @Test
  void failsWhereThereIsNothingToServe() throws Exception {
    Report report = check(OURS);

    assertThat(report.text()).contains("Breeze): not on the class path", "ARPACK): not on the class path",
        "(MTJ): not on the class path");
    assertThat(report.status()).isOne();
  }

  private static Report check(List<URL> jars, String... flags) throws Exception {
    List<String> classPath = new ArrayList<>();
    for (URL jar : jars) {
      classPath.add(Path.of(jar.toURI()).toString());
    }
    List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(flags));
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), Check.class.getName()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Report(process.waitFor(), text);
  }
}
