package org.bookembed.picture.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Raises the arches of one side where parallel edges or labels need room, without adding a
 * crossing.
 *
 * <p>The level of half an ellipse is its squared height over its width, times four. Two whose ends
 * interleave cross once, whatever their levels; and of two nested ones, the inner stays inside if
 * its level is the lower. So any levels will do that rise from the inside out.
 */
final class ArcHeights {
  private static final double JUST_ABOVE = 1.001;

  /**
   * Room for labels is made among so many arches at most, and raises none to more than this over
   * half its width.
   */
  private static final int MOST_LABELLED = 1500;

  private static final double STEEPEST = 2.2;

  /** An arch is at least so many times as high as its label, so that its legs can be seen. */
  private static final double LEGS = 1.6;

  /** One arch, whose height is set by {@link #raise}. */
  static final class Arch {
    final double left;
    final double right;
    final double plain;

    /** Its label's box, or zeros. */
    final double labelWidth;

    final double labelHeight;

    /** Whether another arch has the same ends. */
    final boolean hasTwin;

    double height;

    Arch(
        double left,
        double right,
        double plain,
        double labelWidth,
        double labelHeight,
        boolean hasTwin) {
      this.left = left;
      this.right = right;
      this.plain = plain;
      this.labelWidth = labelWidth;
      this.labelHeight = labelHeight;
      this.hasTwin = hasTwin;
    }

    double level(double tall) {
      return 4 * tall * tall / (right - left);
    }
  }

  private ArcHeights() {}

  /**
   * Sets the heights so that twins lie a gap apart; of two, the earlier is the inner. O(m log m),
   * or O(m²) with labels.
   */
  static void raise(List<Arch> given, double gap) {
    List<Arch> arches = new ArrayList<>(given);
    arches.sort(
        Comparator.<Arch>comparingDouble(arch -> arch.right)
            .thenComparingDouble(arch -> -arch.left));
    double[] lefts = arches.stream().mapToDouble(arch -> -arch.left).sorted().distinct().toArray();
    double[] highest = new double[lefts.length + 1];
    boolean labelled =
        arches.size() <= MOST_LABELLED && arches.stream().anyMatch(arch -> arch.labelWidth > 0);
    for (int i = 0; i < arches.size(); i++) {
      Arch arch = arches.get(i);
      int index = Arrays.binarySearch(lefts, -arch.left) + 1;
      double level =
          Math.max(
              arch.level(arch.plain), labelled ? roomForLabels(arch, arches.subList(0, i)) : 0);
      for (int k = index; k > 0; k &= k - 1) {
        level = Math.max(level, highest[k]);
      }
      arch.height = Math.sqrt(level * (arch.right - arch.left)) / 2;
      double above = arch.hasTwin ? arch.level(arch.height + gap) : JUST_ABOVE * level;
      for (int k = index; k < highest.length; k += k & -k) {
        highest[k] = Math.max(highest[k], above);
      }
    }
  }

  /**
   * Returns the level at which an arch clears the labels inside it, and its own label clears those
   * arches and the line.
   */
  private static double roomForLabels(Arch arch, List<Arch> earlier) {
    double width = arch.right - arch.left;
    double middle = (arch.left + arch.right) / 2;
    double level = arch.level(LEGS * arch.labelHeight);
    double twins = 0;
    for (Arch inner : earlier) {
      if (inner.left < arch.left) {
        continue;
      }
      double centre = (inner.left + inner.right) / 2;
      double top = inner.height + 0.65 * inner.labelHeight;
      if (arch.labelWidth > 0
          && Math.abs(centre - middle) < (arch.labelWidth + inner.right - inner.left) / 2) {
        double needed = arch.level(top + 0.65 * arch.labelHeight);
        level = Math.max(level, needed);
        twins = inner.left == arch.left && inner.right == arch.right ? needed : twins;
      }
      for (double x : new double[] {centre - inner.labelWidth / 2, centre + inner.labelWidth / 2}) {
        if (inner.labelWidth > 0 && x > arch.left && x < arch.right) {
          level = Math.max(level, top * top * width / ((x - arch.left) * (arch.right - x)));
        }
      }
    }
    return Math.max(
        twins,
        Math.min(level, arch.level(Math.max(STEEPEST * width / 2, LEGS * arch.labelHeight))));
  }
}
