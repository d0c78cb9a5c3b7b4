package dev.lanewise.core;

/**
 * Argument checks. Each exception names the routine, the argument, its value and what was needed. The messages are
 * built in methods of their own, so that the checks stay small enough to be inlined.
 */
public final class Checks {
  /** What {@code length} gives for a null array. */
  private static final int NULL = -1;

  private Checks() {}

  /** Returns the length of an array for {@link #span} or {@link #vector}, which also tells them of a null. */
  public static int length(double[] array) {
    return array == null ? NULL : array.length;
  }

  /** Returns the length of an array for {@link #span} or {@link #vector}, which also tells them of a null. */
  public static int length(float[] array) {
    return array == null ? NULL : array.length;
  }

  /** As {@link #length(double[])}, in complex elements of two cells each. */
  public static int complexLength(double[] array) {
    return array == null ? NULL : array.length / 2;
  }

  /** As {@link #length(float[])}, in complex elements of two cells each. */
  public static int complexLength(float[] array) {
    return array == null ? NULL : array.length / 2;
  }

  /** Returns the length of an array for {@link #span} or {@link #vector}, which also tells them of a null. */
  public static int length(short[] array) {
    return array == null ? NULL : array.length;
  }

  /** Returns the length of an array for {@link #span} or {@link #vector}, which also tells them of a null. */
  public static int length(int[] array) {
    return array == null ? NULL : array.length;
  }

  /** Returns the length of an array for {@link #span} or {@link #vector}, which also tells them of a null. */
  public static int length(boolean[] array) {
    return array == null ? NULL : array.length;
  }

  /** Throws a {@link NullPointerException} if {@code value} is null. */
  public static <T> T notNull(String routine, String name, T value) {
    if (value == null) {
      throw isNull(routine, name);
    }
    return value;
  }

  /** Throws an {@link IllegalArgumentException} if {@code value} is less than {@code least}. */
  public static void atLeast(String routine, String name, int value, long least) {
    if (value < least) {
      throw tooSmall(routine, name, value, least);
    }
  }

  /** Throws an {@link IllegalArgumentException} if {@code value} is 0. */
  public static void notZero(String routine, String name, int value) {
    if (value == 0) {
      throw new IllegalArgumentException(routine + ": " + name + " = 0, but it must not be 0");
    }
  }

  /** Checks the {@link #span} of {@code n} elements that lie {@code |inc|} apart. */
  public static void vector(String routine, String name, int length, int offset, int n, int inc) {
    span(routine, name, length, offset, n <= 0 ? 0 : (n - 1L) * Math.abs((long) inc) + 1);
  }

  /**
   * Checks that an array holds {@code count} elements from {@code offset} on. An array of which nothing is touched may
   * be anything, at any offset.
   *
   * @throws NullPointerException if the array is null
   * @throws IndexOutOfBoundsException if the offset is negative or the array too short
   */
  public static void span(String routine, String name, int length, long offset, long count) {
    if (count > 0 && (offset < 0 || count > length - offset)) {
      throw outside(routine, name, length, offset, count);
    }
  }

  private static NullPointerException isNull(String routine, String name) {
    return new NullPointerException(routine + ": " + name + " is null, but it must not be");
  }

  private static IllegalArgumentException tooSmall(String routine, String name, int value, long least) {
    return new IllegalArgumentException(routine + ": " + name + " = " + value + ", but it must be at least " + least);
  }

  private static RuntimeException outside(String routine, String name, int length, long offset, long count) {
    if (length == NULL) {
      return isNull(routine, name);
    }
    if (offset < 0) {
      String offsetName = "off" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
      return new IndexOutOfBoundsException(routine + ": " + offsetName + " = " + offset + ", but the offset of "
          + name + " must be at least 0");
    }
    return new IndexOutOfBoundsException(routine + ": " + name + " holds " + length + " elements, but it must hold "
        + (offset + count) + " (" + count + " from offset " + offset + ")");
  }
}
