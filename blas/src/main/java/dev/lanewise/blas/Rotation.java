package dev.lanewise.blas;

/**
 * The plane rotation that {@link Blas#drotg} finds for (a, b): c a + s b = r, and c b - s a = 0.
 *
 * @param c the cosine
 * @param s the sine
 * @param r ±√(a² + b²), with the sign of a if |a| &gt; |b|, and else with that of b
 * @param z c and s in one number: s if |a| &gt; |b| or b is 0, else 1 / c, or 1 where c is 0
 */
public record Rotation(double c, double s, double r, double z) {}
