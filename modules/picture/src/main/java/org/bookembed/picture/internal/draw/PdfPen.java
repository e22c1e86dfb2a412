package org.bookembed.picture.internal.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Draws on a PDF page whose y points up, with calls that PDFBox 2 and 3 have in common. */
public final class PdfPen implements Pen {
  private final PDPageContentStream stream;
  private final Function<Font, PDFont> fonts;
  private final Map<Integer, PDExtendedGraphicsState> alphas = new HashMap<>();

  /** Text that the given font cannot show, or that needs shaping, is drawn as outlines. */
  public PdfPen(PDPageContentStream stream, Function<Font, PDFont> fonts) {
    this.stream = stream;
    this.fonts = fonts;
  }

  @Override
  public void stroke(Shape shape, Ink ink) {
    painted(
        ink.color,
        () -> {
          stream.setStrokingColor(ink.color);
          stream.setLineWidth((float) ink.width);
          if (ink.dash > 0) {
            stream.setLineDashPattern(new float[] {ink.dash}, 0);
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

  @Override
  public void write(Caption caption) {
    if (!Fonts.isSimple(caption.text)) {
      Pen.super.write(caption);
      return;
    }
    PDFont font = fonts.apply(caption.font);
    float size = caption.font.getSize2D();
    AffineTransform frame = AffineTransform.getScaleInstance(1, -1);
    try {
      frame.concatenate(caption.frame(font.getStringWidth(caption.text) / 1000 * size));
    } catch (IOException | IllegalArgumentException missingGlyph) {
      Pen.super.write(caption);
      return;
    }
    frame.scale(1, -1);
    painted(
        caption.color,
        () -> {
          stream.beginText();
          stream.setFont(font, size);
          stream.setTextMatrix(new Matrix(frame));
          stream.showText(caption.text);
          stream.endText();
        });
  }

  private void painted(Color color, Marks marks) {
    try {
      stream.saveGraphicsState();
      stream.setNonStrokingColor(color);
      if (color.getAlpha() < 255) {
        stream.setGraphicsStateParameters(
            alphas.computeIfAbsent(color.getAlpha(), PdfPen::translucent));
      }
      marks.make();
      stream.restoreGraphicsState();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static PDExtendedGraphicsState translucent(int alpha) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setStrokingAlphaConstant(alpha / 255f);
    state.setNonStrokingAlphaConstant(alpha / 255f);
    return state;
  }

  private void trace(Shape shape) throws IOException {
    float[] p = new float[6];
    float x = 0;
    float y = 0;
    for (PathIterator path = shape.getPathIterator(AffineTransform.getScaleInstance(1, -1));
        !path.isDone();
        path.next()) {
      int kind = path.currentSegment(p);
      if (kind == PathIterator.SEG_MOVETO) {
        stream.moveTo(p[0], p[1]);
      } else if (kind == PathIterator.SEG_LINETO) {
        stream.lineTo(p[0], p[1]);
      } else if (kind == PathIterator.SEG_QUADTO) {
        stream.curveTo(
            (x + 2 * p[0]) / 3,
            (y + 2 * p[1]) / 3,
            (p[2] + 2 * p[0]) / 3,
            (p[3] + 2 * p[1]) / 3,
            p[2],
            p[3]);
      } else if (kind == PathIterator.SEG_CUBICTO) {
        stream.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
      } else {
        stream.closePath();
      }
      int last = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
      x = p[last];
      y = p[last + 1];
    }
  }

  private interface Marks {
    void make() throws IOException;
  }
}
