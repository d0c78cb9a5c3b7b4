package dev.lanewise.conformance.testers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One of LAPACK's test programs, with one of Debian's inputs as it is.
 *
 * @param precision s, d, c or z
 * @param program the program's file
 * @param inputName the input's file, without ".in"
 */
record LapackProgram(char precision, String program, String inputName) implements Program {
  /** A question mark stands for the precision. */
  private static final String EIGENVALUE_INPUTS = "nep sep se2 svd ?ec ?ed ?gg ?gd ?sb ?sg ?bb glm gqr gsv csd lse";

  /** Returns the runs that LAPACK's own lapack_testing.py makes. */
  static List<LapackProgram> all() {
    List<LapackProgram> programs = new ArrayList<>();
    for (char p : "sdcz".toCharArray()) {
      programs.add(new LapackProgram(p, "xlintst" + p, p + "test"));
      programs.add(new LapackProgram(p, "xlintstrf" + p, p + "test_rfp"));
      if (p == 'd' || p == 'z') {
        String mixed = p == 'd' ? "ds" : "zc";
        programs.add(new LapackProgram(p, "xlintst" + mixed, mixed + "test"));
      }
      for (String input : EIGENVALUE_INPUTS.replace('?', p).split(" ", -1)) {
        programs.add(new LapackProgram(p, "xeigtst" + p, input));
      }
    }
    return programs;
  }

  @Override
  public String name() {
    return program.startsWith("xeigtst") ? program + "-" + inputName : program;
  }

  @Override
  public Path executable(Installation installation) {
    return installation.lapack().resolve(program);
  }

  @Override
  public String input(Installation installation) throws IOException {
    return Files.readString(installation.lapack().resolve(inputName + ".in"));
  }
}
