package dev.lanewise.codegen;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.comments.Comment;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A routine of BLAS or LAPACK: a method that is not private, in a class whose name ends in {@code Routines} and whose
 * package is not internal.
 *
 * @param owner that class
 * @param javadoc what stands between the marks of its Javadoc
 * @param result its return type
 * @param name its name
 * @param threaded whether its first parameter is {@code int threads}
 * @param parameters the others, with an offset after every array
 */
public record Routine(String owner, String javadoc, String result, String name, boolean threaded,
    List<Parameter> parameters) {

  /** A parameter, with its type as the source spells it. */
  public record Parameter(String type, String name) {
    /** Tells whether it is the offset of the array before it. */
    public boolean isOffset() {
      return name.matches("off[A-Z].*");
    }

    /** Tells whether it is an array. */
    public boolean isArray() {
      return type.endsWith("[]");
    }

    /** Tells whether it is a complex scalar. */
    public boolean isComplex() {
      return isComplexScalar(type);
    }

    /** Returns its type and name. */
    public String declaration() {
      return type + " " + name;
    }
  }

  /**
   * Returns the routines of the library with these sources, those of the float twins included.
   *
   * @throws IllegalArgumentException with file and line, for a routine that the facade could not serve
   */
  public static List<Routine> allIn(List<Source> sources) {
    List<Source> owners = sources.stream()
        .filter(source -> source.className().endsWith("Routines") && !source.path().toString().contains("internal"))
        .toList();
    return FloatTwins.with(owners).stream()
        .flatMap(source -> source.parse().getType(0).getMethods().stream()
            .filter(method -> !method.isPrivate())
            .map(method -> of(source, method)))
        .toList();
  }

  private static Routine of(Source source, MethodDeclaration method) {
    List<Parameter> all = method.getParameters().stream()
        .map(parameter -> new Parameter(parameter.getTypeAsString(), parameter.getNameAsString()))
        .toList();
    String name = method.getNameAsString();
    Optional<String> javadoc = method.getJavadocComment().map(Comment::getContent);
    String demand = null;
    if (javadoc.isEmpty() || !method.isStatic()) {
      demand = "must be static and have Javadoc";
    } else if (!hasOffsetsAfterArrays(all)) {
      demand = "needs an offset such as \"int offX\" after every array, and nowhere else";
    } else if (FloatNames.hasTwin(source.className()) && FloatNames.in(name).equals(name)) {
      demand = "needs a name that changes in the float twin, as dgetrf does";
    }
    if (demand != null) {
      throw source.error(Source.firstToken(method), name + " becomes a public method, so it " + demand);
    }
    boolean threaded = all.indexOf(new Parameter("int", "threads")) == 0;
    return new Routine(source.className(), javadoc.orElseThrow(), method.getTypeAsString(), name, threaded,
        all.subList(threaded ? 1 : 0, all.size()));
  }

  private static boolean hasOffsetsAfterArrays(List<Parameter> parameters) {
    boolean afterArray = false;
    for (Parameter parameter : parameters) {
      if (parameter.isOffset() != afterArray) {
        return false;
      }
      afterArray = parameter.isArray();
    }
    return !afterArray;
  }

  /** Returns CBLAS's or LAPACKE's own list of parameters. */
  public List<Parameter> withoutOffsets() {
    return parameters.stream().filter(parameter -> !parameter.isOffset()).toList();
  }

  /** Returns what opens a statement that passes the routine's result on. */
  public String returning() {
    return result.equals("void") ? "" : "return ";
  }

  /** Tells whether its elements are complex. */
  public boolean isComplex() {
    return owner.contains("Complex") || name.startsWith("z") || name.startsWith("c");
  }

  /** Tells whether it returns a complex scalar. */
  public boolean returnsComplex() {
    return isComplexScalar(result);
  }

  private static boolean isComplexScalar(String type) {
    return type.equals("Complex") || type.equals("ComplexFloat");
  }

  /** Returns a text for each parameter, with commas between. */
  public static String list(List<Parameter> parameters, Function<Parameter, String> text) {
    return parameters.stream().map(text).collect(joining(", "));
  }
}
