package org.bookembed.picture.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.PinColumn;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.picture.internal.model.Aesthetics;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.PageNames;
import org.bookembed.picture.internal.model.Spine;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;

/**
 * Makes a {@link Book} of some rows of a network: cut to the figure's region, with its second graph
 * and its aesthetics.
 */
public final class BookReader {
  private final Drawing stored;
  private final Network network;
  private final FigureSpec spec;
  private final List<String> warnings = new ArrayList<>();
  private final Optional<Region> region;
  private final Spine whole;
  private IntFunction<String> nodeLabel;
  private IntFunction<String> edgeLabel;

  public BookReader(Drawing stored, Spine spine, FigureSpec spec) {
    this.stored = stored;
    this.spec = spec;
    whole = spine;
    network = stored.network;
    // In DOT an empty label is meant to be empty.
    boolean keepsEmpty = !stored.kind.hasPages() && DotStyles.direction(network).isPresent();
    nodeLabel = v -> keepsEmpty && "".equals(network.nodes.label(v)) ? "" : network.nodes.name(v);
    edgeLabel = e -> Objects.toString(network.edges.label(e), "");
    region = region(stored, spine, spec, warnings);
  }

  private static Optional<Region> region(
      Drawing stored, Spine spine, FigureSpec spec, List<String> warnings) {
    try {
      return spec.has(FigureOption.REGION)
          ? Optional.of(Region.of(stored, spine, spec.text(FigureOption.REGION)))
          : Optional.empty();
    } catch (InputException e) {
      warnings.add(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** Takes other labels, by row, for where the figure names no column. Returns this. */
  public BookReader labelled(IntFunction<String> ofNodes, IntFunction<String> ofEdges) {
    nodeLabel = ofNodes;
    edgeLabel = ofEdges;
    return this;
  }

  /** Returns -1 for a node of the spine before the region, 1 for one after it, and else 0. */
  private int side(int node) {
    int position = stored.kind.hasPages() ? stored.position[node] : stored.line[node];
    return region.isEmpty() || (stored.kind.hasPages() && stored.line[node] > 0)
        ? 0
        : position < region.get().first ? -1 : position > region.get().last ? 1 : 0;
  }

  private IntFunction<String> text(FigureOption option, IntFunction<String> otherwise) {
    return Mapping.find(network, spec, option)
        .<IntFunction<String>>map(
            column ->
                row ->
                    option == FigureOption.LABEL
                        ? Words.value(column.value(row))
                        : Mapping.text(column, row, spec))
        .orElse(otherwise);
  }

  /** Reads these rows, which must have a place. */
  public Book read(int[] nodeRows, int[] edgeRows) {
    int[] nodes = inRegion(nodeRows, edgeRows);
    int[] number = Indices.numbering(nodes, network.nodes.size);
    BitSet given = new BitSet();
    Arrays.stream(nodeRows).forEach(given::set);
    List<Book.Link> links = new ArrayList<>();
    List<List<Integer>> ends = new ArrayList<>();
    Optional<SecondGraph> second = SecondGraph.of(network).filter(any -> stored.kind.isOnOneLine());
    // Takes an edge between rows, and keeps what the region has of it.
    Consumer<Book.Link> add =
        link ->
            cut(link, number)
                .filter(any -> given.get(link.source) && given.get(link.target))
                .ifPresent(
                    kept -> {
                      links.add(kept);
                      if (second.isPresent()) {
                        ends.add(List.of(link.source, link.target));
                      }
                    });
    IntFunction<String> label = text(FigureOption.EDGE_TEXT, edgeLabel);
    IntPredicate pinned = PinColumn.filled(network.edges);
    for (int e : edgeRows) {
      add.accept(
          new Book.Link(
              e,
              network.source(e),
              network.target(e),
              Math.max(Book.UNPLACED, stored.page[e]),
              label.apply(e),
              network.weight(e),
              network.isDirected(e),
              pinned.test(e),
              0));
    }
    PageNames names =
        PageNames.of(RunRecord.in(network).map(record -> record.pageNames).orElse(List.of()));
    if (second.isPresent()) {
      int before = Math.max(1, Arrays.stream(stored.page).max().orElse(0));
      int own = second.get().edges.stream().mapToInt(edge -> edge.page).max().orElse(0);
      second
          .get()
          .edges
          .forEach(
              edge ->
                  add.accept(
                      new Book.Link(
                          -1,
                          edge.source,
                          edge.target,
                          before + (edge.page > 0 ? edge.page : own + 1),
                          edge.label,
                          edge.weight,
                          edge.directed,
                          false,
                          0)));
      names = names.comparing(second.get().firstName, before, second.get().name, own);
    }
    Aesthetics aesthetics =
        new Mapping(stored, spec, nodes, links.stream().mapToInt(link -> link.row).toArray())
            .read();
    second.ifPresent(graph -> graph.compare(links, ends::get, aesthetics));
    int[] length = whole.lineLength.clone();
    List<Book.Vertex> vertices = vertices(nodes, length);
    Book book =
        new Book(
            stored.kind,
            stored.layers,
            vertices,
            links,
            ofSpine().map(part -> part(part, length)).orElse(whole),
            names,
            aesthetics,
            spec);
    remark(book);
    return book;
  }

  /**
   * Returns the nodes of the spine that lie in the region, and the free nodes with an edge to them.
   */
  private int[] inRegion(int[] nodeRows, int[] edgeRows) {
    BitSet near = new BitSet();
    Arrays.stream(region.isPresent() ? edgeRows : new int[0])
        .filter(e -> side(network.source(e)) == 0 && side(network.target(e)) == 0)
        .flatMap(e -> IntStream.of(network.source(e), network.target(e)))
        .forEach(near::set);
    return Arrays.stream(nodeRows)
        .filter(v -> side(v) == 0 && (ofSpine().isEmpty() || stored.line[v] == 0 || near.get(v)))
        .toArray();
  }

  /** Returns the region unless it is a run of layers, in which all keep their places. */
  private Optional<Region> ofSpine() {
    return region.filter(any -> stored.kind.hasPages());
  }

  private Spine part(Region part, int[] length) {
    return whole.part(
        part.first,
        length,
        ScaleReader.within(network, Arrays.copyOfRange(stored.spine(), part.first - 1, part.last)));
  }

  private Optional<Book.Link> cut(Book.Link link, int[] number) {
    int source = number[link.source];
    int target = number[link.target];
    if (source >= 0 && target >= 0) {
      return Optional.of(
          new Book.Link(
              link.row,
              source,
              target,
              link.page,
              link.label,
              link.weight,
              link.directed,
              link.pinned,
              0));
    }
    int inside = Math.max(source, target);
    int way = side(source < 0 ? link.source : link.target);
    return inside < 0 || way == 0 || !stored.kind.isOnOneLine()
        ? Optional.empty()
        : Optional.of(
            new Book.Link(
                link.row,
                inside,
                inside,
                link.page,
                link.label,
                link.weight,
                link.directed,
                link.pinned,
                way));
  }

  /** In a region the lines begin anew, and their lengths are set. */
  private List<Book.Vertex> vertices(int[] nodes, int[] length) {
    int[] position = Indices.map(nodes.length, i -> stored.position[nodes[i]]);
    ofSpine()
        .ifPresent(
            part -> {
              Arrays.fill(length, 0);
              for (int i : Indices.sorted(nodes.length, k -> position[k])) {
                position[i] =
                    stored.line[nodes[i]] == 0
                        ? position[i] - part.first + 1
                        : ++length[stored.line[nodes[i]]];
              }
              Arrays.setAll(
                  length,
                  track -> track == 0 ? part.last - part.first + 1 : Math.max(1, length[track]));
            });
    IntFunction<String> label = text(FigureOption.LABEL, nodeLabel);
    int[] layerPins =
        stored.kind.hasPages() ? new int[network.nodes.size] : PinColumn.layers(network);
    IntPredicate pinned = PinColumn.filled(network.nodes).or(v -> layerPins[v] > 0);
    return IntStream.range(0, nodes.length)
        .mapToObj(
            i ->
                new Book.Vertex(
                    nodes[i],
                    label.apply(nodes[i]),
                    stored.line[nodes[i]],
                    position[i],
                    pinned.test(nodes[i])))
        .collect(Collectors.toList());
  }

  private void remark(Book book) {
    Aesthetics aesthetics = book.aesthetics;
    aesthetics.warnings.addAll(warnings);
    int[] visible = network.nodes.visible();
    int outside = visible.length - stored.placedNodes(visible).length;
    if (outside > 0) {
      aesthetics.notes.add(
          "Not shown: "
              + Words.count(outside, "node")
              + " that took no part in the run. A new run takes in all.");
    }
    long stubs = book.edges.stream().filter(link -> link.stub != 0).count();
    if (region.isPresent()) {
      aesthetics.notes.add(
          "Region "
              + Words.shorten(spec.text(FigureOption.REGION), 60)
                  .replaceFirst("\\.\\.", " to ")
                  .strip()
              + (stubs == 0
                  ? "."
                  : "; stubs are the "
                      + Words.count((double) stubs, "edge")
                      + " that leave"
                      + (stubs == 1 ? "s" : "")
                      + " it."));
    }
    if (spec.has(FigureOption.BUNDLE)
        && !book.hasRibbons()
        && book.kind.hasPages()
        && !book.nodes.isEmpty()) {
      aesthetics.warnings.add(
          !stored.kind.isOnOneLine()
              ? "No ribbons are drawn: they are for books and layers, not for tracks."
              : "No ribbons are drawn: they need nodes that are ordered by a column (--order).");
    }
    if (spec.has(FigureOption.TO_SCALE) && book.ruler.isEmpty()) {
      aesthetics.warnings.add(
          "Not to scale: "
              + book.spine
                  .scale
                  .map(
                      scale ->
                          Arrays.stream(scale.number).filter(Double::isFinite).distinct().count()
                                  < 2
                              ? Words.quote(scale.title)
                                  + " does not hold different numbers or dates."
                              : "the nodes are not in the order of "
                                  + Words.quote(scale.title)
                                  + ", as moves have taken some out of it.")
                  .orElse("the nodes do not follow a column of numbers or dates."));
    }
    int only = (int) spec.number(FigureOption.ONLY_PAGE, 0);
    if (only > 0 && !book.pages().contains(only)) {
      aesthetics.warnings.add(
          "There is no " + book.kind.noun + " " + only + ", so the picture has no edges.");
    }
  }
}
