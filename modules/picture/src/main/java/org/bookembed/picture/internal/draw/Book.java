package org.bookembed.picture.internal.draw;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.jspecify.annotations.Nullable;

/** What a picture shows: the nodes on their lines and the edges on their pages. Never changed. */
public final class Book {
  /** The page of a deleted edge. */
  public static final int DELETED = 0;

  /** The page of an edge that took no part in the run. */
  public static final int UNPLACED = -1;

  /** A node and its place. Track 0 is the spine. */
  public static final class Vertex {
    public final String label;
    public final int track;
    public final int position;
    final int rgba;
    final float size;

    /** Takes the colour as Gephi keeps it. */
    public Vertex(String label, int track, int position, int rgba, float size) {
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
      return label.equals(that.label)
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
    public final int source;
    public final int target;
    public final int page;
    public final int crossings;
    public final String label;
    final double weight;
    final boolean directed;

    /** Takes an empty label for none. */
    public Link(
        int source,
        int target,
        int page,
        int crossings,
        String label,
        double weight,
        boolean directed) {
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
      return source == that.source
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
  final int[] degree;
  private final NavigableMap<Integer, int[]> byPage;

  /** The nodes and edges may be fewer than those of the run, as under a filter. */
  public Book(List<Vertex> nodes, List<Link> edges, Spine spine) {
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

  /** Returns a name such as "Page 2". */
  public String title(int page) {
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
