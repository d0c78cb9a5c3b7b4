package dev.lanewise.blas;

import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Reusable;

/**
 * A copy of a vector that starts where another operand of the call does. The routine calls itself with the copy in the
 * vector's place, and so gives the result of separate arrays. Closing the stand-in of an output copies it back.
 *
 * <p>The order of a sum may depend on whether an increment is 1. So the copy has an increment of 1 only if the vector
 * has, and otherwise runs backwards.
 */
final class DoubleStandIn extends Reusable implements AutoCloseable {
  private static final Kind<DoubleStandIn> KIND = new Kind<>(DoubleStandIn.class) {
    @Override
    protected DoubleStandIn create() {
      return new DoubleStandIn();
    }
  };

  /** The copy, as the three arguments of a vector. */
  double[] array;
  int offset;
  int inc;

  private Context context;
  private boolean complex;
  private boolean output;
  private int count;
  private double[] original;
  private int originalOffset;
  private int originalInc;

  private DoubleStandIn() {}

  /** Tells whether two operands are the same array at the same offset. */
  static boolean startTogether(double[] x, int offX, double[] y, int offY) {
    return x == y && offX == offY;
  }

  /** The same for a routine of Level 1, which needs no copy if each element meets only itself. */
  static boolean interfere(double[] x, int offX, int incX, double[] y, int offY, int incY) {
    return x == y && offX == offY && (incX != incY || incX == 0);
  }

  static DoubleStandIn forInput(int n, double[] x, int offX, int incX) {
    return of(false, false, n, x, offX, incX);
  }

  static DoubleStandIn forOutput(int n, double[] x, int offX, int incX) {
    return of(false, true, n, x, offX, incX);
  }

  static DoubleStandIn forComplexInput(int n, double[] x, int offX, int incX) {
    return of(true, false, n, x, offX, incX);
  }

  static DoubleStandIn forComplexOutput(int n, double[] x, int offX, int incX) {
    return of(true, true, n, x, offX, incX);
  }

  private static DoubleStandIn of(boolean complex, boolean output, int n, double[] x, int offX, int incX) {
    Context context = Context.borrow(1, n);
    try {
      DoubleStandIn standIn = context.take(KIND);
      standIn.context = context;
      standIn.complex = complex;
      standIn.output = output;
      standIn.count = incX == 0 ? 1 : n;
      standIn.original = x;
      standIn.originalOffset = offX;
      standIn.originalInc = standIn.count == 1 ? 1 : incX;
      standIn.array = DoubleWorkspace.take(context, (complex ? 2L : 1L) * standIn.count);
      standIn.offset = DoubleWorkspace.START / (complex ? 2 : 1);
      standIn.inc = incX == 0 || incX == 1 ? incX : -1;
      standIn.copy(x, offX, standIn.originalInc, standIn.array, standIn.offset, standIn.inc);
      return standIn;
    } catch (RuntimeException | Error failure) {
      context.close();
      throw failure;
    }
  }

  private void copy(double[] x, int offX, int incX, double[] y, int offY, int incY) {
    int ix = DoubleStrides.indexOfFirst(count, offX, incX);
    int iy = DoubleStrides.indexOfFirst(count, offY, incY);
    if (complex) {
      DoubleStrides.copyComplex(count, x, 2 * ix, 2 * incX, y, 2 * iy, 2 * incY);
    } else {
      DoubleStrides.copy(count, x, ix, incX, y, iy, count == 1 ? 1 : incY);
    }
  }

  @Override
  public void close() {
    try {
      if (output) {
        copy(array, offset, inc, original, originalOffset, originalInc);
      }
    } finally {
      context.close();
    }
  }

  @Override
  protected void forget() {
    array = null;
    original = null;
  }
}
