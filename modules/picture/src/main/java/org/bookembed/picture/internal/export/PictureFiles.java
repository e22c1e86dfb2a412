package org.bookembed.picture.internal.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontFactory;
import org.apache.pdfbox.util.Matrix;
import org.bookembed.picture.internal.draw.PdfPen;
import org.bookembed.picture.internal.draw.Pen;
import org.bookembed.picture.internal.draw.QuickPen;
import org.bookembed.picture.internal.draw.Scene;
import org.bookembed.picture.internal.draw.ScreenPen;
import org.bookembed.picture.internal.draw.SvgPen;

/** Writes an area of a scene as SVG, PDF or PNG, without a display. */
public final class PictureFiles {
  public static final List<String> FORMATS = List.of("svg", "pdf", "png");

  private static final double SVG_PIXELS = 1200;
  private static final double PDF_POINTS = 842;
  private static final double PNG_PIXELS = 2800;

  /** Among so many marks, no eye can tell the quick pen's lines from Java 2D's. */
  private static final int MANY_MARKS = 10_000;

  private final Scene scene;
  private final Rectangle2D area;

  private PictureFiles(Scene scene, Rectangle2D area) {
    this.scene = scene;
    this.area = area;
  }

  /** Takes one of the {@link #FORMATS}. */
  public static void write(String format, Scene scene, Rectangle2D area, OutputStream out)
      throws IOException {
    PictureFiles files = new PictureFiles(scene, area);
    if (format.equals("svg")) {
      files.svg(out);
    } else if (format.equals("pdf")) {
      files.pdf(out);
    } else {
      files.png(out);
    }
  }

  private double scale(double longerSide) {
    return longerSide / Math.max(area.getWidth(), area.getHeight());
  }

  private void draw(Pen pen) {
    pen.fill(area, Color.WHITE, "paper");
    scene.draw(pen, area, () -> false);
  }

  private void svg(OutputStream out) throws IOException {
    double scale = scale(SVG_PIXELS);
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    SvgText svg = new SvgText(writer);
    svg.markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    svg.open(
        area,
        Map.of(
            "xmlns",
            "http://www.w3.org/2000/svg",
            "width",
            Long.toString(Math.round(scale * area.getWidth())),
            "height",
            Long.toString(Math.round(scale * area.getHeight()))));
    draw(new SvgPen(svg, 1));
    svg.markup("</svg>\n");
    writer.flush();
  }

  private void pdf(OutputStream out) throws IOException {
    float scale = (float) scale(PDF_POINTS);
    try (PDDocument document = new PDDocument()) {
      PDPage page =
          new PDPage(
              new PDRectangle(scale * (float) area.getWidth(), scale * (float) area.getHeight()));
      document.addPage(page);
      PDFont helvetica = helvetica();
      try (PDPageContentStream stream = new PDPageContentStream(document, page)) {
        stream.transform(
            new Matrix(
                scale, 0, 0, scale, -scale * (float) area.getX(), scale * (float) area.getMaxY()));
        draw(new PdfPen(stream, font -> helvetica));
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      bytes.writeTo(out);
    }
  }

  /** PDFBox 2 and 3 name the standard fonts differently, but both read one from its dictionary. */
  private static PDFont helvetica() throws IOException {
    COSDictionary font = new COSDictionary();
    font.setName("Type", "Font");
    font.setName("Subtype", "Type1");
    font.setName("BaseFont", "Helvetica");
    font.setName("Encoding", "WinAnsiEncoding");
    return PDFontFactory.createFont(font);
  }

  private void png(OutputStream out) throws IOException {
    double scale = scale(PNG_PIXELS);
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, scale * area.getWidth()),
            (int) Math.max(1, scale * area.getHeight()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = ScreenPen.smooth(image.createGraphics());
    graphics.scale(scale, scale);
    graphics.translate(-area.getX(), -area.getY());
    draw(scene.markCount() > MANY_MARKS ? new QuickPen(image, graphics) : new ScreenPen(graphics));
    graphics.dispose();
    ImageIO.write(image, "png", out);
  }
}
