package dev.lanewise.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.testing.DebianPackage;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * A page as headless Chromium shows it.
 *
 * @param dom what it made of the HTML
 * @param picture what it drew
 */
record Chromium(Document dom, BufferedImage picture) {
  private static final List<String> OFFLINE = List.of("--headless", "--disable-gpu", "--disable-quic", "--disable-sync",
      "--disable-background-networking", "--disable-component-update", "--no-first-run", "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND");

  /** Opens a page with no network, and checks that it asks for nothing: its own policy would complain of that. */
  static Chromium open(String html, Path folder) throws IOException, InterruptedException {
    Optional<Path> program = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(place -> Path.of(place, "chromium")).filter(Files::isExecutable).findFirst();
    DebianPackage.require("chromium", program.isPresent());
    Path page = Files.writeString(folder.resolve("page.html"), html);
    Path picture = folder.resolve("page.png");
    Path dom = folder.resolve("dom.html");
    Path log = folder.resolve("log");
    List<String> command = new ArrayList<>(List.of(program.orElseThrow().toString()));
    command.addAll(OFFLINE);
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium does not start for root without it.
    }
    command.addAll(List.of("--user-data-dir=" + folder.resolve("profile"), "--enable-logging=stderr",
        "--window-size=1200,2400", "--screenshot=" + picture, "--dump-dom", page.toUri().toString()));
    Process browser = new ProcessBuilder(command).redirectOutput(dom.toFile()).redirectError(log.toFile()).start();
    try {
      assertThat(browser.waitFor(2, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
    } finally {
      browser.destroyForcibly();
    }

    assertThat(Files.readAllLines(log)).as("complaints about the page").noneMatch(line -> line.contains(":CONSOLE"));
    Document document = Jsoup.parse(dom);
    assertThat(document.select("meta[http-equiv=Content-Security-Policy]").attr("content"))
        .startsWith("default-src 'none'");
    assertThat(document.select("script, link, img, iframe, [src]")).isEmpty();
    assertThat(document.select("[id]").eachAttr("id")).doesNotHaveDuplicates()
        .containsAll(document.select("[href]").eachAttr("href").stream().map(link -> link.substring(1)).toList());
    return new Chromium(document, ImageIO.read(picture.toFile()));
  }

  /** Counts the pixels in the colour of the library at this place. A legend has some tens, and a chart hundreds. */
  long pixelsOfPen(int index) {
    int color = new Pen("", index, false).paint().getRGB();
    int width = picture.getWidth();
    return Arrays.stream(picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width))
        .filter(pixel -> pixel == color).count();
  }
}
