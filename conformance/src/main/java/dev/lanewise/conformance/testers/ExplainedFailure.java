package dev.lanewise.conformance.testers;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The kinds of test in LAPACK's programs that a correct library can fail by rounding otherwise than the reference does.
 * Each has been traced to its cause, which docs/accuracy.md gives. Which matrices fail depends on the vector width, so
 * most kinds name a test and not a matrix.
 */
enum ExplainedFailure {
  /** Demands the same bits of two runs that multiply blocks of different sizes. Any difference counts as 1/ulp. */
  GEEV("geev: eigenvalues with and without vectors", ".EV", "test\\( 5\\)=", Double.MAX_VALUE),

  /** As {@link #GEEV}. */
  GGEV("ggev: eigenvalues with and without vectors", ".GV drivers", "result +5 is", Double.MAX_VALUE),

  /** Compares two such runs element by element, though they may find the eigenvalues in different orders. */
  HSEQR("hseqr: eigenvalues with and without the Schur form", ".HS", "result +8 is", Double.MAX_VALUE),

  /** Compares two methods, neither of which leaves any rounding of the singular values to BLAS. */
  BDSQR("bdsqr: singular values with and without vectors", ".BD", "test\\( 9\\)=", 100),

  /** Inverse iteration loses orthogonality in a tight cluster on any BLAS. There is one test for each triangle. */
  SYEVX("syevx: orthogonality in a cluster", "[SD]ST drivers", "result +(?:29|83) is", 250),

  /** For one matrix, LAPACK declines to swap two blocks of the Schur form, and says so with INFO = N + 1. */
  GEES("dgees, dgeesx: eigenvalues too close to sort", "D(?:ES|SX)",
      "N= +5, IWK= \\d, seed= 100,2082,  33, 613, type 17, test\\( 7\\)=", Double.MAX_VALUE),

  /** Takes the absolute difference of two solutions, which for one matrix are so large that each ulp counts 26. */
  TFSM("stfsm: an ill-conditioned triangle", "STFSM auxiliary routine",
      "CFORM='T', SIDE='L', UPLO='U', TRANS='T', DIAG='N', M= 50, N = 50, test=", 130),

  /** As {@link #SYEVX}, for each range and one type of matrix. On other seeds the reference alone exceeds 500. */
  REAL_STEIN("the reference's syevx: orthogonality in a cluster", "[SD]ST drivers",
      "type=10, .*result +(?:29|32|35|83|86|89) is", 2000),

  /** As {@link #REAL_STEIN}. */
  COMPLEX_STEIN("the reference's heevx: orthogonality in a cluster", "[CZ]ST drivers",
      "type=10, .*result +(?:5|8|11|59|62|65) is", 2000),

  /** As {@link #GEES}, without dgees, which is ours. */
  GEESX("the reference's dgeesx: eigenvalues too close to sort", "DSX",
      "N= +5, IWK= \\d, seed= 100,2082,  33, 613, type 17, test\\( 7\\)=", Double.MAX_VALUE);

  /** The kinds that pass where the reference LAPACK runs on our BLAS. */
  static final List<ExplainedFailure> ON_OUR_BLAS = List.of(GEEV, GGEV, HSEQR, BDSQR, SYEVX, GEES, TFSM);

  /** The kinds that pass beside our LAPACK. Each is a test of a routine that stays the reference's. */
  static final List<ExplainedFailure> BESIDE_OUR_ROUTINES = List.of(REAL_STEIN, COMPLEX_STEIN, GEESX);

  private final String title;
  private final Pattern summary;
  private final Pattern failedCase;
  private final double largestRatio;

  ExplainedFailure(String title, String group, String test, double largestRatio) {
    this.title = title;
    this.summary = Pattern.compile("^ *" + group + ":");
    this.failedCase = Pattern.compile(test + " *(\\d*\\.\\d+(?:[DE][-+]\\d+)?) *$");
    this.largestRatio = largestRatio;
  }

  /** Returns the kind of a failed case, given the line that sums its group up. A ratio of NaN is of no kind. */
  static Optional<ExplainedFailure> of(List<ExplainedFailure> kinds, String summary, String failedCase) {
    return kinds.stream().filter(kind -> kind.summary.matcher(summary).find() && kind.covers(failedCase))
        .findFirst();
  }

  /** Tells whether a line reports the INFO that comes with each case of this kind. */
  boolean bringsError(String line) {
    return isOfSorting() && line.matches(" *\\w+: " + sorters() + "1 returned INFO= +6\\. *");
  }

  /** Tells whether a line repeats that INFO at the end of a group. */
  boolean bringsErrorCode(String line) {
    return isOfSorting() && line.matches(" *\\*\\*\\* Error code from " + sorters() + " *= +6 *");
  }

  /** Prints how many cases there are of each kind, if there are any. */
  static void print(Map<ExplainedFailure, Integer> cases, PrintWriter out) {
    if (!cases.isEmpty()) {
      out.println("Over the threshold, but of a kind that docs/accuracy.md explains:");
      cases.forEach((kind, count) -> out.println("%6d  %s".formatted(count, kind.title)));
      out.println();
    }
  }

  private boolean isOfSorting() {
    return this == GEES || this == GEESX;
  }

  private String sorters() {
    return this == GEES ? "DGEESX?" : "DGEESX";
  }

  private boolean covers(String line) {
    Matcher ratio = failedCase.matcher(line);
    return ratio.find() && Double.parseDouble(ratio.group(1).replace('D', 'E')) <= largestRatio;
  }
}
