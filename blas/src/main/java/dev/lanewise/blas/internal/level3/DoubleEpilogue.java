package dev.lanewise.blas.internal.level3;

/** What becomes of the sums of a product. Goto's loops hand it block after block, on several threads at once. */
interface DoubleEpilogue {
  /** Returns the part of the result that is wanted. The loops skip the blocks outside it. */
  Part part();

  /**
   * Takes the product of the blocks that are loaded in the kernel. It is called once for each layer of a block of the
   * result, in the order of k and on the same thread, so that it can finish the block while that is in the cache.
   */
  void store(DoubleBlockKernel block);
}
