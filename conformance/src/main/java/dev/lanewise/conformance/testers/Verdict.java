package dev.lanewise.conformance.testers;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a routine has fared in one run. The testers end with status 0 whatever they find, so only their word that each
 * part has passed counts, and only if the calls were Lanewise's.
 *
 * @param calls how many calls reached Java
 * @param fault why it has not passed
 */
record Verdict(long calls, Optional<String> fault) {
  private static final Pattern LEVEL_1_HEADING = Pattern.compile("Test of subprogram number +\\d+ +(?:CBLAS_)?(\\w+)");
  private static final Pattern PASSED =
      Pattern.compile("(?:cblas_)?(\\w+) +PASSED THE (?:TESTS OF )?(\\S+)(?:.*\\( *(\\d+) CALLS)?");

  /** CBLAS's testers of complex Level 2 print the same line for both layouts. This stands for the second. */
  private static final String OTHER_LAYOUT = "OTHER LAYOUT'S";

  /** Returns a verdict for each routine that the run has tested or should have. */
  static Map<String, Verdict> allIn(Run run) {
    BlasProgram program = (BlasProgram) run.program();
    Map<String, Set<String>> passed = new TreeMap<>();
    Map<String, Long> made = new HashMap<>();
    String heading = "";
    for (String line : run.output()) {
      Matcher match = LEVEL_1_HEADING.matcher(line);
      if (match.find()) {
        heading = match.group(1).toLowerCase(Locale.ROOT);
        passed.put(heading, new TreeSet<>());
      } else if (line.contains("----- PASS -----")) {
        passed.get(heading).add("COMPUTATIONAL");
      } else if (match.usePattern(PASSED).find(0)) {
        String routine = match.group(1).toLowerCase(Locale.ROOT);
        Set<String> parts = passed.computeIfAbsent(routine, name -> new TreeSet<>());
        parts.add(match.group(2).equals("COMPUTATIONAL") && parts.contains("COMPUTATIONAL") ? OTHER_LAYOUT
            : match.group(2));
        made.merge(routine, match.group(3) == null ? 0 : Long.parseLong(match.group(3)), Long::sum);
      }
    }
    for (String routine : program.routines()) {
      if (!program.through().mayLackTest(routine) || run.calls().getOrDefault(routine, 0L) > 0) {
        passed.putIfAbsent(routine, Set.of());
      }
    }
    Map<String, Verdict> verdicts = new TreeMap<>();
    passed.forEach((routine, parts) -> {
      long calls = run.calls().getOrDefault(routine, 0L);
      List<String> lacking = partsOf(program, routine).stream().filter(part -> !parts.contains(part)).toList();
      verdicts.put(routine, new Verdict(calls, fault(calls, made.getOrDefault(routine, 0L), lacking)));
    });
    return verdicts;
  }

  private static List<String> partsOf(BlasProgram program, String routine) {
    if (program.level() == 1) {
      return List.of("COMPUTATIONAL");
    }
    if (program.through() == Interface.BLAS) {
      return List.of("ERROR-EXITS", "COMPUTATIONAL");
    }
    if (program.level() == 3 || "sd".indexOf(program.precision()) >= 0) {
      return List.of("ERROR-EXITS", "COLUMN-MAJOR", "ROW-MAJOR");
    }
    // Asked for the error exits of gerc, these testers try those of geru once more.
    return routine.endsWith("gerc") ? List.of("COMPUTATIONAL", OTHER_LAYOUT)
        : List.of("ERROR-EXITS", "COMPUTATIONAL", OTHER_LAYOUT);
  }

  private static Optional<String> fault(long calls, long made, List<String> lacking) {
    if (calls == 0) {
      return Optional.of("no call reached Java");
    }
    if (calls < made) {
      return Optional.of("only " + calls + " of " + made + " calls reached Java");
    }
    return lacking.isEmpty() ? Optional.empty()
        : Optional.of("did not pass the " + String.join(" and ", lacking).toLowerCase(Locale.ROOT) + " tests");
  }
}
