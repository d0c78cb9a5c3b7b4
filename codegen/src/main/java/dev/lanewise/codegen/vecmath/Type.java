package dev.lanewise.codegen.vecmath;

import java.util.Locale;

/** The primitive types that functions may use. Each of the numbers widens to those after it. */
enum Type {
  BOOLEAN, INT, LONG, FLOAT, DOUBLE;

  boolean widensTo(Type other) {
    return this == other || (this != BOOLEAN && compareTo(other) < 0);
  }

  /** What ends a literal of an integer in this type. */
  String suffix() {
    return switch (this) {
      case LONG -> "L";
      case FLOAT -> ".0f";
      case DOUBLE -> ".0";
      default -> "";
    };
  }

  /** The keyword as it opens the name of a class. */
  String capitalized() {
    return Function.capitalized(toString());
  }

  /** The keyword. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
