package org.bookembed.picture.internal.output;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Pen;
import org.bookembed.picture.internal.mark.Text;

/**
 * Draws as a standalone LaTeX document with one TikZ picture. A user's text is never read as
 * commands.
 */
final class TikzPen implements Pen {
  /**
   * The letters that any LaTeX can set. Others are outlines, unless the engine has found the
   * figure's font, that has them, and they need no shaping.
   */
  private static final Pattern LATIN =
      Pattern.compile("[ -~À-ÖØ-öø-ĥĨ-ķĹ-ľŁ-ňŌ-ťŨ-ž×±–—…†‘’“”−→]*");

  private static final Map<Character, String> COMMANDS =
      Map.ofEntries(
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('"', "\\textquotedbl{}"),
          Map.entry('`', "\\textasciigrave{}"),
          Map.entry('\'', "\\textquotesingle{}"),
          Map.entry('<', "\\textless{}"),
          Map.entry('>', "\\textgreater{}"),
          Map.entry('-', "-{}"),
          Map.entry(',', ",{}"),
          Map.entry('−', "\\textminus{}"),
          Map.entry('→', "\\textrightarrow{}"));

  private final StringBuilder out = new StringBuilder();
  private final AffineTransform toPoints;
  private final double scale;

  /** Takes the area to show, the points for each of its units, and the font. */
  TikzPen(Rectangle2D area, double scale, Font font) {
    this.scale = scale;
    toPoints =
        new AffineTransform(scale, 0, 0, -scale, -scale * area.getX(), scale * area.getMaxY());
    String family = font.getFamily(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} -]", "");
    out.append(
        String.join(
            "\n",
            "\\documentclass[tikz,border=0pt]{standalone}",
            "\\usepackage{iftex}",
            "\\newif\\iffigurefont",
            "\\ifpdftex",
            "  \\usepackage[T1]{fontenc}",
            "  \\IfFileExists{tgheros.sty}{\\usepackage{tgheros}}{\\usepackage{helvet}}",
            "\\else",
            "  \\usepackage{fontspec}",
            "  \\IfFontExistsTF{"
                + family
                + "}{\\figurefonttrue\\setsansfont{"
                + family
                + "}}{\\IfFontExistsTF{Arial}{\\setsansfont{Arial}}{}}",
            "\\fi",
            "\\begin{document}",
            "\\begin{tikzpicture}[x=1bp,y=1bp,line join=round,every node/.style={inner"
                + " sep=0pt,outer sep=0pt}]",
            "\\clip (0,0) rectangle "
                + point(scale * area.getWidth(), scale * area.getHeight())
                + ";\n"));
  }

  String document() {
    return out + "\\end{tikzpicture}\n\\end{document}\n";
  }

  private static String point(double x, double y) {
    return "(" + SvgPen.numbers(x) + "," + SvgPen.numbers(y) + ")";
  }

  private static String paint(String what, Color color) {
    return what
        + "={rgb,255:red,"
        + color.getRed()
        + ";green,"
        + color.getGreen()
        + ";blue,"
        + color.getBlue()
        + "}"
        + (color.getAlpha() < 255 ? ",opacity=" + SvgPen.numbers(color.getAlpha() / 255.0) : "");
  }

  @Override
  public void begin(MarkGroup layer) {
    out.append("% ").append(layer.id()).append('\n');
  }

  @Override
  public void stroke(Shape shape, Ink ink) {
    float[] dashes = ink.dashes(scale);
    path(
        shape,
        paint("draw", ink.color)
            + ",line width="
            + SvgPen.numbers(scale * ink.width)
            + "bp"
            + (dashes.length == 0
                ? ""
                : ",dash pattern="
                    + IntStream.range(0, dashes.length)
                        .mapToObj(
                            i -> (i % 2 == 0 ? "on " : "off ") + SvgPen.numbers(dashes[i]) + "bp")
                        .collect(Collectors.joining(" "))));
  }

  @Override
  public void fill(Shape shape, Color color, String role) {
    path(shape, paint("fill", color));
  }

  /** TeX takes lines of limited length only, so each segment has its own. */
  private void path(Shape shape, String style) {
    out.append("\\path[").append(style).append(']');
    Curves.segments(
        shape,
        toPoints,
        (kind, p) ->
            out.append(
                kind == PathIterator.SEG_MOVETO
                    ? " " + point(p[0], p[1])
                    : kind == PathIterator.SEG_CLOSE
                        ? " -- cycle"
                        : kind == PathIterator.SEG_LINETO
                            ? "\n -- " + point(p[0], p[1])
                            : "\n .. controls "
                                + point(p[0], p[1])
                                + " and "
                                + point(p[2], p[3])
                                + " .. "
                                + point(p[4], p[5])));
    out.append(";\n");
  }

  @Override
  public void write(Text text) {
    boolean latin = LATIN.matcher(text.text).matches();
    if (!latin && (!Fonts.isSimple(text.text) || text.font.canDisplayUpTo(text.text) >= 0)) {
      Pen.super.write(text);
      return;
    }
    if (!latin) {
      out.append("\\unless\\iffigurefont\n");
      Pen.super.write(text);
      out.append("\\else\n");
    }
    Point2D at =
        toPoints.transform(text.below("", text.font, text.color, text.baseline()).anchor, null);
    String size = SvgPen.numbers(scale * text.size()) + "bp";
    out.append("\\node[")
        .append(paint("text", text.color))
        .append(",anchor=base")
        .append(text.align == 0 ? " west" : text.align == 1 ? " east" : "")
        .append(",rotate=")
        .append(SvgPen.numbers(-Math.toDegrees(text.angle)))
        .append(",font=\\sffamily\\fontsize{")
        .append(size)
        .append("}{")
        .append(size)
        .append("}\\selectfont] at ")
        .append(point(at.getX(), at.getY()))
        .append(" {");
    Words.xmlText(text.text)
        .chars()
        .mapToObj(c -> (char) c)
        .forEach(
            c ->
                out.append(
                    "#$%&_{}".indexOf(c) >= 0
                        ? "\\" + c
                        : Character.isISOControl(c)
                            ? " "
                            : COMMANDS.getOrDefault(c, c.toString())));
    out.append(latin ? "};\n" : "};\n\\fi\n");
  }
}
