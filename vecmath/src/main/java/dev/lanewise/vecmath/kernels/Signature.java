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

  /** The index of a part's element 0. */
  static int start(int n, int offset, int inc) {
    return inc < 0 ? offset - (n - 1) * inc : offset;
  }

  /** Checks whole arrays, given their {@link Checks#length}s and whether the last two are one array. */
  void checkWhole(int lengthA, int lengthB, int lengthC, boolean bIsC) {
    if (lengthA < 0 || lengthB != lengthA || lengthC != lengthA || (bIsC && writesB)) {
      explain(lengthA, lengthB, lengthC);
    }
  }

  private void explain(int lengthA, int lengthB, int lengthC) {
    checkLength(a, lengthA, lengthA);
    checkLength(b, lengthB, lengthA);
    checkLength(c, lengthC, lengthA);
    if (lengthA > 0) {
      throw overlap(c, b, 0);
    }
  }

  private void checkLength(String name, int length, int n) {
    if (length < 0) {
      Checks.notNull(function, name, null);
    }
    if (length != n) {
      throw new IllegalArgumentException(
          function + ": " + name + " has length " + length + ", but it must have " + n + ", as " + a + " has");
    }
  }

  /** Checks each part by itself, given the {@link Checks#length} of its array. */
  void checkParts(int n, int lengthA, int offA, int incA, int lengthB, int offB, int incB, int lengthC, int offC,
      int incC) {
    Checks.atLeast(function, "n", n, 0);
    if (incC == 0 || (incB == 0 && writesB)) {
      String name = incC == 0 ? c : b;
      Checks.notZero(function, "inc" + Character.toUpperCase(name.charAt(0)) + name.substring(1), 0);
    }
    Checks.vector(function, a, lengthA, offA, n, incA);
    Checks.vector(function, b, lengthB, offB, n, incB);
    Checks.vector(function, c, lengthC, offC, n, incC);
  }

  /** Checks the parts against each other, given which of them lie in one array. */
  void checkOverlaps(int n, boolean aIsB, boolean aIsC, boolean bIsC, int offA, int incA, int offB, int incB, int offC,
      int incC) {
    if (aIsC) {
      checkApart(n, c, offC, incC, a, offA, incA, true);
    }
    if (bIsC && (readsB || writesB)) {
      checkApart(n, c, offC, incC, b, offB, incB, readsB);
    }
    if (aIsB && writesB) {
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
