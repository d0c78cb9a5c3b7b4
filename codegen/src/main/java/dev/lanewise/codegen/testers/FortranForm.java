package dev.lanewise.codegen.testers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A line of lapack-arrays.txt, which describes its own format.
 *
 * @param arrays the size of each array, by its name
 * @param workspace the arguments that only Fortran has
 */
record FortranForm(Map<String, Size> arrays, List<Argument> workspace) {
  static final String FILE = "lapack-arrays.txt";

  /**
   * The size of an array, in expressions of C.
   *
   * @param isReal whether its elements are real in complex routines too
   * @param rows those of a matrix, or the elements of a vector
   * @param columns none for a vector
   */
  record Size(boolean isReal, String rows, Optional<String> columns) {}

  /**
   * An argument that only Fortran has: an array of workspace, or the length of one.
   *
   * @param isComplexOnly whether the real routines lack it
   * @param least the length that a query reports, in an expression of C
   */
  record Argument(boolean isComplexOnly, String name, Optional<String> least) {
    boolean isLength() {
      return name.startsWith("l");
    }

    /** Returns the name of the array: its own, or that of the array whose length it is. */
    String array() {
      return isLength() ? name.substring(1) : name;
    }

    private static Argument parse(String text) {
      String[] sides = text.replaceFirst("^complex ", "").split(" >= ", 2);
      return new Argument(text.startsWith("complex "), sides[0], Stream.of(sides).skip(1).findFirst());
    }
  }

  /** Returns the form of each family of routines. */
  static Map<String, FortranForm> all() {
    try (InputStream file = FortranForm.class.getResourceAsStream(FILE)) {
      Map<String, FortranForm> forms = new HashMap<>();
      new String(file.readAllBytes(), UTF_8).lines().filter(line -> !line.isBlank() && !line.startsWith("#"))
          .forEach(line -> {
            String[] sides = line.split(": ", 2);
            FortranForm form = parse(sides[1]);
            Stream.of(sides[0].split(" ", -1)).forEach(family -> forms.put(family, form));
          });
      return forms;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns the workspace arguments of a real or a complex routine. */
  List<Argument> workspace(boolean isComplex) {
    return workspace.stream().filter(argument -> isComplex || !argument.isComplexOnly()).toList();
  }

  private static FortranForm parse(String text) {
    String[] parts = text.split(" \\| ", 2);
    Map<String, Size> arrays = new HashMap<>();
    for (String array : parts[0].split("; ", -1)) {
      String[] sides = array.split(" = ", 2);
      String[] sizes = sides[1].split(" x ", 2);
      arrays.put(sides[0].replace("real ", ""),
          new Size(sides[0].startsWith("real "), sizes[0], Stream.of(sizes).skip(1).findFirst()));
    }
    return new FortranForm(arrays,
        parts.length == 1 ? List.of() : Stream.of(parts[1].split("; ", -1)).map(Argument::parse).toList());
  }
}
