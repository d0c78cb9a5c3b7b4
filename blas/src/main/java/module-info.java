/** BLAS in plain Java. It is fastest with {@code --add-modules jdk.incubator.vector}, and works without. */
module dev.lanewise.blas {
  requires transitive dev.lanewise.core;
  requires static jdk.incubator.vector;

  exports dev.lanewise.blas;
}
