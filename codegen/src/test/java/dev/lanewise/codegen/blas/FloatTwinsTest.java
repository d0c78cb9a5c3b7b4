package dev.lanewise.codegen.blas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanewise.codegen.Source;
import java.util.List;
import org.junit.jupiter.api.Test;

class FloatTwinsTest {
  @Test
  void changesTypesLiteralsAndRoutinesAndNothingElse() {
    Source twin = FloatTwins.of(List.of(Source.of("p", "DoubleSum", """
        /** As ddot and idamax, unlike dsdot, done by a dot product. */
        class DoubleSum {
          double dgemmTwice(double[] d) { return Math.sqrt(d[1]) * 2.0 + 1e-3d + Double.SIZE + "dnrm2".length(); }
        }
        """))).get(0);

    assertThat(twin.className()).isEqualTo("FloatSum");
    assertThat(twin.text()).hasLineCount(4).endsWith("""
        /** As sdot and isamax, unlike dsdot, done by a dot product. */
        class FloatSum {
          float sgemmTwice(float[] d) { return (float) Math.sqrt(d[1]) * 2.0f + 1e-3f + Float.SIZE + "snrm2".length(); }
        }
        """);
  }

  @Test
  void changesComplexRoutinesAndRecords() {
    Source twin = FloatTwins.of(List.of(Source.of("p", "DoubleComplexSum", """
        // zher2k, zdscal, dznrm2, izamax and zdotc_sub, of zero
        class DoubleComplexSum { Complex z; ComplexRotation r; ComplexSum s; }
        """))).get(0);

    assertThat(twin.text()).endsWith("""
        // cher2k, csscal, scnrm2, icamax and cdotc_sub, of zero
        class FloatComplexSum { ComplexFloat z; ComplexRotationFloat r; ComplexSum s; }
        """);
  }

  @Test
  void leavesOtherClassesAndTwinsWrittenByHandAlone() {
    assertThat(FloatTwins.of(List.of(Source.of("p", "DoubleLimits", ""), Source.of("p", "FloatLimits", ""),
        Source.of("p", "Mixed", "")))).isEmpty();
  }

  @Test
  void namesTheFileAndLineOfWhatIsNotJava() {
    assertThatThrownBy(() -> FloatTwins.of(List.of(Source.of("p", "DoubleBroken", "class DoubleBroken {\nint;\n}"))))
        .hasMessageContainingAll("DoubleBroken.java", "line 2");
  }
}
