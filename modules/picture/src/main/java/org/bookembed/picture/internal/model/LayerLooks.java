package org.bookembed.picture.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * What only the picture of layers shows, by the indices of a {@link Book}. Its reader fills it in,
 * once.
 */
public final class LayerLooks {
  /** The frame of a cluster. */
  public static final class Frame {
    /** The frame that holds it, which has a smaller index, or -1. */
    public final int parent;

    public final String id;
    public final String label;
    public final Style style;

    public Frame(int parent, String id, String label, Style style) {
      this.parent = parent;
      this.id = id;
      this.label = label;
      this.style = style;
    }
  }

  public final List<Frame> frames = new ArrayList<>();

  /** Gives the innermost frame of a node, or -1. */
  public IntUnaryOperator frame = node -> -1;

  public IntFunction<Style> ofNode = node -> Style.PLAIN;
  public IntFunction<Style> ofEdge = edge -> Style.PLAIN;

  /** Whether the layers run upwards or to the left. */
  public boolean mirrored;

  /** Gives the records that a node of a flow stands for, or 0. */
  public IntToDoubleFunction records = node -> 0;

  /** Gives the number of an edge's cohort, or 0. */
  public IntUnaryOperator cohort = edge -> 0;

  /** For each edge the share of it that passes a highlighted node; none if that is not known. */
  public double[] highlightedShare = {};

  /** For each node of a story its character and its meeting; none in another graph. */
  public int[] character = {};

  public int[] meeting = {};

  /** The nodes of a story whose characters appear in their scenes. */
  public final BitSet appearing = new BitSet();
}
