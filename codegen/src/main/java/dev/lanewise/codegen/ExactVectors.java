package dev.lanewise.codegen;

import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Casts the vectors of a kernel to their exact class: each receiver of an operation, and each new vector that a variable
 * holds. The class of a {@code DoubleVector} is {@code DoubleLanes.TYPE}, that of an {@code IntVector} is
 * {@code IntLanes.TYPE}, and so on, in whichever package the kernel imports those from. A second element type
 * needs no such class if it only serves for bit operations in passing, as in {@code x.reinterpretAsInts().and(bits)}.
 *
 * <p>While C2 parses a kernel, it knows a vector only as a {@code DoubleVector}, and goes by type profiles that the
 * whole JVM shares. Once the program has used a second species, JDK 17 compiles each operation for both, and boxes the
 * vectors where the two ways meet. The casts leave it one way.
 */
public final class ExactVectors {
  /**
   * A method with more calls cannot take the casts. With them C1 runs out of virtual registers when it adds profiling,
   * and a method that it has already compiled without profiling then never reaches C2.
   */
  private static final int MOST_CALLS = 140;

  /** The arguments of these need a cast as well. */
  private static final Set<String> BINARY = Set.of("add", "sub", "mul", "div", "min", "max");

  private static final Pattern LANES_IMPORT =
      Pattern.compile("(?<owner>.+\\.(?<element>" + VectorTypes.ELEMENT + ")Lanes)(?<species>\\.SPECIES)?");

  private final Source source;
  private final CompilationUnit unit;
  private final List<Node> exempt;

  /** The exact class for each element type, as the kernel can spell it. */
  private final Map<String, String> exactClasses = new HashMap<>();

  /** The element type of a plain {@code SPECIES}, if the kernel imports one. */
  private Optional<String> importedElement = Optional.empty();

  private ExactVectors(Source source) {
    this.source = source;
    unit = source.parseSyntax();
    exempt = Marker.NO_CASTS_IF_LARGE.markedIn(source, unit);
    unit.getImports().forEach(this::noteLanes);
  }

  /**
   * Returns kernels with the casts, on the same lines.
   *
   * @throws IllegalArgumentException with file and line, for a vector whose class of lanes is not imported, and for a
   *           method that is too large for casts and lacks the comment {@code // No casts if large: REASON}
   */
  public static Source in(Source kernels) {
    return kernels.text().contains("jdk.incubator.vector") ? new ExactVectors(kernels).withCasts() : kernels;
  }

  private Source withCasts() {
    unit.findAll(MethodDeclaration.class).forEach(this::addCasts);
    StringBuilder text = new StringBuilder();
    Source.tokens(unit).forEach(token -> text.append(token.getText()));
    return new Source(source.path(), text.toString());
  }

  private void noteLanes(ImportDeclaration declaration) {
    Matcher lanes = LANES_IMPORT.matcher(declaration.getNameAsString());
    if (!lanes.matches()) {
      return;
    }
    String element = lanes.group("element");
    if (declaration.isStatic()) {
      importedElement = Optional.of(element);
      exactClasses.put(element, "TYPE");
      if (lanes.group("species") != null) {
        declaration.getTokenRange().orElseThrow().getEnd()
            .setText("; import static " + lanes.group("owner") + ".TYPE;");
      }
    } else {
      exactClasses.putIfAbsent(element, element + "Lanes.TYPE");
    }
  }

  private void addCasts(MethodDeclaration method) {
    VectorTypes types = new VectorTypes(method, importedElement);
    List<MethodCallExpr> calls = method.findAll(MethodCallExpr.class);
    List<Expression> operands = new ArrayList<>();
    for (VariableDeclarator variable : method.findAll(VariableDeclarator.class)) {
      variable.getInitializer().filter(VectorTypes::isNew).ifPresent(operands::add);
    }
    for (MethodCallExpr call : calls) {
      if (call.getScope().flatMap(types::elementOf).isPresent()) {
        operands.add(call.getScope().orElseThrow());
        if (BINARY.contains(call.getNameAsString())) {
          operands.addAll(call.getArguments());
        }
      }
    }
    operands.removeIf(operand -> types.elementOf(operand).isEmpty() || VectorTypes.isExact(operand));
    if (calls.size() <= MOST_CALLS) {
      // A chain's calls all begin at one token, so the innermost cast must be put before it first.
      Collections.reverse(operands);
      operands.forEach(vector -> cast(vector, types.elementOf(vector).orElseThrow()));
    } else if (!operands.isEmpty() && !isExempt(method)) {
      throw source.error(Source.firstToken(method), method.getName() + " has " + calls.size() + " calls, and C1 cannot"
          + " take the casts in more than " + MOST_CALLS + ". Split it, cast its vectors by hand, or put "
          + Marker.NO_CASTS_IF_LARGE.usage() + " above it");
    }
  }

  private boolean isExempt(MethodDeclaration method) {
    return exempt.stream().anyMatch(marked -> marked.getRange().equals(method.getRange()));
  }

  private void cast(Expression vector, String element) {
    TokenRange tokens = vector.getTokenRange().orElseThrow();
    String exactClass = exactClasses.get(element);
    if (exactClass != null) {
      tokens.getBegin().setText(exactClass + ".cast(" + tokens.getBegin().getText());
      tokens.getEnd().setText(tokens.getEnd().getText() + ")");
    } else if (vector.isNameExpr() || exactClasses.isEmpty()) {
      throw source.error(tokens.getBegin(), "import " + element + "Lanes, whose TYPE this vector must be cast to");
    }
  }
}
