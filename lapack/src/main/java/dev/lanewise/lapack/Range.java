package dev.lanewise.lapack;

/** Which eigenvalues a routine finds. */
public enum Range {
  /** Every one. */
  ALL,
  /** Those above {@code vl} and not above {@code vu}. */
  VALUES,
  /** Those from number {@code il} to number {@code iu} in ascending order, counted from 1. */
  INDICES
}
