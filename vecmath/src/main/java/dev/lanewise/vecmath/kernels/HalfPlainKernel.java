package dev.lanewise.vecmath.kernels;

/** A function of one instruction. Where the JIT compiler turns its plain loop into vector code, that beats a table. */
public abstract class HalfPlainKernel extends HalfKernel {
  private final boolean converts;

  /**
   * Makes the kernel of the function with this name.
   *
   * @param converts whether its loop goes through floats, which only the JDK's own conversions do in vectors
   */
  protected HalfPlainKernel(String function, boolean converts) {
    super(function);
    this.converts = converts;
  }

  @Override
  final void contiguous(int n, short[] x, int offX, short[] y, int offY) {
    if (converts && !HalfConversions.BY_THE_PROCESSOR) {
      super.contiguous(n, x, offX, y, offY);
    } else if (offX == offY) {
      plainLoop(x, y, offY, offY + n);
    } else {
      // The compiler wants one index for both arrays, since it cannot tell that they lie apart.
      System.arraycopy(x, offX, y, offY, n);
      plainLoop(y, y, offY, offY + n);
    }
  }

  /** Sets {@code y[i]} from {@code x[i]}. */
  protected abstract void plainLoop(short[] x, short[] y, int from, int to);
}
