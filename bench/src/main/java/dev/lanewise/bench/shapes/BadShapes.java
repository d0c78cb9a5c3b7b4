package dev.lanewise.bench.shapes;

/** A shapes file is wrong or ambiguous. The message says where and why. */
public final class BadShapes extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  BadShapes(String cause) {
    super(cause);
  }

  BadShapes(int line, String cause) {
    this("line " + line + ": " + cause);
  }

  BadShapes(int line, String column, String cause) {
    this("line " + line + ", column " + column + ": " + cause);
  }
}
