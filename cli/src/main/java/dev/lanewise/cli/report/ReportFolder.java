package dev.lanewise.cli.report;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;

/** The folder for reports. Each gets a new name, and its files appear whole or not at all. */
public final class ReportFolder {
  private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT);

  /** The page comes last, so that where there is one, its data is there too. */
  private static final List<String> EXTENSIONS = List.of(".json", ".csv", ".html");

  private final Path folder;

  private ReportFolder(Path folder) {
    this.folder = folder;
  }

  /**
   * Makes the folder if need be, and tries out all that writing a report will take.
   *
   * @throws IOException with the reason in plain words, if that fails
   */
  public static ReportFolder open(Path folder) throws IOException {
    Chart.requireFonts();
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path probe = Files.createTempFile(folder, ".lanewise", ".part");
      try {
        Files.write(probe, new byte[1]);
      } finally {
        Files.delete(probe);
      }
      return new ReportFolder(folder);
    } catch (IOException failure) {
      throw explained(folder, failure);
    }
  }

  /**
   * Writes a report, and returns the path of its page. An interrupt waits for the moment that this takes.
   *
   * @throws IOException if it cannot be written, and then nothing of it is left
   */
  public Path publish(Report report, LocalDateTime time) throws IOException {
    CountDownLatch finished = new CountDownLatch(1);
    Thread delay = new Thread(() -> {
      try {
        finished.await();
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
      }
    });
    Runtime.getRuntime().addShutdownHook(delay);
    try {
      return write(claim(report.kind() + "-" + STAMP.format(time)), report);
    } catch (IOException failure) {
      throw explained(folder, failure);
    } finally {
      finished.countDown();
    }
  }

  /** A name belongs to the run that has made the draft of its page. */
  private String claim(String stem) throws IOException {
    for (int copy = 1;; copy++) {
      String name = copy == 1 ? stem : stem + "-" + copy;
      Path draft = draft(name + ".html");
      try {
        Files.createFile(draft);
      } catch (FileAlreadyExistsException anotherRuns) {
        continue;
      }
      if (EXTENSIONS.stream().noneMatch(extension -> Files.exists(folder.resolve(name + extension), NOFOLLOW_LINKS))) {
        return name;
      }
      Files.delete(draft);
    }
  }

  private Path write(String name, Report report) throws IOException {
    List<String> files = EXTENSIONS.stream().map(name::concat).toList();
    List<String> texts = List.of(report.json(), report.csv(), report.html());
    List<Path> ours = new ArrayList<>(List.of(draft(name + ".html")));
    try {
      for (int i = 0; i < files.size(); i++) {
        Path draft = draft(files.get(i));
        if (!ours.contains(draft)) {
          ours.add(Files.createFile(draft));
        }
        Files.write(draft, texts.get(i).getBytes(StandardCharsets.UTF_8), WRITE, SYNC);
      }
      for (String file : files) {
        ours.add(Files.move(draft(file), folder.resolve(file)));
      }
      return folder.resolve(name + ".html");
    } catch (IOException failure) {
      for (Path file : ours) {
        Files.deleteIfExists(file);
      }
      throw failure;
    }
  }

  private Path draft(String file) {
    return folder.resolve("." + file + ".part");
  }

  private static IOException explained(Path folder, IOException failure) {
    String reason = failure.getMessage();
    if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof FileAlreadyExistsException inTheWay) {
      reason = inTheWay.getFile() + " is in the way";
    } else if (failure instanceof NoSuchFileException) {
      reason = "no file can be made there";
    } else if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
      reason = refusal.getReason();
    }
    return new IOException("cannot write a report to " + folder + ": " + reason, failure);
  }
}
