package dev.lanewise.conformance.testers;

import dev.lanewise.blas.Blas;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The tester of one level in one precision.
 *
 * @param through how it calls the routines
 * @param level 1, 2 or 3
 * @param precision s, d, c or z
 */
record BlasProgram(Interface through, int level, char precision) implements Program {
  // Debian's inputs end at 9 rows and 4 diagonals, which few vector kernels take. The testers allow up to 65 rows.
  private static final List<String> MORE_SIZES_IN_LEVEL_2 = List.of("32", "63");
  private static final List<String> MORE_DIAGONALS = List.of("13", "30");
  private static final List<String> MORE_SIZES_IN_LEVEL_3 = List.of("49");

  private static final List<String> ROUTINES = Stream.of(Blas.class.getDeclaredMethods()).map(Method::getName)
      .filter(name -> name.matches("i?[sdcz][a-z12]+")).distinct().sorted().toList();

  static List<BlasProgram> all() {
    List<BlasProgram> programs = new ArrayList<>();
    for (int level = 1; level <= 3; level++) {
      for (char precision : "sdcz".toCharArray()) {
        for (Interface through : Interface.values()) {
          programs.add(new BlasProgram(through, level, precision));
        }
      }
    }
    return programs;
  }

  @Override
  public String name() {
    return through == Interface.BLAS ? "xblat" + level + precision : "x" + precision + "cblat" + level;
  }

  @Override
  public Path executable(Installation installation) {
    return installation.blas().resolve(name());
  }

  /** Returns Debian's input, with larger sizes after its own. Level 1 has its sizes built in. */
  @Override
  public String input(Installation installation) throws IOException {
    if (level == 1) {
      return "";
    }
    String file = through == Interface.BLAS ? precision + "blat" + level + ".in" : precision + "in" + level;
    String input = Files.readString(installation.blas().resolve(file));
    return level == 2 ? withMore(withMore(input, "N", MORE_SIZES_IN_LEVEL_2), "K", MORE_DIAGONALS)
        : withMore(input, "N", MORE_SIZES_IN_LEVEL_3);
  }

  /** Returns the routines of Lanewise that have this level and precision. */
  List<String> routines() {
    return ROUTINES.stream().filter(name -> levelOf(name) == level && precisionOf(name) == precision).toList();
  }

  private static int levelOf(String routine) {
    return routine.matches(".*(mm|mmtr|sm|r2?k)") ? 3 : routine.matches(".*(mv|sv|ger[uc]|r2?)") ? 2 : 1;
  }

  private static char precisionOf(String routine) {
    return routine.charAt(routine.matches("i.amax|(sc|dz)(nrm2|asum)") ? 1 : 0);
  }

  /** A list of values is a line with their number and a line with them, each followed by a comment. */
  private String withMore(String input, String size, List<String> values) {
    Matcher list = Pattern.compile("(?m)^(\\d+)( +NUMBER OF VALUES OF " + size + "\\R[\\d ]*\\d)").matcher(input);
    if (!list.find()) {
      throw new IllegalStateException("the input of " + name() + " has no list of values of " + size);
    }
    return list.replaceFirst((Integer.parseInt(list.group(1)) + values.size()) + "$2 " + String.join(" ", values));
  }
}
