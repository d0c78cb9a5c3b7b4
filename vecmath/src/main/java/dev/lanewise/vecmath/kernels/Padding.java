package dev.lanewise.vecmath.kernels;

import static dev.lanewise.vecmath.kernels.Lanes.DOUBLES;

import jdk.incubator.vector.DoubleVector;

/**
 * Operations whose results nobody uses, and which only give C2 something to parse.
 *
 * <p>C2 inlines at once until it has parsed 18,000 nodes, and defers all later calls. If that point falls within a
 * reinterpretation, JDK 17 boxes the vector. A loop that starts with the padding has passed that point before its first
 * real operation.
 */
public final class Padding {
  private Padding() {}

  /**
   * Takes some 22,000 nodes to parse. It is written out, since C2 would parse a loop's body only once, and it is too
   * long for C1 to inline.
   */
  public static void run() {
    part();
    part();
    part();
    part();
    part();
    part();
    part();
    part();
    part();
    part();
    part();
    part();
    part();
  }

  private static void part() {
    DoubleVector.broadcast(DOUBLES, 0.0);
    DoubleVector.broadcast(DOUBLES, 0.0);
    DoubleVector.broadcast(DOUBLES, 0.0);
    DoubleVector.broadcast(DOUBLES, 0.0);
    DoubleVector.broadcast(DOUBLES, 0.0);
    DoubleVector.broadcast(DOUBLES, 0.0);
    DoubleVector.broadcast(DOUBLES, 0.0);
    DoubleVector.broadcast(DOUBLES, 0.0);
    DoubleVector.broadcast(DOUBLES, 0.0);
    DoubleVector.broadcast(DOUBLES, 0.0);
    DoubleVector.broadcast(DOUBLES, 0.0);
    DoubleVector.broadcast(DOUBLES, 0.0);
    DoubleVector.broadcast(DOUBLES, 0.0);
  }
}
