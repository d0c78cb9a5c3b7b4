package dev.lanewise.bench.lapack;

import dev.lanewise.core.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;

/** Java LAPACK, as F2J translated release 3.1. It has no complex routines. */
enum F2j {
  /** On the BLAS that comes with it. */
  PLAIN("F2J", "LAPACK 3.1 on its own BLAS, 1 thread(s)"),

  /** With our drop-in jar before it on the class path. That has no way to choose the threads for a call. */
  ON_OUR_BLAS("F2J on our BLAS", "LAPACK 3.1 on the drop-in classes, " + Platform.SETTINGS.threads()
      + " thread(s), as -Dlanewise.threads and not --threads says");

  private static final ClassLoader DROP_IN = new DropInLoader();

  final String title;
  final String description;

  F2j(String title, String description) {
    this.title = title;
    this.description = description;
  }

  Class<?> load(String className) throws ClassNotFoundException {
    return (this == PLAIN ? F2j.class.getClassLoader() : DROP_IN).loadClass(className);
  }

  Binding bind(Call call) {
    try {
      return JavaBinding.f2j(call, load("org.netlib.lapack." + call.precision + call.family));
    } catch (ClassNotFoundException missing) {
      throw new IllegalStateException("F2J has no " + call.routine(), missing);
    }
  }

  /**
   * Loads F2J's LAPACK a second time, with the drop-in classes for its BLAS. The build keeps those in a folder of
   * their own, since on the class path they would take the place of the peers.
   */
  private static final class DropInLoader extends ClassLoader {
    DropInLoader() {
      super(F2j.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      boolean isDropIn = name.startsWith("org.netlib.blas.") || name.startsWith("dev.lanewise.netlib.");
      if (!isDropIn && !name.startsWith("org.netlib.lapack.")) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      String file = name.replace('.', '/') + ".class";
      URL dropIn = getResource("drop-in/" + file);
      URL source = isDropIn && dropIn != null ? dropIn : getResource(file);
      if (source == null) {
        throw new ClassNotFoundException(name);
      }
      try (InputStream stream = source.openStream()) {
        byte[] code = stream.readAllBytes();
        return defineClass(name, code, 0, code.length);
      } catch (IOException failure) {
        throw new ClassNotFoundException(name, failure);
      }
    }
  }
}
