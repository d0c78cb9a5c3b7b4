package dev.lanewise.codegen.vecmath;

import java.util.Locale;

/** The primitive types that functions may use. Each of the numbers widens to those after it. */
enum Type {
  BOOLEAN, INT, LONG, DOUBLE;

  boolean widensTo(Type other) {
    return this == other || (this != BOOLEAN && compareTo(other) < 0);
  }

  /** The keyword. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
