package dev.lanewise.bench.run;

import dev.lanewise.bench.Options;
import dev.lanewise.bench.Remark;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.UserLibrary;
import dev.lanewise.bench.blas.UserBlas;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;

/** The program that loads the user's libraries and measures with them. It answers each request, until one fails. */
public final class Worker {
  /** Opens the line of a message, among whatever the libraries print. */
  static final String MARK = "@lanewise ";

  sealed interface Message extends Serializable {
    default String toLine() {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream objects = new ObjectOutputStream(bytes)) {
        objects.writeObject(this);
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
      return MARK + Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    static Message fromLine(String line) {
      try (ObjectInputStream objects =
          new ObjectInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(line.substring(MARK.length()))))) {
        return (Message) objects.readObject();
      } catch (IOException | ClassNotFoundException | IllegalArgumentException garbled) {
        return new Failed("it garbled the process's output");
      }
    }
  }

  record Load(UserLibrary library) implements Message {}

  record Measure(Options options, String routine, int index) implements Message {}

  /** This library's code runs from now on. */
  record Turn(String library) implements Message {}

  record Said(Remark remark) implements Message {}

  record Done(List<Timing> timings) implements Message {}

  record Failed(String reason) implements Message {}

  private Worker() {}

  /**
   * Serves the requests on the standard input.
   *
   * @throws IOException if that cannot be read
   */
  public static void main(String[] arguments) throws IOException {
    // A library that hangs must not outlive the run.
    var unused = ProcessHandle.current().parent().map(run -> run.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    Track track = new Track(remark -> send(new Said(remark)), library -> send(new Turn(library)));
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    try {
      for (String line = requests.readLine(); line != null; line = requests.readLine()) {
        Message request = Message.fromLine(line);
        if (request instanceof Load load) {
          send(new Turn(load.library().name()));
          UserBlas.load(load.library());
          send(new Done(List.of()));
        } else if (request instanceof Measure measure) {
          send(new Done(track.measure(measure.options(), measure.routine(), measure.index())));
        }
      }
    } catch (RuntimeException | Error failure) {
      send(new Failed(failure instanceof IllegalStateException ? failure.getMessage() : failure.toString()));
    }
    System.exit(0); // Some peers leave threads behind.
  }

  private static void send(Message message) {
    System.out.print("\n" + message.toLine() + "\n");
    System.out.flush();
  }
}
