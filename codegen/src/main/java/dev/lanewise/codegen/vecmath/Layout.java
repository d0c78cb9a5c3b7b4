package dev.lanewise.codegen.vecmath;

import dev.lanewise.codegen.vecmath.Step.Assignment;
import dev.lanewise.codegen.vecmath.Step.Block;

/** What the lanes of a vector loop hold, and how they get from its arrays and back. */
enum Layout {
  DOUBLES(Type.DOUBLE, Type.LONG, "DoubleVector.fromArray(Lanes.DOUBLES, %s)", "Lanes.DOUBLE_TYPE.cast(%s)"),

  FLOATS(Type.FLOAT, Type.INT, "FloatVector.fromArray(Lanes.FLOATS, %s)", "Lanes.FLOAT_TYPE.cast(%s)"),

  /** For floats that are computed in doubles. Every float is held as the double of the same value. */
  WIDENED(Type.DOUBLE, Type.LONG, widened("Lanes.NARROW_TYPE.cast(FloatVector.fromArray(Lanes.NARROW, %s))"),
      "Lanes.NARROW_TYPE.cast(Lanes.DOUBLE_TYPE.cast(%s).convertShape(D2F, Lanes.NARROW, 0))");

  private final Type real;
  private final Type integer;
  private final String load;
  private final String storable;

  Layout(Type real, Type integer, String load, String storable) {
    this.real = real;
    this.integer = integer;
    this.load = load;
    this.storable = storable;
  }

  static Layout of(Function function, Block block) {
    if (function.type() == Type.DOUBLE) {
      return DOUBLES;
    }
    boolean widens = block.steps().stream()
        .anyMatch(step -> step instanceof Assignment assignment && assignment.result().type() == Type.DOUBLE);
    return widens ? WIDENED : FLOATS;
  }

  /** The type of the lanes that hold numbers. */
  Type real() {
    return real;
  }

  /** The type of those that hold their bits. */
  Type integer() {
    return integer;
  }

  /** The constant that says how many lanes there are. */
  String count() {
    return "Lanes." + real.name() + "_COUNT";
  }

  /** The vector at a place, which is an array and an index. */
  String load(String place) {
    return load.formatted(place);
  }

  String store(String vector, String place) {
    return storable.formatted(vector) + ".intoArray(" + place + ")";
  }

  /** Doubles, rounded to the nearest floats. */
  static String rounded(String vector) {
    return widened(WIDENED.storable.formatted(vector));
  }

  private static String widened(String floats) {
    return "Lanes.DOUBLE_TYPE.cast(" + floats + ".convertShape(F2D, Lanes.DOUBLES, 0))";
  }
}
