/** Elementary functions on arrays. Start at {@link dev.lanewise.vecmath.VecMath}, which the build derives. */
package dev.lanewise.vecmath;
