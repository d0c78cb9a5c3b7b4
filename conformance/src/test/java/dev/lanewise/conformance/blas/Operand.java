package dev.lanewise.conformance.blas;

import java.util.Locale;
import java.util.stream.LongStream;

/**
 * An array argument, and the cells in which a call keeps its elements. It finds them one by one from the definition of
 * the storage, and so shares no formula for a length with the library.
 */
record Operand(String name, Storage storage, Size rows, Size columns, boolean isTriangle, boolean isOutput) {
  /** A number of rows or columns, which follows from a call's sizes and flags. */
  interface Size {
    int in(Call call);
  }

  /** Receives a cell, counted from the offset, and whether it lies on the main diagonal. */
  interface CellVisitor {
    void visit(long cell, boolean diagonal);
  }

  enum Storage {
    VECTOR,
    /** A vector that is empty unless its stride is positive. */
    FORWARD_VECTOR,
    /** The flag of a modified rotation, and the elements of H that it does not imply. */
    ROTATION,
    DENSE,
    BAND,
    PACKED
  }

  static Operand vector(String name, Size length) {
    return new Operand(name, Storage.VECTOR, length, call -> 1, false, false);
  }

  static Operand forwardVector(String name, Size length) {
    return new Operand(name, Storage.FORWARD_VECTOR, length, call -> 1, false, false);
  }

  static Operand rotation(String name) {
    return new Operand(name, Storage.ROTATION, call -> 5, call -> 1, false, false);
  }

  static Operand general(String name, Size rows, Size columns) {
    return new Operand(name, Storage.DENSE, rows, columns, false, false);
  }

  static Operand band(String name, Size rows, Size columns) {
    return new Operand(name, Storage.BAND, rows, columns, false, false);
  }

  static Operand triangle(String name, Size order) {
    return new Operand(name, Storage.DENSE, order, order, true, false);
  }

  static Operand bandTriangle(String name, Size order) {
    return new Operand(name, Storage.BAND, order, order, true, false);
  }

  static Operand packed(String name, Size order) {
    return new Operand(name, Storage.PACKED, order, order, true, false);
  }

  /** Returns this as an array that the routine writes. */
  Operand out() {
    return new Operand(name, storage, rows, columns, isTriangle, true);
  }

  boolean hasStride() {
    return storage == Storage.VECTOR || storage == Storage.FORWARD_VECTOR;
  }

  boolean hasLeadingDimension() {
    return storage == Storage.DENSE || storage == Storage.BAND;
  }

  String offsetName() {
    return "off" + capitalized();
  }

  /** Returns the name of the stride or leading dimension. */
  String stepName() {
    return hasStride() ? "inc" + capitalized() : "ld" + name;
  }

  int leastLeadingDimension(Call call) {
    return storage == Storage.BAND ? below(call) + above(call) + 1
        : Math.max(1, (call.is("layout", "COL_MAJOR") ? rows : columns).in(call));
  }

  /** Returns how many diagonals lie beside the main one in a triangle. */
  int reach(Call call) {
    return storage == Storage.BAND ? call.integer("k") : rows.in(call);
  }

  long[] cells(Call call) {
    LongStream.Builder cells = LongStream.builder();
    forEachCell(call, (cell, diagonal) -> cells.add(cell));
    return cells.build().toArray();
  }

  void forEachCell(Call call, CellVisitor visitor) {
    switch (storage) {
      case VECTOR, FORWARD_VECTOR -> forEachOfVector(call, visitor);
      case ROTATION -> LongStream.of(switch (call.integer("flag")) {
        case -2 -> new long[]{0};
        case 0 -> new long[]{0, 2, 3};
        case 1 -> new long[]{0, 1, 4};
        default -> new long[]{0, 1, 2, 3, 4};
      }).forEach(cell -> visitor.visit(cell, false));
      case DENSE, BAND, PACKED -> forEachOfMatrix(call, visitor);
    }
  }

  private void forEachOfVector(Call call, CellVisitor visitor) {
    long stride = call.integer(stepName());
    int n = storage == Storage.FORWARD_VECTOR && stride <= 0 ? 0 : rows.in(call);
    for (int i = 0; i < n; i++) {
      visitor.visit((stride < 0 ? i - (n - 1) : i) * stride, false);
    }
  }

  /** A line is a column, or a row in row-major. It has so many elements before and after the diagonal. */
  private void forEachOfMatrix(Call call, CellVisitor visitor) {
    boolean byColumns = call.is("layout", "COL_MAJOR");
    int lines = (byColumns ? columns : rows).in(call);
    int lineLength = (byColumns ? rows : columns).in(call);
    long before = byColumns ? above(call) : below(call);
    long after = byColumns ? below(call) : above(call);
    long ld = hasLeadingDimension() ? call.integer(stepName()) : 0;
    boolean unit = isTriangle && call.is("diag", "UNIT");
    long passed = 0;
    for (int line = 0; line < lines; line++) {
      for (long i = Math.max(0, line - before); i < Math.min(lineLength, line + after + 1); i++, passed++) {
        if (!unit || i != line) {
          visitor.visit(switch (storage) {
            case PACKED -> passed;
            case BAND -> line * ld + before + i - line;
            default -> line * ld + i;
          }, i == line);
        }
      }
    }
  }

  private int below(Call call) {
    if (isTriangle) {
      return call.is("uplo", "LOWER") ? reach(call) : 0;
    }
    return storage == Storage.BAND ? call.integer("kl") : rows.in(call);
  }

  private int above(Call call) {
    if (isTriangle) {
      return call.is("uplo", "UPPER") ? reach(call) : 0;
    }
    return storage == Storage.BAND ? call.integer("ku") : columns.in(call);
  }

  private String capitalized() {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }
}
