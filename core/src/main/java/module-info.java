/** What Lanewise's libraries share. It is no API: only they may read it. */
@SuppressWarnings("module") // The modules named below are compiled after this one.
module dev.lanewise.core {
  requires jdk.management;
  requires static jdk.incubator.vector;

  exports dev.lanewise.core to dev.lanewise.blas, dev.lanewise.vecmath;
}
