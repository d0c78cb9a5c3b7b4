package dev.lanewise.codegen.vecmath;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.vecmath.Value.Operand;
import dev.lanewise.codegen.vecmath.Value.Struct;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The parsed sources of one package, and what their names refer to. */
final class Library {
  private final Map<String, TypeDeclaration<?>> classes = new LinkedHashMap<>();

  Library(List<Source> sources) {
    for (Source source : sources) {
      source.parse().getTypes().forEach(type -> classes.put(type.getNameAsString(), type));
    }
  }

  /** The methods that are marked as functions of the API. */
  List<MethodDeclaration> exported() {
    return classes.values().stream().flatMap(type -> type.getMethods().stream())
        .filter(method -> method.isAnnotationPresent("Exported")).toList();
  }

  /** The class or record that a simple name means at a place. */
  Optional<TypeDeclaration<?>> type(String name, Node place) {
    for (TypeDeclaration<?> outer : around(place)) {
      for (Node member : outer.getMembers()) {
        if (member instanceof TypeDeclaration<?> inner && inner.getNameAsString().equals(name)) {
          return Optional.of(inner);
        }
      }
    }
    return Optional.ofNullable(classes.get(name));
  }

  /** The name of the class whose field or method is meant by a bare name: one around the place, or an import's. */
  String owner(String member, Node place) {
    for (TypeDeclaration<?> type : around(place)) {
      if (!type.getMethodsByName(member).isEmpty() || type.getFieldByName(member).isPresent()) {
        return type.getNameAsString();
      }
    }
    CompilationUnit file = place.findCompilationUnit().orElseThrow();
    return file.getImports().stream().filter(ImportDeclaration::isStatic).map(ImportDeclaration::getName)
        .filter(name -> name.getIdentifier().equals(member)).findFirst()
        .orElseThrow(() -> new Unsupported(place, "this name is neither declared here nor imported by name"))
        .getQualifier().orElseThrow().getIdentifier();
  }

  /** A static final field. */
  static Optional<VariableDeclarator> constant(TypeDeclaration<?> type, String name) {
    return type.getFieldByName(name).filter(FieldDeclaration::isStatic).filter(FieldDeclaration::isFinal).stream()
        .flatMap(field -> field.getVariables().stream()).filter(field -> field.getNameAsString().equals(name))
        .findFirst();
  }

  /** The overload that takes these arguments, and of several the narrowest. */
  static MethodDeclaration method(TypeDeclaration<?> type, String name, List<Value> arguments, Node place) {
    List<MethodDeclaration> overloads = type.getMethodsByName(name).stream()
        .filter(method -> method.getParameters().size() == arguments.size() && IntStream.range(0, arguments.size())
            .allMatch(i -> takes(method.getParameter(i), arguments.get(i))))
        .toList();
    return overloads.stream().filter(method -> overloads.stream().allMatch(other -> isAsNarrow(method, other)))
        .findFirst().orElseThrow(() -> new Unsupported(place, overloads.size() + " methods fit this call, not one"));
  }

  private static boolean isAsNarrow(MethodDeclaration method, MethodDeclaration other) {
    return IntStream.range(0, method.getParameters().size()).allMatch(i -> primitive(method.getParameter(i).getType())
        .map(type -> type.widensTo(primitive(other.getParameter(i).getType()).orElseThrow())).orElse(true));
  }

  /** The primitive type that a declaration names. */
  static Optional<Type> primitive(com.github.javaparser.ast.type.Type declared) {
    for (Type type : Type.values()) {
      if (type.toString().equals(declared.asString())) {
        return Optional.of(type);
      }
    }
    if (declared.isPrimitiveType()) {
      throw new Unsupported(declared, "this type is not supported");
    }
    return Optional.empty();
  }

  private static boolean takes(Parameter parameter, Value argument) {
    if (argument instanceof Operand operand) {
      return primitive(parameter.getType()).filter(operand.type()::widensTo).isPresent();
    }
    return argument instanceof Struct struct
        ? parameter.getTypeAsString().equals(struct.type().getNameAsString())
        : parameter.getType().isArrayType();
  }

  /** The types that enclose a place, from the inside out. */
  private static List<TypeDeclaration<?>> around(Node place) {
    List<TypeDeclaration<?>> types = new ArrayList<>();
    for (Node node = place; node != null; node = node.getParentNode().orElse(null)) {
      if (node instanceof TypeDeclaration<?> type) {
        types.add(type);
      }
    }
    return types;
  }
}
