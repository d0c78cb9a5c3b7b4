/** BLAS in plain Java. It is fastest with {@code --add-modules jdk.incubator.vector}, and works without. */
@SuppressWarnings("module") // LAPACK is compiled after this module.
module dev.lanewise.blas {
  requires transitive dev.lanewise.core;
  requires static jdk.incubator.vector;

  exports dev.lanewise.blas;
  exports dev.lanewise.blas.internal to dev.lanewise.lapack;
  exports dev.lanewise.blas.internal.level1 to dev.lanewise.lapack;
  exports dev.lanewise.blas.internal.level2 to dev.lanewise.lapack;
  exports dev.lanewise.blas.internal.level3 to dev.lanewise.lapack;
}
