package dev.lanewise.codegen;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which expressions of a method are vectors, and of which element type: "Double", "Int" and so on. */
final class VectorTypes {
  /** A regular expression for the element types, as the names of the Vector API spell them. */
  static final String ELEMENT = "Byte|Short|Int|Long|Float|Double";

  private static final Pattern VECTOR = Pattern.compile("(" + ELEMENT + ")Vector");
  private static final Pattern OF_LANES = Pattern.compile("(" + ELEMENT + ")Lanes\\.(SPECIES|TYPE)");
  private static final Pattern REINTERPRETATION = Pattern.compile("reinterpretAs(" + ELEMENT + ")s");

  private static final Set<String> FACTORIES = Set.of("fromArray", "broadcast", "zero");

  /** The operations that return a vector of their receiver's type. */
  private static final Set<String> OPERATIONS = Set.of("add", "sub", "mul", "div", "fma", "neg", "abs", "sqrt", "min",
      "max", "and", "or", "not", "lanewise", "blend", "bitwiseBlend", "rearrange", "selectFrom", "slice", "unslice",
      "withLane", "addIndex");

  private final Map<String, String> variables = new HashMap<>();
  private final Optional<String> importedElement;

  /** Takes a method, and the element type of a plain {@code SPECIES} or {@code TYPE} in it. */
  VectorTypes(MethodDeclaration method, Optional<String> importedElement) {
    this.importedElement = importedElement;
    method.findAll(Parameter.class).forEach(each -> declare(each.getNameAsString(), each.getTypeAsString()));
    method.findAll(VariableDeclarator.class).forEach(each -> declare(each.getNameAsString(), each.getTypeAsString()));
  }

  /** Tells whether an expression loads or broadcasts a vector, if it is a vector at all. */
  static boolean isNew(Expression expression) {
    return expression instanceof MethodCallExpr call && FACTORIES.contains(call.getNameAsString());
  }

  /** Tells whether a vector has been cast to its exact class by hand. */
  static boolean isExact(Expression vector) {
    return vector instanceof MethodCallExpr call && call.getNameAsString().equals("cast");
  }

  /** Returns the element type of an expression, or nothing if it is not a vector that the method made or was given. */
  Optional<String> elementOf(Expression expression) {
    if (expression instanceof NameExpr name) {
      return Optional.ofNullable(variables.get(name.getNameAsString()));
    } else if (expression instanceof EnclosedExpr enclosed) {
      return elementOf(enclosed.getInner());
    } else if (expression instanceof ConditionalExpr choice) {
      return elementOf(choice.getThenExpr()).or(() -> elementOf(choice.getElseExpr()));
    } else if (expression instanceof CastExpr cast) {
      return elementIn(VECTOR, cast.getTypeAsString());
    }
    return expression instanceof MethodCallExpr call ? elementOfResult(call) : Optional.empty();
  }

  private Optional<String> elementOfResult(MethodCallExpr call) {
    if (isNew(call)) {
      // Masks and shuffles have factories of the same names.
      return call.getScope().isEmpty() ? call.getArguments().getFirst().flatMap(this::elementOfLanes)
          : elementIn(VECTOR, call.getScope().orElseThrow().toString());
    } else if (isExact(call)) {
      return call.getScope().flatMap(this::elementOfLanes);
    } else if (OPERATIONS.contains(call.getNameAsString())) {
      return call.getScope().flatMap(this::elementOf);
    }
    return elementIn(REINTERPRETATION, call.getNameAsString());
  }

  private Optional<String> elementOfLanes(Expression constant) {
    if (constant instanceof NameExpr name) {
      return importedElement.filter(element -> Set.of("SPECIES", "TYPE").contains(name.getNameAsString()));
    }
    return elementIn(OF_LANES, constant.toString());
  }

  private void declare(String name, String type) {
    elementIn(VECTOR, type).ifPresent(element -> variables.put(name, element));
  }

  private static Optional<String> elementIn(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
