package dev.lanewise.codegen.netlib;

import com.github.javaparser.ast.body.MethodDeclaration;
import dev.lanewise.codegen.Routine;
import dev.lanewise.codegen.Routine.Parameter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * The pieces of a method that has F2J's signature and calls a routine of {@code Lapack}. F2J's arguments are LAPACKE's
 * without the layout, then the workspace, then info.
 */
final class FortranMethod {
  private static final Map<String, String> WORKSPACE =
      Map.of("double[]", "work", "float[]", "work", "int[]", "iwork", "boolean[]", "bwork");

  private final Routine routine;
  private final Signature signature;
  private final List<Parameter> parameters = new ArrayList<>();
  private final List<String> before = new ArrayList<>();
  private final List<String> arguments = new ArrayList<>();
  private final List<String> after = new ArrayList<>();
  private final List<String> queries = new ArrayList<>();

  /**
   * Pairs our parameters with F2J's.
   *
   * @param sizes the methods of {@code WorkSizes}, by name
   * @throws IllegalArgumentException if the parameters do not fit, or a size is missing
   */
  FortranMethod(Routine routine, Signature signature, Map<String, MethodDeclaration> sizes) {
    this.routine = routine;
    this.signature = signature;
    Iterator<String> types = signature.types().iterator();
    for (Parameter ours : routine.withoutOffsets()) {
      if (ours.type().equals("Layout")) {
        arguments.add("Layout.COL_MAJOR");
      } else if (ours.name().equals("superb")) {
        arguments.add("work, offWork + 1"); // LAPACKE copies it from there.
      } else {
        pass(ours, types.hasNext() ? types.next() : "nothing");
      }
    }
    types.forEachRemaining(this::addToEnd);
    if (hasQuery()) {
      answerQueries(sizes);
    }
  }

  String name() {
    return routine.name();
  }

  String result() {
    return signature.result();
  }

  String parameters() {
    return Routine.list(parameters, Parameter::declaration);
  }

  /** Returns the statements that check and convert the arguments. */
  List<String> before() {
    return before;
  }

  String call() {
    return "Lapack.getInstance()." + name() + "(" + String.join(", ", arguments) + ")";
  }

  /** Returns the statements that hand results back. */
  List<String> after() {
    return after;
  }

  boolean hasQuery() {
    return has("lwork");
  }

  /** Returns the condition under which the call only asks for the size of the workspace. */
  String isQuery() {
    return String.join(" || ", queries);
  }

  boolean hasInfo() {
    return has("info");
  }

  String returning() {
    return result().equals("void") ? "" : "return ";
  }

  private void pass(Parameter ours, String type) {
    String name = ours.name();
    add(type, name);
    if (type.equals(ours.type())) {
      arguments.add(Routine.list(Signature.withOffset(ours), Parameter::name));
    } else if (type.equals("String")) {
      before.add("%s %sFlag = %s;".formatted(ours.type(), name, Forward.flag(name(), ours)));
      arguments.add(name + "Flag");
    } else if (type.equals(ours.type().replace("[]", "W"))) {
      before.add("%s %sCell = {%s.val};".formatted(ours.type(), name, notNull(name)));
      arguments.add(name + "Cell, 0");
      after.add("%s.val = %1$sCell[0];".formatted(name));
    } else if (type.equals("Object")) {
      arguments.add("MethodSelector.of(\"%s\", sortFlag, %s)".formatted(name(), name));
    } else {
      throw new IllegalArgumentException(name() + " has " + ours.declaration() + " where F2J has " + type);
    }
  }

  /** Names one of the parameters that only Fortran has. */
  private void addToEnd(String type) {
    String previous = parameters.get(Math.max(0, parameters.size() - 2)).name();
    if (type.equals("intW")) {
      add(type, "info");
      before.add(notNull("info") + ";");
    } else if (type.equals("int") && WORKSPACE.containsValue(previous)) {
      add(type, "l" + previous);
      queries.add("l" + previous + " == WorkArrays.QUERY");
    } else if (WORKSPACE.containsKey(type)) {
      add(type, WORKSPACE.get(type));
    } else {
      throw new IllegalArgumentException(name() + " lacks a parameter of the type " + type + ", which F2J has");
    }
  }

  private void answerQueries(Map<String, MethodDeclaration> sizes) {
    String family = name().substring(1);
    if (!sizes.containsKey(family)) {
      throw new IllegalArgumentException(name() + " needs a method " + family + " in WorkSizes");
    }
    sizes.get(family).getParameters().stream().filter(size -> size.getType().isPrimitiveType())
        .forEach(size -> before.add("Checks.atLeast(\"%s\", \"%s\", %2$s, 0);".formatted(name(), size.getName())));
    boolean hasSuperb = routine.parameters().stream().anyMatch(ours -> ours.name().equals("superb"));
    before.add("WorkArrays.check(\"%s\", \"work\", Checks.length(work), offWork, lwork, %s, %s);".formatted(name(),
        hasSuperb ? "Math.min(m, n)" : "1", isQuery()));
    after.add("WorkArrays.report(work, offWork, " + callOf(sizes.get(family)) + ");");
    if (has("liwork")) {
      before.add("WorkArrays.check(\"%s\", \"iwork\", Checks.length(iwork), offIwork, liwork, 1, %s);".formatted(name(),
          isQuery()));
    }
    if (has("iwork") && sizes.containsKey(family + "Integers")) {
      after.add("WorkArrays.report(iwork, offIwork, " + callOf(sizes.get(family + "Integers")) + ");");
    } else if (has("liwork")) {
      throw new IllegalArgumentException(name() + " needs a method " + family + "Integers in WorkSizes");
    }
  }

  /** A method of {@code WorkSizes} names the arguments that it needs. */
  private static String callOf(MethodDeclaration size) {
    return "WorkSizes." + size.getName() + "(" + String.join(", ", size.getParameters().stream()
        .map(p -> p.getNameAsString() + (p.getType().isPrimitiveType() ? "" : "Flag")).toList()) + ")";
  }

  private void add(String type, String name) {
    parameters.addAll(Signature.withOffset(new Parameter(type, name)));
  }

  private boolean has(String name) {
    return parameters.stream().anyMatch(parameter -> parameter.name().equals(name));
  }

  private String notNull(String name) {
    return "Checks.notNull(\"%s\", \"%s\", %2$s)".formatted(name(), name);
  }
}
