package dev.lanewise.codegen.vecmath;

import static java.util.Map.entry;

import dev.lanewise.codegen.vecmath.Step.Assignment;
import dev.lanewise.codegen.vecmath.Step.Block;
import dev.lanewise.codegen.vecmath.Step.Guard;
import dev.lanewise.codegen.vecmath.Value.Operand;
import dev.lanewise.codegen.vecmath.Value.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Writes the body of a function's vector loop. It is one flat method, since vectors that cross a call that is not
 * inlined become objects. Two vectors, the streams, can go through each step side by side, so that the processor
 * has other work while it waits for a result.
 */
final class VectorWriter {
  /**
   * The operations go through {@code lanewise}, since methods like {@code add} give the compiler more to inline. A #
   * stands for the result's type.
   */
  private static final Map<String, String> SPELLINGS = Map.ofEntries(
      entry("+", "%s.lanewise(ADD, %s)"),
      entry("-", "%s.lanewise(SUB, %s)"),
      entry("*", "%s.lanewise(MUL, %s)"),
      entry("/", "%s.lanewise(DIV, %s)"),
      entry("unary -", "%s.lanewise(NEG)"),
      entry("&", "%s.lanewise(AND, %s)"),
      entry("|", "%s.lanewise(OR, %s)"),
      entry("^", "%s.lanewise(XOR, %s)"),
      entry("<<", "%s.lanewise(LSHL, %s)"),
      entry(">>", "%s.lanewise(ASHR, %s)"),
      entry(">>>", "%s.lanewise(LSHR, %s)"),
      entry("<", "%s.compare(LT, %s)"),
      entry("<=", "%s.compare(LE, %s)"),
      entry(">", "%s.compare(GT, %s)"),
      entry(">=", "%s.compare(GE, %s)"),
      entry("==", "%s.compare(EQ, %s)"),
      entry("!=", "%s.compare(NE, %s)"),
      entry("&&", "%s.and(%s)"),
      entry("||", "%s.or(%s)"),
      entry("unary !", "%s.not()"),
      entry("?:", "%3$s.blend(%2$s, %1$s)"),
      entry("Math.abs", "%s.lanewise(ABS)"),
      entry("Math.sqrt", "%s.lanewise(SQRT)"),
      entry("Primitives.fma", "%s.lanewise(FMA, %s, %s)"),
      entry("Primitives.bits", "%s.reinterpretAs#s()"),
      entry("Primitives.fromBits", "%s.reinterpretAs#s()"));

  /** The operations that take and give a float's value just the same in a double's lane. */
  private static final Set<String> SAME_WHEN_WIDENED =
      Set.of("unary -", "Math.abs", "?:", "<", "<=", ">", ">=", "==", "!=");

  /** The shift that takes a long's lowest bits into the exponent of a double. */
  private static final int INTO_EXPONENT = 52;

  private final Map<String, String> constantNames = new LinkedHashMap<>();
  private final List<String> constants = new ArrayList<>();
  private final Set<String> tables = new LinkedHashSet<>();
  private final List<String> body = new ArrayList<>();
  private final Layout layout;
  private final int streams;
  private final boolean convertsMasks;

  VectorWriter(Function function, Block block, Layout layout, int streams) {
    this.layout = layout;
    this.streams = streams;
    this.convertsMasks = block.steps().stream().anyMatch(this::comparesIntegers);
    for (int i = 0; i < function.inputs().size(); i++) {
      String input = function.inputs().get(i);
      String array = function.arrayOfInput(i);
      each(s -> "var %s_%d = %s;".formatted(input, s, layout.load(place(array, s))));
    }
    List<Operand> results = block.results().stream().map(result -> beforeCast(result, block)).toList();
    write(Block.of(block.steps(), results).steps());
    for (int i = 0; i < function.outputs().size(); i++) {
      Operand result = results.get(i);
      String array = function.arrayOfOutput(i);
      each(s -> layout.store(vector(result, s), place(array, s)) + ";");
    }
  }

  /** The declarations of the constant vectors. */
  List<String> constants() {
    return constants;
  }

  /** The declarations of the tables' vectors. */
  List<String> tables() {
    return tables.stream().map(name -> "LongVector %s = Lanes.repeat(%s);".formatted(name.replace('.', '_'), name))
        .toList();
  }

  /** The statements of one round of the loop. */
  List<String> body() {
    return body;
  }

  /** How many vectors a round takes. */
  int streams() {
    return streams;
  }

  /** The numbers of the streams after the first. */
  List<Integer> laterStreams() {
    return IntStream.range(1, streams).boxed().toList();
  }

  /** The double that a result is a cast of, since storing narrows it anyway. Otherwise the result itself. */
  private static Operand beforeCast(Operand result, Block block) {
    for (Step step : block.steps()) {
      if (step instanceof Assignment cast && cast.result().equals(result) && isCast(cast, Type.DOUBLE, Type.FLOAT)) {
        return (Operand) cast.arguments().get(0);
      }
    }
    return result;
  }

  private static boolean isCast(Assignment step, Type from, Type to) {
    return step.operation().name().equals("cast") && step.result().type() == to
        && ((Operand) step.arguments().get(0)).type() == from;
  }

  /** All guards become one test, so that one rehearsal with rare arguments shows the compiler every branch. */
  private void write(List<Step> steps) {
    List<Operand> conditions = new ArrayList<>();
    long guards = steps.stream().filter(Guard.class::isInstance).count();
    for (Step step : steps) {
      if (step instanceof Assignment assignment) {
        each(s -> "var " + vector(assignment.result(), s) + " = " + spell(assignment, s) + ";");
      } else if (step instanceof Guard guard) {
        conditions.add(guard.ordinary());
        if (conditions.size() == guards) {
          String all = conditions.stream().distinct()
              .flatMap(condition -> IntStream.range(0, streams).mapToObj(s -> vector(condition, s)))
              .reduce((a, b) -> exactMask(a) + ".and(" + b + ")").orElseThrow();
          body.addAll(List.of("if (!(" + exactMask(all) + ".allTrue() & proceeds)) {", "  return i;", "}"));
        }
      }
    }
  }

  /**
   * Casts the receiver of an operation to its exact class. Otherwise C2 guesses the class from a profile. Once other
   * kernels have run, JDK 17 no longer trusts such guesses in a long loop, adds a real call beside each, and so boxes.
   */
  private String exact(Operand receiver, String vector) {
    return receiver.type() == Type.BOOLEAN
        ? exactMask(vector)
        : "Lanes." + lane(receiver).name() + "_TYPE.cast(" + vector + ")";
  }

  /** A mask of integers has to be converted, and JDK 17 boxes that conversion if the masks are cast. */
  private String exactMask(String mask) {
    return convertsMasks ? mask : "Lanes." + layout.real().name() + "_MASK_TYPE.cast(" + mask + ")";
  }

  private boolean comparesIntegers(Step step) {
    return step instanceof Assignment assignment && assignment.result().type() == Type.BOOLEAN
        && assignment.arguments().get(0) instanceof Operand first && first.type() == layout.integer();
  }

  private Type lane(Operand operand) {
    return operand.type() == layout.integer() ? layout.integer() : layout.real();
  }

  private String spell(Assignment step, int stream) {
    String name = step.operation().name();
    List<Value> arguments = step.arguments();
    if (name.equals("Primitives.lookUp")) {
      return lookUp((Table) arguments.get(0), vector((Operand) arguments.get(1), stream), step);
    }
    if (layout == Layout.WIDENED && isCast(step, Type.FLOAT, Type.DOUBLE)) {
      return vector((Operand) arguments.get(0), stream);
    }
    if (layout == Layout.WIDENED && isCast(step, Type.DOUBLE, Type.FLOAT)) {
      return Layout.rounded(vector((Operand) arguments.get(0), stream));
    }
    if (!SPELLINGS.containsKey(name) || (name.equals("?:") && step.result().type() == layout.integer())) {
      throw new Unsupported(step.origin(), "vectors cannot do this, so it belongs behind a guard");
    }
    boolean shift = name.startsWith("<<") || name.startsWith(">>");
    List<String> texts = new ArrayList<>();
    for (Value argument : arguments) {
      Operand operand = (Operand) argument;
      boolean count = shift && !texts.isEmpty() && operand.constant();
      if (!count && !fits(operand, name)) {
        throw new Unsupported(step.origin(),
            "these vectors compute with " + layout.integer() + "s and " + layout.real() + "s only");
      }
      texts.add(count ? operand.text() : vector(operand, stream));
    }
    Type result = step.result().type();
    int receiver = name.equals("?:") ? 2 : 0;
    texts.set(receiver, exact((Operand) arguments.get(receiver), texts.get(receiver)));
    return SPELLINGS.get(name).replace("#", result.capitalized()).formatted(texts.toArray())
        + (comparesIntegers(step) ? ".cast(" + species(layout.real()) + ")" : "");
  }

  private boolean fits(Operand operand, String operation) {
    if (operand.type() == Type.BOOLEAN) {
      return !operand.constant();
    }
    return operand.type() == layout.real() || operand.type() == layout.integer()
        || (layout == Layout.WIDENED && operand.type() == Type.FLOAT && SAME_WHEN_WIDENED.contains(operation));
  }

  /** One permutation where the compiler is good at that, and otherwise three blends. Only one of them is compiled. */
  private String lookUp(Table table, String index, Assignment step) {
    if (table.operands().size() != 4) {
      throw new Unsupported(step.origin(), "a table must have four entries");
    }
    tables.add(table.name());
    List<String> entries = table.operands().stream().map(entry -> vector(entry, 0)).toList();
    String odd = bitMask(index, 1);
    String permuted = "%s.lanewise(AND, %s).selectFrom(%s).reinterpretAsDoubles()".formatted(index, longs(3),
        table.name().replace('.', '_'));
    String lower = blend(entries.get(0), entries.get(1), odd);
    String upper = blend(entries.get(2), entries.get(3), odd);
    return "Lanes.PERMUTES ? " + permuted + " : " + blend(lower, upper, bitMask(index, 2));
  }

  private String blend(String unset, String set, String mask) {
    return "%s.blend(%s, %s)".formatted(exactIfSingle(Type.DOUBLE, unset), set, mask);
  }

  /** Casts a vector of a look-up. The longest loops of two streams leave C1 no room for that. */
  private String exactIfSingle(Type lane, String vector) {
    return streams == 1 ? "Lanes." + lane.name() + "_TYPE.cast(" + vector + ")" : vector;
  }

  /**
   * Declares the mask of the lanes that have a bit set, unless another look-up did. The bit is moved into the exponent
   * and compared as a double, since a mask of longs would have to be converted, which cannot take casts.
   */
  private String bitMask(String index, int bit) {
    String mask = index + "_has" + bit;
    String moved = exactIfSingle(Type.LONG, index) + ".lanewise(LSHL, " + INTO_EXPONENT + ")";
    String alone = exactIfSingle(Type.LONG, moved) + ".lanewise(AND, " + longs((long) bit << INTO_EXPONENT) + ")";
    String number = exactIfSingle(Type.LONG, alone) + ".reinterpretAsDoubles()";
    String declaration = "var %s = Lanes.PERMUTES ? null : %s.compare(GT, %s);".formatted(mask,
        exactIfSingle(Type.DOUBLE, number), vector(new Operand(Type.DOUBLE, "0.0", true), 0));
    if (!body.contains(declaration)) {
      body.add(declaration);
    }
    return mask;
  }

  private String longs(long value) {
    return vector(new Operand(Type.LONG, value + "L", true), 0);
  }

  private String vector(Operand operand, int stream) {
    if (!operand.constant()) {
      return operand.text() + "_" + stream;
    }
    Type lane = lane(operand);
    String type = lane.capitalized() + "Vector";
    return constant(type, type + ".broadcast(" + species(lane) + ", " + operand.text() + ")");
  }

  private static String species(Type lane) {
    return "Lanes." + lane.name() + "S";
  }

  private String constant(String type, String value) {
    if (!constantNames.containsKey(value)) {
      constantNames.put(value, "C" + constants.size());
      constants.add(type + " " + constantNames.get(value) + " = " + value + ";");
    }
    return constantNames.get(value);
  }

  private static String place(String array, int stream) {
    return array + ", off" + Function.capitalized(array) + (stream == 0 ? " + i" : " + gap" + stream + " + i");
  }

  private void each(IntFunction<String> statement) {
    IntStream.range(0, streams).mapToObj(statement).forEach(body::add);
  }
}
