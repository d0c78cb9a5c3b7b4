package dev.lanewise.core;

/** Starts the library's threads. */
public final class Daemons {
  private Daemons() {}

  /** Starts a daemon thread that holds on to neither the thread locals nor the class loader of its starter. */
  public static Thread start(String name, Runnable job) {
    Thread thread = new Thread(null, job, name, 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(null);
    thread.start();
    return thread;
  }
}
