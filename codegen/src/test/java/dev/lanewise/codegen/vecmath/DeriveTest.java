package dev.lanewise.codegen.vecmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanewise.codegen.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shape of the derived code, and what is refused. The tests of vecmath run it beside its sources. */
class DeriveTest {
  /** The body of the function lands on line 8. */
  private static final String SOURCE = """
      final class Sample {
        static final double[] C = {1, 2, 3};
        record Pair(double a, double b) { double sum() { return a + b; } }
        static double guarded(double x) { if (x < 0) { return 0; } return x; }
        @Plain static double plain(double x) { while (x > 1) { x /= 2; } return x; }
        /** The sample of x. */
        @Exported static %s f(%1$s x) {
          %s
        }
      }
      """;

  @Test
  void inlinesHelpersTakesRecordsApartAndComputesNothingTwiceOrInVain() {
    assertThat(kernel("double unused = x - 1; return new Pair(x * x, x * x).sum();")).containsIgnoringWhitespaces("""
        public static double f(double x) {
          double v1 = x * x;
          double v2 = v1 + v1;
          return v2;
        }""");
  }

  @Test
  void unrollsLoops() {
    assertThat(kernel("double y = x; for (int i = 1; i < C.length; i += 1) { y *= C[i]; } return y;"))
        .containsIgnoringWhitespaces("double v0 = x * 2.0; double v1 = v0 * 3.0; return v1;");
  }

  @Test
  void aGuardLeavesTheVectorLoopBeforeAnyStoreAndKeepsItsRarePathScalar() {
    String kernel = kernel("if (!(x < 9.0)) { return Math.floor(x); } return -x;");
    assertThat(kernel).containsIgnoringWhitespaces("if (!v0) { return rare1(x); }", "double v1 = Math.floor(x);", """
        var v0_0 = Lanes.DOUBLE_TYPE.cast(x_0).compare(LT, C0);
        var v0_1 = Lanes.DOUBLE_TYPE.cast(x_1).compare(LT, C0);
        if (!(Lanes.DOUBLE_MASK_TYPE.cast(Lanes.DOUBLE_MASK_TYPE.cast(v0_0).and(v0_1)).allTrue() & proceeds)) {
          return i;
        }
        var v1_0 = Lanes.DOUBLE_TYPE.cast(x_0).lanewise(NEG);
        var v1_1 = Lanes.DOUBLE_TYPE.cast(x_1).lanewise(NEG);
        Lanes.DOUBLE_TYPE.cast(v1_0).intoArray(c, offC + i);""");
  }

  @Test
  void aPlainMethodIsCalledAsItIs() {
    assertThat(kernel("if (x > 9) { return plain(x); } return x;")).contains("= Sample.plain(x);");
  }

  @Test
  void floatsGetLanesOfTheirOwnUnlessTheyAreWidened() {
    assertThat(derive("float", "return x * 2;").get(0).text()).contains("float v0 = x * 2.0f;",
        "FloatVector.broadcast(Lanes.FLOATS, 2.0f)").doesNotContain("Double");
    assertThat(derive("float", "return (float) (x * 2.0);").get(0).text()).contains("double v1 = v0 * 2.0;",
        "convertShape(F2D, Lanes.DOUBLES, 0)", "DoubleVector.broadcast(Lanes.DOUBLES, 2.0)",
        "cast(v1_0).convertShape(D2F, Lanes.NARROW, 0)).intoArray(c, offC + i);");
  }

  @Test
  void refusesFloatArithmeticInDoubleLanes() {
    assertThatThrownBy(() -> derive("float", "return (float) (x * x + 1.0);"))
        .hasMessageContaining("these vectors compute with longs and doubles only: x * x");
  }

  @Test
  void theApiGetsThreeFormsWithTheJavadoc() {
    assertThat(derive("return x;").get(1).text()).contains("* the sample of x.", "public double f(double x)",
        "public void f(double[] x, double[] y)",
        "public void f(int n, double[] x, int offX, int incX, double[] y, int offY, int incY)");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', textBlock = """
      return Math.exp(x);                                         # does not know this method
      return Math.floor(x);                                       # vectors cannot do this
      return x % 2;                                               # vectors cannot do this
      while (x > 1) { x /= 2; } return x;                         # only declarations, assignments, guards
      if (x > 1) { return 1; } else { x = 2; } return x;          # only declarations, assignments, guards
      if (x > 1) { x = 1; } return x;                             # a single return statement
      for (int i = 0; i < x; i += 1) { x /= 2; } return x;        # a constant length
      return x++;                                                 # this kind of expression
      float y = (float) x; return y;                              # vectors cannot do this
      short y = (short) x; return y;                              # this type is not supported
      return plain(x);                                            # vectors cannot do this
      return x > 1 ? guarded(x) : 0;                              # cannot be called inside ?:
      return x * MISSING;                                         # neither declared here nor imported
      """)
  void refusesWhatIsOutsideTheSubsetWithFileAndLine(String body, String reason) {
    assertThatThrownBy(() -> derive(body)).isInstanceOf(Unsupported.class).hasMessageStartingWith("Sample.java:8: ")
        .hasMessageContaining(reason);
  }

  private static String kernel(String body) {
    return derive(body).get(0).text();
  }

  private static List<Source> derive(String body) {
    return derive("double", body);
  }

  private static List<Source> derive(String type, String body) {
    return Derive.from(List.of(Source.of("sample", "Sample", SOURCE.formatted(type, body))));
  }
}
