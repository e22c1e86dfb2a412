package org.bookembed.picture.internal.output;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.Pen;
import org.bookembed.picture.internal.mark.Text;

/**
 * Draws on a PDF page whose y points up, with calls that PDFBox 2 and 3 have in common. Text is set
 * in an embedded subset of its font; what that cannot show, or what needs shaping, is drawn as
 * outlines.
 */
public final class PdfPen implements Pen {
  private final PDDocument document;
  private final PDPageContentStream stream;
  private final Map<String, Optional<PDFont>> fonts = new HashMap<>();
  private final Map<Integer, PDExtendedGraphicsState> alphas = new HashMap<>();

  public PdfPen(PDDocument document, PDPageContentStream stream) {
    this.document = document;
    this.stream = stream;
  }

  /** Adds a page that shows an area at so many points for each of its units. */
  public static void addPage(
      PDDocument document, Rectangle2D area, float scale, Consumer<Pen> drawing)
      throws IOException {
    PDPage page =
        new PDPage(
            new PDRectangle(scale * (float) area.getWidth(), scale * (float) area.getHeight()));
    document.addPage(page);
    try (PDPageContentStream content = new PDPageContentStream(document, page)) {
      content.transform(
          new Matrix(
              scale, 0, 0, scale, -scale * (float) area.getX(), scale * (float) area.getMaxY()));
      drawing.accept(new PdfPen(document, content));
    }
  }

  @Override
  public void stroke(Shape shape, Ink ink) {
    painted(
        ink.color,
        () -> {
          stream.setStrokingColor(ink.color);
          stream.setLineWidth((float) ink.width);
          if (ink.dash != Ink.Dash.SOLID) {
            stream.setLineDashPattern(ink.dashes(1), 0);
          }
          trace(shape);
          stream.stroke();
        });
  }

  @Override
  public void fill(Shape shape, Color color, String role) {
    painted(
        color,
        () -> {
          trace(shape);
          stream.fill();
        });
  }

  private Optional<PDFont> embedded(Font font) {
    try {
      if (Fonts.isBuiltIn(font) || font.getFamily(Locale.ROOT).equals(Font.SANS_SERIF)) {
        try (InputStream file = Fonts.builtInFile()) {
          return Optional.of(PDType0Font.load(document, file));
        }
      }
      FontMapping<TrueTypeFont> found =
          FontMappers.instance().getTrueTypeFont(font.getPSName(), null);
      return found.isFallback()
          ? Optional.empty()
          : Optional.of(PDType0Font.load(document, found.getFont(), true));
    } catch (IOException notEmbeddable) {
      return Optional.empty();
    }
  }

  @Override
  public void write(Text text) {
    Optional<PDFont> font =
        fonts
            .computeIfAbsent(text.font.getName() + text.font.getStyle(), any -> embedded(text.font))
            .filter(own -> Fonts.isSimple(text.text) && canShow(own, text.text));
    if (font.isEmpty()) {
      Pen.super.write(text);
      return;
    }
    AffineTransform frame = AffineTransform.getScaleInstance(1, -1);
    frame.concatenate(text.frame());
    frame.scale(1, -1);
    painted(
        text.color,
        () -> {
          stream.beginText();
          stream.setFont(font.get(), (float) text.size());
          stream.setTextMatrix(new Matrix(frame));
          stream.showText(text.text);
          stream.endText();
        });
  }

  private static boolean canShow(PDFont font, String text) {
    try {
      return font.encode(text).length > 0;
    } catch (IOException | IllegalArgumentException missingGlyph) {
      return false;
    }
  }

  private void painted(Color color, Step marks) {
    attempt(
        () -> {
          stream.saveGraphicsState();
          stream.setNonStrokingColor(color);
          if (color.getAlpha() < 255) {
            stream.setGraphicsStateParameters(
                alphas.computeIfAbsent(color.getAlpha(), PdfPen::translucent));
          }
          marks.take();
          stream.restoreGraphicsState();
        });
  }

  private static PDExtendedGraphicsState translucent(int alpha) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setStrokingAlphaConstant(alpha / 255f);
    state.setNonStrokingAlphaConstant(alpha / 255f);
    return state;
  }

  private void trace(Shape shape) {
    Curves.segments(
        shape,
        AffineTransform.getScaleInstance(1, -1),
        (kind, p) ->
            attempt(
                () -> {
                  if (kind == PathIterator.SEG_MOVETO) {
                    stream.moveTo((float) p[0], (float) p[1]);
                  } else if (kind == PathIterator.SEG_LINETO) {
                    stream.lineTo((float) p[0], (float) p[1]);
                  } else if (kind == PathIterator.SEG_CUBICTO) {
                    stream.curveTo(
                        (float) p[0],
                        (float) p[1],
                        (float) p[2],
                        (float) p[3],
                        (float) p[4],
                        (float) p[5]);
                  } else {
                    stream.closePath();
                  }
                }));
  }

  private static void attempt(Step step) {
    try {
      step.take();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private interface Step {
    void take() throws IOException;
  }
}
