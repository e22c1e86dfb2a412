package org.bookembed.picture.internal.draw;

import java.util.Arrays;
import java.util.Optional;

/** The lines of a whole run, whatever a filter hides: their lengths and the values of the order. */
public final class Spine {
  public final boolean hasTracks;

  /** Whether the nodes are the words of a sentence, to be set upright with labelled edges. */
  public final boolean isSentence;

  /** What the spine is ordered by, if that is known and its equal values lie together. */
  public final Optional<Scale> scale;

  final int[] lineLength;

  /** Takes the number of places on each line, the spine first. */
  public Spine(int[] lineLength, boolean hasTracks, boolean isSentence, Optional<Scale> scale) {
    this.lineLength = lineLength;
    this.hasTracks = hasTracks;
    this.isSentence = isSentence;
    this.scale = scale;
  }

  /** Returns the spine in which each index has the value of another. */
  Spine reordered(int[] origin) {
    return new Spine(
        lineLength,
        hasTracks,
        isSentence,
        scale.map(
            values ->
                new Scale(
                    values.title,
                    Arrays.stream(origin).mapToObj(i -> values.text[i]).toArray(String[]::new),
                    Arrays.stream(origin).mapToDouble(i -> values.number[i]).toArray(),
                    values.dates)));
  }
}
