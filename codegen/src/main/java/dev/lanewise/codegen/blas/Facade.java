package dev.lanewise.codegen.blas;

import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.Template;
import dev.lanewise.codegen.blas.Routine.Parameter;
import java.util.ArrayList;
import java.util.List;

/** Writes the public class {@code Blas}, with both overloads of every routine. */
record Facade(List<Overload> overloads) {
  record Overload(Routine routine, String javadoc, String parameters, String arguments) {}

  static Source of(List<Routine> routines) {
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
    return Source.of("dev.lanewise.blas", "Blas", new Template(Facade.class, "Blas").fill(new Facade(overloads)));
  }
}
