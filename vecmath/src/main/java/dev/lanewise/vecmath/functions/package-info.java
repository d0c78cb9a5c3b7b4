/**
 * The functions, each as a scalar method that reads like its derivation. The build derives the rest from them.
 *
 * <p>The code here keeps to the part of Java that the generator understands: local variables, arithmetic,
 * {@code ?:}, {@link dev.lanewise.vecmath.functions.Primitives}, records, helpers, and loops of a constant length. A
 * <em>guard</em>, {@code if (rare) return ...;}, sets arguments aside: a vector that holds one is left to scalar code.
 * Helpers and records cost nothing, since they are inlined and taken apart, in the scalar code too.
 *
 * <p>A function of floats either keeps to floats and ints, or widens its arguments and computes in doubles and longs,
 * with half as many lanes. It may then still compare and choose floats, but not compute with them.
 */
package dev.lanewise.vecmath.functions;
