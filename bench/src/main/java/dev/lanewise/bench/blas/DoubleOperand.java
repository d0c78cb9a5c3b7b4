package dev.lanewise.bench.blas;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;

/** An array that a routine reads or writes: on the heap for the Java libraries, and outside it for the native ones. */
final class DoubleOperand {
  private static final int CACHE_LINE = 64;

  /** What the Java libraries are given. */
  final double[] array;

  /** What the native libraries are given. It starts a cache line, as they like best. */
  final long address;

  private final double[] initial;
  private final Memory memory;

  DoubleOperand(double[] values, boolean written) {
    initial = values;
    array = written ? values.clone() : values;
    memory = new Memory((long) values.length * Double.BYTES + CACHE_LINE);
    address = (Pointer.nativeValue(memory) + CACHE_LINE - 1) & -CACHE_LINE;
    resetNative();
  }

  void resetHeap() {
    System.arraycopy(initial, 0, array, 0, array.length);
  }

  void resetNative() {
    new Pointer(address).write(0, initial, 0, initial.length);
  }

  double[] nativeValues() {
    return new Pointer(address).getDoubleArray(0, array.length);
  }

  void free() {
    memory.close();
  }
}
