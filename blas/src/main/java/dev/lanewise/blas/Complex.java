package dev.lanewise.blas;

/**
 * A complex scalar for the routines on {@code double} arrays.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {}
