package dev.lanewise.blas.internal.level2;

/** Which operand a complex kernel conjugates, as the signs with which it reads imaginary parts. */
public enum Conjugate {
  /** No operand. */
  NOTHING(1, 1, 1),
  /** The matrix of a product. */
  A(-1, 1, 1),
  /** The left factor of an update. */
  U(1, -1, 1),
  /** The right factor of an update. */
  V(1, 1, -1);

  // Floats serve both precisions.
  final float signOfA;
  final float signOfU;
  final float signOfV;

  Conjugate(int signOfA, int signOfU, int signOfV) {
    this.signOfA = (float) signOfA;
    this.signOfU = (float) signOfU;
    this.signOfV = (float) signOfV;
  }

  /** Returns {@link #A} or {@link #NOTHING}. */
  public static Conjugate matrixIf(boolean conjugated) {
    return conjugated ? A : NOTHING;
  }
}
