package dev.lanewise.codegen;

import com.github.javaparser.JavaToken;
import com.github.javaparser.JavaToken.Kind;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.UnaryExpr;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Derives the class {@code FloatX} from each class {@code DoubleX}, token by token, so that both have the same line
 * numbers. What follows a comment {@code // Stays double: REASON} is copied as it is. What really differs between the
 * precisions goes in a {@code FloatX} written by hand, which is left alone.
 */
public final class FloatTwins {
  /** Math has these on doubles only, so the twin rounds their results. For sqrt that compiles to one instruction. */
  private static final Set<String> ONLY_ON_DOUBLES =
      Set.of("sqrt", "cbrt", "hypot", "exp", "log", "log10", "pow", "sin", "cos", "tan", "atan2");

  private static final Set<String> BIT_CASTS = Set.of("doubleToRawLongBits", "doubleToLongBits", "longBitsToDouble");

  /** Scaled by a power of two beyond this one, a float near 1 becomes infinite or 0. */
  private static final int LARGEST_SCALE = 149;

  private final Source source;
  private final CompilationUnit unit;
  private final Set<JavaToken> stayDouble = Collections.newSetFromMap(new IdentityHashMap<>());

  private FloatTwins(Source source) {
    this.source = source;
    unit = source.parseSyntax();
    for (Node marked : Marker.STAYS_DOUBLE.markedIn(source, unit)) {
      marked.getTokenRange().orElseThrow().forEach(stayDouble::add);
    }
  }

  /**
   * Returns the twins that {@code sources} lack.
   *
   * @throws IllegalArgumentException with file and line, for code that has no meaning in float
   */
  public static List<Source> of(List<Source> sources) {
    List<Path> written = sources.stream().map(Source::path).toList();
    return sources.stream()
        .filter(source -> FloatNames.hasTwin(source.className()) && !written.contains(twinPath(source)))
        .map(source -> new FloatTwins(source).twin())
        .toList();
  }

  /** Returns {@code sources}, and after them the twins that they lack. */
  public static List<Source> with(List<Source> sources) {
    return Stream.concat(sources.stream(), of(sources).stream()).toList();
  }

  private static Path twinPath(Source source) {
    return source.path().resolveSibling(FloatNames.in(source.className()) + ".java");
  }

  private Source twin() {
    checkDeclaredNames();
    unit.findAll(MethodCallExpr.class, call -> isOfMath(call) && !staysDouble(call)).forEach(this::convertCallOfMath);
    StringBuilder text = new StringBuilder("/* Derived from " + source.className() + ": edit that. */ ");
    Map<String, String> known = new HashMap<>();
    for (JavaToken token : Source.tokens(unit)) {
      if (stayDouble.contains(token)) {
        text.append(token.getText());
      } else if (token.getKind() == Kind.FLOATING_POINT_LITERAL.getKind()) {
        text.append(floatLiteral(token));
      } else if (BIT_CASTS.contains(token.getText())) {
        throw noTwin(token, "a float's bits are not those of " + token.getText());
      } else {
        text.append(known.computeIfAbsent(token.getText(), FloatNames::in));
      }
    }
    return new Source(twinPath(source), text.toString());
  }

  private String floatLiteral(JavaToken literal) {
    double value = Double.parseDouble(literal.getText().replace("_", ""));
    boolean normal = value >= Float.MIN_NORMAL && value <= Float.MAX_VALUE;
    if (!normal && (float) value != value) {
      throw noTwin(literal, literal.getText() + " is outside the range of float");
    }
    return literal.getText().replaceFirst("[dDfF]?$", "f");
  }

  private void convertCallOfMath(MethodCallExpr call) {
    JavaToken first = Source.firstToken(call);
    if (ONLY_ON_DOUBLES.contains(call.getNameAsString())) {
      first.setText("(float) " + first.getText());
    } else if (call.getNameAsString().equals("scalb")) {
      Expression scale = call.getArgument(1);
      Expression magnitude = scale instanceof UnaryExpr signed ? signed.getExpression() : scale;
      if (magnitude instanceof IntegerLiteralExpr literal && literal.asNumber().longValue() > LARGEST_SCALE) {
        throw noTwin(first, "a scale of 2^" + scale + " is outside the range of float");
      }
    }
  }

  /** Two names that become one might still compile, as an overload or as a variable that hides a field. */
  private void checkDeclaredNames() {
    Map<String, String> originals = new HashMap<>();
    for (SimpleName name : unit.findAll(SimpleName.class, FloatTwins::isDeclared)) {
      String original = name.getIdentifier();
      String renamed = staysDouble(name) ? original : FloatNames.in(original);
      String other = originals.putIfAbsent(renamed, original);
      if (other != null && !other.equals(original)) {
        throw source.error(Source.firstToken(name),
            other + " and " + original + " would both be " + renamed + " in the float twin: rename one");
      }
    }
  }

  private static boolean isDeclared(SimpleName name) {
    Node parent = name.getParentNode().orElseThrow();
    return parent instanceof VariableDeclarator || parent instanceof Parameter || parent instanceof MethodDeclaration
        || parent instanceof TypeDeclaration || parent instanceof EnumConstantDeclaration;
  }

  private static boolean isOfMath(MethodCallExpr call) {
    return call.getScope().filter(Expression::isNameExpr).map(scope -> scope.asNameExpr().getNameAsString())
        .filter(name -> name.equals("Math") || name.equals("StrictMath")).isPresent();
  }

  private boolean staysDouble(Node node) {
    return stayDouble.contains(Source.firstToken(node));
  }

  private IllegalArgumentException noTwin(JavaToken token, String reason) {
    return source.error(token, reason + ". Compute it from the constants of Double, put "
        + Marker.STAYS_DOUBLE.usage() + " above it, or write the float twin by hand");
  }
}
