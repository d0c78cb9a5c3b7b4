package dev.lanewise.codegen.vecmath;

import com.github.javaparser.ast.body.RecordDeclaration;
import java.util.List;

/** What an expression stands for while the generator runs through a function. */
sealed interface Value {
  /** The primitives that it is made of. */
  List<Operand> operands();

  /**
   * A primitive.
   *
   * @param text the name of a variable, or a constant expression that needs no more parentheses
   */
  record Operand(Type type, String text, boolean constant) implements Value {
    static Operand of(int value) {
      return new Operand(Type.INT, value < 0 ? "(" + value + ")" : Integer.toString(value), true);
    }

    /** Whether it is an int whose value the generator knows: a loop counter, an index. */
    boolean isKnownInt() {
      return type == Type.INT && text.matches("\\d+|\\(-\\d+\\)");
    }

    int knownInt() {
      return Integer.parseInt(text.replaceAll("[()]", ""));
    }

    @Override
    public List<Operand> operands() {
      return List.of(this);
    }
  }

  /** An instance of a record, which exists only as its components. */
  record Struct(RecordDeclaration type, List<Value> components) implements Value {
    @Override
    public List<Operand> operands() {
      return components.stream().flatMap(component -> component.operands().stream()).toList();
    }
  }

  /** A constant array, with the name of its field. */
  record Table(String name, List<Operand> operands) implements Value {}
}
