package dev.lanewise.bench.lapack;

import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** An operand as an array of ints, floats or doubles. A buffer is the JDK's type for any of the three. */
final class HeapArray {
  private final Operand operand;
  private final Buffer initial;
  private final Buffer cells;

  HeapArray(Operand operand, Precision precision) {
    this.operand = operand;
    this.initial = converted(operand, precision);
    this.cells = converted(operand, precision);
  }

  /** Returns the array that a routine is given. */
  Buffer cells() {
    return cells;
  }

  /** Puts the operand back. */
  void restore() {
    System.arraycopy(initial.array(), 0, cells.array(), 0, cells.capacity());
  }

  /** Returns what the array holds now. */
  Operand read() {
    return read(cells, operand);
  }

  /** Returns the cells of a buffer as an operand of this shape. */
  static Operand read(Buffer buffer, Operand shape) {
    Operand values = shape.blank();
    for (int i = 0; i < values.cells.length; i++) {
      values.cells[i] = buffer instanceof DoubleBuffer doubles ? doubles.get(i)
          : buffer instanceof FloatBuffer floats ? (double) floats.get(i) : (double) ((IntBuffer) buffer).get(i);
    }
    return values;
  }

  /** Fills a buffer with an operand, and returns it. */
  static Buffer write(Operand operand, Buffer buffer) {
    for (int i = 0; i < operand.cells.length; i++) {
      if (buffer instanceof DoubleBuffer doubles) {
        doubles.put(i, operand.cells[i]);
      } else if (buffer instanceof FloatBuffer floats) {
        floats.put(i, (float) operand.cells[i]);
      } else {
        ((IntBuffer) buffer).put(i, (int) operand.cells[i]);
      }
    }
    return buffer;
  }

  private static Buffer converted(Operand operand, Precision precision) {
    int length = operand.cells.length;
    return write(operand, operand.kind == Operand.Kind.PIVOTS ? IntBuffer.allocate(length)
        : precision.isFloat() ? FloatBuffer.allocate(length) : DoubleBuffer.allocate(length));
  }
}
