/**
 * Level 1. Here n &gt; 0, and element i of a vector starts at the cell {@code firstX + i * strideX}, whatever the sign
 * of the stride. So a contiguous complex vector has a stride of 2.
 */
package dev.lanewise.blas.internal.level1;
