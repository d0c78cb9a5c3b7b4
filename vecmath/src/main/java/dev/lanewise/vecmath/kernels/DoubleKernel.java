package dev.lanewise.vecmath.kernels;

import static dev.lanewise.core.Checks.length;
import static dev.lanewise.vecmath.kernels.Signature.start;

/** A function on arrays. It takes three of them, as {@link Signature} explains. */
public abstract class DoubleKernel {
  final Signature signature;

  DoubleKernel(Signature signature) {
    this.signature = signature;
  }

  /** Checks whole arrays, and computes. */
  public final void whole(double[] a, double[] b, double[] c) {
    signature.checkWhole(length(a), length(b), length(c), b == c);
    contiguous(a.length, a, 0, b, 0, c, 0);
  }

  /** Checks parts of arrays, and computes. */
  public final void part(int n, double[] a, int offA, int incA, double[] b, int offB, int incB, double[] c, int offC,
      int incC) {
    signature.checkParts(n, length(a), offA, incA, length(b), offB, incB, length(c), offC, incC);
    signature.checkOverlaps(n, a == b, a == c, b == c, offA, incA, offB, incB, offC, incC);
    if (n == 0) {
      return;
    }
    if (incA == incC && incB == incC && Math.abs(incC) == 1) {
      contiguous(n, a, offA, b, offB, c, offC);
    } else {
      strided(n, a, start(n, offA, incA), incA, b, start(n, offB, incB), incB, c, start(n, offC, incC), incC);
    }
  }

  abstract void contiguous(int n, double[] a, int offA, double[] b, int offB, double[] c, int offC);

  void strided(int n, double[] a, int startA, int incA, double[] b, int startB, int incB, double[] c, int startC,
      int incC) {
    scalarLoop(n, a, startA, incA, b, startB, incB, c, startC, incC);
  }

  /** Computes one element at a time. Element i lies at {@code start + i * inc}. */
  protected abstract void scalarLoop(int n, double[] a, int startA, int incA, double[] b, int startB, int incB,
      double[] c, int startC, int incC);
}
