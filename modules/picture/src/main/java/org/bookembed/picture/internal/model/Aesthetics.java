package org.bookembed.picture.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The colours, sizes, texts and emphasis of a {@link Book}'s nodes and edges, by their indices. Its
 * reader fills it in, once.
 */
public final class Aesthetics {
  public final Swatch[] nodeSwatch;

  /** Gephi's sizes or, if {@link #sizesNodes}, shares of the largest radius. */
  public final double[] nodeSize;

  /** The second line of each name, or nothing. */
  public final String[] nodeText;

  /** Where not all names fit, larger numbers come first. None stands for the degrees. */
  public double[] importance = {};

  /** None if edges have the colours of their pages. */
  public Swatch[] edgeSwatch = {};

  public final BitSet alwaysNamed = new BitSet();

  /** If either is not empty, all else is pale. */
  public final BitSet highlightedNodes = new BitSet();

  public final BitSet highlightedEdges = new BitSet();

  public final List<Key> keys = new ArrayList<>();

  /** Sentences for the legend. */
  public final List<String> notes = new ArrayList<>();

  /** What was asked for and cannot be shown, as whole sentences. */
  public final List<String> warnings = new ArrayList<>();

  /** Says how many edges a second graph shares, or nothing. */
  public String comparison = "";

  /** What the nodes have left of the palette. */
  public Palette pagePalette = Palette.DEFAULT;

  /** Whether the nodes' colours come from a column. */
  public boolean colorsNodes;

  /** Whether the nodes differ in hue, so that pages are grey where the side tells them apart. */
  public boolean nodesHaveHues;

  /**
   * Whether nodes of one value in the order column have one colour, which their band then takes.
   */
  public boolean colorsGroups;

  public boolean sizesNodes;

  public final LayerLooks layers = new LayerLooks();

  /** Gives the id of a node. */
  public IntFunction<String> nodeId = Integer::toString;

  /** Gives the values behind a node's or an edge's looks, such as "gender: female". */
  public Function<Subject, List<String>> details = subject -> List.of();

  /** Starts with plain nodes. */
  public Aesthetics(int nodes) {
    nodeSwatch = Collections.nCopies(nodes, Swatch.PLAIN).toArray(new Swatch[0]);
    nodeSize = new double[nodes];
    Arrays.fill(nodeSize, 1);
    nodeText = Collections.nCopies(nodes, "").toArray(new String[0]);
  }

  public boolean colorsEdges() {
    return edgeSwatch.length > 0;
  }

  public boolean highlights() {
    return !highlightedNodes.isEmpty() || !highlightedEdges.isEmpty();
  }
}
