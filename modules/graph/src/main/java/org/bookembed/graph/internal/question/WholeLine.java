package org.bookembed.graph.internal.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.PinColumn;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;

/**
 * The line of the whole graph, hidden nodes included, in the order of a run's columns. A pin names
 * a place on it, so that a filter does not change which nodes the pinned one lies between.
 */
public final class WholeLine {
  private final Rows nodes;

  /**
   * The spine, and the free nodes if they share one track; or the layers. None if nothing is
   * hidden.
   */
  private final List<int[]> lines = new ArrayList<>();

  /** By row. */
  private final int[] pins;

  /** Throws {@link InputException} if a pin is no whole number. */
  public WholeLine(Network network, Settings settings) {
    nodes = network.nodes;
    boolean filtered = nodes.visible().length < nodes.size;
    pins = PinColumn.read(nodes, nodes.all(), v -> "the node " + Words.quote(nodes.name(v)));
    if (filtered) {
      Network whole = network.with(nodes.showing(any -> true), network.edges.showing(any -> true));
      try {
        NodeNumbering numbering =
            new NodeNumbering(whole, whole.edges.all(), settings, new Remarks());
        if (!settings.kind().hasPages()) {
          int[] layer =
              new LayerChoice(whole, numbering.nodes, settings, new Remarks())
                  .layers(whole.edges.all());
          Indices.grouped(layer.length, v -> layer[v])
              .values()
              .forEach(
                  members ->
                      lines.add(Arrays.stream(members).map(v -> numbering.nodes[v]).toArray()));
          return;
        }
        lines.add(Arrays.copyOf(numbering.nodes, numbering.spineSize));
        if (settings.number(Setting.TRACKS) == 1) {
          lines.add(Arrays.copyOfRange(numbering.nodes, numbering.spineSize, nodes.size));
        }
      } catch (InputException onlyTheVisiblePartHasTwoSides) {
        lines.clear();
      }
    }
  }

  /** Returns the index on a line that a node is pinned to, or -1. */
  private int index(int node, int[] line) {
    int pin = pins[node];
    return pin == PinColumn.NONE || pin == 0 || Math.abs(pin) > line.length
        ? -1
        : pin > 0 ? pin - 1 : line.length + pin;
  }

  /** Returns for each row its pin as a place among the visible nodes. */
  int[] visiblePins() {
    int[] visible = pins.clone();
    for (int[] line : lines) {
      int[] shown = shownAt(line, -1);
      Arrays.parallelPrefix(shown, Integer::sum);
      for (int v : line) {
        int at = index(v, line);
        if (at >= 0) {
          int before = at == 0 ? 0 : shown[at - 1];
          visible[v] = pins[v] > 0 ? before + 1 : before - shown[line.length - 1];
        }
      }
    }
    return visible;
  }

  /** Returns how many visible nodes each place holds, if one node is left out or, for -1, none. */
  private int[] shownAt(int[] line, int without) {
    int[] shown = new int[line.length];
    BitSet taken = taken(line, without);
    int next = -1;
    for (int v : line) {
      if (v != without) {
        next = index(v, line) < 0 ? taken.nextClearBit(next + 1) : next;
        shown[index(v, line) < 0 ? next : index(v, line)] += nodes.isVisible(v) ? 1 : 0;
      }
    }
    return shown;
  }

  private BitSet taken(int[] line, int without) {
    BitSet taken = new BitSet();
    Arrays.stream(line)
        .filter(v -> v != without)
        .map(v -> index(v, line))
        .filter(at -> at >= 0)
        .forEach(taken::set);
    return taken;
  }

  /**
   * Pins a node at a place among the visible ones, and returns the pin. Of the places on the whole
   * line that look so, it is the nearest to where the node's value belongs.
   */
  public int pin(int node, int visiblePlace) {
    int pin = visiblePlace;
    for (int[] line : lines) {
      int[] own = Indices.where(line.length, i -> line[i] == node);
      if (own.length > 0) {
        long natural = Arrays.stream(line, 0, own[0]).filter(v -> index(v, line) < 0).count();
        int[] shown = shownAt(line, node);
        BitSet taken = taken(line, node);
        long least = Long.MAX_VALUE;
        for (int at = 0, before = 0, unpinned = 0; at < line.length; before += shown[at++]) {
          long miss =
              (long) Math.abs(before + 1 - visiblePlace) * line.length
                  + Math.abs(unpinned - natural);
          unpinned += taken.get(at) ? 0 : 1;
          if (!taken.get(at) && miss < least) {
            least = miss;
            pin = at + 1;
          }
        }
      }
    }
    pins[node] = pin;
    return pin;
  }
}
