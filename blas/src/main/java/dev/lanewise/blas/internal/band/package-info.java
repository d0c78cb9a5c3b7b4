/**
 * Real band matrices. Element i of a vector is in the cell {@code firstX + i * strideX}, whatever the sign of the
 * stride, and {@code firstA} is the cell of element (0, 0).
 */
package dev.lanewise.blas.internal.band;
