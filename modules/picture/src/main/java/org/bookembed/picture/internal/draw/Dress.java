package org.bookembed.picture.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a {@link Book} shows beyond its pages. Whoever reads the book fills it in, once. */
public final class Dress {
  public final List<Key> keys = new ArrayList<>();

  /** Sentences for the legend. */
  public final List<String> notes = new ArrayList<>();

  /** What was asked for and cannot be shown, as whole sentences. */
  public final List<String> warnings = new ArrayList<>();

  /** The values that the first pages stand for. */
  public List<String> pageNames = List.of();

  /** Where the nodes of the spine stand, if to scale. */
  public Optional<Ruler> ruler = Optional.empty();

  /** Whether edges and nodes have colours from elsewhere than their page and the graph. */
  public boolean colorsEdges;

  public boolean colorsNodes;

  /** Whether the size of a node is a share of the largest radius, and not Gephi's. */
  public boolean sizesNodes;

  public boolean labelsEdges;
  public boolean ring;
  public boolean arrows = true;
  public boolean fullLabels;

  /** Returns something that is equal for dresses that draw alike. */
  List<Object> signature() {
    return List.of(
        keys.toString(),
        notes,
        warnings,
        pageNames,
        ruler.isPresent(),
        colorsEdges,
        colorsNodes,
        sizesNodes,
        labelsEdges,
        ring,
        arrows,
        fullLabels);
  }
}
