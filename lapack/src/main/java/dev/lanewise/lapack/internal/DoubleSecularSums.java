package dev.lanewise.lapack.internal;

/** Points x = p(origin) + offset, and what the terms t = z² / (p − x) of a secular equation add up to at each. */
final class DoubleSecularSums {
  final double[] origins;
  final double[] offsets;

  /** f = 1 + Σ t. */
  final double[] values;

  /** 1 + Σ |t|, which bounds the rounding error of f. */
  final double[] magnitudes;

  /** The derivative of f times |offset|. With that factor it cannot overflow. */
  final double[] slopes;

  /** The part of the slope that comes from the poles above x, less the part from those below. */
  final double[] skews;

  DoubleSecularSums(int length) {
    origins = new double[length];
    offsets = new double[length];
    values = new double[length];
    magnitudes = new double[length];
    slopes = new double[length];
    skews = new double[length];
  }
}
