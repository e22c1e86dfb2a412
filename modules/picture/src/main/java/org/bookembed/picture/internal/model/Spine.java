package org.bookembed.picture.internal.model;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The lines of a whole run, whatever a filter hides: their lengths and the values of the order. */
public final class Spine {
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

  /** What each line after the spine stands for, or nothing. */
  public final List<String> lineNames;

  public Spine(int[] lineLength, boolean isSentence, Optional<Scale> scale, BitSet breaks) {
    this(lineLength, isSentence, scale, breaks, 0, List.of());
  }

  /** Creates lines without values, perhaps with names. */
  public Spine(int[] lineLength, List<String> lineNames) {
    this(lineLength, false, Optional.empty(), new BitSet(), 0, lineNames);
  }

  private Spine(
      int[] lineLength,
      boolean isSentence,
      Optional<Scale> scale,
      BitSet breaks,
      int offset,
      List<String> lineNames) {
    this.lineLength = lineLength;
    this.isSentence = isSentence;
    this.scale = scale;
    this.breaks = breaks;
    this.offset = offset;
    this.lineNames = lineNames;
  }

  /**
   * Returns the spine in which each index has the value of another, and one of them is newly
   * pinned.
   */
  Spine reordered(int[] origin, int pinned) {
    return new Spine(
        lineLength,
        isSentence,
        scale.map(values -> values.reordered(origin, pinned)),
        breaks,
        offset,
        lineNames);
  }

  /**
   * Returns the part that begins at a position, with lines of these lengths, and with a finer scale
   * if it has one.
   */
  public Spine part(int first, int[] lengths, Optional<Scale> finer) {
    BitSet inside = breaks.get(first - 1, first - 1 + lengths[0]);
    inside.clear(0);
    return new Spine(
        lengths,
        isSentence,
        finer.or(() -> scale.map(values -> values.part(first - 1, first - 1 + lengths[0]))),
        inside,
        first - 1,
        lineNames);
  }
}
