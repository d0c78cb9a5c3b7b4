package dev.lanewise.vecmath.kernels;

/** A function of one instruction, whose plain loop the JIT compiler turns into vector code. */
public abstract class DoublePlainKernel extends DoubleKernel {
  /** So many elements stay in the first-level cache between being copied and being worked on. */
  private static final int CHUNK = 1024;

  /** Makes the kernel of a function with one argument and one result. */
  protected DoublePlainKernel(Signature signature) {
    super(signature);
  }

  @Override
  final void contiguous(int n, double[] a, int offA, double[] b, int offB, double[] c, int offC) {
    if (offA == offC) {
      plainLoop(a, c, offC, offC + n);
      return;
    }
    // The compiler wants one index for both arrays, since it cannot tell that they lie apart.
    for (int done = 0, count; done < n; done += count) {
      count = Math.min(CHUNK, n - done);
      System.arraycopy(a, offA + done, c, offC + done, count);
      plainLoop(c, c, offC + done, offC + done + count);
    }
  }

  /** Sets {@code c[i]} from {@code a[i]}. */
  protected abstract void plainLoop(double[] a, double[] c, int from, int to);
}
