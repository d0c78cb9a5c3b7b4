package dev.lanewise.conformance.testers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * LAPACK's tester of eigenvalues and singular values on our routines, with one of Debian's inputs as it is.
 *
 * @param precision s, d, c or z
 * @param isShrunk whether our block sizes are shrunk
 * @param topic the input
 */
record EigenProgram(char precision, boolean isShrunk, Topic topic) implements RoutinesProgram {
  private static final Pattern LARGEST_ERROR = Pattern.compile("value of largest test error *= *(\\S+)");

  /** The inputs that test routines of ours, under the names of their files. */
  enum Topic {
    /** Symmetric and Hermitian matrices. */
    SEP("syev syevd syevr sytrd orgtr ormtr steqr sterf stedc", "ST", "ST"),
    /** Their generalized problems. The tester has no error exits for these. */
    SG("sygv sygvd", "SG", ""),
    /** Singular values. */
    SVD("gesvd gesdd gebrd orgbr bdsqr bdsdc", "BD", "BD GESVD GESDD"),
    /** The steps for a general matrix. */
    NEP("gehrd orghr hseqr trevc", "HS", "HS"),
    /** Its drivers. */
    ED("geev gees", "EV ES VX SX", "GEEV GEES"),
    /** Balancing, against stored results. */
    BAL("gebal", "", ""),
    /** Undoing it, against stored results. */
    BAK("gebak", "", "");

    private final String families;
    private final String paths;
    private final String pathsWithErrorExits;

    Topic(String families, String paths, String pathsWithErrorExits) {
      this.families = families;
      this.paths = paths;
      this.pathsWithErrorExits = pathsWithErrorExits;
    }

    /** Returns the routines of a precision. Two of them are only real. */
    List<String> routines(char precision) {
      boolean isComplex = precision == 'c' || precision == 'z';
      return prefixed(precision, isComplex
          ? families.replaceAll("\\bsy", "he").replaceAll("\\bor", "un").replaceAll(" (sterf|bdsdc)", "") : families);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static List<EigenProgram> all() {
    return Stream.of('d', 'c', 's', 'z').flatMap(precision -> Stream.of(false, true)
        .flatMap(isShrunk -> Stream.of(Topic.values()).map(topic -> new EigenProgram(precision, isShrunk, topic))))
        .toList();
  }

  @Override
  public String name() {
    return "eigen-" + precision + "-" + topic + "-" + tuning();
  }

  @Override
  public Path executable(Installation installation) {
    return installation.lapack().resolve("xeigtst" + precision);
  }

  /** Three of the files serve all precisions. */
  @Override
  public String input(Installation installation) throws IOException {
    boolean isShared = topic == Topic.SEP || topic == Topic.SVD || topic == Topic.NEP;
    return Files.readString(installation.lapack().resolve((isShared ? "" : "" + precision) + topic + ".in"));
  }

  @Override
  public String subject() {
    return "eigenvalues and singular values";
  }

  @Override
  public List<String> routines() {
    return topic.routines(precision);
  }

  @Override
  public List<String> paths() {
    return prefixed(Character.toUpperCase(precision), topic.paths);
  }

  @Override
  public List<String> pathsWithErrorExits() {
    return prefixed(Character.toUpperCase(precision), topic.pathsWithErrorExits);
  }

  /** The tests of balancing print their largest error, and leave the judgement to the reader. */
  @Override
  public List<String> complaintsIn(List<String> output) {
    List<String> complaints = new ArrayList<>(Complaints.linesIn(output));
    for (String line : output) {
      Matcher error = LARGEST_ERROR.matcher(line);
      if (error.find() && Double.compare(Double.parseDouble(error.group(1).replace('D', 'E')), mostError()) > 0) {
        complaints.add(line);
      }
    }
    return complaints;
  }

  /**
   * Returns what the reference's own routine comes to, or just above. For gebak that is the rounding of the stored
   * decimals. For gebal, only the results stored for double are those of today's method.
   */
  private double mostError() {
    if (topic == Topic.BAK) {
      return 2;
    }
    return precision == 'd' ? 0 : precision == 's' ? Double.POSITIVE_INFINITY : 0.875;
  }

  private static List<String> prefixed(char letter, String words) {
    return Stream.of(words.split(" ")).filter(word -> !word.isEmpty()).map(word -> letter + word).toList();
  }
}
