package org.bookembed.picture.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.network.Network;
import org.bookembed.picture.internal.model.Palette;
import org.bookembed.picture.internal.model.Swatch;

/** Colours the nodes of a flow that has more categories than the palette has colours. */
final class NeighbourHues {
  private NeighbourHues() {}

  /**
   * Returns a swatch by row. The largest categories have hues of their own; each further one takes
   * the hue that the fewest of its neighbours have, in its layer and along its edges.
   *
   * @param category for each placed node, or -1
   */
  static Swatch[] of(Drawing stored, int[] category, IntToDoubleFunction amount, Palette palette) {
    Network network = stored.network;
    int[] placed = stored.placed;
    int[] index = Indices.numbering(placed, network.nodes.size);
    double[] size = new double[Arrays.stream(category).max().orElse(-1) + 1];
    IntStream.range(0, placed.length)
        .filter(i -> category[i] >= 0)
        .forEach(i -> size[category[i]] += amount.applyAsDouble(placed[i]));
    Map<Integer, List<Integer>> beside = new HashMap<>();
    BiConsumer<Integer, Integer> meet =
        (u, v) -> {
          beside
              .computeIfAbsent(category[index[u]], any -> new ArrayList<>())
              .add(category[index[v]]);
          beside
              .computeIfAbsent(category[index[v]], any -> new ArrayList<>())
              .add(category[index[u]]);
        };
    Arrays.stream(stored.placedEdges(network.edges.all()))
        .forEach(e -> meet.accept(network.source(e), network.target(e)));
    int[] order =
        Indices.sorted(
            placed.length,
            i -> stored.layers.slot(stored.line[placed[i]], stored.position[placed[i]]));
    // Nodes that stand side by side count three times.
    IntStream.range(3, 3 * order.length)
        .forEach(k -> meet.accept(placed[order[k / 3 - 1]], placed[order[k / 3]]));
    int[] hues =
        IntStream.range(0, palette.size())
            .filter(h -> palette.isGrey() || Swatch.hasHue(palette.get(h, false).color))
            .toArray();
    int[] hue = Indices.map(size.length, any -> -1);
    double[] used = new double[Math.max(1, hues.length)];
    double all = Arrays.stream(size).sum() + Double.MIN_NORMAL;
    IntStream.range(0, size.length)
        .boxed()
        .sorted(Comparator.comparingDouble(c -> -size[c]))
        .forEach(
            c -> {
              double[] cost = used.clone();
              beside.getOrDefault(c, List.of()).stream()
                  .filter(other -> other >= 0 && hue[other] >= 0)
                  .forEach(other -> cost[hue[other]]++);
              hue[c] =
                  IntStream.range(0, cost.length)
                      .reduce((a, b) -> cost[b] < cost[a] ? b : a)
                      .orElseThrow();
              used[hue[c]] += size[c] / all;
            });
    return IntStream.range(0, network.nodes.size)
        .mapToObj(
            v ->
                index[v] < 0 || category[index[v]] < 0
                    ? Swatch.NO_VALUE
                    : palette.get(hues.length == 0 ? 0 : hues[hue[category[index[v]]]], false))
        .toArray(Swatch[]::new);
  }
}
