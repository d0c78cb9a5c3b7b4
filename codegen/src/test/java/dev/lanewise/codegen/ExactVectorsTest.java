package dev.lanewise.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ExactVectorsTest {
  private static final String DOUBLES = "import static any.module.DoubleLanes.SPECIES;";
  private static final String EXEMPT = "// No casts if large: it is one tile.\n";
  private static final String COPY = "fromArray(SPECIES, x, 0).intoArray(y, 0);";

  @Test
  void castsNewVectorsAndReceiversButNoScalars() {
    assertThat(withCasts(DOUBLES, "",
        "DoubleVector x = broadcast(SPECIES, Math.fma(a, b, c)); x.mul(Math.max(a, b)).sub(x).intoArray(y, 0);"))
        .contains("import static any.module.DoubleLanes.TYPE;", "x = TYPE.cast(broadcast(SPECIES, Math.fma(a, b, c)));",
            " TYPE.cast(TYPE.cast(TYPE.cast(x).mul(Math.max(a, b))).sub(TYPE.cast(x))).intoArray(y, 0);");
  }

  @Test
  void castsEachElementTypeToItsOwnClass() {
    assertThat(withCasts("import static p.ShortLanes.SPECIES; import q.IntLanes;", "",
        "IntVector sum = IntVector.zero(IntLanes.SPECIES); sum = fromArray(SPECIES, w, 0).reinterpretAsInts().add(sum);"))
        .contains("sum = IntLanes.TYPE.cast(IntVector.zero(IntLanes.SPECIES));",
            "IntLanes.TYPE.cast(TYPE.cast(fromArray(SPECIES, w, 0)).reinterpretAsInts()).add(IntLanes.TYPE.cast(sum))");
  }

  @Test
  void leavesMasksAndCastsByHandAlone() {
    String body = "VectorMask<Double> m = VectorMask.fromArray(SPECIES, b, 0); TYPE.cast(x).intoArray(y, 0, m.not());";
    assertThat(withCasts(DOUBLES, "", body)).contains(body);
  }

  @Test
  void failsOnAVectorOfAnUnknownClass() {
    assertThatThrownBy(() -> withCasts(DOUBLES, "", "IntVector i = IntVector.zero(INTS); i = i.add(1);"))
        .hasMessageContainingAll("DoubleKernel.java:2", "import IntLanes");
    assertThatThrownBy(() -> withCasts("", "", "DoubleVector.zero(MINE).intoArray(x, 0);"))
        .hasMessageContaining("import DoubleLanes");
  }

  @Test
  void failsOnAMethodThatIsTooLargeForCasts() {
    assertThat(withCasts(DOUBLES, "", COPY.repeat(70))).contains("TYPE.cast");
    assertThatThrownBy(() -> withCasts(DOUBLES, "", COPY.repeat(71)))
        .hasMessageContainingAll("DoubleKernel.java:2", "run has 142 calls", "No casts if large");
  }

  @Test
  void theMarkerExemptsAMethodOnlyIfItIsLarge() {
    assertThat(withCasts(DOUBLES, EXEMPT, COPY.repeat(71))).doesNotContain("TYPE.cast");
    assertThat(withCasts(DOUBLES, EXEMPT, COPY)).contains("TYPE.cast");
  }

  @Test
  void aLargeMethodWithoutVectorsNeedsNoMarker() {
    assertThat(withCasts(DOUBLES, "", "s = Math.fma(a, b, s);".repeat(200))).doesNotContain("TYPE.cast");
  }

  private static String withCasts(String imports, String comment, String body) {
    return ExactVectors.in(Source.of("p", "DoubleKernel",
        imports + " import jdk.incubator.vector.*; class DoubleKernel {\n" + comment + "void run() { " + body + " } }"))
        .text();
  }
}
