package dev.lanewise.bench.run;

import dev.lanewise.bench.NewJvm;
import dev.lanewise.bench.Remark;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.run.Worker.Done;
import dev.lanewise.bench.run.Worker.Failed;
import dev.lanewise.bench.run.Worker.Message;
import dev.lanewise.bench.run.Worker.Said;
import dev.lanewise.bench.run.Worker.Turn;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A running {@link Worker}. */
final class WorkerProcess implements AutoCloseable {
  /** A crash leaves no files in the user's folder. OpenBLAS's threaded LU keeps large arrays on the caller's stack. */
  private static final List<String> FLAGS = List.of("-XX:+IgnoreUnrecognizedVMOptions",
      "-XX:+SuppressFatalErrorMessage", "-XX:-CreateCoredumpOnCrash", "-Xss32m");

  /** The exit statuses after a crash that the JVM has caught, SIGILL, SIGABRT, SIGKILL and SIGSEGV. */
  private static final Map<Integer, String> ENDS = Map.of(1, "it crashed, or ended the process", 132, "it crashed",
      134, "it crashed", 137, "its process was killed, perhaps for lack of memory", 139, "it crashed");

  private static final int LONGEST_QUOTE = 200;

  /** The worker has failed, and is of no more use. */
  static final class Death extends Exception {
    private static final long serialVersionUID = 1;

    /** The library whose turn it was, if any. */
    final String during;

    Death(String during, String reason) {
      super(reason);
      this.during = during;
    }
  }

  private final Process process;
  private final PrintWriter requests;
  private final BlockingQueue<Message> replies = new LinkedBlockingQueue<>();
  private final Consumer<Remark> remarks;

  WorkerProcess(List<String> flags, Consumer<Remark> remarks) {
    process = NewJvm.start(Stream.concat(FLAGS.stream(), flags.stream()).toList(), Worker.class);
    requests = new PrintWriter(process.outputWriter(StandardCharsets.US_ASCII), true);
    this.remarks = remarks;
    Thread reader = new Thread(this::readReplies, "lanewise-bench-replies");
    reader.setDaemon(true);
    reader.start();
  }

  /** Returns the answer to a request. {@code patience} tells how long the turn of a library may last. */
  List<Timing> ask(Message request, Function<String, Duration> patience) throws Death {
    requests.println(request.toLine());
    String during = "";
    while (true) {
      Duration limit = patience.apply(during);
      Message reply = nextReply(limit);
      if (reply == null) {
        throw new Death(during, "it did not return within " + limit.toSeconds() + " s");
      } else if (reply instanceof Turn turn) {
        during = turn.library();
      } else if (reply instanceof Said said) {
        remarks.accept(said.remark());
      } else if (reply instanceof Failed failed) {
        throw new Death(during, failed.reason());
      } else if (reply instanceof Done done) {
        return done.timings();
      }
    }
  }

  private Message nextReply(Duration limit) {
    try {
      return replies.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private void readReplies() {
    String lastWords = "";
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.startsWith(Worker.MARK)) {
          replies.add(Message.fromLine(line));
          lastWords = "";
        } else if (!line.isBlank()) {
          lastWords = ", after printing: " + line.substring(0, Math.min(line.length(), LONGEST_QUOTE)).strip();
        }
      }
    } catch (IOException closed) {
      lastWords = "";
    }
    int status = process.onExit().join().exitValue();
    replies.add(new Failed(ENDS.getOrDefault(status, "it ended the process with status " + status) + lastWords));
  }

  @Override
  public void close() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
