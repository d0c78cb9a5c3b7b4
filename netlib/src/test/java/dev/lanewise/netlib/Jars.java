package dev.lanewise.netlib;

import dev.lanewise.blas.Blas;
import dev.lanewise.core.Platform;
import dev.lanewise.lapack.Lapack;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.stream.Stream;
import org.netlib.util.doubleW;

/** The parts of the tests' class path, to be put together in other orders. */
final class Jars {
  static final List<URL> OURS = of(Check.class, Blas.class, Lapack.class, Platform.class);
  static final List<URL> ORIGINALS = of(dev.ludovic.netlib.blas.BLAS.class, dev.ludovic.netlib.lapack.LAPACK.class,
      doubleW.class, com.github.fommil.netlib.BLAS.class);

  private Jars() {}

  static List<URL> of(Class<?>... types) {
    return Stream.of(types).map(type -> type.getProtectionDomain().getCodeSource().getLocation()).toList();
  }

  static List<URL> join(List<URL> first, List<URL> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Returns a loader of all the jars, in which {@code -Dlanewise.netlib} has this value. */
  static ClassLoader withSetting(String value) throws ClassNotFoundException {
    ClassLoader loader = isolated(join(OURS, ORIGINALS));
    System.setProperty("lanewise.netlib", value);
    try {
      Class.forName("dev.lanewise.netlib.internal.HandBack", true, loader);
    } finally {
      System.clearProperty("lanewise.netlib");
    }
    return loader;
  }

  /** Returns a loader that shares nothing with the tests but the JDK and F2J's boxes for scalars. */
  static ClassLoader isolated(List<URL> jars) {
    return new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        return name.startsWith("org.netlib.util.") ? Class.forName(name) : super.findClass(name);
      }
    };
  }
}
