/** Level 1. Element i of a vector is {@code x[atX + i * incX]} here, whatever the sign of the stride, and n &gt; 0. */
package dev.lanewise.blas.internal.level1;
