package dev.lanewise.lapack;

/** A measure of the size of a matrix. */
public enum Norm {
  /** The largest sum of the magnitudes in a column. */
  ONE,
  /** The largest sum of the magnitudes in a row. */
  INFINITY,
  /** The square root of the sum of all squared magnitudes. */
  FROBENIUS,
  /** The largest magnitude of an element. */
  MAX
}
