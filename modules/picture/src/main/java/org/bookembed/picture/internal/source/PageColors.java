package org.bookembed.picture.internal.source;

import java.awt.Color;
import java.util.Arrays;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.picture.internal.Branding;
import org.bookembed.picture.internal.model.Swatch;

/**
 * Gives the edges of a graph the colours of their pages. A colour that stood for an old page never
 * stays, as it would tell a wrong one.
 */
public final class PageColors {
  /** What happens to the edges of the book. */
  public enum Mode {
    /** All get the colour of their page. */
    PAINT,
    /** Only those that had the colour of their old page. */
    RENEW,
    /** None. */
    CLEAR
  }

  private PageColors() {}

  /** Takes the network before and after its pages changed. */
  public static Network of(Network before, Network next, Mode mode) {
    int[] oldPage = BookColumns.PAGE.read(before, -1);
    int[] page = BookColumns.PAGE.read(next, -1);
    int pageCount = Arrays.stream(page).max().orElse(0);
    return next.with(
        next.nodes,
        next.edges.withColors(
            e -> {
              int rgba = next.edges.rgba(e);
              boolean ours = Branding.isColorOf(oldPage[e], rgba);
              if (page[e] >= 0 && (mode == Mode.PAINT || (mode == Mode.RENEW && ours))) {
                return Branding.color(page[e], pageCount).getRGB();
              }
              return ours || (mode == Mode.PAINT && rgba >>> 24 == 0)
                  ? Branding.NO_PAGE.getRGB()
                  : rgba;
            }));
  }

  /**
   * Returns whether the user has coloured the edges where colours tell no pages apart: in layers,
   * on a single page, or over those that a layout gave. The colours of DOT are a style of their
   * own.
   */
  static boolean areRepainted(Drawing drawing) {
    Network network = drawing.network;
    int[] edges = drawing.placedEdges(network.edges.all());
    boolean painted =
        Boolean.parseBoolean(
                RunRecord.in(network)
                    .map(run -> Words.pairs(run.settings).getOrDefault("bookembed.color", "true"))
                    .orElse("false"))
            && network.notes.get(Places.SCALE) instanceof Double
            && (Double) network.notes.get(Places.SCALE) > 0;
    return (painted || Arrays.stream(edges).allMatch(e -> drawing.page[e] == 1))
        && DotStyles.direction(network).isEmpty()
        && Arrays.stream(edges)
            .anyMatch(
                e ->
                    network.edges.rgba(e) >>> 24 != 0
                        && !Branding.isColorOf(drawing.page[e], network.edges.rgba(e))
                        && Swatch.hasHue(new Color(network.edges.rgba(e))));
  }
}
