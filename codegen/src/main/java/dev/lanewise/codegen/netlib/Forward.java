package dev.lanewise.codegen.netlib;

import com.github.javaparser.ast.body.MethodDeclaration;
import dev.lanewise.codegen.Routine;
import dev.lanewise.codegen.Routine.Parameter;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A method with Fortran's signature, and the call that does its work.
 *
 * @param routine the signature: no layout, strings for flags, and an offset after every array
 * @param call a Java expression in its parameters
 */
record Forward(Routine routine, String call) {
  /** The flags that have a method of their own in {@code Flags}. */
  private static final Set<String> FLAGS = Set.of("Transpose", "Uplo", "Diag", "Side", "Norm");

  /** Calls a routine of {@code Blas}. */
  static Forward toBlas(Routine routine) {
    List<Parameter> parameters = routine.parameters().stream()
        .filter(p -> !p.type().equals("Layout"))
        .map(p -> FLAGS.contains(p.type()) ? new Parameter("String", p.name()) : p)
        .toList();
    String arguments = Routine.list(routine.parameters(), p -> argument(routine.name(), p));
    return of("Blas.getInstance()", routine.result(), routine.name(), parameters, arguments);
  }

  /** Calls a static method that has the signature already. */
  static Forward toMethod(String owner, MethodDeclaration method) {
    List<Parameter> parameters =
        method.getParameters().stream().map(p -> new Parameter(p.getTypeAsString(), p.getNameAsString())).toList();
    return of(owner, method.getTypeAsString(), method.getNameAsString(), parameters,
        Routine.list(parameters, Parameter::name));
  }

  /** Calls a method of another library. */
  static Forward toSignature(String owner, Signature signature) {
    return of(owner, signature.result(), signature.name(), signature.parameters(),
        Routine.list(signature.parameters(), Parameter::name));
  }

  /** Returns the expression that turns Fortran's letter into the enum of a parameter. */
  static String flag(String routine, Parameter parameter) {
    String arguments = "\"%s\", \"%s\", %2$s".formatted(routine, parameter.name());
    return FLAGS.contains(parameter.type())
        ? "Flags.%s(%s)".formatted(parameter.type().toLowerCase(Locale.ROOT), arguments)
        : "Flags.byInitial(%s, %s.values())".formatted(arguments, parameter.type());
  }

  private static Forward of(String owner, String result, String name, List<Parameter> parameters, String arguments) {
    return new Forward(new Routine(owner, "", result, name, false, parameters),
        owner + "." + name + "(" + arguments + ")");
  }

  private static String argument(String routine, Parameter parameter) {
    if (FLAGS.contains(parameter.type())) {
      return flag(routine, parameter);
    }
    return parameter.type().equals("Layout") ? "Layout.COL_MAJOR" : parameter.name();
  }

  /** Returns the name of F2J's class for the routine. */
  String className() {
    return Signature.capitalized(routine.name());
  }

  String parameters() {
    return Routine.list(routine.parameters(), Parameter::declaration);
  }

  String arguments() {
    return Routine.list(routine.parameters(), Parameter::name);
  }

  /** Returns the cast that {@code invokeExact} needs. */
  String cast() {
    return routine.result().equals("void") ? "" : "(" + routine.result() + ") ";
  }

  boolean hasOffsets() {
    return routine.parameters().stream().anyMatch(Parameter::isOffset);
  }

  String parametersWithoutOffsets() {
    return Routine.list(routine.withoutOffsets(), Parameter::declaration);
  }

  String argumentsWithZeros() {
    return Routine.list(routine.parameters(), p -> p.isOffset() ? "0" : p.name());
  }
}
