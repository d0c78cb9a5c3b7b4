package dev.lanewise.codegen.testers;

import static java.util.stream.Collectors.joining;

import dev.lanewise.codegen.Routine;
import dev.lanewise.codegen.Routine.Parameter;
import java.util.Map;
import java.util.Set;

/** How C code names a routine and its types. */
final class Jni {
  private static final Map<String, String> PLAIN_TYPES = Map.of("void", "V", "int", "I", "float", "F", "double", "D",
      "boolean[]", "[Z", "int[]", "[I", "float[]", "[F", "double[]", "[D");

  private static final Set<String> OF_BLAS = Set.of("Layout", "Transpose", "Uplo", "Diag", "Side", "Complex",
      "ComplexFloat");

  private Jni() {}

  /** Returns the signature of the overload without offsets. */
  static String signature(Routine routine) {
    return routine.withoutOffsets().stream().map(p -> descriptor(p.type())).collect(joining("", "(", ")"))
        + descriptor(routine.result());
  }

  /** Returns the names of its parameters, as strings of C. */
  static String quotedNames(Routine routine) {
    return Routine.list(routine.withoutOffsets(), p -> '"' + p.name() + '"');
  }

  static boolean isFlag(Parameter parameter) {
    return !parameter.isComplex() && !isSelector(parameter) && !PLAIN_TYPES.containsKey(parameter.type());
  }

  /** Tells whether it is the function by which gees sorts the eigenvalues. */
  static boolean isSelector(Parameter parameter) {
    return parameter.name().equals("select") && !parameter.isArray();
  }

  /** Returns the name of an enum or record of the API. The records of rotations are BLAS's too. */
  static String className(String type) {
    return "dev/lanewise/" + (OF_BLAS.contains(type) || type.contains("Rotation") ? "blas/" : "lapack/") + type;
  }

  private static String descriptor(String type) {
    return PLAIN_TYPES.getOrDefault(type, "L" + className(type) + ";");
  }
}
