package dev.lanewise.cli;

import dev.lanewise.core.Platform;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "info", description = "Says which kernels this JVM gets, why, and what would make it faster.")
final class InfoCommand implements Runnable {
  @Spec
  private CommandSpec spec;

  /** Returns the JVM and its kernels in one line. */
  static String summary() {
    return "JDK " + Runtime.version() + " on " + System.getProperty("os.arch") + ", " + kernels();
  }

  static String kernels() {
    return Platform.VECTOR ? Platform.VECTOR_BITS + "-bit vector kernels" : "scalar kernels";
  }

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    out.println("JVM:      " + System.getProperty("java.vm.name") + " " + Runtime.version() + " on "
        + System.getProperty("os.arch"));
    out.println("Kernels:  " + kernels() + ", because " + Platform.KERNELS.reason());
    out.println("Threads:  " + Platform.SETTINGS.threads() + ", from " + Platform.SETTINGS.threadsSource());
    out.println("Faster:   " + (Platform.KERNELS.advice().isEmpty()
        ? "nothing is missing; your own programs need java --add-modules jdk.incubator.vector for the same"
        : String.join(", and ", Platform.KERNELS.advice())));
  }
}
