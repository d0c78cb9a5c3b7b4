package dev.lanewise.codegen.vecmath;

import com.github.javaparser.ast.Node;
import dev.lanewise.codegen.vecmath.Step.Assignment;
import dev.lanewise.codegen.vecmath.Step.Block;
import dev.lanewise.codegen.vecmath.Step.Guard;
import dev.lanewise.codegen.vecmath.Value.Operand;
import dev.lanewise.codegen.vecmath.Value.Struct;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Records operations as steps, with Java's rules for their types. It never reorders arithmetic: it only keeps constant
 * expressions out of the steps, and records nothing twice.
 */
final class Tape {
  private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");

  private final List<Step> steps = new ArrayList<>();

  /** The variable for each expression so far. */
  private final Map<String, Operand> known;

  Tape() {
    this(new HashMap<>());
  }

  private Tape(Map<String, Operand> known) {
    this.known = known;
  }

  /** A tape for a side path, which sees this one's variables. */
  Tape branch() {
    return new Tape(new HashMap<>(known));
  }

  Block finish(List<Operand> results) {
    return Block.of(steps, results);
  }

  void guard(Operand ordinary, Block rare) {
    steps.add(new Guard(ordinary, rare));
  }

  Operand apply(Operation operation, List<Value> arguments, Node origin) {
    String expression = operation.spell(arguments);
    if (arguments.stream().flatMap(argument -> argument.operands().stream()).allMatch(Operand::constant)) {
      return new Operand(operation.result(), "(" + expression + ")", true);
    }
    if (!known.containsKey(expression)) {
      Operand result = new Operand(operation.result(), "v" + known.size(), false);
      known.put(expression, result);
      steps.add(new Assignment(result, operation, arguments, origin));
      if (operation.name().equals("Primitives.fromBits")) {
        known.put("Primitives.bits(" + result.text() + ")", (Operand) arguments.get(0));
      }
    }
    return known.get(expression);
  }

  Operand convert(Operand operand, Type type, Node origin) {
    if (operand.type() == type) {
      return operand;
    }
    if (operand.isKnownInt()) {
      return new Operand(type, operand.text().replaceFirst("\\d+", "$0" + type.suffix()), true);
    }
    return apply(new Operation("cast", type, "(" + type + ") %s"), List.of(operand), origin);
  }

  Operand unary(String operator, Operand operand, Node origin) {
    if (operator.equals("-") && operand.isKnownInt()) {
      return Operand.of(-operand.knownInt());
    }
    return apply(new Operation("unary " + operator, operand.type(), operator + "%s"), List.of(operand), origin);
  }

  Operand binary(String operator, Operand left, Operand right, Node origin) {
    if (left.isKnownInt() && right.isKnownInt()) {
      return fold(operator, left.knownInt(), right.knownInt(), origin);
    }
    if (operator.startsWith("<<") || operator.startsWith(">>")) {
      return apply(Operation.infix(operator, left.type()), List.of(left, right), origin);
    }
    Type common = wider(left, right);
    return apply(Operation.infix(operator, COMPARISONS.contains(operator) ? Type.BOOLEAN : common),
        List.of(convert(left, common, origin), convert(right, common, origin)), origin);
  }

  /** {@code condition ? yes : no}, of which both have been computed. Records are chosen component by component. */
  Value select(Operand condition, Value yes, Value no, Node origin) {
    if (yes instanceof Struct first && no instanceof Struct second) {
      return new Struct(first.type(), IntStream.range(0, first.components().size())
          .mapToObj(i -> select(condition, first.components().get(i), second.components().get(i), origin)).toList());
    }
    if (yes instanceof Operand first && no instanceof Operand second) {
      Type common = wider(first, second);
      return apply(new Operation("?:", common, "%s ? %s : %s"),
          List.of(condition, convert(first, common, origin), convert(second, common, origin)), origin);
    }
    throw new Unsupported(origin, "only numbers and records can be chosen");
  }

  private static Type wider(Operand a, Operand b) {
    return a.type().widensTo(b.type()) ? b.type() : a.type();
  }

  private static Operand fold(String operator, int a, int b, Node origin) {
    return switch (operator) {
      case "+" -> Operand.of(a + b);
      case "-" -> Operand.of(a - b);
      case "*" -> Operand.of(a * b);
      case "/" -> Operand.of(a / b);
      case "%" -> Operand.of(a % b);
      case "<" -> truth(a < b);
      case "<=" -> truth(a <= b);
      case ">" -> truth(a > b);
      case ">=" -> truth(a >= b);
      default -> throw new Unsupported(origin, "this operator is not supported between two constant ints");
    };
  }

  private static Operand truth(boolean value) {
    return new Operand(Type.BOOLEAN, Boolean.toString(value), true);
  }
}
