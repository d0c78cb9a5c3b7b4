package dev.lanewise.conformance.testers;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What LAPACK's programs have counted.
 *
 * @param tests how many test ratios they have computed
 * @param overThreshold how many of those were too large
 * @param errors how many other complaints they have: a wrong INFO, a missed error exit, an illegal argument
 */
record LapackCounts(long tests, long overThreshold, long errors) {
  static final LapackCounts NONE = new LapackCounts(0, 0, 0);

  private static final Pattern PASSED = Pattern.compile("(\\d+) tests run\\)");
  private static final Pattern EXAMPLES = Pattern.compile("total number of examples tested *= *(\\d+)");
  private static final Pattern FAILED = Pattern.compile("(\\d+) out of +(\\d+)");
  private static final Pattern ERROR =
      Pattern.compile("^ *\\*\\*\\* (?!Error\\(s\\))| INFO *=|[Ii]llegal|Error in |incorrectly normalized"
          + "|failed test with|not attempted|\\w +routines were not tested|example number where .*= *[1-9]");

  static LapackCounts in(List<String> output) {
    return output.stream().map(LapackCounts::in).reduce(NONE, LapackCounts::plus);
  }

  static LapackCounts in(String line) {
    Matcher passed = PASSED.matcher(line);
    if (passed.find() || passed.usePattern(EXAMPLES).find(0)) {
      return new LapackCounts(Long.parseLong(passed.group(1)), 0, 0);
    }
    Matcher failed = FAILED.matcher(line);
    if (failed.find()) {
      return new LapackCounts(Long.parseLong(failed.group(2)), Long.parseLong(failed.group(1)), 0);
    }
    return new LapackCounts(0, 0, ERROR.matcher(line).find() ? 1 : 0);
  }

  LapackCounts plus(LapackCounts other) {
    return new LapackCounts(tests + other.tests, overThreshold + other.overThreshold, errors + other.errors);
  }

  boolean isClean() {
    return overThreshold == 0 && errors == 0;
  }
}
