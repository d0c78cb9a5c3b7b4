package dev.lanewise.codegen.blas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.codegen.Source;
import org.junit.jupiter.api.Test;

class ExactVectorsTest {
  @Test
  void castsNewVectorsAndReceiversButNoScalars() {
    assertThat(withCasts("DoubleVector x = broadcast(SPECIES, Math.fma(a, b, c)); x.mul(a).add(x).intoArray(y, 0);"))
        .contains("DoubleLanes.TYPE;", "x = TYPE.cast(broadcast(SPECIES, Math.fma(a, b, c)));",
            " TYPE.cast(TYPE.cast(TYPE.cast(x).mul(a)).add(TYPE.cast(x))).intoArray(y, 0);");
  }

  @Test
  void leavesAVeryLongMethodAlone() {
    assertThat(withCasts("fromArray(SPECIES, x, 0).intoArray(y, 0);".repeat(100))).doesNotContain("cast");
  }

  private static String withCasts(String body) {
    return ExactVectors.in(Source.of("p", "DoubleKernel",
        "import static dev.lanewise.core.DoubleLanes.SPECIES; class DoubleKernel { void run() { " + body
            + " } }"))
        .text();
  }
}
