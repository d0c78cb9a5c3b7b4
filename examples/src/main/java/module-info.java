/** On the class path a program needs no such file. */
module org.example {
  requires dev.lanewise.blas;
  requires dev.lanewise.lapack;
  requires dev.lanewise.vecmath;
}
