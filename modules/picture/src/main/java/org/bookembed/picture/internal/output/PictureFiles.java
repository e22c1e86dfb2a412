package org.bookembed.picture.internal.output;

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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Heap;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.mark.Pen;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;

/**
 * Writes an area of a picture as SVG, PDF, PNG or TikZ, without a display. One for print has its
 * true size; any other has a fixed longer side.
 */
public final class PictureFiles {
  public static final List<String> FORMATS = List.of("svg", "pdf", "png", "tex");

  private static final double SVG_PIXELS = 1200;
  private static final double PDF_POINTS = 842;
  private static final double PNG_PIXELS = 2800;
  private static final double USUAL_DPI = 300;

  /** The usual longer side holds so many times the size of the type. */
  private static final double SIDE_IN_TYPE = 140;

  private static final double MOST_ENLARGED = 2.5;

  /**
   * Among so many marks, no eye can tell the quick pen's lines from Java 2D's, and pdfLaTeX runs
   * out of memory.
   */
  private static final int MANY_MARKS = 10_000;

  public final Picture picture;
  public final Rectangle2D area;

  public PictureFiles(Picture picture, Rectangle2D area) {
    this.picture = picture;
    this.area = area;
  }

  public PictureFiles(Picture picture) {
    this(picture, picture.sheet);
  }

  /** Returns what the user should know about a file of this format. */
  public List<String> warnings(String format) {
    List<String> warnings = new ArrayList<>(picture.warnings());
    picture.lackingFonts().filter(any -> !format.equals("svg")).ifPresent(warnings::add);
    if (format.equals("tex") && picture.scene.markCount() > MANY_MARKS) {
      warnings.add(
          "The TikZ picture has "
              + Words.count(picture.scene.markCount(), "mark")
              + ", which may be too many for pdflatex. Use lualatex, or include the PDF.");
    }
    return warnings;
  }

  /** Takes one of the {@link #FORMATS}. */
  public void write(String format, OutputStream out) throws IOException {
    if (format.equals("svg")) {
      svg(out);
    } else if (format.equals("pdf")) {
      try (PDDocument document = new PDDocument()) {
        addPage(document);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        bytes.writeTo(out);
      }
    } else if (format.equals("tex")) {
      TikzPen pen = new TikzPen(area, points(), picture.theme.font(1));
      draw(pen);
      out.write(pen.document().getBytes(StandardCharsets.UTF_8));
    } else {
      png(out);
    }
  }

  /** Layers with many names take a larger sheet, up to a limit, so that the names can be read. */
  private double scale(double longerSide) {
    double longer = Math.max(area.getWidth(), area.getHeight());
    return longerSide
        / longer
        * Math.max(1, Math.min(MOST_ENLARGED, longer / picture.plot.typeSize() / SIDE_IN_TYPE));
  }

  /** Returns the points for each unit of the picture. */
  private double points() {
    return picture.theme.isPrint ? 1 : scale(PDF_POINTS);
  }

  private void draw(Pen pen) {
    pen.fill(area, picture.theme.medium.paper, "paper");
    picture.scene.draw(pen, area, () -> false);
  }

  /** Returns the size and the view box of an SVG's root. */
  public Map<String, String> svgSize() {
    DoubleFunction<String> size =
        length ->
            picture.theme.isPrint
                ? SvgPen.numbers(length / FigureSpec.POINTS_PER_MM) + "mm"
                : Long.toString(Math.round(scale(SVG_PIXELS) * length));
    return Map.of(
        "width",
        size.apply(area.getWidth()),
        "height",
        size.apply(area.getHeight()),
        "viewBox",
        SvgPen.numbers(area.getX(), area.getY(), area.getWidth(), area.getHeight()));
  }

  private void svg(OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    SvgText svg = new SvgText(writer);
    Map<String, String> root = new HashMap<>(svgSize());
    root.put("xmlns", "http://www.w3.org/2000/svg");
    svg.markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    svg.open(area, root);
    draw(svg);
    svg.close();
    writer.flush();
  }

  /** Adds the picture to a document, as a page of its size. */
  public void addPage(PDDocument document) throws IOException {
    PdfPen.addPage(document, area, (float) points(), this::draw);
  }

  private void png(OutputStream out) throws IOException {
    FigureSpec spec = picture.book.spec;
    double scale =
        picture.theme.isPrint || spec.has(FigureOption.DPI)
            ? points() * spec.number(FigureOption.DPI, USUAL_DPI) / 72
            : scale(PNG_PIXELS);
    double width = Math.max(1, Math.rint(scale * area.getWidth()));
    double height = Math.max(1, Math.floor(scale * area.getHeight() + 1e-6));
    if (width * height > Math.min(Integer.MAX_VALUE / 2.0, Heap.BYTES / 6.0)) {
      throw new InputException(
          "A PNG of "
              + Words.number(width)
              + " by "
              + Words.number(height)
              + " pixels does not fit in memory. Lower the resolution (--dpi), or write PDF.");
    }
    BufferedImage image = new BufferedImage((int) width, (int) height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = ScreenPen.smooth(image.createGraphics());
    graphics.setColor(picture.theme.medium.paper);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(scale, scale);
    graphics.translate(-area.getX(), -area.getY());
    draw(
        picture.scene.markCount() > MANY_MARKS
            ? new QuickPen(image, graphics)
            : new ScreenPen(graphics));
    graphics.dispose();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(
          new IIOImage(
              image,
              null,
              resolution(writer, image, scale / points() * FigureSpec.POINTS_PER_MM * 1000)));
    } finally {
      writer.dispose();
    }
  }

  private static IIOMetadata resolution(
      ImageWriter writer, BufferedImage image, double pixelsPerMetre) throws IOException {
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
    IIOMetadataNode size = new IIOMetadataNode("pHYs");
    size.setAttribute("pixelsPerUnitXAxis", Long.toString(Math.round(pixelsPerMetre)));
    size.setAttribute("pixelsPerUnitYAxis", Long.toString(Math.round(pixelsPerMetre)));
    size.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(size);
    metadata.mergeTree(root.getNodeName(), root);
    return metadata;
  }

  /** Draws the picture into an SVG's root. */
  public void draw(SvgPen.Sink svg) throws IOException {
    EmbeddedFont.add(svg, picture.theme.font(1), picture.scene.texts().map(text -> text.text));
    draw(new SvgPen(picture.book, svg, 1));
  }
}
