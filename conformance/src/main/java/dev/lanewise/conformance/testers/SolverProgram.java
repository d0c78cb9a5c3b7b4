package dev.lanewise.conformance.testers;

import static java.util.stream.Collectors.joining;

import dev.lanewise.lapack.Lapack;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * LAPACK's tester of linear equations on our routines.
 *
 * @param precision s, d, c or z
 * @param isShrunk whether our block sizes are shrunk
 * @param kinds the kinds of matrix to test, under the two letters that the input has for them
 */
record SolverProgram(char precision, boolean isShrunk, List<String> kinds) implements RoutinesProgram {
  /** The kinds for which we have routines. The others would test the reference alone. */
  private static final List<String> KINDS =
      List.of("GE", "GB", "GT", "PO", "PP", "PB", "PT", "HE", "SY", "TR", "QR", "LQ", "QP", "LS");

  static List<SolverProgram> all() {
    return Stream.of('d', 'c', 's', 'z').flatMap(precision -> {
      List<String> kinds = KINDS.stream().filter(kind -> !kind.equals("HE") || "cz".indexOf(precision) >= 0).toList();
      return Stream.of(new SolverProgram(precision, false, kinds), new SolverProgram(precision, true, kinds));
    }).toList();
  }

  @Override
  public String name() {
    return "solvers-" + precision + "-" + tuning();
  }

  @Override
  public Path executable(Installation installation) {
    return installation.lapack().resolve("xlintst" + precision);
  }

  /** Returns Debian's input, without the lines that ask for other kinds of matrix. */
  @Override
  public String input(Installation installation) throws IOException {
    return Files.readAllLines(installation.lapack().resolve(precision + "test.in")).stream()
        .filter(line -> !line.matches("[SDCZ][A-Z][A-Z2]( .*)?") || kinds.contains(line.substring(1, 3)))
        .collect(joining("\n", "", "\n"));
  }

  @Override
  public String subject() {
    return "linear equations";
  }

  @Override
  public List<String> paths() {
    return kinds.stream().map(kind -> Character.toUpperCase(precision) + kind.replace("QP", "Q3")).toList();
  }

  /** The program has no test of geqp3's error exits. */
  @Override
  public List<String> pathsWithErrorExits() {
    return paths().stream().filter(path -> !path.endsWith("Q3")).toList();
  }

  /** Returns all routines of this precision that the other tester does not have, so that a new one cannot be missed. */
  @Override
  public List<String> routines() {
    List<String> others =
        Stream.of(EigenProgram.Topic.values()).flatMap(topic -> topic.routines(precision).stream()).toList();
    return Stream.of(Lapack.class.getDeclaredMethods()).map(Method::getName)
        .filter(name -> name.matches(precision + "[a-z0-9]+") && !others.contains(name)).distinct().sorted().toList();
  }
}
