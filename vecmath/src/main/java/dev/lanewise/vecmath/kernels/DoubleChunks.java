package dev.lanewise.vecmath.kernels;

import java.util.concurrent.atomic.AtomicReferenceArray;

/** A few small buffers that all threads share, so that memory stays bounded however many threads there are. */
final class DoubleChunks {
  /** A buffer holds two chunks of so many elements. */
  static final int CHUNK = 256;

  private static final int BUFFERS = Math.min(2 * Runtime.getRuntime().availableProcessors(), 128);

  /** Slots lie a cache line apart. */
  private static final int SPACING = 16;

  private static final AtomicReferenceArray<double[]> SLOTS = new AtomicReferenceArray<>(BUFFERS * SPACING);

  static {
    for (int i = 0; i < BUFFERS; i++) {
      double[] buffer = new double[2 * CHUNK + 1];
      buffer[2 * CHUNK] = i * SPACING; // its slot
      SLOTS.set(i * SPACING, buffer);
    }
  }

  private DoubleChunks() {}

  /** Returns a buffer, or null if all are in use. */
  static double[] borrow() {
    int first = Math.floorMod(System.identityHashCode(Thread.currentThread()), BUFFERS);
    for (int i = first; i < first + BUFFERS; i++) {
      int slot = (i < BUFFERS ? i : i - BUFFERS) * SPACING;
      double[] buffer = SLOTS.get(slot);
      if (buffer != null && SLOTS.compareAndSet(slot, buffer, null)) {
        return buffer;
      }
    }
    return null;
  }

  static void giveBack(double[] buffer) {
    SLOTS.setRelease((int) buffer[2 * CHUNK], buffer);
  }
}
