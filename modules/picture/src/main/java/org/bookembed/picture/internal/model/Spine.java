package org.bookembed.picture.internal.model;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.bookembed.data.internal.network.StoredLayers;

/** The lines of a whole run, whatever a filter hides: their lengths and the values of the order. */
public final class Spine {
  public final boolean hasTracks;

  /** Whether the nodes are the words of a sentence, to be set upright with labelled edges. */
  public final boolean isSentence;

  /** What the spine is ordered by, if that is known. */
  public final Optional<Scale> scale;

  /** The number of places on each line, the spine first. It must not be changed. */
  public final int[] lineLength;

  /** The positions after which one strand, sentence or chromosome ends and another begins. */
  public final BitSet breaks;

  /** How many places of the whole spine come before this part of it. */
  public final int offset;

  /** Whether the pages are queues, on which edges must not nest. */
  public final boolean hasQueues;

  /** The order of the layers, if the lines are layers. */
  public final Optional<StoredLayers> layers;

  /** What each layer stands for, or nothing. */
  public final List<String> layerNames;

  public Spine(
      int[] lineLength,
      boolean hasTracks,
      boolean isSentence,
      boolean hasQueues,
      Optional<Scale> scale,
      BitSet breaks) {
    this.lineLength = lineLength;
    this.hasTracks = hasTracks;
    this.isSentence = isSentence;
    this.hasQueues = hasQueues;
    this.scale = scale;
    this.breaks = breaks;
    offset = 0;
    layers = Optional.empty();
    layerNames = List.of();
  }

  /** Creates the lines of a layered drawing. */
  public Spine(int[] lineLength, StoredLayers layers, List<String> layerNames) {
    this.lineLength = lineLength;
    this.layers = Optional.of(layers);
    this.layerNames = layerNames;
    hasTracks = true;
    isSentence = false;
    hasQueues = false;
    scale = Optional.empty();
    breaks = new BitSet();
    offset = 0;
  }

  private Spine(Spine whole, int[] lineLength, Optional<Scale> scale, BitSet breaks, int offset) {
    this.offset = offset;
    hasQueues = whole.hasQueues;
    layers = whole.layers;
    layerNames = whole.layerNames;
    this.lineLength = lineLength;
    hasTracks = whole.hasTracks;
    isSentence = whole.isSentence;
    this.scale = scale;
    this.breaks = breaks;
  }

  /** Returns lines without values. */
  public static Spine plain(int[] lineLength, boolean hasTracks) {
    return new Spine(lineLength, hasTracks, false, false, Optional.empty(), new BitSet());
  }

  /**
   * Returns the spine in which each index has the value of another, and one of them is newly
   * pinned.
   */
  Spine reordered(int[] origin, int pinned) {
    return new Spine(
        this, lineLength, scale.map(values -> values.reordered(origin, pinned)), breaks, offset);
  }

  /**
   * Returns the part that begins at a position, with lines of these lengths, and with a finer scale
   * if it has one.
   */
  public Spine part(int first, int[] lengths, Optional<Scale> finer) {
    BitSet inside = breaks.get(first - 1, first - 1 + lengths[0]);
    inside.clear(0);
    return new Spine(
        this,
        lengths,
        finer.or(() -> scale.map(values -> values.part(first - 1, first - 1 + lengths[0]))),
        inside,
        first - 1);
  }
}
