package dev.lanewise.codegen.testers;

import static java.util.stream.Collectors.joining;

import dev.lanewise.codegen.Routine;
import dev.lanewise.codegen.Routine.Parameter;
import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.Template;
import dev.lanewise.codegen.testers.FortranForm.Argument;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes the C functions through which LAPACK's test programs call {@code Lapack}. Fortran's arguments are LAPACKE's
 * without the layout, then the workspace, then info. What the functions call is declared in the module conformance, in
 * lapack.h.
 */
record LapackExports(List<Flag> flags, List<Export> exports) {
  /**
   * Returns the C source for these routines.
   *
   * @throws IllegalArgumentException for a routine or an array that lapack-arrays.txt lacks
   */
  static Source of(List<Routine> routines) {
    Map<String, FortranForm> forms = FortranForm.all();
    List<Export> exports = routines.stream().map(routine -> Export.of(routine, forms)).toList();
    List<Flag> flags = exports.stream().flatMap(export -> export.shared().stream()).filter(Jni::isFlag)
        .map(parameter -> new Flag(parameter.type())).distinct().toList();
    return new Source(Path.of("dev/lanewise/conformance/testers/lapack-exports.c"),
        new Template(LapackExports.class, "LapackExports").fill(new LapackExports(flags, exports)));
  }

  /** An enum for which Fortran has letters. */
  record Flag(String name) {
    String jniName() {
      return Jni.className(name);
    }
  }

  /**
   * The least length of an array of workspace.
   *
   * @param cells the type of its cells, and how many of them an element takes
   * @param position that of the argument that gives its length, from 1
   */
  record Length(Argument argument, String cells, int position) {
    String array() {
      return argument.array();
    }

    String least() {
      return argument.least().orElseThrow();
    }
  }

  /** The pieces of C for one routine. */
  record Export(Routine routine, FortranForm form) {
    static Export of(Routine routine, Map<String, FortranForm> forms) {
      FortranForm form = forms.get(routine.name().substring(1));
      if (form == null) {
        throw new IllegalArgumentException(routine.name() + " needs a line in " + FortranForm.FILE);
      }
      List<String> unsized = routine.parameters().stream().filter(Parameter::isArray).map(Parameter::name)
          .filter(array -> !form.arrays().containsKey(array)).toList();
      if (!unsized.isEmpty()) {
        throw new IllegalArgumentException(
            routine.name() + " needs the sizes of " + unsized + " in " + FortranForm.FILE);
      }
      return new Export(routine, form);
    }

    String name() {
      return routine.name();
    }

    String signature() {
      return Jni.signature(routine);
    }

    String quotedNames() {
      return Jni.quotedNames(routine);
    }

    String cellType() {
      return name().matches("[sc].*") ? "FLOAT" : "DOUBLE";
    }

    int parts() {
      return routine.isComplex() ? 2 : 1;
    }

    /** The norms are functions. Every other routine with a result returns info. */
    boolean isNorm() {
      return routine.result().matches("float|double");
    }

    boolean hasInfo() {
      return !isNorm() && !name().matches(".(lacpy|laswp)");
    }

    String result() {
      return isNorm() ? routine.result() : "void";
    }

    /** Returns the member of JNI's union that holds a norm. */
    String resultMember() {
      return routine.result().substring(0, 1);
    }

    /** Fortran also passes the length of each letter, after all else, which C is free to ignore. */
    String fortranParameters() {
      return Stream.of(
          shared().stream().map(p -> (isAddress(p) ? "void" : typeInC(p)) + " *" + addressOf(p)),
          workspace().stream().map(argument -> (argument.isLength() ? "int *" : "void *") + argument.name()),
          hasInfo() ? Stream.of("int *info") : Stream.<String>empty()).flatMap(some -> some).collect(joining(", "));
    }

    /** Returns the arguments with which a norm passes its call on to the reference, the letters' lengths included. */
    String fortranArguments() {
      return Stream.of(shared().stream().map(Export::addressOf), workspace().stream().map(Argument::name),
          shared().stream().filter(Jni::isFlag).map(flag -> "(size_t)1")).flatMap(some -> some).collect(joining(", "));
    }

    /** Declares the value of each scalar under its own name, for the expressions of the sizes. */
    List<String> values() {
      return shared().stream().filter(p -> !isAddress(p)).map(p -> typeInC(p) + " " + p.name() + " = " + valueOf(p))
          .toList();
    }

    /** Returns the lengths that a query reports. */
    List<Length> lengths() {
      return workspace().stream().filter(argument -> argument.least().isPresent()).map(this::lengthOf).toList();
    }

    /** Returns those of them that the caller gives too. */
    List<Length> givenLengths() {
      return lengths().stream().filter(length -> length.argument().isLength()).toList();
    }

    /** Returns the condition that the call is a query, or nothing if the routine answers none. */
    String isQuery() {
      return givenLengths().stream().map(length -> "*l" + length.array() + " == WORKSPACE_QUERY")
          .collect(joining(" || "));
    }

    List<String> passes() {
      return routine.withoutOffsets().stream().map(this::pass).toList();
    }

    /** Returns the parameters that Java and Fortran both have. */
    List<Parameter> shared() {
      return routine.withoutOffsets().stream().filter(p -> !isLayout(p) && !isSuperb(p)).toList();
    }

    private List<Argument> workspace() {
      return form.workspace(routine.isComplex());
    }

    private Length lengthOf(Argument argument) {
      String cells = switch (argument.array()) {
        case "iwork" -> "INT, 1";
        case "rwork" -> cellType() + ", 1";
        default -> cellType() + ", parts";
      };
      return new Length(argument, cells, shared().size() + workspace().indexOf(argument) + 1);
    }

    /** The helpers have no error exits in Fortran, and their callers rely on a negative size meaning none. */
    private String valueOf(Parameter scalar) {
      String value = "*" + addressOf(scalar);
      if (Jni.isFlag(scalar)) {
        return "toupper(" + value + ")";
      }
      return !hasInfo() && scalar.name().matches("[mn]") ? "max(0, " + value + ")" : value;
    }

    private String pass(Parameter parameter) {
      if (isLayout(parameter)) {
        return "pass_flag(LAYOUT, COL_MAJOR)";
      }
      if (parameter.isArray()) {
        return passArray(parameter);
      }
      if (Jni.isSelector(parameter)) {
        return "pass_selector(" + cellType() + ", parts, select)";
      }
      return Jni.isFlag(parameter) ? "pass_letter(&letters_of_%s, %s)".formatted(parameter.type(), parameter.name())
          : "pass_%s(%s)".formatted(parameter.type(), parameter.name());
    }

    private String passArray(Parameter array) {
      FortranForm.Size size = form.arrays().get(array.name());
      String type = array.type().replace("[]", "").toUpperCase(Locale.ROOT);
      String lines = size.columns()
          .map(columns -> "matrix(COL_MAJOR, %s, %s, ld%s)".formatted(size.rows(), columns, array.name()))
          .orElse("vector(" + size.rows() + ", 1)");
      return "pass_array(%s, %s, %s, %s, true)".formatted(type,
          size.isReal() || !type.equals(cellType()) ? "1" : "parts", cellsOf(array), lines);
    }

    /** What LAPACKE returns in superb, Fortran leaves in its workspace. */
    private String cellsOf(Parameter array) {
      if (!isSuperb(array)) {
        return array.name();
      }
      return routine.isComplex() ? "rwork" : "(" + array.type().replace("[]", " *") + ")work + 1";
    }

    private static boolean isSuperb(Parameter parameter) {
      return parameter.name().equals("superb");
    }

    private static boolean isAddress(Parameter parameter) {
      return parameter.isArray() || Jni.isSelector(parameter);
    }

    private static boolean isLayout(Parameter parameter) {
      return parameter.type().equals("Layout");
    }

    private static String typeInC(Parameter scalar) {
      return Jni.isFlag(scalar) ? "char" : scalar.type();
    }

    private static String addressOf(Parameter parameter) {
      return isAddress(parameter) ? parameter.name() : "at_" + parameter.name();
    }
  }
}
