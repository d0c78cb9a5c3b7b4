package dev.lanewise.blas;

import dev.lanewise.Lanewise;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Plays the application server, or the strict JVM, of a scene of {@link GuestTest}. */
final class GuestHost {
  private static final int COLLECTIONS = 300;

  private GuestHost() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException, InterruptedException {
    switch (arguments[0]) {
      case "undeploy" -> awaitCollection(deploy(false));
      case "share" -> awaitCollection(deploy(true));
      case "overflow" -> overflowTheStack();
      case "no threads" -> refuseThreads();
      default -> new Application().run();
    }
  }

  /** Runs the application in a loader of its own, which loads Lanewise too unless that is shared. */
  private static WeakReference<ClassLoader> deploy(boolean shared)
      throws IOException, ReflectiveOperationException, InterruptedException {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader parent = shared ? new AllButTheApplication() : ClassLoader.getPlatformClassLoader();
    try (URLClassLoader loader = new URLClassLoader(classPath.toArray(URL[]::new), parent)) {
      Thread request = new Thread(
          loader.loadClass(Application.class.getName()).asSubclass(Runnable.class).getConstructor().newInstance());
      request.setContextClassLoader(loader);
      request.start();
      request.join();
      return new WeakReference<>(loader);
    }
  }

  private static void awaitCollection(WeakReference<ClassLoader> loader) throws InterruptedException {
    // While Lanewise's threads are shared, they must be there all the time, or their end would hide the fault.
    for (int i = 0; i < COLLECTIONS && !loader.refersTo(null); i++) {
      System.gc();
      Thread.sleep(100);
    }
    System.out.println("collected: " + loader.refersTo(null));
    printThreads();
  }

  private static void printThreads() {
    System.out.println("threads left: "
        + Thread.getAllStackTraces().keySet().stream().anyMatch(thread -> thread.getName().startsWith("lanewise")));
  }

  /** Makes a kernel worth compiling at every depth from the very end of the stack up. */
  private static void overflowTheStack() {
    double[] x = new double[1000];
    Runnable call = () -> Blas.getInstance().ddot(x.length, x, 1, x, 1);
    call.run();
    descend(call, new int[1]);
    ThreadLocalRandom.current().nextInt();
    Lanewise.warmUp(call);
    System.out.println("vectors serve: " + !Lanewise.status().ready().isEmpty());
    new Application().run();
  }

  @SuppressWarnings("InfiniteRecursion") // It is meant to overflow the stack.
  private static void descend(Runnable call, int[] depthsTried) {
    try {
      descend(call, depthsTried);
    } catch (StackOverflowError atTheEnd) {
      // The calls below start here.
    }
    if (depthsTried[0] < 300) {
      for (int i = 0; i < 2000; i++) {
        call.run();
      }
      depthsTried[0]++;
    }
  }

  /** A limit on processes does not bind the superuser, so a security manager throws what the system would. */
  @SuppressWarnings("removal")
  private static void refuseThreads() {
    Blas.getInstance();
    System.setSecurityManager(new SecurityManager() {
      @Override
      public void checkPermission(java.security.Permission permission) {}

      @Override
      public void checkAccess(Thread thread) {
        if (thread.getName().startsWith("lanewise")) {
          throw new OutOfMemoryError("unable to create native thread");
        }
      }
    });
    System.out.println("warm: " + Lanewise.warmUp(new Application()));
    printThreads();
  }

  private static final class AllButTheApplication extends ClassLoader {
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.equals(Application.class.getName())) {
        throw new ClassNotFoundException(name);
      }
      return super.loadClass(name, resolve);
    }
  }

  /** A product that is large enough for the workers and for a compilation. */
  public static final class Application implements Runnable {
    private static final int N = 200;

    /** Is public for the sake of other loaders. */
    public Application() {}

    @Override
    public void run() {
      double[] a = new double[N * N];
      double[] c = new double[N * N];
      Arrays.fill(a, 2);
      Blas.getInstance().dgemm(Layout.COL_MAJOR, Transpose.NO_TRANS, Transpose.NO_TRANS, N, N, N, 1, a, N, a, N, 0, c,
          N);
      System.out.println("right: " + Arrays.stream(c).allMatch(element -> element == 4 * N));
    }
  }
}
