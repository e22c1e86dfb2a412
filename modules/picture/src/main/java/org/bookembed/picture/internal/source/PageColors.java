package org.bookembed.picture.internal.source;

import java.util.Arrays;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.picture.internal.Branding;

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
}
