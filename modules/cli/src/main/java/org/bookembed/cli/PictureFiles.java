package org.bookembed.cli;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.util.Matrix;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.graph.Placement;
import org.bookembed.plugin.internal.graph.Snapshot;
import org.bookembed.plugin.internal.picture.Illustrator;
import org.bookembed.plugin.internal.picture.PdfPen;
import org.bookembed.plugin.internal.picture.Pen;
import org.bookembed.plugin.internal.picture.Scene;
import org.bookembed.plugin.internal.picture.ScreenPen;
import org.bookembed.plugin.internal.picture.Style;
import org.bookembed.plugin.internal.picture.SvgPen;

/** Writes the scene that Preview would show as SVG, PDF or PNG, without a display. */
final class PictureFiles {
  private static final double SVG_PIXELS = 1200;
  private static final double PDF_POINTS = 842;
  private static final double PNG_PIXELS = 2800;

  private PictureFiles() {}

  static Scene scene(Snapshot snapshot, Style style) {
    if (snapshot.nodes.length == 0) {
      return new Scene();
    }
    Placement placement =
        Placement.recognise(snapshot.model)
            .orElseThrow(
                () ->
                    new InputException(
                        "No picture can be drawn while settled nodes stay out of place. Free them"
                            + " in Gephi."));
    return new Illustrator(snapshot.model, placement, snapshot.nodes, snapshot.edges, style).scene;
  }

  private static double scale(Rectangle2D sheet, double longerSide) {
    return longerSide / Math.max(sheet.getWidth(), sheet.getHeight());
  }

  static void svg(Scene scene, OutputStream out) throws IOException {
    Rectangle2D sheet = scene.sheet();
    double scale = scale(sheet, SVG_PIXELS);
    XmlOut.write(
        out,
        warning -> {},
        xml -> {
          xml.open("svg")
              .set("xmlns", "http://www.w3.org/2000/svg")
              .set("width", Math.round(scale * sheet.getWidth()))
              .set("height", Math.round(scale * sheet.getHeight()))
              .set(
                  "viewBox",
                  SvgPen.numbers(sheet.getX(), sheet.getY(), sheet.getWidth(), sheet.getHeight()));
          Pen pen =
              new SvgPen(
                  (name, attributes, text) -> {
                    xml.open(name);
                    attributes.forEach(xml::set);
                    xml.text(text).close();
                  },
                  1);
          pen.fill(sheet, Color.WHITE, "paper");
          scene.draw(pen);
          xml.close();
        });
  }

  static void pdf(Scene scene, OutputStream out) throws IOException {
    Rectangle2D sheet = scene.sheet();
    float scale = (float) scale(sheet, PDF_POINTS);
    try (PDDocument document = new PDDocument()) {
      PDPage page =
          new PDPage(
              new PDRectangle(scale * (float) sheet.getWidth(), scale * (float) sheet.getHeight()));
      document.addPage(page);
      try (PDPageContentStream stream = new PDPageContentStream(document, page)) {
        stream.transform(
            new Matrix(
                scale,
                0,
                0,
                scale,
                -scale * (float) sheet.getX(),
                scale * (float) sheet.getMaxY()));
        scene.draw(new PdfPen(stream, font -> PDType1Font.HELVETICA));
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      bytes.writeTo(out);
    }
  }

  static void png(Scene scene, OutputStream out) throws IOException {
    Rectangle2D sheet = scene.sheet();
    double scale = scale(sheet, PNG_PIXELS);
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.round(scale * sheet.getWidth())),
            (int) Math.max(1, Math.round(scale * sheet.getHeight())),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(scale, scale);
    graphics.translate(-sheet.getX(), -sheet.getY());
    scene.draw(new ScreenPen(graphics));
    graphics.dispose();
    ImageIO.write(image, "png", out);
  }
}
