package dev.lanewise.vecmath.kernels;

import static dev.lanewise.core.Checks.length;
import static dev.lanewise.vecmath.kernels.Signature.start;

import dev.lanewise.core.Halves;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A function of one half. A result is the function in double, rounded: no half's result lies so near a tie that the
 * double's error could matter. Once the function is in real use, all 65,536 results go into a table of 128 KiB.
 */
public abstract class HalfKernel {
  private static final int HALVES = 1 << 16;

  /** The table is filled when so many results have been asked for, since it then costs little more than they did. */
  private static final int WORTH_A_TABLE = HALVES / 2;

  private static final Signature SINCOS = new Signature("sincos", List.of("x"), List.of("sin", "cos"));

  private final Signature signature;
  private final AtomicBoolean claimed = new AtomicBoolean();
  private volatile short[] table;

  /** Read and written without a lock: a lost update only delays the table. */
  private long asked;

  /** Makes the kernel of the function with this name. */
  protected HalfKernel(String function) {
    signature = new Signature(function, List.of("x"), List.of("y"));
  }

  /** The accurate function in double. */
  protected abstract double inDouble(double x);

  /** Returns one result. */
  public final short one(short x) {
    short[] results = tableFor(1);
    return results == null ? compute(x) : results[x & 0xffff];
  }

  /** Checks whole arrays, and computes. */
  public final void whole(short[] x, short[] y) {
    signature.checkWhole(length(x), length(x), length(y), x == y);
    contiguous(x.length, x, 0, y, 0);
  }

  /** Checks parts of arrays, and computes. */
  public final void part(int n, short[] x, int offX, int incX, short[] y, int offY, int incY) {
    signature.checkParts(n, length(x), offX, incX, length(x), offX, incX, length(y), offY, incY);
    signature.checkOverlaps(n, true, x == y, x == y, offX, incX, offX, incX, offY, incY);
    unchecked(n, x, offX, incX, y, offY, incY);
  }

  /** Checks whole arrays, and computes a sine and a cosine. */
  public static void sincos(HalfKernel sine, HalfKernel cosine, short[] x, short[] sin, short[] cos) {
    SINCOS.checkWhole(length(x), length(sin), length(cos), sin == cos);
    sincos(sine, cosine, x.length, x, 0, 1, sin, 0, 1, cos, 0, 1);
  }

  /** Checks parts of arrays, and computes a sine and a cosine. */
  public static void sincos(HalfKernel sine, HalfKernel cosine, int n, short[] x, int offX, int incX, short[] sin,
      int offSin, int incSin, short[] cos, int offCos, int incCos) {
    SINCOS.checkParts(n, length(x), offX, incX, length(sin), offSin, incSin, length(cos), offCos, incCos);
    SINCOS.checkOverlaps(n, x == sin, x == cos, sin == cos, offX, incX, offSin, incSin, offCos, incCos);
    // A result that takes the place of the arguments has to come last.
    if (sin == x && offSin == offX) {
      cosine.unchecked(n, x, offX, incX, cos, offCos, incCos);
      sine.unchecked(n, x, offX, incX, sin, offSin, incSin);
    } else {
      sine.unchecked(n, x, offX, incX, sin, offSin, incSin);
      cosine.unchecked(n, x, offX, incX, cos, offCos, incCos);
    }
  }

  private void unchecked(int n, short[] x, int offX, int incX, short[] y, int offY, int incY) {
    if (n > 0 && incX == incY && Math.abs(incY) == 1) {
      contiguous(n, x, offX, y, offY);
    } else {
      strided(n, x, start(n, offX, incX), incX, y, start(n, offY, incY), incY);
    }
  }

  void contiguous(int n, short[] x, int offX, short[] y, int offY) {
    short[] results = table;
    if (results == null) {
      strided(n, x, offX, 1, y, offY, 1);
      return;
    }
    for (int i = 0; i < n; i++) {
      y[offY + i] = results[x[offX + i] & (results.length - 1)]; // this mask spares a range check
    }
  }

  private void strided(int n, short[] x, int startX, int incX, short[] y, int startY, int incY) {
    short[] results = tableFor(n);
    for (int i = 0; i < n; i++) {
      short argument = x[startX + i * incX];
      y[startY + i * incY] = results == null ? compute(argument) : results[argument & 0xffff];
    }
  }

  /** Returns null while it is not worth filling, or while another caller fills it. */
  private short[] tableFor(int n) {
    if (table == null) {
      asked += n;
      if (asked >= WORTH_A_TABLE && claimed.compareAndSet(false, true)) {
        short[] results = new short[HALVES];
        for (int half = 0; half < HALVES; half++) {
          results[half] = compute((short) half);
        }
        table = results;
      }
    }
    return table;
  }

  private short compute(short x) {
    return Halves.nearest(inDouble(Halves.toFloat(x)));
  }
}
