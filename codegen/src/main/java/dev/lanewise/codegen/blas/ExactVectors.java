package dev.lanewise.codegen.blas;

import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import dev.lanewise.codegen.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Casts the vectors of a kernel to their exact class, {@code DoubleLanes.TYPE}: each receiver of an operation, and each
 * new vector that a variable holds.
 *
 * <p>While C2 parses a kernel, it knows a vector only as a {@code DoubleVector}, and goes by type profiles that the
 * whole JVM shares. Once the program has used a second species, JDK 17 compiles each operation for both, and boxes the
 * vectors where the two ways meet. The casts leave it one way.
 */
final class ExactVectors {
  private static final Set<String> FACTORIES = Set.of("fromArray", "broadcast", "zero");
  private static final Set<String> OPERATIONS =
      Set.of("add", "mul", "fma", "blend", "rearrange", "reinterpretAsDoubles");

  /** The arguments of these need a cast as well. */
  private static final Set<String> BINARY = Set.of("add", "mul");

  /**
   * A method with more calls gets no casts. With them C1 runs out of virtual registers when it adds profiling, and a
   * method that it has already compiled without profiling then never reaches C2.
   */
  private static final int MOST_CALLS = 140;

  private static final String IMPORT = "import static dev.lanewise.core.DoubleLanes.";

  private ExactVectors() {}

  /** Returns kernels with the casts, on the same lines. A file that does not import {@code SPECIES} stays as it is. */
  static Source in(Source kernels) {
    String species = IMPORT + "SPECIES;";
    if (!kernels.text().contains(species)) {
      return kernels;
    }
    CompilationUnit unit = kernels.parseSyntax();
    unit.findAll(MethodDeclaration.class).forEach(ExactVectors::addCasts);
    StringBuilder text = new StringBuilder();
    FloatTwins.tokens(unit).forEach(token -> text.append(token.getText()));
    return new Source(kernels.path(), text.toString().replace(species, species + " " + IMPORT + "TYPE;"));
  }

  private static void addCasts(MethodDeclaration method) {
    List<MethodCallExpr> calls = method.findAll(MethodCallExpr.class);
    if (calls.size() > MOST_CALLS) {
      return;
    }
    Set<String> vectors = new HashSet<>();
    for (VariableDeclarator variable : method.findAll(VariableDeclarator.class)) {
      if (variable.getTypeAsString().equals("DoubleVector")) {
        vectors.add(variable.getNameAsString());
        variable.getInitializer().filter(value -> isCallOf(FACTORIES, value)).ifPresent(ExactVectors::cast);
      }
    }
    for (MethodCallExpr call : calls) {
      if (call.getScope().filter(receiver -> isVector(receiver, vectors)).isPresent()) {
        Stream.concat(call.getScope().stream(), isCallOf(BINARY, call) ? call.getArguments().stream() : Stream.empty())
            .filter(operand -> isVector(operand, vectors)).forEach(ExactVectors::cast);
      }
    }
  }

  private static boolean isVector(Expression expression, Set<String> variables) {
    return isCallOf(FACTORIES, expression) || isCallOf(OPERATIONS, expression)
        || (expression instanceof NameExpr name && variables.contains(name.getNameAsString()));
  }

  private static boolean isCallOf(Set<String> methods, Expression expression) {
    return expression instanceof MethodCallExpr call && methods.contains(call.getNameAsString());
  }

  private static void cast(Expression vector) {
    TokenRange tokens = vector.getTokenRange().orElseThrow();
    tokens.getBegin().setText("TYPE.cast(" + tokens.getBegin().getText());
    tokens.getEnd().setText(tokens.getEnd().getText() + ")");
  }
}
