/** LAPACK in plain Java. It is fastest with {@code --add-modules jdk.incubator.vector}, and works without. */
module dev.lanewise.lapack {
  requires transitive dev.lanewise.blas;
  requires dev.lanewise.core;
  requires static jdk.incubator.vector;

  exports dev.lanewise.lapack;
  exports dev.lanewise.linalg;
}
