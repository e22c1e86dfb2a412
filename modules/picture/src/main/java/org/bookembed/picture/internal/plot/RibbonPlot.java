package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Key;
import org.bookembed.picture.internal.model.Palette;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.model.Swatch;
import org.bookembed.picture.internal.spec.FigureOption;

/**
 * The groups of the order column with one ribbon between each two: a chord diagram on a circle, and
 * broad arcs on a line. A group is as long as its ribbons are wide. Pages play no part, so no count
 * of crossings is shown.
 */
public final class RibbonPlot implements Plot {
  private static final int MOST_COUNTS = 30;

  /** The share of the rim that the gaps between groups may take. */
  private static final double GAPS = 0.14;

  private final Book book;
  private final Theme theme;
  private final Groups groups;
  private final Rim rim;
  private final Emphasis emphasis;
  private final double em;
  private final double[] start;
  private final double[] length;
  private final double[] place;
  private final int[] rank;
  private final Color[] colors;
  private final double[][] middles;

  /** The width of a ribbon for each unit of its amount. */
  private final double scale;

  /** The groups of which all nodes are highlighted. Their ribbons stand for their edges. */
  private final BitSet chosen = new BitSet();

  private int unnamed;

  public RibbonPlot(Book book, Placement placement, Theme theme) {
    this.book = book;
    this.theme = theme;
    groups = new Groups(book);
    rim = new Rim(placement.arrangement, placement.extent(), theme);
    emphasis = new Emphasis(book);
    em =
        theme.isPrint
            ? theme.smallestText
            : Math.max(theme.crowdedText, 0.8 * theme.medium.largestText * theme.pixel);
    int count = groups.names.size();
    int[] order =
        book.spine.scale.orElseThrow().areGroupsFree()
                && book.nodes.stream().noneMatch(node -> node.pinned)
            ? groups.sifted()
            : Indices.map(count, g -> g);
    rank = Indices.numbering(order, count);
    double gap = Math.min(0.45 * em, GAPS * rim.length / count / 1.5);
    double sum = Arrays.stream(groups.total).sum();
    double room = rim.length - 1.5 * gap * count;
    scale = sum > 0 ? room / sum : 0;
    start = new double[count];
    length = new double[count];
    place = new double[book.nodes.size()];
    double next = gap / 2;
    for (int g : order) {
      List<Integer> members = groups.members.get(g);
      start[g] = next;
      length[g] = gap / 2 + (sum > 0 ? scale * groups.total[g] : room / count);
      next += length[g] + gap;
      IntStream.range(0, members.size())
          .forEach(i -> place[members.get(i)] = start[g] + length[g] * (i + 0.5) / members.size());
      chosen.set(
          g,
          members.size() > 1 && members.stream().allMatch(book.aesthetics.highlightedNodes::get));
    }
    colors = colors();
    middles = ends();
  }

  /** Returns whether the book is drawn with ribbons. */
  public static boolean suits(Book book, Medium medium) {
    return book.hasRibbons() && medium.kind != Medium.Kind.THUMBNAIL;
  }

  /**
   * Groups have their nodes' colours or, the largest first, those of the palette; the rest are
   * grey.
   */
  private Color[] colors() {
    Palette palette = book.aesthetics.pagePalette;
    int[] size =
        Indices.numbering(
            IntStream.range(0, start.length)
                .boxed()
                .sorted(Comparator.comparingDouble(g -> -groups.total[g]))
                .mapToInt(g -> g)
                .toArray(),
            start.length);
    return IntStream.range(0, start.length)
        .mapToObj(
            g ->
                book.aesthetics.colorsGroups && !palette.isGrey()
                    ? book.aesthetics.nodeSwatch[groups.members.get(g).get(0)].color
                    : palette.isGrey()
                        ? theme.shade(size[g] < 3 ? 0.95 - 0.22 * size[g] : 0.36)
                        : size[g] < palette.size()
                            ? palette.get(size[g], false).color
                            : theme.shade(0.42))
        .map(theme.medium::visible)
        .toArray(Color[]::new);
  }

  /**
   * Returns the middles of each flow's two ends. Within a group they lie so that its ribbons do not
   * cross.
   */
  private double[][] ends() {
    List<Groups.Flow> flows = groups.flows;
    IntUnaryOperator own = end -> end % 2 == 0 ? flows.get(end / 2).one : flows.get(end / 2).other;
    double[] free =
        IntStream.range(0, start.length)
            .mapToDouble(g -> start[g] + (length[g] - scale * groups.total[g]) / 2)
            .toArray();
    double[][] ends = new double[flows.size()][2];
    for (int end :
        Indices.sorted(
            2 * flows.size(),
            i ->
                Math.floorMod(
                    rank[own.applyAsInt(i)] - rank[own.applyAsInt(i ^ 1)], start.length))) {
      double width = scale * flows.get(end / 2).amount;
      ends[end / 2][end % 2] = free[own.applyAsInt(end)] + width / 2;
      free[own.applyAsInt(end)] += width;
    }
    return ends;
  }

  @Override
  public void draw(Scene scene) {
    int[] own =
        Indices.where(
            book.edges.size(),
            e ->
                book.aesthetics.highlightedEdges.get(e)
                    || isAlone(book.edges.get(e).source)
                    || isAlone(book.edges.get(e).target));
    int[] ends =
        IntStream.concat(
                IntStream.range(0, place.length).filter(v -> isAlone(v) || emphasis.isForced(v)),
                ends(own))
            .distinct()
            .toArray();
    names(scene, emphasis.byPriority(ends), true);

    EdgeLabels counts = new EdgeLabels(theme, em * 1.1 / EdgeLabels.SIZE * 0.85);
    double opacity = book.spec.number(FigureOption.OPACITY, 0.62) * theme.medium.opacity;
    List<Groups.Flow> flows = groups.flows;
    IntPredicate pale =
        i -> emphasis.isOn && !chosen.get(flows.get(i).one) && !chosen.get(flows.get(i).other);
    // Wide ribbons lie on top, as they are what the diagram is read for.
    for (int i :
        Indices.sorted(
            theme.medium.showEdges ? flows.size() : 0,
            k -> (pale.test(k) ? 0 : flows.size()) - k)) {

      ribbon(scene, i, Swatch.translucent(pale.test(i) ? theme.pale(color(i)) : color(i), opacity));
    }
    IntStream.range(0, theme.medium.showEdges ? flows.size() : 0)
        .filter(pale.negate())
        .limit(MOST_COUNTS)
        .filter(
            i -> i < 6 || flows.size() <= MOST_COUNTS / 2 || scale * flows.get(i).amount > 0.7 * em)
        .forEach(
            i -> {
              // At its ends a ribbon lies beside the others, so there its count cannot be taken for
              // another's.
              int end = groups.total[flows.get(i).one] < groups.total[flows.get(i).other] ? 0 : 1;
              Shape curve = rim.curve(middles[i][1 - end], middles[i][end]);
              counts.add(
                  -1,
                  new Line2D.Double(
                      Curves.beforeEnd(curve, 0.1 * em), Curves.beforeEnd(curve, 2.4 * em)),
                  book.spec.digits(flows.get(i).amount));
            });
    counts.draw(scene);
    IntStream.range(0, start.length).forEach(g -> band(scene, g));
    edges(scene, own, ends);
  }

  /** A ribbon has the colour of its smaller group, or of the one that is not highlighted. */
  private Color color(int index) {
    Groups.Flow flow = groups.flows.get(index);
    boolean first =
        chosen.get(flow.one) != chosen.get(flow.other)
            ? chosen.get(flow.other)
            : groups.total[flow.one] < groups.total[flow.other];
    return colors[first ? flow.one : flow.other];
  }

  private Subject ribbonSubject(int index) {
    return Subject.ribbon(
        subject(groups.flows.get(index).one).group, subject(groups.flows.get(index).other).group);
  }

  private void ribbon(Scene scene, int index, Color color) {
    scene
        .on(MarkGroup.EDGES, ribbonSubject(index))
        .fill(
            rim.ribbon(
                Math.min(middles[index][0], middles[index][1]),
                Math.max(middles[index][0], middles[index][1]),
                Math.max(0.6 * theme.pixel, scale * groups.flows.get(index).amount)),
            color,
            "ribbon");
  }

  private void band(Scene scene, int group) {
    scene
        .on(MarkGroup.BANDS, subject(group))
        .fill(
            rim.bar(start[group], start[group] + length[group], 0.1 * em, 0.8 * em),
            colors[group],
            "band");
  }

  @Override
  public Map<Subject, Double> ribbons() {
    Map<Subject, Double> amounts = new LinkedHashMap<>();
    IntStream.range(0, groups.flows.size())
        .forEach(i -> amounts.put(ribbonSubject(i), groups.flows.get(i).amount));
    return amounts;
  }

  /** Lights one ribbon or all of a group, with the groups at their ends. */
  private void lightRibbons(Scene scene, Subject pointed) {
    Set<Integer> ends = new TreeSet<>();
    for (int i = 0; i < groups.flows.size(); i++) {
      Subject own = ribbonSubject(i);
      if (pointed.partner >= 0
          ? own.equals(pointed)
          : own.group == pointed.group || own.partner == pointed.group) {
        ribbon(scene, i, Swatch.translucent(color(i), 0.8));
        ends.addAll(List.of(groups.flows.get(i).one, groups.flows.get(i).other));
      }
    }
    RimNames names = new RimNames(rim, theme, em);
    for (int g : ends) {
      band(scene, g);
      names.add(
          subject(g),
          groups.names.get(g),
          theme.shade(1),
          start[g] + length[g] / 2,
          Math.max(7 * em, length[g] / 2));
    }
    names.writeOutwards(scene);
  }

  private boolean isAlone(int node) {
    return book.aesthetics.highlightedNodes.get(node) && !chosen.get(groups.of[node]);
  }

  private IntStream ends(int[] edges) {
    return Arrays.stream(edges)
        .flatMap(e -> IntStream.of(book.edges.get(e).source, book.edges.get(e).target));
  }

  private void edges(Scene scene, int[] edges, int[] nodes) {
    for (int e : edges) {
      Book.Link link = book.edges.get(e);
      if (link.source != link.target) {
        scene
            .on(MarkGroup.EDGES, Subject.edge(e))
            .stroke(
                rim.curve(place[link.source], place[link.target]),
                new Ink(theme.medium.textColor, 0.075 * em, "edge highlight"));
      }
    }
    Arrays.stream(nodes)
        .forEach(
            v ->
                theme.dot(
                    scene.on(MarkGroup.NODES, Subject.node(v)),
                    new Swatch(theme.medium.textColor, 0),
                    at(v),
                    (isAlone(v) ? 0.25 : 0.15) * em,
                    "node"));
  }

  /**
   * Names the groups, the longest first, and then such nodes as have room; highlighted ones come
   * before all.
   */
  private void names(Scene scene, int[] nodes, boolean withGroups) {
    RimNames names = new RimNames(rim, theme, em);
    IntConsumer node =
        v ->
            names.add(
                Subject.node(v),
                emphasis.name(v),
                theme.shade(isAlone(v) ? 1 : 0.62),
                place[v],
                (isAlone(v) ? 8 : 2) * em);
    Arrays.stream(nodes).filter(v -> isAlone(v) || emphasis.isForced(v)).forEach(node);
    for (int g :
        Indices.sorted(withGroups ? start.length : 0, k -> -(int) (1e6 * length[k] / rim.length))) {
      boolean named =
          names.add(
              subject(g),
              groups.names.get(g),
              theme.shade(1),
              start[g] + length[g] / 2,
              Math.max(7 * em, length[g] / 2));
      unnamed += named ? 0 : 1;
    }
    Arrays.stream(nodes).filter(v -> !isAlone(v) && !emphasis.isForced(v)).forEach(node);
    Font font = theme.font(em);
    if (!rim.round
        && !rim.vertical
        && nodes.length == 0
        && IntStream.range(0, start.length)
            .allMatch(g -> Fonts.width(groups.names.get(g), font) <= length[g])) {
      names.writeLevel(scene);
    } else {
      names.writeOutwards(scene);
    }
  }

  private Subject subject(int group) {
    return Subject.group(book.nodes.get(groups.members.get(group).get(0)).position);
  }

  @Override
  public void light(Scene scene, Focus focus) {
    if (focus.subject.group >= 0) {
      lightRibbons(scene, focus.subject);
      return;
    }
    int[] edges =
        IntStream.concat(
                Arrays.stream(focus.tried >= 0 ? new int[0] : focus.edges),
                IntStream.of(focus.tried).filter(e -> e >= 0))
            .toArray();
    int[] nodes = IntStream.concat(Arrays.stream(focus.nodes), ends(edges)).distinct().toArray();
    names(scene, nodes, false);
    edges(scene, edges, nodes);
  }

  @Override
  public List<Key> keys() {
    return List.of();
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "A ribbon is as wide as the "
            + (groups.weighted ? "weight" : "number")
            + " of edges between two "
            + (start.length == place.length
                ? "nodes"
                : "groups of " + book.shorten(book.spine.scale.orElseThrow().title, 30))
            + ".");
    if (groups.flows.size() > 3) {
      notes.add(
          "Most: "
              + groups.flows.stream()
                  .limit(3)
                  .map(
                      flow ->
                          book.shorten(groups.names.get(flow.one), 30)
                              + " – "
                              + book.shorten(groups.names.get(flow.other), 30)
                              + " "
                              + book.spec.amount(flow.amount))
                  .collect(Collectors.joining(", "))
              + ".");
    }
    if (groups.within > 0) {
      notes.add("Not drawn: " + Words.count(groups.within, "edge") + " within groups.");
    }
    if (unnamed > 0) {
      notes.add("No room for the names of " + Words.count(unnamed, "small group") + ".");
    }
    return notes;
  }

  @Override
  public Point2D at(int node) {
    return rim.at(place[node], 0);
  }

  @Override
  public Text name(int node) {
    return Text.ray(
        emphasis.name(node),
        theme.font(em),
        theme.medium.textColor,
        rim.at(place[node], em),
        rim.outward(place[node]));
  }

  @Override
  public OptionalInt positionAt(int node, Point2D point) {
    return OptionalInt.empty();
  }
}
