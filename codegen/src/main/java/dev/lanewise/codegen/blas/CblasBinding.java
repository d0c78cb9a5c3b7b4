package dev.lanewise.codegen.blas;

import dev.lanewise.codegen.Routine;
import dev.lanewise.codegen.Routine.Parameter;
import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.Template;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes the benchmarks' view of a native CBLAS library: the routines of {@code Blas}, with addresses for arrays and for
 * complex scalars.
 */
record CblasBinding(List<Function> functions) {
  /** The number that CBLAS gives to the first constant of each enum. */
  private static final Map<String, Integer> FIRST_CONSTANT =
      Map.of("Layout", 101, "Transpose", 111, "Uplo", 121, "Diag", 131, "Side", 141);

  private static final Set<String> PLAIN_RESULTS = Set.of("void", "int", "float", "double");

  record Function(Routine routine) {
    String parameters() {
      return Routine.list(routine.withoutOffsets(), p -> isAddress(p) ? "long " + p.name() : p.declaration());
    }

    String nativeParameters() {
      return Routine.list(routine.withoutOffsets(), p -> nativeType(p) + " " + p.name());
    }

    String nativeArguments() {
      return Routine.list(routine.withoutOffsets(),
          p -> isEnum(p) ? FIRST_CONSTANT.get(p.type()) + " + " + p.name() + ".ordinal()" : p.name());
    }
  }

  static List<Source> of(List<Routine> routines) {
    CblasBinding binding = new CblasBinding(
        routines.stream().map(CblasBinding::asInC).filter(routine -> PLAIN_RESULTS.contains(routine.result()))
            .map(Function::new).toList());
    return Stream.of("Cblas", "DirectCblas")
        .map(name -> Source.of("dev.lanewise.bench.blas", name, new Template(CblasBinding.class, name).fill(binding)))
        .toList();
  }

  /** C returns a complex number through a last parameter, and adds _sub to the name. */
  private static Routine asInC(Routine routine) {
    if (!routine.returnsComplex()) {
      return routine;
    }
    return new Routine(routine.owner(), routine.javadoc(), "void", routine.name() + "_sub", routine.threaded(),
        Stream.concat(routine.parameters().stream(), Stream.of(new Parameter(routine.result(), "result"))).toList());
  }

  private static boolean isAddress(Parameter parameter) {
    return parameter.isArray() || parameter.isComplex();
  }

  private static boolean isEnum(Parameter parameter) {
    return FIRST_CONSTANT.containsKey(parameter.type());
  }

  private static String nativeType(Parameter parameter) {
    if (isAddress(parameter)) {
      return "long";
    }
    return isEnum(parameter) ? "int" : parameter.type();
  }
}
