package org.bookembed.picture.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.formats.Loci;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.data.internal.order.Ranking;
import org.bookembed.data.internal.order.Reading;
import org.bookembed.picture.internal.model.Spine;
import org.bookembed.picture.internal.spec.FigureOption;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of a spine between two values of its order column, or the layers between two of their
 * names.
 */
final class Region {
  private static final Pattern ON_A_CHROMOSOME =
      Pattern.compile("([^:]+):([\\d,]*)\\.\\.([\\d,]*)");

  /** Its first and last position. */
  final int first;

  final int last;

  private Region(int first, int last) {
    this.first = first;
    this.last = last;
  }

  /**
   * Reads FROM..TO, of which either may be missing. Throws {@link InputException} if no node lies
   * there.
   */
  static Region of(Drawing stored, Spine spine, String text) {
    Network network = stored.network;
    boolean layers = !stored.kind.hasPages();
    int[] line = layers ? new int[0] : stored.spine();
    List<String> values =
        layers
            ? IntStream.range(0, stored.layers.count())
                .mapToObj(
                    i ->
                        spine.lineNames.isEmpty()
                            ? Integer.toString(i + 1)
                            : spine.lineNames.get(i))
                .collect(Collectors.toList())
            : IntStream.range(0, line.length)
                .mapToObj(
                    i ->
                        spine
                            .scale
                            .map(scale -> scale.text[i])
                            .orElseGet(() -> line[i] < 0 ? "" : network.nodes.name(line[i])))
                .collect(Collectors.toList());
    Matcher locus = ON_A_CHROMOSOME.matcher(text);
    Optional<Attribute> chromosome =
        network
            .nodes
            .byId(Loci.CHROMOSOME)
            .filter(any -> locus.matches() && network.nodes.byId(Loci.START).isPresent());
    int[] inside;
    if (chromosome.isPresent()) {
      Attribute start = network.nodes.byId(Loci.START).orElseThrow();
      inside =
          between(
              Arrays.stream(line)
                  .mapToObj(
                      v ->
                          v >= 0
                                  && Loci.bare(chromosome.get().text(v))
                                      .equals(Loci.bare(locus.group(1)))
                              ? start.text(v)
                              : "")
                  .collect(Collectors.toList()),
              locus.group(2).replace(",", ""),
              locus.group(3).replace(",", ""),
              Reading.DECIMAL_POINT);
    } else {
      int split = text.indexOf("..");
      String from = text.substring(0, Math.max(0, split)).strip();
      String to = text.substring(split + 2).strip();
      inside =
          spine.scale.filter(scale -> scale.direction() != 0).isEmpty()
              ? asTheyStand(values, from, to)
              : new int[0];
      boolean dates = spine.scale.filter(scale -> scale.dates).isPresent();
      inside =
          inside.length > 0
              ? inside
              : between(
                  values,
                  from,
                  dates && to.matches("\\d{4}") ? to + "-12-31 23:59:59" : to,
                  RunRecord.reading(network));
    }
    if (inside.length == 0) {
      List<String> known =
          values.stream().filter(value -> !value.isEmpty()).collect(Collectors.toList());
      throw new InputException(
          FigureOption.REGION.named()
              + ": no node lies in "
              + Words.quote(text)
              + "."
              + (known.isEmpty()
                  ? ""
                  : " The spine runs from "
                      + Words.quote(known.get(0))
                      + " to "
                      + Words.quote(known.get(known.size() - 1))
                      + "."));
    }
    return new Region(inside[0] + 1, inside[inside.length - 1] + 1);
  }

  /**
   * Groups and free nodes stand in no order of their values, so the region runs from where one
   * stands to where the other does.
   */
  private static int[] asTheyStand(List<String> values, String from, String to) {
    IntFunction<String> end = k -> k == 0 ? from : to;
    int[][] found =
        IntStream.of(0, 1)
            .mapToObj(
                k ->
                    end.apply(k).isEmpty()
                        ? new int[] {k * (values.size() - 1)}
                        : Indices.where(
                            values.size(), i -> values.get(i).equalsIgnoreCase(end.apply(k))))
            .toArray(int[][]::new);
    return found[0].length == 0 || found[1].length == 0
        ? new int[0]
        : Arrays.stream(found).flatMapToInt(Arrays::stream).sorted().toArray();
  }

  private static int[] between(List<String> values, String from, String to, Reading reading) {
    List<@Nullable Object> all = new ArrayList<>(values);
    all.add(from);
    all.add(to);
    Ranking ranking = new Ranking(all, reading);
    int one = from.isEmpty() ? 0 : ranking.rank[values.size()];
    int other = to.isEmpty() ? ranking.readRanks - 1 : ranking.rank[values.size() + 1];
    return Indices.where(
        Math.max(one, other) < ranking.readRanks ? values.size() : 0,
        i -> ranking.rank[i] >= Math.min(one, other) && ranking.rank[i] <= Math.max(one, other));
  }
}
