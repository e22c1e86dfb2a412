package org.bookembed.picture.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.bookembed.picture.internal.Sample;
import org.bookembed.picture.internal.spec.FigureOption;
import org.junit.jupiter.api.Test;

/** Each format has the figure's true size, and keeps a user's text as text. */
class PictureFilesTest {
  private static final List<String> NAMES =
      List.of("Łódź", "Ωμέγα", "Иван", "\\input{x}%$&#_^~", "<b>--\"");

  private static byte[] file(String format, String width) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new PictureFiles(
            new Sample(NAMES, "0>2 1-3:2 0-4:0")
                .with(FigureOption.WIDTH, width)
                .with(FigureOption.TITLE, "A & B")
                .arcs())
        .write(format, out);
    return out.toByteArray();
  }

  @Test
  void aPdfHasItsSizeAndAnEmbeddedSubsetInWhichNamesCanBeFound() throws IOException {
    byte[] bytes = file("pdf", "6in");
    try (PDDocument pdf = PDDocument.load(bytes)) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(432f);
      assertThat(new PDFTextStripper().getText(pdf)).contains(NAMES);
      PDResources resources = pdf.getPage(0).getResources();
      for (COSName name : resources.getFontNames()) {
        assertThat(resources.getFont(name).isEmbedded()).isTrue();
        assertThat(resources.getFont(name).getName()).matches("[A-Z]{6}\\+LiberationSans");
      }
    }
    assertThat(bytes.length).isLessThan(40_000);
    try (PDDocument pdf = PDDocument.load(file("pdf", ""))) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(842f, within(0.01f));
    }
  }

  @Test
  void anSvgHasItsSizeNamedGroupsAndItsFont() throws IOException {
    assertThat(new String(file("svg", "8.5cm"), UTF_8))
        .contains(
            "width=\"85mm\"",
            "<g id=\"edges\">",
            "<g id=\"names\">",
            "@font-face",
            ">&lt;b&gt;--&quot;</text>",
            ">Ωμέγα</text>");
    assertThat(new String(file("svg", ""), UTF_8)).contains("width=\"1200\"");
  }

  @Test
  void aPngRecordsItsResolution() throws IOException {
    byte[] bytes = file("png", "4in");
    assertThat(ImageIO.read(new ByteArrayInputStream(bytes)).getWidth()).isEqualTo(1200);
    assertThat(
            ByteBuffer.wrap(bytes)
                .getInt(new String(bytes, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4))
        .as("pixels per metre")
        .isEqualTo(11_811);
    assertThat(ImageIO.read(new ByteArrayInputStream(file("png", ""))).getWidth()).isEqualTo(2800);
  }

  @Test
  void inTikzAUsersTextIsNoCommand() throws IOException {
    String text = new String(file("tex", "6in"), UTF_8);
    assertThat(text)
        .startsWith("\\documentclass")
        .contains(
            "rectangle (432,",
            "{A \\& B}",
            "{Łódź}",
            "dash pattern",
            "{\\textbackslash{}input\\{x\\}\\%\\$\\&\\#\\_\\textasciicircum{}\\textasciitilde{}}")
        .doesNotContain("\\input{");
    assertThat(text)
        .as("pdfLaTeX gets outlines for Greek")
        .containsPattern(
            "(?s)\\\\unless\\\\iffigurefont\n"
                + "\\\\path[^\\\\]*;\n"
                + "\\\\else\n"
                + "\\\\n"
                + "ode[^\n"
                + "]*\\{Ωμέγα}");
  }
}
