package dev.lanewise.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @Test
  void renamesEveryRoutineOfLapack() {
    String routines = """
        getrf getrs gesv getri gecon potrf potrs posv potri pocon pptrf pptrs ppsv pptri sytrf sytrs sysv hetrf hetrs
        hesv trtrs trtri trcon gbtrf gbtrs gbsv pbtrf pbtrs pbsv gttrf gttrs gtsv pttrf pttrs ptsv geqrf geqp3 gelqf
        orgqr ormqr orglq ormlq ungqr unmqr unglq unmlq gels lange lansy lanhe lacpy laswp syev syevd syevr sygv sygvd
        heev heevd heevr hegv hegvd sytrd hetrd orgtr ormtr ungtr unmtr steqr sterf stedc gesvd gesdd gelsd gebrd orgbr
        ungbr bdsqr bdsdc geev gees gebal gebak gehrd orghr unghr hseqr trevc larfg getrf2 gemmtr gemmBatchStrided""";
    for (String routine : routines.split("\\s", -1)) {
      assertThat(twinOf("void d" + routine + "() { LAPACKE_z" + routine + "(); }"))
          .contains("void s" + routine + "() { LAPACKE_c" + routine + "(); }");
    }
  }

  @Test
  void leavesOrdinaryWordsAlone() {
    String words = "int dst, dstOffset, dormant, duplex, dune, done, dots, zero, diagonal, depth, dsdot, dsgesv;";
    assertThat(twinOf(words)).contains(words);
  }

  @Test
  void roundsWhatMathComputesOnlyInDouble() {
    assertThat(twinOf("double x = StrictMath.sqrt(Math.hypot(a, Math.abs(b)));"))
        .contains("float x = (float) StrictMath.sqrt((float) Math.hypot(a, Math.abs(b)));");
  }

  @Test
  void copiesWhatIsMarkedAndNoMore() {
    assertThat(twinOf("""
        // Stays double: a count of operations.
        /** Javadoc. */
        double flops() { return Math.sqrt(1e300) + Double.doubleToLongBits(0.1); }
        double sum(double x) {
          // Stays double: a wide sum.
          double wide = 0.1;
          double narrow = 0.1;
          return use(/* Stays double: a bound. */ 2 * 1e-300, 0.5);
        }
        """)).contains("double flops() { return Math.sqrt(1e300) + Double.doubleToLongBits(0.1); }",
        "float sum(float x)", "double wide = 0.1;", "float narrow = 0.1f;", "2 * 1e-300, 0.5f)");
  }

  @Test
  void takesTheEndsOfTheRangeOfFloat() {
    assertThat(twinOf("double[] x = {0.0, 0x1p-149, 0x1.fffffep127, 1_000.5, Math.scalb(1.0, -149)};"))
        .contains("{0.0f, 0x1p-149f, 0x1.fffffep127f, 1_000.5f, Math.scalb(1.0f, -149)}");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      double x = 1e39;                                 | 1e39 is outside the range
      double x = 1e-40;                                | 1e-40 is outside the range
      double x = 0x1p-150;                             | 0x1p-150 is outside the range
      double x = Math.scalb(1.0, -1030);               | 2^-1030 is outside the range
      long x = Double.doubleToRawLongBits(y);          | not those of doubleToRawLongBits
      Object x = (Bits) Double::longBitsToDouble;      | not those of longBitsToDouble
      int sdot; void f(int ddot) {}                    | sdot and ddot would both be sdot
      int asDouble() {} int asFloat(int x) {}          | would both be asFloat
      /* Stays double */ double x;                     | give the reason
      double x; // Stays double: it is wide.           | a line of its own
      void f() { /* Stays double: of nothing. */ }     | above what it applies to
      """)
  void failsWithFileAndLineOnWhatHasNoTwin(String member, String message) {
    assertThatThrownBy(() -> twinOf(member + "\nint next;")).hasMessageContainingAll("DoubleSum.java:2: ", message);
  }

  private static String twinOf(String members) {
    return FloatTwins.of(List.of(Source.of("p", "DoubleSum", "class DoubleSum {\n" + members + "\n}"))).get(0).text();
  }
}
