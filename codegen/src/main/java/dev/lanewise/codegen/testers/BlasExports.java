package dev.lanewise.codegen.testers;

import static dev.lanewise.codegen.testers.Jni.isFlag;

import dev.lanewise.codegen.Routine;
import dev.lanewise.codegen.Routine.Parameter;
import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.Template;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Writes the C functions through which Netlib's test programs call {@code Blas}: each routine under its Fortran name and
 * under CBLAS's. What they call is declared in the module conformance, in bridge.h.
 */
record BlasExports(List<Export> exports) {
  static Source of(List<Routine> routines) {
    return new Source(Path.of("dev/lanewise/conformance/testers/blas-exports.c"),
        new Template(BlasExports.class, "BlasExports")
            .fill(new BlasExports(routines.stream().map(Export::new).toList())));
  }

  /** The pieces of C for one routine. */
  record Export(Routine routine) {
    String name() {
      return routine.name();
    }

    String real() {
      return parameters().stream().anyMatch(p -> p.type().matches("float.*|ComplexFloat")) ? "float" : "double";
    }

    String precision() {
      return upperCase(real());
    }

    String signature() {
      return Jni.signature(routine);
    }

    String quotedNames() {
      return Jni.quotedNames(routine);
    }

    String cblasParameters() {
      return Routine.list(parameters(),
          p -> isAddress(p) ? "void *" + p.name() : isFlag(p) ? "int " + p.name() : p.declaration());
    }

    /** Fortran also passes the length of each letter, after all else, which C is free to ignore. */
    String fortranParameters() {
      return Routine.list(parameters().stream().filter(p -> !p.name().equals("layout")).toList(),
          p -> (isAddress(p) ? "void" : isFlag(p) ? "char" : p.type()) + " *" + p.name());
    }

    String fromCblas() {
      return "forward_" + name() + "(CBLAS, " + Routine.list(parameters(), Parameter::name) + ")";
    }

    String fromFortran() {
      return "forward_" + name() + "(FORTRAN, " + Routine.list(parameters(), Export::asInCblas) + ")";
    }

    List<String> passes() {
      return parameters().stream().map(this::pass).toList();
    }

    boolean returnsNothing() {
      return routine.result().equals("void");
    }

    boolean returnsIndex() {
      return routine.result().equals("int");
    }

    /** Returns the member of JNI's union that holds a real result, or nothing. */
    String realResult() {
      return routine.result().matches("float|double") ? routine.result().substring(0, 1) : "";
    }

    boolean isRotg() {
      return name().endsWith("rotg");
    }

    boolean isRotmg() {
      return name().endsWith("rotmg");
    }

    private String pass(Parameter parameter) {
      String name = parameter.name();
      if (parameter.isArray()) {
        return "pass_array(%s, %s, %s, %s, %s)".formatted(precision(), routine.isComplex() ? "2" : "1", name,
            lines(name), isWritten(parameter));
      }
      if (parameter.isComplex()) {
        return "pass_complex(" + precision() + ", " + name + ")";
      }
      return isFlag(parameter) ? "pass_flag(" + upperCase(parameter.type()) + ", " + name + ")"
          : "pass_" + parameter.type() + "(" + name + ")";
    }

    /** The names of the other parameters tell the shape of an array. */
    private String lines(String array) {
      String m = has("m") ? "m" : "n";
      boolean transposes = has("m") && has("trans");
      return switch (array) {
        case "param" -> "vector(5, 1)";
        case "ap" -> "packed(n)";
        case "x" -> "vector(" + (transposes ? "trans == NO_TRANS ? n : m" : m) + ", incX)";
        case "y" -> "vector(" + (transposes ? "trans == NO_TRANS ? m : n" : "n") + ", incY)";
        case "a" -> linesOfA(m);
        case "b" -> has("transB") ? "op(layout, transB, k, n, ldb)"
            : has("k") ? "op(layout, trans, n, k, ldb)" : "matrix(layout, m, n, ldb)";
        case "c" -> "matrix(layout, " + m + ", n, ldc)";
        default -> throw new IllegalArgumentException(name() + " has an array " + array + " of unknown shape");
      };
    }

    private String linesOfA(String m) {
      if (has("kl")) {
        return "band(layout, m, n, kl, ku, lda)";
      }
      if (has("side")) {
        return "side == LEFT ? matrix(layout, m, m, lda) : matrix(layout, n, n, lda)";
      }
      if (!has("k")) {
        return "matrix(layout, " + m + ", n, lda)";
      }
      return has("incX") ? "band(layout, n, n, k, 0, lda)"
          : "op(layout, " + (has("transA") ? "transA" : "trans") + ", " + m + ", k, lda)";
    }

    /** A routine writes its last array, unless it has a result. Swaps and rotations write both vectors. */
    private boolean isWritten(Parameter array) {
      if (name().matches(".*(swap|rotm?)")) {
        return !array.name().equals("param");
      }
      List<Parameter> arrays = parameters().stream().filter(Parameter::isArray).toList();
      return returnsNothing() && array.equals(arrays.get(arrays.size() - 1));
    }

    private boolean has(String name) {
      return parameters().stream().anyMatch(parameter -> parameter.name().equals(name));
    }

    private List<Parameter> parameters() {
      return routine.withoutOffsets();
    }

    private static String asInCblas(Parameter parameter) {
      if (parameter.name().equals("layout")) {
        return "COL_MAJOR";
      }
      if (isFlag(parameter)) {
        return "flag_of(" + upperCase(parameter.type()) + ", " + parameter.name() + ")";
      }
      return (isAddress(parameter) ? "" : "*") + parameter.name();
    }

    private static boolean isAddress(Parameter parameter) {
      return parameter.isArray() || parameter.isComplex();
    }

    private static String upperCase(String text) {
      return text.toUpperCase(Locale.ROOT);
    }
  }
}
