package dev.lanewise.lapack.internal;

/** The refusal of a matrix with NaN or infinity. It has a class of its own, since the drop-in jar turns it into info. */
public final class NotFiniteException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes the routine, the element and its value, as the message is to show them. */
  public NotFiniteException(String routine, String element, String value) {
    super(routine + ": " + element + " = " + value + ", but it must be finite");
  }
}
