package org.bookembed.picture.internal.draw;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The values of the order column along the spine. */
public final class Scale {
  public final String title;

  /** The value at each position, counted from 0, as the user wrote it; empty if there is none. */
  final String[] text;

  /** The same as numbers, or as seconds since 1970; NaN where it is neither. */
  public final double[] number;

  final boolean dates;

  /** Takes over the arrays. */
  public Scale(String title, String[] text, double[] number, boolean dates) {
    this.title = title;
    this.text = text;
    this.number = number;
    this.dates = dates;
  }

  /** Returns the value at a position from 1, or nothing. */
  public String at(int position) {
    return position <= text.length ? text[position - 1] : "";
  }

  /** Returns 1 if the numbers rise along the spine, -1 if they fall, and else 0. */
  int direction() {
    double[] known = Arrays.stream(number).filter(Double::isFinite).toArray();
    int[] ways =
        IntStream.range(1, known.length)
            .map(i -> (int) Math.signum(known[i] - known[i - 1]))
            .filter(way -> way != 0)
            .distinct()
            .toArray();
    return ways.length == 1 ? ways[0] : 0;
  }
}
