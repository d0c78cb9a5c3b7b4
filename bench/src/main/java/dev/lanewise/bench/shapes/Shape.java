package dev.lanewise.bench.shapes;

import dev.lanewise.blas.Transpose;
import java.io.Serializable;

/**
 * A row of a shapes file: a product in which op(A) is m × k and op(B) is k × n.
 *
 * @param line where it stands in the file, from 1
 * @param label the user's name for it
 * @param transA what op does to A
 * @param transB what op does to B
 * @param m the rows of C
 * @param n the columns of C
 * @param k the length of the sums
 */
public record Shape(int line, String label, Transpose transA, Transpose transB, int m, int n, int k)
    implements
      Serializable {}
