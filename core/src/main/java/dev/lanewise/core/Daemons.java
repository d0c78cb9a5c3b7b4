package dev.lanewise.core;

import java.security.PrivilegedAction;
import java.util.concurrent.TimeUnit;

/** Starts the library's threads, which hold on to nothing of the application that happens to start them. */
final class Daemons {
  /** Up to JDK 23, a new thread keeps the access context of its starter's whole stack, with each class loader on it. */
  private static final boolean INHERITS_ACCESS_CONTEXT = Runtime.version().feature() < 24;

  /** The pause after a refusal. Each is slow, and the JVM logs it. */
  private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(Tuning.IDLE_MILLISECONDS.value());

  private static volatile long nextTry = System.nanoTime();

  private Daemons() {}

  /** Tells whether it is worth trying to start a thread. */
  static boolean mayStart() {
    return System.nanoTime() - nextTry >= 0;
  }

  /** Starts a daemon thread. Returns null if the system or a security manager refuses: no call depends on one. */
  @SuppressWarnings("removal") // It is only called where it still has an effect.
  static Thread tryStart(String name, Runnable job) {
    try {
      Start start = new Start(name, job);
      return INHERITS_ACCESS_CONTEXT ? java.security.AccessController.doPrivileged(start) : start.run();
    } catch (StackOverflowError deepCaller) {
      return null;
    } catch (OutOfMemoryError | LinkageError | RuntimeException refused) {
      nextTry = System.nanoTime() + RETRY_NANOS;
      return null;
    }
  }

  private record Start(String name, Runnable job) implements PrivilegedAction<Thread> {
    @Override
    @SuppressWarnings("ThreadPriorityCheck") // The thread serves all callers, so it must not inherit the first one's.
    public Thread run() {
      Thread thread = new Thread(rootGroup(), job, name, 0, false);
      thread.setDaemon(true);
      thread.setPriority(Thread.NORM_PRIORITY);
      try {
        thread.setContextClassLoader(null);
      } catch (SecurityException forbidden) {
        // The loader then lives until the thread ends.
      }
      thread.start();
      return thread;
    }

    /** The starter's own group may be of a class of its application. */
    private static ThreadGroup rootGroup() {
      ThreadGroup group = Thread.currentThread().getThreadGroup();
      try {
        while (group.getParent() != null) {
          group = group.getParent();
        }
        return group;
      } catch (SecurityException forbidden) {
        return group;
      }
    }
  }
}
