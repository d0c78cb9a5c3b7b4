package dev.lanewise.vecmath.kernels;

import dev.lanewise.core.Checks;
import java.util.List;

/**
 * A function's name and arrays, and the checks of its calls.
 *
 * <p>Every kernel takes three arrays. The first holds arguments and the last results. The middle one holds second
 * arguments, or first results, or else repeats the first array.
 *
 * @param function its name
 * @param a the name of the first array
 * @param b of the middle one
 * @param c of the last one
 * @param readsB whether the middle array holds second arguments
 * @param writesB whether it holds results
 */
public record Signature(String function, String a, String b, String c, boolean readsB, boolean writesB) {
  /** Takes the names of the arguments and of the results. */
  public Signature(String function, List<String> inputs, List<String> outputs) {
    this(function, inputs.get(0), outputs.size() == 2 ? outputs.get(0) : inputs.get(inputs.size() - 1),
        outputs.get(outputs.size() - 1), inputs.size() == 2, outputs.size() == 2);
  }

  /** Checks whole arrays. */
  void check(double[] arrayA, double[] arrayB, double[] arrayC) {
    if (arrayA == null || arrayB == null || arrayC == null || arrayB.length != arrayA.length
        || arrayC.length != arrayA.length || (arrayB == arrayC && writesB)) {
      explain(arrayA, arrayB, arrayC);
    }
  }

  private void explain(double[] arrayA, double[] arrayB, double[] arrayC) {
    int n = Checks.notNull(function, a, arrayA).length;
    checkLength(b, arrayB, n);
    checkLength(c, arrayC, n);
    if (n > 0) {
      throw overlap(c, b, 0);
    }
  }

  private void checkLength(String name, double[] array, int n) {
    if (Checks.notNull(function, name, array).length != n) {
      throw new IllegalArgumentException(
          function + ": " + name + " has length " + array.length + ", but it must have " + n + ", as " + a + " has");
    }
  }

  /** Checks parts of arrays. */
  void check(int n, double[] arrayA, int offA, int incA, double[] arrayB, int offB, int incB, double[] arrayC,
      int offC, int incC) {
    Checks.atLeast(function, "n", n, 0);
    if (incC == 0 || (incB == 0 && writesB)) {
      String name = incC == 0 ? c : b;
      Checks.notZero(function, "inc" + Character.toUpperCase(name.charAt(0)) + name.substring(1), 0);
    }
    Checks.vector(function, a, Checks.length(arrayA), offA, n, incA);
    Checks.vector(function, b, Checks.length(arrayB), offB, n, incB);
    Checks.vector(function, c, Checks.length(arrayC), offC, n, incC);
    if (arrayC == arrayA) {
      checkApart(n, c, offC, incC, a, offA, incA, true);
    }
    if (arrayC == arrayB && (readsB || writesB)) {
      checkApart(n, c, offC, incC, b, offB, incB, readsB);
    }
    if (arrayB == arrayA && writesB) {
      checkApart(n, b, offB, incB, a, offA, incA, true);
    }
  }

  private void checkApart(int n, String result, int offset, int inc, String other, int otherOffset, int otherInc,
      boolean mayCoincide) {
    if (mayCoincide && offset == otherOffset && (inc == otherInc || n == 1)) {
      return;
    }
    long shared = sharedIndex(n, offset, Math.abs((long) inc), otherOffset, Math.abs((long) otherInc));
    if (shared >= 0) {
      throw overlap(result, other, shared);
    }
  }

  /** The lowest index in both of two progressions of n terms, or -1. Only the second may have a step of 0. */
  private static long sharedIndex(int n, long start, long step, long otherStart, long otherStep) {
    long end = Math.min(start + (n - 1) * step, otherStart + (n - 1) * otherStep);
    long first = start >= otherStart ? start : otherStart + Math.floorMod(start - otherStart, step);
    // The remainders repeat after otherStep terms at the latest.
    long period = Math.max(1, otherStep);
    for (long index = first; n > 0 && index <= end && index < first + period * step; index += step) {
      if ((index - otherStart) % period == 0) {
        return index;
      }
    }
    return -1;
  }

  private IllegalArgumentException overlap(String result, String other, long index) {
    return new IllegalArgumentException(function + ": " + result + " overlaps " + other + " at index " + index
        + ", but a result must lie apart from the other arrays, or exactly in an argument's place");
  }
}
