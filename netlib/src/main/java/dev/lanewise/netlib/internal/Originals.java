package dev.lanewise.netlib.internal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Loads the classes that ours hide on the class path, so that the work can be {@linkplain HandBack handed back}. */
public final class Originals extends ClassLoader {
  private static final String LUDOVIC = "dev.ludovic.netlib.";

  /** Callers know these. The rest of their packages is loaded anew, since it is private to the original builders. */
  private static final Set<String> INTERFACES = Set.of(LUDOVIC + "blas.BLAS", LUDOVIC + "blas.JavaBLAS",
      LUDOVIC + "blas.NativeBLAS", LUDOVIC + "lapack.LAPACK", LUDOVIC + "lapack.JavaLAPACK",
      LUDOVIC + "lapack.NativeLAPACK");

  private static final Originals LOADER = new Originals();

  private Originals() {
    super("lanewise-originals", Originals.class.getClassLoader());
  }

  /** Returns F2J's own method for one of our classes in {@code org.netlib.blas} or {@code org.netlib.lapack}. */
  public static MethodHandle routine(Class<?> standIn) {
    return routine(standIn.getPackageName(), standIn.getSimpleName().toLowerCase(Locale.ROOT));
  }

  /** Returns F2J's own method for the routine of this name. */
  static MethodHandle routine(String packageName, String name) {
    String className = packageName + "." + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    try {
      return MethodHandles.publicLookup().unreflect(method(className, name));
    } catch (IllegalAccessException failure) {
      throw unchecked(failure);
    }
  }

  /** Returns the result of the static method of this name in the class that {@code standIn} hides. */
  public static <T> T call(Class<?> standIn, String name, Class<T> result) {
    try {
      Method method = method(standIn.getName(), name);
      method.setAccessible(true);
      return result.cast(method.invoke(null));
    } catch (InvocationTargetException thrown) {
      throw unchecked(thrown.getCause());
    } catch (IllegalAccessException failure) {
      throw unchecked(failure);
    }
  }

  /** Returns a failure as something that a caller may throw. An error is thrown here. */
  public static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
  }

  private static Method method(String className, String name) {
    try {
      return Arrays.stream(LOADER.loadClass(className).getDeclaredMethods())
          .filter(method -> method.getName().equals(name)).findFirst()
          .orElseThrow(() -> new NoSuchMethodException(name));
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException(
          (HandBack.LAPACK ? HandBack.FLAG : "This call") + " needs the original " + className
              + ", but it is not on the class path: add its jar, apart from Lanewise's",
          missing);
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!isLoadedAnew(name)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }

  /** The original LAPACK runs on our BLAS, unless that is handed back too. */
  private static boolean isLoadedAnew(String name) {
    if (name.startsWith("org.netlib.blas.")) {
      return HandBack.ON;
    }
    return name.startsWith("org.netlib.lapack.")
        || ((name.startsWith(LUDOVIC + "blas.") || name.startsWith(LUDOVIC + "lapack.")) && !INTERFACES.contains(name));
  }

  /** Defines the first class of this name that does not lie in a jar of ours. */
  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try {
      List<String> ours = copies(Originals.class.getName()).stream()
          .map(url -> root(url, Originals.class.getName())).toList();
      URL original = copies(name).stream().filter(url -> !ours.contains(root(url, name))).findFirst()
          .orElseThrow(() -> new ClassNotFoundException(name));
      try (InputStream file = original.openStream()) {
        byte[] code = file.readAllBytes();
        return defineClass(name, code, 0, code.length);
      }
    } catch (IOException failure) {
      throw new ClassNotFoundException(name, failure);
    }
  }

  private List<URL> copies(String className) throws IOException {
    return Collections.list(getParent().getResources(fileOf(className)));
  }

  /** Returns the jar or folder from which a class file comes. */
  private static String root(URL classFile, String className) {
    return classFile.toString().replace(fileOf(className), "");
  }

  private static String fileOf(String className) {
    return className.replace('.', '/') + ".class";
  }
}
