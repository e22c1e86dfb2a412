package org.bookembed.picture.internal.plot;

import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.bookembed.data.internal.formats.Loci;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.model.Book;

/** What the labels along a spine are, which decides whether a choice of them says anything. */
final class SpineLabels {
  final boolean haveSecondLines;

  /** Whether each is a single letter, and whether those are nearly all bases of RNA or DNA. */
  final boolean areLetters;

  final boolean areBases;

  /** Whether each is its node's value on the axis. */
  final boolean repeatTheAxis;

  /** Whether they are nothing but coordinates on a genome. */
  final boolean areLoci;

  /**
   * Whether the axis would only number nodes that have names. The bases of a sequence do need their
   * numbers.
   */
  final boolean needNoIds;

  private final Set<String> letters;

  SpineLabels(Book book, int[] spine) {
    List<Book.Vertex> nodes =
        Arrays.stream(spine).mapToObj(book.nodes::get).collect(Collectors.toList());
    haveSecondLines = Arrays.stream(book.aesthetics.nodeText).anyMatch(text -> !text.isEmpty());
    areLetters = !haveSecondLines && nodes.stream().allMatch(node -> node.label.length() == 1);
    areBases =
        areLetters
            && 10 * nodes.stream().filter(node -> Names.base(node) >= 0).count()
                >= 9L * spine.length;
    repeatTheAxis =
        book.spine
            .scale
            .filter(
                scale ->
                    nodes.stream().allMatch(node -> node.label.equals(scale.at(node.position))))
            .isPresent();
    areLoci =
        book.spine.scale.isPresent() && nodes.stream().allMatch(node -> Loci.isName(node.label));
    needNoIds =
        !areLetters
            && !repeatTheAxis
            && !areLoci
            && book.spine.scale.filter(scale -> scale.title.equals("Id")).isPresent();
    letters =
        nodes.stream()
            .filter(any -> areLetters)
            .map(node -> node.label)
            .collect(Collectors.toSet());
  }

  /** Returns the width of the widest label, if all are letters. */
  double widestLetter(Font font) {
    return letters.stream().mapToDouble(letter -> Fonts.width(letter, font)).max().orElse(0.6);
  }
}
