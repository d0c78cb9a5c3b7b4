package dev.lanewise.blas.internal.level1;

/** What a job does, or a gate guards. */
enum Operation {
  COPY, SWAP, SCALE, SCALE_PARTS, MULTIPLY, AXPY, AXPBY, ROTATE, DOT, SQUARES, ASUM, LARGEST
}
