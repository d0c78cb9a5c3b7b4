package dev.lanewise.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The command line. */
@Command(name = "lanewise", scope = ScopeType.INHERIT, mixinStandardHelpOptions = true,
    versionProvider = Lanewise.Version.class,
    subcommands = {InfoCommand.class, BenchCommand.class, AccuracyCommand.class, ConformanceCommand.class},
    description = "BLAS and vector math in plain Java. Without a command it gives a short tour.")
public final class Lanewise implements Runnable {
  @Spec
  private CommandSpec spec;

  private Lanewise() {}

  /** Runs a command. It exits with 1 if the command fails, and with 2 on a wrong argument. */
  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    // Before any class of AWT is loaded, or the charts would ask for the user's display.
    System.setProperty("java.awt.headless", "true");
    return new CommandLine(new Lanewise())
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((wrong, arguments) -> {
          CommandLine command = wrong.getCommandLine();
          String name = command.getCommandSpec().qualifiedName();
          command.getErr().println(name + ": " + firstLine(wrong) + " (see " + name + " --help)");
          return ExitCode.USAGE;
        })
        .setExecutionExceptionHandler((failure, command, parsed) -> {
          command.getErr().println(command.getCommandSpec().qualifiedName() + ": " + firstLine(failure));
          return ExitCode.SOFTWARE;
        });
  }

  @Override
  public void run() {
    Tour.give(spec.commandLine().getOut());
  }

  private static String firstLine(Exception exception) {
    return String.valueOf(exception.getMessage() == null ? exception : exception.getMessage()).replaceFirst("(?s)\\R.*",
        "");
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Lanewise.class.getPackage().getImplementationVersion();
      return new String[]{"Lanewise " + (version == null ? "(not from a jar)" : version)};
    }
  }
}
