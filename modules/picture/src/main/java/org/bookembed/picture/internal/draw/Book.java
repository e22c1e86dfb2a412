package org.bookembed.picture.internal.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Recount;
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

    /** The second line, or nothing. */
    final String text;

    public final int track;
    public final int position;
    public final int rgba;
    final float size;
    public final boolean pinned;

    /** Takes the colour as Gephi keeps it. */
    public Vertex(
        int row,
        String label,
        String text,
        int track,
        int position,
        int rgba,
        float size,
        boolean pinned) {
      this.row = row;
      this.text = text;
      this.pinned = pinned;
      this.label = label;
      this.track = track;
      this.position = position;
      this.rgba = rgba;
      this.size = size;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof Vertex)) {
        return false;
      }
      Vertex that = (Vertex) other;
      return row == that.row
          && pinned == that.pinned
          && text.equals(that.text)
          && label.equals(that.label)
          && track == that.track
          && position == that.position
          && rgba == that.rgba
          && Float.compare(size, that.size) == 0;
    }

    @Override
    public int hashCode() {
      return Objects.hash(label, track, position);
    }
  }

  /** An edge between two indices of {@link #nodes}. */
  public static final class Link {
    /** Its row in the network. */
    public final int row;

    public final int source;
    public final int target;
    public final int page;
    public final int crossings;
    public final String label;
    final double weight;
    final boolean directed;
    final int rgba;
    public final boolean pinned;

    /** Takes an empty label for none. The colour counts only if the dress says so. */
    public Link(
        int row,
        int source,
        int target,
        int page,
        int crossings,
        String label,
        double weight,
        boolean directed,
        int rgba,
        boolean pinned) {
      this.row = row;
      this.rgba = rgba;
      this.pinned = pinned;
      this.source = source;
      this.target = target;
      this.page = page;
      this.crossings = crossings;
      this.label = label;
      this.weight = weight;
      this.directed = directed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof Link)) {
        return false;
      }
      Link that = (Link) other;
      return row == that.row
          && rgba == that.rgba
          && pinned == that.pinned
          && source == that.source
          && target == that.target
          && page == that.page
          && crossings == that.crossings
          && label.equals(that.label)
          && Double.compare(weight, that.weight) == 0
          && directed == that.directed;
    }

    @Override
    public int hashCode() {
      return Objects.hash(source, target, page);
    }
  }

  public final List<Vertex> nodes;
  public final List<Link> edges;
  public final Spine spine;
  public final Dress dress;
  final int[] degree;
  private final NavigableMap<Integer, int[]> byPage;

  /** The nodes and edges may be fewer than those of the run, as under a filter. */
  public Book(List<Vertex> nodes, List<Link> edges, Spine spine, Dress dress) {
    this.dress = dress;
    this.nodes = nodes;
    this.edges = edges;
    this.spine = spine;
    byPage = Indices.grouped(edges.size(), e -> edges.get(e).page);
    degree = new int[nodes.size()];
    for (Link edge : edges) {
      degree[edge.source]++;
      degree[edge.target]++;
    }
  }

  /** Returns whether another book on the very same spine draws alike. */
  public boolean isSameAs(Book other) {
    return spine == other.spine
        && nodes.equals(other.nodes)
        && edges.equals(other.edges)
        && dress.signature().equals(other.dress.signature());
  }

  /**
   * Returns the book with its nodes at other positions of their lines. The crossings of its edges
   * are not counted anew.
   */
  public Book withPositions(int[] position) {
    int[] origin = Indices.map(spine.lineLength[0], place -> place);
    List<Vertex> moved = new ArrayList<>();
    for (Vertex v : nodes) {
      int place = position[moved.size()];
      moved.add(new Vertex(v.row, v.label, v.text, v.track, place, v.rgba, v.size, v.pinned));
      if (v.track == 0) {
        origin[place - 1] = v.position - 1;
      }
    }
    return new Book(moved, edges, spine.reordered(origin), dress);
  }

  /**
   * Counts the crossings of the edges where they now lie; each costs the product of the weights if
   * wanted.
   */
  public double recount(boolean weighted) {
    IntToDoubleFunction weight = e -> weighted ? Math.abs(edges.get(e).weight) : 1;
    double[] crossed =
        Recount.of(
            Indices.map(nodes.size(), v -> nodes.get(v).track),
            Indices.map(nodes.size(), v -> nodes.get(v).position),
            Indices.map(edges.size(), e -> edges.get(e).source),
            Indices.map(edges.size(), e -> edges.get(e).target),
            Indices.map(edges.size(), e -> edges.get(e).page),
            weight);
    return IntStream.range(0, crossed.length)
            .mapToDouble(e -> crossed[e] * weight.applyAsDouble(e))
            .sum()
        / 2;
  }

  /** Returns a user's text on one line and, unless full labels are wanted, of limited length. */
  String shorten(String text, int longest) {
    return Words.shorten(text, dress.fullLabels ? Integer.MAX_VALUE : longest);
  }

  /** Returns the numbers of the pages that have edges, from 1. */
  public NavigableSet<Integer> pages() {
    return byPage.navigableKeySet().tailSet(1, true);
  }

  /** Returns the indices of a page's edges. The array must not be changed. */
  public int[] edgesOn(int page) {
    return byPage.getOrDefault(page, new int[0]);
  }

  /** Returns the crossings on a page, as the run counted them. */
  public long crossingsOn(int page) {
    return (Arrays.stream(edgesOn(page)).mapToLong(e -> edges.get(e).crossings).sum() + 1) / 2;
  }

  /** Returns "page" or "track". */
  public String noun() {
    return spine.hasTracks ? "track" : "page";
  }

  /** Returns a name such as "Page 2", or the value that the page stands for. */
  public String title(int page) {
    if (page > 0 && page <= dress.pageNames.size()) {
      return shorten(dress.pageNames.get(page - 1), 40);
    }
    return page > 0
        ? (spine.hasTracks ? "Track " : "Page ") + page
        : page == DELETED ? "Deleted" : "Not in the run";
  }

  /** Returns words such as "18 edges, 3 crossings". */
  public String contents(int page) {
    long crossings = crossingsOn(page);
    return Words.count(edgesOn(page).length, "edge")
        + (crossings > 0 ? ", " + Words.count((double) crossings, "crossing") : "");
  }

  /** Returns words such as "2 pages with 3 crossings and 1 deleted edge". */
  public String summary() {
    long crossings = pages().stream().mapToLong(this::crossingsOn).sum();
    int deleted = edgesOn(DELETED).length;
    return Words.count(pages().size(), noun())
        + " with "
        + (crossings == 0 ? "no crossings" : Words.count((double) crossings, "crossing"))
        + (deleted == 0 ? "" : " and " + Words.count(deleted, "deleted edge"));
  }

  /** Returns the node's label with its value in the order column. */
  public String describe(Vertex node) {
    return Words.shorten(node.label, 80)
        + spine
            .scale
            .filter(
                scale ->
                    node.track == 0
                        && !scale.at(node.position).isEmpty()
                        && !scale.at(node.position).equals(node.label))
            .map(
                scale ->
                    " (" + Words.shorten(scale.title + " " + scale.at(node.position), 60) + ")")
            .orElse("");
  }

  /** Returns the edge's two ends by name. */
  public String name(int edge) {
    Link link = edges.get(edge);
    return Words.shorten(nodes.get(link.source).label, 60)
        + (link.directed ? " → " : " – ")
        + Words.shorten(nodes.get(link.target).label, 60);
  }

  /** Returns whether two edges would cross if they shared a page of a book. */
  boolean interleave(Link one, Link other) {
    long a = nodes.get(one.source).position;
    long b = nodes.get(one.target).position;
    long c = nodes.get(other.source).position;
    long d = nodes.get(other.target).position;
    return !spine.hasTracks && Long.signum((c - a) * (c - b)) * Long.signum((d - a) * (d - b)) < 0;
  }
}
