package dev.lanewise.blas.internal.level1;

/** What a job does, or a gate guards. */
enum Operation {
  /** y ← x. */
  COPY,
  /** x ↔ y. */
  SWAP,
  /** x ← alpha x, where y is x. */
  SCALE,
  /** The same for a complex x and a real alpha. */
  SCALE_PARTS,
  /** y ← alpha x. */
  MULTIPLY,
  /** y ← alpha x + y. */
  AXPY,
  /** y ← alpha x + beta y. */
  AXPBY,
  /** (x, y) ← (h11 x + h12 y, h21 x + h22 y). */
  ROTATE,
  /** Σ x y. */
  DOT,
  /** Σ |x|². */
  SQUARES,
  /** Σ |x|. */
  ASUM,
  /** The index of the largest |x|. */
  LARGEST
}
