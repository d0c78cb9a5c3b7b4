/** Linear algebra without LAPACK's names: start at {@link dev.lanewise.linalg.Matrix}. */
package dev.lanewise.linalg;
