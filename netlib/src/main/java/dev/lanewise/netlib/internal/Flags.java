package dev.lanewise.netlib.internal;

import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Side;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.core.Checks;
import dev.lanewise.lapack.Norm;

/** Fortran's flags, which count by their first letter, in either case. Any other throws, with routine and name. */
public final class Flags {
  private Flags() {}

  /** Reads N, T or C. */
  public static Transpose transpose(String routine, String name, String flag) {
    return switch (letter(routine, name, flag)) {
      case 'N', 'n' -> Transpose.NO_TRANS;
      case 'T', 't', 'C', 'c' -> Transpose.TRANS;
      default -> throw illegal(routine, name, flag, "N, T or C");
    };
  }

  /** Reads U or L. */
  public static Uplo uplo(String routine, String name, String flag) {
    return switch (letter(routine, name, flag)) {
      case 'U', 'u' -> Uplo.UPPER;
      case 'L', 'l' -> Uplo.LOWER;
      default -> throw illegal(routine, name, flag, "U or L");
    };
  }

  /** Reads N or U. */
  public static Diag diag(String routine, String name, String flag) {
    return switch (letter(routine, name, flag)) {
      case 'N', 'n' -> Diag.NON_UNIT;
      case 'U', 'u' -> Diag.UNIT;
      default -> throw illegal(routine, name, flag, "N or U");
    };
  }

  /** Reads L or R. */
  public static Side side(String routine, String name, String flag) {
    return switch (letter(routine, name, flag)) {
      case 'L', 'l' -> Side.LEFT;
      case 'R', 'r' -> Side.RIGHT;
      default -> throw illegal(routine, name, flag, "L or R");
    };
  }

  /** Reads O or 1, I, F or E, or M. */
  static Norm norm(String routine, String name, String flag) {
    return switch (letter(routine, name, flag)) {
      case 'O', 'o', '1' -> Norm.ONE;
      case 'I', 'i' -> Norm.INFINITY;
      case 'F', 'f', 'E', 'e' -> Norm.FROBENIUS;
      case 'M', 'm' -> Norm.MAX;
      default -> throw illegal(routine, name, flag, "O, 1, I, F, E or M");
    };
  }

  /** Reads the first letter of one of the constants. */
  static <E extends Enum<E>> E byInitial(String routine, String name, String flag, E[] constants) {
    char letter = Character.toUpperCase(letter(routine, name, flag));
    for (E constant : constants) {
      if (constant.name().charAt(0) == letter) {
        return constant;
      }
    }
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < constants.length; i++) {
      letters.append(i == 0 ? "" : i < constants.length - 1 ? ", " : " or ").append(constants[i].name().charAt(0));
    }
    throw illegal(routine, name, flag, letters.toString());
  }

  /** Tells whether a flag starts with this capital, or its small letter. */
  static boolean startsWith(String routine, String name, String flag, char capital) {
    return Character.toUpperCase(letter(routine, name, flag)) == capital;
  }

  private static char letter(String routine, String name, String flag) {
    return Checks.notNull(routine, name, flag).isEmpty() ? ' ' : flag.charAt(0);
  }

  private static IllegalArgumentException illegal(String routine, String name, String flag, String letters) {
    return new IllegalArgumentException(
        routine + ": " + name + " = \"" + flag + "\", but it must start with " + letters);
  }
}
