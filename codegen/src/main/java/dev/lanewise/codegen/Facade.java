package dev.lanewise.codegen;

import dev.lanewise.codegen.Routine.Parameter;
import java.util.ArrayList;
import java.util.List;

/** Writes a library's public class, such as {@code Blas}: its instances, and both overloads of every routine. */
public final class Facade {
  private static final String IMPORTS = "import dev.lanewise.core.Checks;\nimport dev.lanewise.core.Platform;";

  record Page(String imports, String declaration) {}

  record Declaration(String name, List<Overload> overloads) {}

  record Overload(Routine routine, String javadoc, String parameters, String arguments) {}

  private Facade() {}

  /**
   * Writes the class {@code name}, in the package of its routines.
   *
   * @param page the template of the file: its package, the imports of the types in the signatures and the class's
   *          Javadoc, with {@code {{imports}}} and {@code {{declaration}}} for the rest
   */
  public static Source of(String packageName, String name, Template page, List<Routine> routines) {
    String declaration = new Template(Facade.class, "Facade").fill(new Declaration(name, overloads(routines)));
    return Source.of(packageName, name, page.fill(new Page(IMPORTS, declaration.strip())));
  }

  private static List<Overload> overloads(List<Routine> routines) {
    List<Overload> overloads = new ArrayList<>();
    for (Routine routine : routines) {
      String threads = routine.threaded() ? "threads, " : "";
      String declared = Routine.list(routine.withoutOffsets(), Parameter::declaration);
      overloads.add(new Overload(routine, routine.javadoc(), declared,
          threads + Routine.list(routine.parameters(), parameter -> parameter.isOffset() ? "0" : parameter.name())));
      if (!routine.withoutOffsets().equals(routine.parameters())) {
        String javadoc = " As {@link #" + routine.name() + "(" + Routine.list(routine.withoutOffsets(), Parameter::type)
            + ") " + routine.name() + "}, with an offset after every array. ";
        overloads.add(new Overload(routine, javadoc, Routine.list(routine.parameters(), Parameter::declaration),
            threads + Routine.list(routine.parameters(), Parameter::name)));
      }
    }
    return overloads;
  }
}
