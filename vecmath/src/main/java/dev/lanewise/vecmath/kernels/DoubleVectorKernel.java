package dev.lanewise.vecmath.kernels;

import static dev.lanewise.core.Checks.length;

import dev.lanewise.core.Platform;
import dev.lanewise.core.Settings.VectorMode;
import dev.lanewise.core.VectorGate;
import java.util.Arrays;

/** A function with a vector loop. Its scalar loop serves the tail, the rare arguments, and every call until it is hot. */
public abstract class DoubleVectorKernel extends DoubleKernel {
  /** On x86, C2 has no masks of two lanes. Such loops would stay boxed, so they run only if the user insists. */
  private static final boolean TWO_LANES_SERVE =
      Platform.VECTOR_REGISTERS == 32 || Platform.SETTINGS.vector() == VectorMode.ALWAYS;

  /**
   * Beyond so many operations, a second vector in each round spills more of 16 registers than it gains. With 32 the
   * limit is C1's, which cannot compile a longer loop.
   */
  private static final int LONGEST_PAIRED = Platform.VECTOR_REGISTERS < 32 ? 66 : 74;

  /** The most elements between two tries of the vector loop, where rare arguments abound. */
  private static final int LONGEST_SCALAR_RUN = 512;

  /** The most elements for one call of a loop. A huge array then need not wait for the gate, and no index overflows. */
  private static final int LONGEST_RUN = 1 << 20;

  private final VectorGate gate;
  private final int lanes;
  private final int operations;

  /** Which of the two vector loops serves. It changes only while the gate is closed, and both give the same bits. */
  private boolean paired;

  /**
   * Makes the kernel of a function.
   *
   * @param name tells it from the other types' and tiers' kernels of that function
   * @param laneBits the size of the numbers in which it computes
   * @param operations how many it takes for an element
   */
  protected DoubleVectorKernel(Signature signature, String name, int laneBits, int operations) {
    super(signature);
    this.gate = new Gate(name);
    this.lanes = Platform.VECTOR_BITS / laneBits;
    this.operations = operations;
    this.paired = operations <= LONGEST_PAIRED;
  }

  /**
   * Computes whole rounds, up to the first that holds a rare argument.
   *
   * @param paired whether a round takes two vectors or one
   * @param proceeds false makes any argument rare. A rehearsal must take that exit, which in some functions only one
   *     argument in thousands does.
   * @param n at least one vector's worth. A rehearsal also passes 0, which does nothing, or -1, which only runs the
   *     {@link Padding}.
   * @return how many elements are done, or more than n if all are
   */
  protected abstract int vectorLoop(boolean paired, boolean proceeds, int n, double[] a, int offA, double[] b, int offB,
      double[] c, int offC);

  /**
   * Checks whole arrays, and computes with one second argument for all elements, if that can be done in vectors.
   *
   * @return whether it could
   */
  public final boolean tryWithConstant(double[] a, double b, double[] c) {
    signature.checkWhole(length(a), length(a), length(c), a == c);
    double[] chunks = borrowChunks(a.length);
    if (chunks == null) {
      return false;
    }
    try {
      Arrays.fill(chunks, 0, Math.min(DoubleChunks.CHUNK, a.length), b);
      for (int done = 0, count; done < a.length; done += count) {
        count = Math.min(DoubleChunks.CHUNK, a.length - done);
        mostlyVectors(count, a, done, chunks, 0, c, done);
      }
    } finally {
      DoubleChunks.giveBack(chunks);
    }
    return true;
  }

  @Override
  final void contiguous(int n, double[] a, int offA, double[] b, int offB, double[] c, int offC) {
    if (n < lanes) {
      scalarLoop(n, a, offA, 1, b, offB, 1, c, offC, 1);
    } else if (admits(0)) {
      mostlyVectors(n, a, offA, b, offB, c, offC);
    } else {
      whileClosed(n, a, offA, b, offB, c, offC);
    }
  }

  /** Tells the gate of work once it is done. Before, the rehearsal would keep the compiler from the scalar loop. */
  private void whileClosed(int n, double[] a, int offA, double[] b, int offB, double[] c, int offC) {
    int i = 0;
    for (boolean open = false; !open && i < n;) {
      int count = Math.min(n - i, LONGEST_RUN);
      scalarLoop(count, a, offA + i, 1, b, offB + i, 1, c, offC + i, 1);
      i += count;
      open = admits((long) count * operations);
    }
    mostlyVectors(n - i, a, offA + i, b, offB + i, c, offC + i);
  }

  private void mostlyVectors(int n, double[] a, int offA, double[] b, int offB, double[] c, int offC) {
    int scalarRun = 2 * lanes;
    int i = 0;
    while (n - i >= lanes) {
      int offered = Math.min(n - i, LONGEST_RUN);
      int done = Math.min(vectorLoop(paired, true, offered, a, offA + i, b, offB + i, c, offC + i), offered);
      if (done > 0) {
        scalarRun = 2 * lanes;
      } else {
        // A rare argument is ahead. Each try that gets nowhere doubles the wait for the next.
        done = Math.min(scalarRun, n - i);
        scalarLoop(done, a, offA + i, 1, b, offB + i, 1, c, offC + i, 1);
        scalarRun = Math.min(2 * scalarRun, LONGEST_SCALAR_RUN);
      }
      i += done;
    }
    // One more vector, reaching back, beats a few scalars. In place, the arguments back there are gone.
    int back = n - lanes;
    if (n - i > 1 && back > 0 && c != a && c != b && !(signature.writesB() && b == a)
        && vectorLoop(paired, true, lanes, a, offA + back, b, offB + back, c, offC + back) > 0) {
      return;
    }
    if (i < n) {
      scalarLoop(n - i, a, offA + i, 1, b, offB + i, 1, c, offC + i, 1);
    }
  }

  /** Copies chunks to a buffer and back, which is cheaper than gathering and scattering vectors. */
  @Override
  final void strided(int n, double[] a, int startA, int incA, double[] b, int startB, int incB, double[] c,
      int startC, int incC) {
    double[] chunks = borrowChunks(n);
    if (chunks == null) {
      scalarLoop(n, a, startA, incA, b, startB, incB, c, startC, incC);
      return;
    }
    try {
      for (int done = 0, count; done < n; done += count) {
        count = Math.min(DoubleChunks.CHUNK, n - done);
        copy(count, a, startA + done * incA, incA, chunks, 0, 1);
        if (signature.readsB()) {
          copy(count, b, startB + done * incB, incB, chunks, DoubleChunks.CHUNK, 1);
        }
        mostlyVectors(count, chunks, 0, chunks, DoubleChunks.CHUNK, chunks, 0);
        if (signature.writesB()) {
          copy(count, chunks, DoubleChunks.CHUNK, 1, b, startB + done * incB, incB);
        }
        copy(count, chunks, 0, 1, c, startC + done * incC, incC);
      }
    } finally {
      DoubleChunks.giveBack(chunks);
    }
  }

  private boolean admits(long work) {
    return (TWO_LANES_SERVE || lanes > 2) && gate.admits(work);
  }

  /** Returns null if the scalar loop should serve. Less than two vectors are not worth copying. */
  private double[] borrowChunks(int n) {
    return n >= 2 * lanes && admits((long) n * operations) ? DoubleChunks.borrow() : null;
  }

  private static void copy(int n, double[] from, int start, int inc, double[] to, int toStart, int toInc) {
    for (int i = 0; i < n; i++) {
      to[toStart + i * toInc] = from[start + i * inc];
    }
  }

  /**
   * Rehearses the loop, and has it compiled anew if it comes out with a boxed vector. The second attempt runs the
   * {@link Padding}, which C2 had left out as never reached. After that, the two loops take turns.
   */
  private final class Gate extends VectorGate {
    /** Every function finds one of these ordinary. */
    private static final double[] ARGUMENTS = {0.7, 1.3};

    /** Calls without elements cost nothing, and make the loop hot sooner than the Vector API's own methods. */
    private static final int EMPTY_CALLS = 100;

    /** After so many calls, C2 takes the padding for hot and inlines it. */
    private static final int PADDED_CALLS = 1000;

    private double[] data;
    private boolean padded;

    Gate(String name) {
      super(name);
    }

    @Override
    protected void startOver() {
      paired ^= padded;
      padded = true;
      for (int call = 0; call < PADDED_CALLS; call++) {
        vectorLoop(paired, true, -1, data, 0, data, 0, data, 0);
      }
    }

    @Override
    protected void rehearse() {
      int longest = 9 * lanes + 1;
      if (data == null) {
        data = new double[2 * longest];
      }
      for (double argument : ARGUMENTS) {
        for (int n = lanes; n <= longest; n += longest - lanes) {
          Arrays.fill(data, argument);
          vectorLoop(paired, true, n, data, 0, data, longest, data, 0);
        }
      }
      vectorLoop(paired, false, longest, data, 0, data, longest, data, 0);
      for (int call = 0; call < EMPTY_CALLS; call++) {
        vectorLoop(paired, true, 0, data, 0, data, 0, data, 0);
      }
    }
  }
}
