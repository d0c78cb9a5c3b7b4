/** What Lanewise's libraries share. Only the package {@code dev.lanewise} is API. */
@SuppressWarnings("module") // The modules named below are compiled after this one.
module dev.lanewise.core {
  requires jdk.management;
  requires static jdk.incubator.vector;

  exports dev.lanewise;
  exports dev.lanewise.core to dev.lanewise.blas, dev.lanewise.lapack, dev.lanewise.vecmath;
}
