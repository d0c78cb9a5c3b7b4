package dev.lanewise.blas;

/**
 * The plane rotation that {@link Blas#zrotg} finds for (a, b): c a + s b = r, and c b - conj(s) a = 0.
 *
 * @param c the cosine, which is real and not negative
 * @param s the sine
 * @param r the number of modulus √(|a|² + |b|²) with the phase of a, or that modulus itself where a is 0
 */
public record ComplexRotation(double c, Complex s, Complex r) {}
