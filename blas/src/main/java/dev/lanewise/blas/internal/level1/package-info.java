/**
 * Level 1. Element i of a vector is {@code x[atX + i * incX]} here, whatever the sign of the stride, and n &gt; 0. Of a
 * complex vector that is the real part, and the imaginary part follows it: offsets and strides count cells, so adjacent
 * elements have a stride of 2.
 */
package dev.lanewise.blas.internal.level1;
