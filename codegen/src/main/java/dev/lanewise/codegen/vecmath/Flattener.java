package dev.lanewise.codegen.vecmath;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.DoubleLiteralExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.lanewise.codegen.vecmath.Operation.Intrinsic;
import dev.lanewise.codegen.vecmath.Step.Block;
import dev.lanewise.codegen.vecmath.Value.Operand;
import dev.lanewise.codegen.vecmath.Value.Struct;
import dev.lanewise.codegen.vecmath.Value.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Runs through a method with symbols for its arguments, and records on a {@link Tape} what it does. Helpers are inlined,
 * loops unrolled and records taken apart on the way.
 */
final class Flattener {
  /** What to do about guards. */
  interface Target {
    /** For vector code: a guard is only its condition, and so a method with guards is inlined like any other. */
    Target VECTOR = (method, self, arguments) -> Optional.empty();

    /** The name of a flat copy of a method with guards, which takes the primitives of self and the arguments. */
    Optional<String> outOfLine(MethodDeclaration method, Optional<Struct> self, List<Value> arguments);
  }

  private static final String THIS = "this";

  private final Library library;
  private final Target target;
  private final Tape tape;
  private final Map<String, Value> variables;

  /** Whether Java might skip the code at hand, which flat code runs all the same. */
  private final boolean speculative;

  private Flattener(Library library, Target target, Tape tape, Map<String, Value> variables, boolean speculative) {
    this.library = library;
    this.target = target;
    this.tape = tape;
    this.variables = variables;
    this.speculative = speculative;
  }

  /** Records a call of a method, and returns its result. */
  static Value flatten(Library library, Target target, Tape tape, MethodDeclaration method, Optional<Struct> self,
      List<Value> arguments) {
    return new Flattener(library, target, tape, Map.of(), false).inline(method, self, arguments);
  }

  private Value inline(MethodDeclaration method, Optional<Struct> self, List<Value> arguments) {
    Map<String, Value> scope = new HashMap<>();
    self.ifPresent(struct -> {
      scope.put(THIS, struct);
      bind(struct.type().getParameters(), struct.components(), scope);
    });
    bind(method.getParameters(), arguments, scope);
    Flattener body = new Flattener(library, target, tape, scope, speculative);
    List<Statement> statements = method.getBody().orElseThrow().getStatements();
    statements.subList(0, statements.size() - 1).forEach(body::execute);
    return body.evaluate(returned(statements.get(statements.size() - 1)), method.getType());
  }

  private void bind(List<Parameter> parameters, List<Value> values, Map<String, Value> scope) {
    for (int i = 0; i < parameters.size(); i++) {
      scope.put(parameters.get(i).getNameAsString(), convert(values.get(i), parameters.get(i).getType()));
    }
  }

  // Statements

  private void execute(Statement statement) {
    if (statement instanceof ExpressionStmt line) {
      assign(line.getExpression());
    } else if (statement instanceof IfStmt guard && !guard.hasElseBranch()) {
      guard(guard.getCondition(), returned(guard.getThenStmt()), statement);
    } else if (statement instanceof ForStmt loop && loop.getCompare().isPresent()) {
      unroll(loop);
    } else {
      throw new Unsupported(statement, "only declarations, assignments, guards and for loops are supported");
    }
  }

  private static Expression returned(Statement statement) {
    if (statement instanceof BlockStmt block && block.getStatements().size() == 1) {
      return returned(block.getStatement(0));
    }
    if (statement instanceof ReturnStmt exit && exit.getExpression().isPresent()) {
      return exit.getExpression().orElseThrow();
    }
    throw new Unsupported(statement, "a single return statement is needed here");
  }

  private void assign(Expression expression) {
    if (expression instanceof VariableDeclarationExpr declaration) {
      for (VariableDeclarator variable : declaration.getVariables()) {
        Expression value = variable.getInitializer().orElseThrow(() -> new Unsupported(variable, "it needs a value"));
        variables.put(variable.getNameAsString(), evaluate(value, variable.getType()));
      }
    } else if (expression instanceof AssignExpr assignment
        && variables.get(assignment.getTarget().toString()) instanceof Operand old) {
      Operand right = operand(assignment.getValue());
      Operand value = assignment.getOperator().toBinaryOperator()
          .map(operator -> tape.binary(operator.asString(), old, right, assignment)).orElse(right);
      variables.put(assignment.getTarget().toString(), tape.convert(value, old.type(), assignment));
    } else {
      throw new Unsupported(expression, "only a local number can be assigned, with = or an operator like +=");
    }
  }

  private void unroll(ForStmt loop) {
    loop.getInitialization().forEach(this::assign);
    while (goesOn(loop.getCompare().orElseThrow())) {
      (loop.getBody() instanceof BlockStmt block ? block.getStatements() : List.of(loop.getBody()))
          .forEach(this::execute);
      loop.getUpdate().forEach(this::assign);
    }
  }

  private boolean goesOn(Expression condition) {
    String truth = operand(condition).text();
    if (!truth.equals("true") && !truth.equals("false")) {
      throw new Unsupported(condition, "a loop must have a constant length");
    }
    return truth.equals("true");
  }

  private void guard(Expression condition, Expression result, Node place) {
    Operand ordinary = condition instanceof UnaryExpr not && not.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT
        ? operand(not.getExpression())
        : tape.unary("!", operand(condition), condition);
    if (speculative) {
      throw new Unsupported(place, "a method with a guard cannot be called inside ?:, && or ||");
    }
    tape.guard(ordinary, target == Target.VECTOR
        ? Block.EMPTY
        : new Flattener(library, target, tape.branch(), variables, false).rarePath(result));
  }

  /** What a guard returns. A ?: at the top stays lazy here, as further guards. */
  private Block rarePath(Expression result) {
    if (result instanceof ConditionalExpr choice) {
      guard(choice.getCondition(), choice.getThenExpr(), choice);
      return rarePath(choice.getElseExpr());
    }
    return tape.finish(evaluate(result).operands());
  }

  // Expressions

  /** Evaluates for a variable of a declared type. The arms of a ?: are widened first, since vectors cannot be. */
  private Value evaluate(Expression expression, com.github.javaparser.ast.type.Type declared) {
    if (expression instanceof ConditionalExpr choice) {
      return tape.select(operand(choice.getCondition()), speculating().evaluate(choice.getThenExpr(), declared),
          speculating().evaluate(choice.getElseExpr(), declared), choice);
    }
    return convert(evaluate(expression), declared);
  }

  private Value evaluate(Expression expression) {
    if (expression instanceof EnclosedExpr enclosed) {
      return evaluate(enclosed.getInner());
    } else if (expression instanceof IntegerLiteralExpr literal) {
      return Operand.of(literal.asNumber().intValue());
    } else if (expression instanceof LongLiteralExpr literal) {
      return new Operand(Type.LONG, literal.getValue(), true);
    } else if (expression instanceof DoubleLiteralExpr literal) {
      return new Operand(literal.getValue().matches(".*[fF]") ? Type.FLOAT : Type.DOUBLE, literal.getValue(), true);
    } else if (expression instanceof BooleanLiteralExpr literal) {
      return new Operand(Type.BOOLEAN, Boolean.toString(literal.getValue()), true);
    } else if (expression instanceof NameExpr name) {
      String text = name.getNameAsString();
      return variables.containsKey(text) ? variables.get(text) : constant(library.owner(text, name), text, name);
    } else if (expression instanceof FieldAccessExpr access) {
      return isClassName(access.getScope())
          ? constant(access.getScope().toString(), access.getNameAsString(), access)
          : member(evaluate(access.getScope()), access.getNameAsString())
              .orElseThrow(() -> new Unsupported(access, "there is no such component"));
    } else if (expression instanceof ArrayAccessExpr access && evaluate(access.getName()) instanceof Table table) {
      Operand index = operand(access.getIndex());
      return index.isKnownInt()
          ? table.operands().get(index.knownInt())
          : tape.apply(new Operation("[]", table.operands().get(0).type(), "%s[%s]"), List.of(table, index), access);
    } else if (expression instanceof UnaryExpr unary && unary.getOperator().asString().length() == 1) {
      return tape.unary(unary.getOperator().asString(), operand(unary.getExpression()), unary);
    } else if (expression instanceof BinaryExpr binary) {
      String operator = binary.getOperator().asString();
      Flattener right = operator.equals("&&") || operator.equals("||") ? speculating() : this;
      return tape.binary(operator, operand(binary.getLeft()), right.operand(binary.getRight()), binary);
    } else if (expression instanceof ConditionalExpr choice) {
      return tape.select(operand(choice.getCondition()), speculating().evaluate(choice.getThenExpr()),
          speculating().evaluate(choice.getElseExpr()), choice);
    } else if (expression instanceof CastExpr cast) {
      return convert(evaluate(cast.getExpression()), cast.getType());
    } else if (expression instanceof ObjectCreationExpr creation
        && library.type(creation.getTypeAsString(), creation).orElse(null) instanceof RecordDeclaration type) {
      return new Struct(type, IntStream.range(0, creation.getArguments().size())
          .mapToObj(i -> evaluate(creation.getArgument(i), type.getParameter(i).getType())).toList());
    } else if (expression instanceof MethodCallExpr call) {
      return call(call);
    }
    throw new Unsupported(expression, "this kind of expression is not supported");
  }

  private Operand operand(Expression expression) {
    if (evaluate(expression) instanceof Operand operand) {
      return operand;
    }
    throw new Unsupported(expression, "a number or a boolean is needed here");
  }

  private Flattener speculating() {
    return new Flattener(library, target, tape, variables, true);
  }

  private Value convert(Value value, com.github.javaparser.ast.type.Type declared) {
    Optional<Type> type = Library.primitive(declared);
    return type.isPresent() && value instanceof Operand operand ? tape.convert(operand, type.get(), declared) : value;
  }

  /** Classes are in upper camel case. Variables are not, and neither are constants. */
  private static boolean isClassName(Expression scope) {
    return scope instanceof NameExpr name && name.getNameAsString().matches("[A-Z].*[a-z].*");
  }

  private static Optional<Value> member(Value value, String name) {
    if (value instanceof Struct struct) {
      return struct.type().getParameterByName(name)
          .map(component -> struct.components().get(struct.type().getParameters().indexOf(component)));
    }
    return name.equals("length") ? Optional.of(Operand.of(value.operands().size())) : Optional.empty();
  }

  private Value constant(String owner, String name, Node place) {
    if (owner.equals("Double") || owner.equals("Float")) {
      Type real = owner.equals("Double") ? Type.DOUBLE : Type.FLOAT;
      return new Operand(name.matches(".*EXPONENT|SIZE") ? Type.INT : real, owner + "." + name, true);
    }
    VariableDeclarator field = library.type(owner, place).flatMap(type -> Library.constant(type, name))
        .orElseThrow(() -> new Unsupported(place, "this is no static final field of the package"));
    Flattener outside = new Flattener(library, target, tape, Map.of(), false);
    Expression value = field.getInitializer().orElseThrow(() -> new Unsupported(field, "it needs a value"));
    if (value instanceof ArrayInitializerExpr array) {
      return new Table(owner + "." + name, array.getValues().stream()
          .map(entry -> (Operand) outside.evaluate(entry, field.getType().getElementType())).toList());
    }
    return outside.evaluate(value, field.getType());
  }

  // Calls

  private Value call(MethodCallExpr call) {
    String name = call.getNameAsString();
    List<Value> arguments = call.getArguments().stream().map(this::evaluate).toList();
    Optional<Expression> scope = call.getScope();
    if (scope.isPresent() && !isClassName(scope.get())) {
      if (!(evaluate(scope.get()) instanceof Struct self)) {
        throw new Unsupported(call, "only records have methods");
      }
      return member(self, name).filter(component -> arguments.isEmpty())
          .orElseGet(() -> invoke(self.type(), self, arguments, call));
    }
    String owner = scope.map(Expression::toString).orElseGet(() -> library.owner(name, call));
    Optional<Intrinsic> intrinsic = Operation.intrinsic(owner + "." + name, arguments);
    if (intrinsic.isPresent()) {
      return intrinsic(intrinsic.get(), arguments, call);
    }
    TypeDeclaration<?> type =
        library.type(owner, call).orElseThrow(() -> new Unsupported(call, "the generator does not know this method"));
    return invoke(type, (Struct) variables.get(THIS), arguments, call);
  }

  private Value intrinsic(Intrinsic method, List<Value> arguments, MethodCallExpr call) {
    List<Value> converted = new ArrayList<>(arguments);
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i) instanceof Operand operand) {
        converted.set(i, tape.convert(operand, method.parameters().get(i), call));
      }
    }
    return tape.apply(Operation.call(method.name(), method.result(), converted.size()), converted, call);
  }

  private Value invoke(TypeDeclaration<?> type, Struct receiver, List<Value> loose, MethodCallExpr call) {
    MethodDeclaration method = Library.method(type, call.getNameAsString(), loose, call);
    Optional<Struct> self = method.isStatic() ? Optional.empty() : Optional.of(receiver);
    List<Value> arguments = IntStream.range(0, loose.size())
        .mapToObj(i -> loose.get(i) instanceof Operand
            ? evaluate(call.getArgument(i), method.getParameter(i).getType())
            : loose.get(i))
        .toList();
    Optional<String> copy = method.isAnnotationPresent("Plain")
        ? Optional.of(type.getFullyQualifiedName().orElseThrow() + "." + method.getName())
        : method.findFirst(IfStmt.class).flatMap(guard -> target.outOfLine(method, self, arguments));
    if (copy.isEmpty()) {
      return inline(method, self, arguments);
    }
    if (speculative) {
      throw new Unsupported(call, "a plain method, or one with a guard, cannot be called inside ?:, && or ||");
    }
    List<Value> primitives = new ArrayList<>(self.map(Struct::operands).orElse(List.of()));
    arguments.forEach(argument -> primitives.addAll(argument.operands()));
    Type result = Library.primitive(method.getType())
        .orElseThrow(() -> new Unsupported(method, "a plain method, or one with a guard, must return a number"));
    return tape.apply(Operation.call(copy.get(), result, primitives.size()), primitives, call);
  }
}
