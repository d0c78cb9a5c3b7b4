package dev.lanewise.codegen.blas;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.comments.Comment;
import dev.lanewise.codegen.Source;
import java.util.List;
import java.util.function.Function;

/**
 * A BLAS routine: a method that is not private, in a class of the API package whose name ends in {@code Routines}.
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

  /** Returns the routines of the library with these sources, those of the float twins included. */
  public static List<Routine> allIn(List<Source> sources) {
    return FloatTwins.with(sources.stream()
        .filter(source -> source.path().getParent() != null && source.path().getParent().endsWith("dev/lanewise/blas"))
        .filter(source -> source.className().endsWith("Routines")).toList()).stream()
        .flatMap(source -> source.parse().getType(0).getMethods().stream()
            .filter(method -> !method.isPrivate())
            .map(method -> of(source, method)))
        .toList();
  }

  private static Routine of(Source source, MethodDeclaration method) {
    String javadoc = method.getJavadocComment().map(Comment::getContent).orElseThrow(
        () -> new IllegalArgumentException(source.path() + ":" + method.getBegin().orElseThrow().line + ": "
            + method.getName() + " becomes a public method, so it needs Javadoc"));
    List<Parameter> all = method.getParameters().stream()
        .map(parameter -> new Parameter(parameter.getTypeAsString(), parameter.getNameAsString()))
        .toList();
    boolean threaded = all.indexOf(new Parameter("int", "threads")) == 0;
    return new Routine(source.className(), javadoc, method.getTypeAsString(), method.getNameAsString(), threaded,
        all.subList(threaded ? 1 : 0, all.size()));
  }

  /** Returns CBLAS's own list of parameters. */
  public List<Parameter> withoutOffsets() {
    return parameters.stream().filter(parameter -> !parameter.isOffset()).toList();
  }

  /** Returns what opens a statement that passes the routine's result on. */
  public String returning() {
    return result.equals("void") ? "" : "return ";
  }

  /** Tells whether its elements are complex. */
  public boolean isComplex() {
    return owner.contains("Complex");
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
