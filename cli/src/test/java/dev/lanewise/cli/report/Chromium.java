package dev.lanewise.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.conformance.DebianPackage;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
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
  private static final Path PROGRAM = Path.of("/usr/bin/chromium");

  /** Opens a page with no network, and checks that it asks for nothing: its own policy would complain of that. */
  static Chromium open(String html, Path folder) throws IOException, InterruptedException {
    DebianPackage.require("chromium", Files.isExecutable(PROGRAM));
    Path page = Files.writeString(folder.resolve("page.html"), html);
    Path picture = folder.resolve("page.png");
    Path dom = folder.resolve("dom.html");
    Path log = folder.resolve("log");
    // The sandbox does not start for root, as in a container.
    Process browser = new ProcessBuilder(PROGRAM.toString(), "--headless", "--no-sandbox", "--disable-gpu",
        "--disable-background-networking", "--disable-component-update", "--no-first-run", "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND", "--user-data-dir=" + folder.resolve("profile"),
        "--enable-logging=stderr", "--window-size=1200,2400", "--screenshot=" + picture, "--dump-dom",
        page.toUri().toString()).redirectOutput(dom.toFile()).redirectError(log.toFile()).start();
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
