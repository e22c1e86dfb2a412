package org.bookembed.picture.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.data.internal.drawing.LayerOrder;
import org.bookembed.data.internal.drawing.Recount;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.jspecify.annotations.Nullable;

/** What a picture shows: the nodes on their lines and the edges on their pages. Never changed. */
public final class Book {
  /** The page of a deleted edge. */
  public static final int DELETED = 0;

  /** The page of an edge that took no part in the run. */
  public static final int UNPLACED = -1;

  /** A node and its place. Track 0 is the spine. */
  public static final class Vertex {
    /** Its row in the network. */
    public final int row;

    public final String label;
    public final int track;
    public final int position;
    public final boolean pinned;

    public Vertex(int row, String label, int track, int position, boolean pinned) {
      this.row = row;
      this.label = label;
      this.track = track;
      this.position = position;
      this.pinned = pinned;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof Vertex)) {
        return false;
      }
      Vertex that = (Vertex) other;
      return row == that.row
          && pinned == that.pinned
          && label.equals(that.label)
          && track == that.track
          && position == that.position;
    }

    @Override
    public int hashCode() {
      return Objects.hash(label, track, position);
    }
  }

  /** An edge between two indices of {@link #nodes}. */
  public static final class Link {
    /** Its row in the network, or -1 for an edge of a second graph. */
    public final int row;

    public final int source;
    public final int target;
    public final int page;

    /** Empty for none. */
    public final String label;

    public final double weight;
    public final boolean directed;
    public final boolean pinned;

    /**
     * For an edge that leaves the region, -1 or 1 for the way that it goes, and both ends are its
     * end inside; else 0.
     */
    public final int stub;

    public Link(
        int row,
        int source,
        int target,
        int page,
        String label,
        double weight,
        boolean directed,
        boolean pinned,
        int stub) {
      this.row = row;
      this.source = source;
      this.target = target;
      this.page = page;
      this.label = label;
      this.weight = weight;
      this.directed = directed;
      this.pinned = pinned;
      this.stub = stub;
    }

    public boolean isLoop() {
      return source == target && stub == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof Link)) {
        return false;
      }
      Link that = (Link) other;
      return row == that.row
          && pinned == that.pinned
          && source == that.source
          && target == that.target
          && page == that.page
          && stub == that.stub
          && label.equals(that.label)
          && Double.compare(weight, that.weight) == 0
          && directed == that.directed;
    }

    @Override
    public int hashCode() {
      return Objects.hash(source, target, page);
    }
  }

  public final Kind kind;

  /** The places of passing edges, if there are layers. */
  public final LayerOrder layers;

  public final List<Vertex> nodes;
  public final List<Link> edges;
  public final Spine spine;
  public final PageNames pageNames;
  public final Aesthetics aesthetics;
  public final FigureSpec spec;

  /** Where the nodes of the spine stand, if to scale. */
  public final Optional<Ruler> ruler;

  /** It must not be changed. */
  public final int[] degree;

  private final boolean weighted;
  private final NavigableMap<Integer, int[]> byPage;
  private final @Nullable Book unfiltered;
  private volatile double @Nullable [] crossings;

  /** The nodes and edges may be fewer than those of the run, as under a filter. */
  public Book(
      Kind kind,
      LayerOrder layers,
      List<Vertex> nodes,
      List<Link> edges,
      Spine spine,
      PageNames pageNames,
      Aesthetics aesthetics,
      FigureSpec spec) {
    this(
        kind,
        layers,
        nodes,
        edges,
        spine,
        pageNames,
        aesthetics,
        spec,
        spec.has(FigureOption.TO_SCALE) ? spine.scale.flatMap(Ruler::of) : Optional.empty(),
        null);
  }

  private Book(
      Kind kind,
      LayerOrder layers,
      List<Vertex> nodes,
      List<Link> edges,
      Spine spine,
      PageNames pageNames,
      Aesthetics aesthetics,
      FigureSpec spec,
      Optional<Ruler> ruler,
      @Nullable Book unfiltered) {
    this.kind = kind;
    this.layers = layers;
    this.nodes = nodes;
    this.edges = edges;
    this.spine = spine;
    this.pageNames = pageNames;
    this.aesthetics = aesthetics;
    this.spec = spec;
    this.ruler = ruler;
    this.unfiltered = unfiltered;
    byPage = Indices.grouped(edges.size(), e -> edges.get(e).page);
    weighted = edges.stream().anyMatch(edge -> edge.weight != 1);
    degree = new int[nodes.size()];
    for (Link edge : edges) {
      degree[edge.source]++;
      degree[edge.target] += edge.stub == 0 ? 1 : 0;
    }
  }

  /** Returns this as the visible part of another book, whose room it keeps on the screen. */
  public Book within(Book whole) {
    return new Book(kind, layers, nodes, edges, spine, pageNames, aesthetics, spec, ruler, whole);
  }

  /** Returns the book without the filter, if that was given; else this. */
  public Book whole() {
    return unfiltered == null ? this : unfiltered;
  }

  /**
   * Returns the book with its nodes at other positions of their lines, as one of them is dragged.
   */
  public Book withPositions(int[] position, int dragged) {
    int[] origin = Indices.map(spine.lineLength[0], place -> place);
    List<Vertex> moved = new ArrayList<>();
    for (Vertex v : nodes) {
      int place = position[moved.size()];
      moved.add(new Vertex(v.row, v.label, v.track, place, v.pinned));
      if (v.track == 0) {
        origin[place - 1] = v.position - 1;
      }
    }
    return new Book(
        kind,
        layers,
        moved,
        edges,
        spine.reordered(
            origin, nodes.get(dragged).track == 0 ? nodes.get(dragged).position - 1 : -1),
        pageNames,
        aesthetics,
        spec,
        ruler,
        whole());
  }

  /** Returns the slots of an edge of a layered book; see {@link LayerOrder#course}. */
  public int[] course(int edge) {
    Link link = edges.get(edge);
    Vertex from = nodes.get(link.source);
    Vertex to = nodes.get(link.target);
    return layers.course(link.row, from.track, from.position, to.track, to.position);
  }

  private double[] crossed(IntToDoubleFunction weight) {
    if (!kind.hasPages()) {
      return layers.crossed(
          IntStream.range(0, edges.size()).mapToObj(this::course).toArray(int[][]::new), weight);
    }
    int[] position = Indices.map(nodes.size(), v -> nodes.get(v).position);
    int[] source = Indices.map(edges.size(), e -> edges.get(e).source);
    int[] target = Indices.map(edges.size(), e -> edges.get(e).target);
    int[] page =
        Indices.map(
            edges.size(),
            e -> pageNames.isDeleted(edges.get(e).page) ? DELETED : edges.get(e).page);
    return Recount.of(
        kind,
        Indices.map(nodes.size(), v -> nodes.get(v).track),
        position,
        source,
        target,
        page,
        weight);
  }

  /**
   * Returns how many of this book's edges cross an edge on its page or, in a queue, nest with it.
   */
  public int crossings(int edge) {
    double[] counted = crossings;
    if (counted == null) {
      counted = crossed(e -> 1);
      crossings = counted;
    }
    return (int) counted[edge];
  }

  /** Returns the crossings of all pages; each costs the product of the weights if wanted. */
  public double totalCrossings(boolean weighted) {
    if (!weighted) {
      return IntStream.range(0, edges.size()).mapToDouble(this::crossings).sum() / 2;
    }
    double[] crossed = crossed(e -> Math.abs(edges.get(e).weight));
    return IntStream.range(0, crossed.length)
            .mapToDouble(e -> crossed[e] * Math.abs(edges.get(e).weight))
            .sum()
        / 2;
  }

  /** Returns a user's text on one line and, unless full labels are wanted, of limited length. */
  public String shorten(String text, int longest) {
    return Words.shorten(text, spec.has(FigureOption.FULL_LABELS) ? Integer.MAX_VALUE : longest);
  }

  public BookText text() {
    return new BookText(this);
  }

  /** Returns the numbers of the pages that have edges, from 1. */
  public NavigableSet<Integer> pages() {
    return byPage.navigableKeySet().tailSet(1, true);
  }

  /** Returns the indices of a page's edges. The array must not be changed. */
  public int[] edgesOn(int page) {
    return byPage.getOrDefault(page, new int[0]);
  }

  public long crossingsOn(int page) {
    return Arrays.stream(edgesOn(page)).mapToLong(this::crossings).sum() / 2;
  }

  /** Returns whether a node is pinned to where its value does not belong. */
  public boolean isOutOfOrder(int node) {
    return nodes.get(node).track == 0
        && spine.scale.isPresent()
        && spine.scale.get().outside.get(nodes.get(node).position - 1);
  }

  /** Returns whether any edge has another weight than 1. */
  public boolean hasWeights() {
    return weighted;
  }

  /** Returns whether two edges would cross if they shared a page of a book. */
  boolean interleave(Link one, Link other) {
    long a = nodes.get(one.source).position;
    long b = nodes.get(one.target).position;
    long c = nodes.get(other.source).position;
    long d = nodes.get(other.target).position;
    return kind == Kind.BOOK && Long.signum((c - a) * (c - b)) * Long.signum((d - a) * (d - b)) < 0;
  }

  /** Returns whether ribbons are wanted and the book has groups for them. */
  public boolean hasRibbons() {
    return spec.has(FigureOption.BUNDLE)
        && kind.isOnOneLine()
        && !nodes.isEmpty()
        && spine.scale.isPresent();
  }
}
