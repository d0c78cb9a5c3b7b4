package dev.lanewise.conformance.testers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LapackReportTest {
  private static final Program SVD = new LapackProgram('s', "xeigtsts", "svd");
  private static final String PASSED = """
       SGESDD passed the tests of the error exits (  6 tests done)
       All tests for SBD drivers  passed the threshold (  14820 tests run)
           routines were not tested
      """;
  private static final String OVER_THRESHOLD = """
       M=   30, N=   40, type 10, seed=1718,3718, 101,3261, test( 8)=  53.15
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
        .contains("xeigtsts-svd (scalar)", "test( 8)= 53.15", "1 out of 10260").doesNotContain("INFO");
    assertThat(report(END, ERROR + END, 1).failures()).singleElement().asString().contains("INFO= 1");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      true  | CEV | N=   20, IWK= 1, seed=3252,3952,3382,2953, type 11, test( 5)= 0.839E+07
      false | CEV | N=   20, IWK= 1, seed=3252,3952,3382,2953, type 11, test( 1)= 0.839E+07
      false | CES | N=   20, IWK= 1, seed=3252,3952,3382,2953, type 11, test( 5)= 0.839E+07
      true  | ZGV drivers | Matrix order=   20, type=19, seed=1284,3436,2461,1449, result  5 is 4.504D+15
      true  | ZHS | Matrix order=   16, type=20, seed=  92,1809,3428,4033, result   8 is 2.088D+15
      false | ZHS | Matrix order=   16, type=20, seed=  92,1809,3428,4033, result   8 is       NaN
      false | ZHS | Matrix order=   16, type=20, seed=  92,1809,3428,4033, result  18 is   21.66
      true  | SBD | M=   30, N=   40, type 10, seed=1718,3718, 101,3261, test( 9)=  53.15
      false | SBD | M=   30, N=   40, type 10, seed=1718,3718, 101,3261, test( 9)= 0.5315E+04
      true  | DST drivers | Matrix order=   20, type=10, seed=1108, 410,1417, 525, result  83 is  124.97
      false | DST drivers | Matrix order=   20, type=10, seed=1108, 410,1417, 525, result  83 is 1249.70
      false | DST | Matrix order=   20, type=10, seed=1108, 410,1417, 525, result  29 is  124.97
      true  | STFSM auxiliary routine | CFORM='T', SIDE='L', UPLO='U', TRANS='T', DIAG='N', M= 50, N = 50, test=  34.8
      false | STFSM auxiliary routine | CFORM='T', SIDE='R', UPLO='U', TRANS='T', DIAG='N', M= 50, N = 50, test=  34.8
      """)
  void onlyTheTestsAndRatiosThatAreExplainedMayFail(boolean passes, String group, String failedCase) {
    String output = " %s\n %s:  1 out of  1100 tests failed to pass the threshold\n".formatted(failedCase, group);
    assertThat(report(END, output + END, 1).failures()).hasSize(passes ? 0 : 1);
  }

  @Test
  void anExplainedFailureIsCountedAndHidesNoOther() {
    String explained = OVER_THRESHOLD.replace("test( 8)", "test( 9)");
    StringWriter text = new StringWriter();
    report(END, explained + explained + END, 1).print(new PrintWriter(text, true));
    assertThat(text.toString()).contains("2  bdsqr: singular values");
    assertThat(report(END, explained + ERROR + END, 1).failures()).singleElement().asString().contains("INFO= 1");
    assertThat(report(END, explained.replace("1 out of", "2 out of") + END, 1).failures()).singleElement().asString()
        .contains("2 out of");
  }

  @Test
  void theOneExplainedErrorPassesOnlyBesideItsOwnCase() {
    String error = " DDRVES: DGEES1 returned INFO=     6.\n";
    String rest = """
         N=    5, IWK= 1, seed= 100,2082,  33, 613, type 17, test( 7)= 0.450E+16
         DES:    1 out of  3810 tests failed to pass the threshold
         *** Error code from DGEES =    6
        """;
    assertThat(report(END, error + rest + END, 1).failures()).isEmpty();
    assertThat(report(END, error + END, 1).failures()).hasSize(1);
    assertThat(report(END, error + error + rest + END, 1).failures()).hasSize(1);
    assertThat(report(END, error + rest.replace("type 17", "type 18") + END, 1).failures()).hasSize(1);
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
    return new Run(SVD, backend, Optional.empty(), output.lines().toList(), Map.of("sgemm", calls), Map.of(),
        List.of());
  }
}
