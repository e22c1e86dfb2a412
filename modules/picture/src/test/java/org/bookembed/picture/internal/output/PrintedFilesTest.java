package org.bookembed.picture.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.bookembed.data.internal.file.SafeFile;
import org.bookembed.picture.internal.Sample;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.spec.FigureOption;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that are not ours rasterise the SVG, PDF and TikZ of some figures, and see our PNG. */
class PrintedFilesTest {
  private static final int DPI = 144;

  /** Images are compared as the mean ink of squares of so many pixels. */
  private static final int CELL = 4;

  @TempDir Path folder;

  private static Picture figure(int which) {
    List<String> names =
        List.of(
            "Ada Lovelace", "Bo", "Charles Babbage", "Di", "Emmy Noether", "Fa", "Grace Hopper");
    Sample sample =
        which == 2
            ? Sample.layered(names, 3, new Random(3))
            : new Sample(names, "0>3 1-4:2 2-6:0 0-5:0 3>6 4-6:2 1-3:3 0-6")
                .edges("weight", 1, 4, 9, 9);
    sample
        .with(FigureOption.WIDTH, "60mm")
        .with(FigureOption.FONT_SIZE, "9")
        .with(FigureOption.DPI, "" + DPI)
        .with(FigureOption.PALETTE, "grey");
    return sample.picture(
        List.of(Arrangement.ARCS, Arrangement.CIRCLE, Arrangement.ACROSS).get(which));
  }

  private void run(String... command) throws InterruptedException {
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(folder.resolve("log").toFile())
              .start();
      int exit = process.waitFor();
      Assumptions.assumeTrue(exit == 0 || !command[0].equals("kpsewhich"), "LaTeX lacks a package");
      assertThat(exit)
          .as(Files.readString(folder.resolve("log"), StandardCharsets.ISO_8859_1))
          .isZero();
    } catch (IOException e) {
      Assumptions.abort(command[0] + " is not installed");
    }
  }

  private double[][] ink(String name) throws IOException {
    BufferedImage image = ImageIO.read(folder.resolve(name).toFile());
    double[][] ink = new double[image.getWidth() / CELL + 3][image.getHeight() / CELL + 3];
    for (int x = 0; x < image.getWidth(); x++) {
      for (int y = 0; y < image.getHeight(); y++) {
        int pixel = image.getRGB(x, y);
        // Each pixel is shared among four squares, so that a shift by one changes little.
        for (int k = 0; k < 4; k++) {
          double share =
              Math.abs(1 - k % 2 - (double) (x % CELL) / CELL)
                  * Math.abs(1 - k / 2 - (double) (y % CELL) / CELL);
          ink[x / CELL + k % 2][y / CELL + k / 2] +=
              share * (pixel >>> 24) / 255.0 * (1 - (pixel >> 8 & 255) / 255.0) / CELL / CELL;
        }
      }
    }
    return ink;
  }

  @ParameterizedTest
  @CsvSource({"svg,0", "svg,1", "svg,2", "pdf,0", "pdf,1", "pdf,2", "tex,0", "tex,1"})
  void looksAsOurPng(String format, int which) throws Exception {
    PictureFiles files = new PictureFiles(figure(which));
    SafeFile.write(folder.resolve("ours.png"), out -> files.write("png", out));
    SafeFile.write(folder.resolve("a." + format), out -> files.write(format, out));
    if (format.equals("tex")) {
      run("kpsewhich", "standalone.cls", "tikz.sty", "phvr8t.tfm");
      run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex");
    }
    if (format.equals("svg")) {
      run("rsvg-convert", "-d", "" + DPI, "-p", "" + DPI, "-o", "a.png", "a.svg");
    } else {
      run("pdftocairo", "-r", "" + DPI, "-png", "-singlefile", "a.pdf", "a");
    }
    double[][] ours = ink("ours.png");
    double[][] theirs = ink("a.png");
    assertThat(theirs.length).isCloseTo(ours.length, within(1));
    assertThat(theirs[0].length).isCloseTo(ours[0].length, within(1));
    double total = 0;
    double differing = 0;
    double worst = 0;
    for (int x = 0; x < Math.min(ours.length, theirs.length); x++) {
      for (int y = 0; y < Math.min(ours[0].length, theirs[0].length); y++) {
        total += ours[x][y];
        differing += Math.abs(ours[x][y] - theirs[x][y]);
        worst = Math.max(worst, Math.abs(ours[x][y] - theirs[x][y]));
      }
    }
    assertThat(differing / total).isLessThan(0.2);
    assertThat(worst).isLessThan(format.equals("tex") ? 0.3 : 0.15);
  }

  @Test
  void anEdgeLightsUpExactlyThoseThatCrossIt() {
    Book book = BookSource.visible(new Sample(6, "0-3 1-4 1-2 3-5 4-5 2-5:2").network());
    assertThat(new Focus(book, Subject.edge(0)).edges).containsExactly(1);
    assertThat(new Focus(book, Subject.edge(1)).edges).containsExactly(0, 3);
  }
}
