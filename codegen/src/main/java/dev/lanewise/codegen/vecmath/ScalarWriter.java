package dev.lanewise.codegen.vecmath;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.body.MethodDeclaration;
import dev.lanewise.codegen.vecmath.Step.Assignment;
import dev.lanewise.codegen.vecmath.Step.Block;
import dev.lanewise.codegen.vecmath.Step.Guard;
import dev.lanewise.codegen.vecmath.Value.Operand;
import dev.lanewise.codegen.vecmath.Value.Struct;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Writes a function as flat scalar methods. What a guard returns is a method of its own, and so is what follows the
 * last guard. The JIT compiler can then inline at least the guards into a loop.
 */
final class ScalarWriter implements Flattener.Target {
  private final Library library;
  private final List<String> lines = new ArrayList<>();
  private final List<String> entries = new ArrayList<>();
  private final IdentityHashMap<MethodDeclaration, String> copies = new IdentityHashMap<>();
  private int methods;

  ScalarWriter(Library library, Function function) {
    this.library = library;
    boolean single = function.outputs().size() == 1;
    Tape tape = new Tape();
    Value results = Flattener.flatten(library, this, tape, function.method(), Optional.empty(), function.arguments());
    List<Operand> parameters = function.arguments().stream().map(Operand.class::cast).toList();
    for (int i = 0; i < function.outputs().size(); i++) {
      entries.add(single ? function.name() : function.outputs().get(i));
      write("public", function.type(), entries.get(i), parameters, tape.finish(List.of(results.operands().get(i))));
    }
  }

  /** The source of all the methods. */
  List<String> lines() {
    return lines;
  }

  /** The name of the method for each result. */
  List<String> entries() {
    return entries;
  }

  @Override
  public Optional<String> outOfLine(MethodDeclaration method, Optional<Struct> self, List<Value> arguments) {
    if (method.isAnnotationPresent("Exported")) {
      Function other = Function.of(method, library);
      return Optional.of(other.kernel() + "." + other.name());
    }
    if (!copies.containsKey(method)) {
      copies.put(method, method.getNameAsString() + ++methods);
      List<Operand> parameters = new ArrayList<>();
      Optional<Struct> ownSelf = self.map(struct -> (Struct) asParameters(struct, parameters));
      List<Value> ownArguments = arguments.stream().map(argument -> asParameters(argument, parameters)).toList();
      Tape tape = new Tape();
      Value result = Flattener.flatten(library, this, tape, method, ownSelf, ownArguments);
      write("private", result.operands().get(0).type(), copies.get(method), parameters, tape.finish(result.operands()));
    }
    return Optional.of(copies.get(method));
  }

  /** A value of the same shape, made of new parameters. */
  private static Value asParameters(Value value, List<Operand> parameters) {
    if (value instanceof Struct struct) {
      return new Struct(struct.type(),
          struct.components().stream().map(component -> asParameters(component, parameters)).toList());
    }
    Operand parameter = new Operand(((Operand) value).type(), "p" + parameters.size(), false);
    parameters.add(parameter);
    return parameter;
  }

  private void write(String access, Type type, String name, List<Operand> parameters, Block block) {
    List<String> method = new ArrayList<>();
    method.add("%s static %s %s(%s) {".formatted(access, type, name,
        parameters.stream().map(parameter -> parameter.type() + " " + parameter.text()).collect(joining(", "))));
    int end = block.steps().size();
    int afterGuards =
        IntStream.range(0, end).filter(i -> block.steps().get(i) instanceof Guard).max().orElse(end - 1) + 1;
    for (Step step : block.steps().subList(0, afterGuards)) {
      if (step instanceof Assignment assignment) {
        method.add("  %s %s = %s;".formatted(assignment.result().type(), assignment.result().text(),
            assignment.operation().spell(assignment.arguments())));
      } else if (step instanceof Guard guard) {
        method.addAll(List.of("  if (!" + guard.ordinary().text() + ") {",
            "    return " + call(type, "rare", guard.rare()) + ";", "  }"));
      }
    }
    Block rest = Block.of(block.steps().subList(afterGuards, end), block.results());
    method.addAll(List.of("  return " + call(type, "common", rest) + ";", "}", ""));
    lines.addAll(method);
  }

  private String call(Type type, String kind, Block block) {
    if (block.steps().isEmpty()) {
      return block.results().get(0).text();
    }
    String name = kind + ++methods;
    write("private", type, name, block.inputs(), block);
    return name + block.inputs().stream().map(Operand::text).collect(joining(", ", "(", ")"));
  }
}
