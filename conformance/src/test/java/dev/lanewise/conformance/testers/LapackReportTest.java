package dev.lanewise.conformance.testers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LapackReportTest {
  private static final Program SVD = new LapackProgram('s', "xeigtsts", "svd");
  private static final String PASSED = """
       SGESDD passed the tests of the error exits (  6 tests done)
       All tests for SBD drivers  passed the threshold (  14820 tests run)
           routines were not tested
      """;
  private static final String OVER_THRESHOLD = """
       M=   30, N=   40, type 10, seed=1718,3718, 101,3261, test( 9)=  53.15
       SBD:      1 out of  10260 tests failed to pass the threshold
      """;
  private static final String ERROR = " SCHKBD: SBDSQR(vects) returned INFO=     1.\n";
  private static final String END = " End of tests\n";

  @Test
  void countsTestsThoseOverTheThresholdAndOtherErrors() {
    StringWriter text = new StringWriter();
    report(PASSED + END, PASSED + OVER_THRESHOLD + ERROR + END, 1234).print(new PrintWriter(text, true));
    assertThat(text.toString()).containsPattern("xeigtsts-svd +reference +14,820 +0 +0\\R")
        .containsPattern("all +scalar +25,080 +1 +1 +1,234\\R");
  }

  @Test
  void onlyWhatTheReferenceLacksIsAFailure() {
    assertThat(report(OVER_THRESHOLD + END, OVER_THRESHOLD + END, 1).failures()).isEmpty();
    assertThat(report(ERROR + END, ERROR + OVER_THRESHOLD + END, 1).failures()).singleElement().asString()
        .contains("xeigtsts-svd (scalar)", "test( 9)= 53.15", "1 out of 10260").doesNotContain("INFO");
    assertThat(report(END, ERROR + END, 1).failures()).singleElement().asString().contains("INFO= 1");
  }

  @Test
  void aRunThatStopsEarlyOrNeverReachesJavaFails() {
    assertThat(report(PASSED + END, PASSED, 1).failures()).singleElement().asString()
        .contains("did not come to its end");
    assertThat(report(PASSED + END, PASSED + END, 0).failures()).singleElement().asString().contains("no call");
  }

  private static LapackReport report(String onReference, String onLanewise, long calls) {
    return new LapackReport(List.of(run(Backend.REFERENCE, onReference, 0), run(Backend.SCALAR, onLanewise, calls)));
  }

  private static Run run(Backend backend, String output, long calls) {
    return new Run(SVD, backend, Optional.empty(), output.lines().toList(), Map.of("sgemm", calls), List.of());
  }
}
