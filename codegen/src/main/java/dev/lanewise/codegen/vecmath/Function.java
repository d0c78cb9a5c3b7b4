package dev.lanewise.codegen.vecmath;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.expr.MemberValuePair;
import dev.lanewise.codegen.vecmath.Value.Operand;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A function of the API.
 *
 * @param method its scalar source
 * @param inputs the names of its arguments
 * @param outputs the names of its results
 */
record Function(MethodDeclaration method, List<String> inputs, List<String> outputs) {
  static Function of(MethodDeclaration method, Library library) {
    List<String> inputs = names(method.getParameters());
    List<String> outputs = library.type(method.getTypeAsString(), method).orElse(null) instanceof RecordDeclaration pair
        ? names(pair.getParameters())
        : List.of(inputs.size() == 1 ? "y" : "z");
    if (inputs.isEmpty() || inputs.size() + outputs.size() > 3) {
      throw new Unsupported(method.getName(), "a function needs an argument, and at most three arguments and results");
    }
    if (!method.getParameter(0).getTypeAsString().matches("double|float")) {
      throw new Unsupported(method.getName(), "a function takes doubles or floats");
    }
    return new Function(method, inputs, outputs);
  }

  /** The type of its arguments and results. */
  Type type() {
    return Library.primitive(method.getParameter(0).getType()).orElseThrow();
  }

  /** Its name with its tier and type, unless those are accurate and double: "exp", "fast float exp". */
  String label() {
    return (fast() ? "fast " : "") + (type() == Type.FLOAT ? "float " : "") + name();
  }

  String name() {
    return method.getNameAsString();
  }

  String kernel() {
    return Arrays.stream(label().split(" ")).map(Function::capitalized).collect(joining("", "", "Kernel"));
  }

  boolean plainLoop() {
    return isMarked("plainLoop");
  }

  boolean fast() {
    return isMarked("fast");
  }

  private boolean isMarked(String flag) {
    return method.getAnnotationByName("Exported").orElseThrow().findAll(MemberValuePair.class).stream()
        .anyMatch(pair -> pair.toString().equals(flag + " = true"));
  }

  /** The arguments as variables of flat code. */
  List<Value> arguments() {
    return inputs.stream().<Value>map(input -> new Operand(type(), input, false)).toList();
  }

  /** Which of a kernel's three arrays holds an argument. They fill the arrays from the front. */
  String arrayOfInput(int i) {
    return List.of("a", "b").get(i);
  }

  /** Which holds a result. They fill the arrays from the back. */
  String arrayOfOutput(int i) {
    return List.of("b", "c").get(2 - outputs.size() + i);
  }

  static String capitalized(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  private static List<String> names(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::getNameAsString).toList();
  }
}
