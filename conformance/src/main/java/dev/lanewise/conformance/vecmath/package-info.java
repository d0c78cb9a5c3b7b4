/** Measures the error of vector math, and of its peers, in ulps. Start at {@link dev.lanewise.conformance.vecmath.Accuracy}. */
package dev.lanewise.conformance.vecmath;
