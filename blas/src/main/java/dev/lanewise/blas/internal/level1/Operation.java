package dev.lanewise.blas.internal.level1;

/** What a job does, or a gate guards. */
enum Operation {
  COPY, SWAP, SCALE, MULTIPLY, AXPY, AXPBY, ROTATE, DOT, SQUARES, ASUM, LARGEST
}
