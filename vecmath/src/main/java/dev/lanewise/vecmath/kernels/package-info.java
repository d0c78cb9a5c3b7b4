/** What every function's derived kernel shares: the checks, and the way from an array to its loops. */
package dev.lanewise.vecmath.kernels;
