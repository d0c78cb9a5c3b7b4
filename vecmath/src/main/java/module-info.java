/** Elementary functions on arrays. They are fastest with {@code --add-modules jdk.incubator.vector}. */
module dev.lanewise.vecmath {
  requires transitive dev.lanewise.core;
  requires static jdk.incubator.vector;

  exports dev.lanewise.vecmath;
}
