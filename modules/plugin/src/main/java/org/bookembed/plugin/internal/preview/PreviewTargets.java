package org.bookembed.plugin.internal.preview;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.output.PdfPen;
import org.bookembed.picture.internal.output.PictureFiles;
import org.bookembed.picture.internal.output.ScreenPen;
import org.bookembed.picture.internal.output.SvgPen;
import org.gephi.preview.api.G2DTarget;
import org.gephi.preview.api.PDFTarget;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.api.SVGTarget;
import org.w3c.dom.Element;

/**
 * Draws a picture on Preview's canvas and into its exports. One with a printed size replaces
 * Gephi's sheet by its own.
 */
final class PreviewTargets {
  private PreviewTargets() {}

  static void draw(Picture picture, RenderTarget target, PreviewProperties properties) {
    if (target instanceof G2DTarget) {
      ScreenPen pen = new ScreenPen(((G2DTarget) target).getGraphics());
      if (picture.theme.isPrint) {
        pen.fill(picture.sheet, picture.theme.medium.paper, "paper");
      }
      picture.scene.draw(pen);
    } else if (target instanceof PDFTarget && !picture.theme.isPrint) {
      picture.scene.draw(
          new PdfPen(
              properties.getValue(PDFTarget.PDF_DOCUMENT),
              ((PDFTarget) target).getContentStream()));
    } else if (target instanceof SVGTarget && !picture.theme.isPrint) {
      SVGTarget svg = (SVGTarget) target;
      picture.scene.draw(
          new SvgPen(
              picture.book,
              (name, attributes, text) ->
                  svg.getTopElement(
                          name.equals("text") ? SVGTarget.TOP_NODE_LABELS : SVGTarget.TOP_EDGES)
                      .appendChild(element(svg, name, attributes, text)),
              svg.getScaleRatio()));
    }
  }

  /** Call it once Gephi's renderers are done. */
  static void replaceSheet(Picture picture, RenderTarget target, PreviewProperties properties) {
    try {
      if (target instanceof PDFTarget) {
        PDDocument document = properties.getValue(PDFTarget.PDF_DOCUMENT);
        document.removePage(0);
        new PictureFiles(picture).addPage(document);
      } else if (target instanceof SVGTarget) {
        replace(new PictureFiles(picture), (SVGTarget) target);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void replace(PictureFiles files, SVGTarget svg) throws IOException {
    Element root = svg.getDocument().getDocumentElement();
    while (root.hasChildNodes()) {
      root.removeChild(root.getFirstChild());
    }
    files.svgSize().forEach(root::setAttribute);
    files.draw(
        new SvgPen.Sink() {
          private org.w3c.dom.Node parent = root;

          @Override
          public void group(String id) {
            parent = root.appendChild(PreviewTargets.element(svg, "g", Map.of("id", id), ""));
          }

          @Override
          public void element(String name, Map<String, String> attributes, String text) {
            parent.appendChild(PreviewTargets.element(svg, name, attributes, text));
          }
        });
  }

  private static Element element(
      SVGTarget svg, String name, Map<String, String> attributes, String text) {
    Element element = svg.createElement(name);
    attributes.forEach(element::setAttribute);
    if (!text.isEmpty()) {
      element.appendChild(svg.createTextNode(text));
    }
    return element;
  }
}
