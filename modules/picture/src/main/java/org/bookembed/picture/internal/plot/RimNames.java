package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.spec.FigureOption;

/** The names beside a {@link Rim}. Those that are added first get the room. */
final class RimNames {
  /** A name that is wider than this, in ems, is wrapped where there is room for a second line. */
  private static final double LONG = 7;

  /** One name, at its place on the line where the names begin. */
  private static final class Name {
    final Subject subject;
    final String text;
    final Color color;
    final double anchor;
    final double shift;
    boolean wrapped;

    Name(Subject subject, String text, Color color, double anchor, double shift) {
      this.subject = subject;
      this.text = text;
      this.color = color;
      this.anchor = anchor;
      this.shift = shift;
    }
  }

  private final Rim rim;
  private final Theme theme;
  private final double em;
  private final Font font;

  /** How much longer than the rim the line is where the names begin. */
  private final double spread;

  private final LabelRow row;
  private final List<Name> names = new ArrayList<>();

  RimNames(Rim rim, Theme theme, double em) {
    this.rim = rim;
    this.theme = theme;
    this.em = em;
    font = theme.font(em);
    spread = rim.round ? 1 + 2 * Math.PI * 2 * em / rim.length : 1;
    row = new LabelRow(rim.round ? 0 : -em, spread * rim.length + (rim.round ? 0 : em));
  }

  /** Adds a name that may lie up to a shift from its place, and returns whether it had room. */
  boolean add(Subject subject, String text, Color color, double place, double shift) {
    // A node in the middle of its group must not take the group's anchor.
    double anchor = subject.node >= 0 ? Math.nextUp(spread * place) : spread * place;
    return row.add(anchor, NameRow.LINE * em, shift)
        && names.add(new Name(subject, text, color, anchor, shift));
  }

  /** Writes the names whole and along the rim, for which each group must be long enough. */
  void writeLevel(Scene scene) {
    for (Name name : names) {
      scene
          .on(MarkGroup.NAMES, name.subject)
          .write(new Text(name.text, font, name.color, rim.at(name.anchor, 1.6 * em), 0, 0.5));
    }
  }

  /** Writes the names away from the rim, each with a leader. */
  void writeOutwards(Scene scene) {
    double room =
        theme.spec.has(FigureOption.FULL_LABELS) ? Double.MAX_VALUE : 1.3 * theme.nameRoom * em;
    Map<String, Double> lengths = new HashMap<>();
    for (Name name : names) {
      List<String> lines = Shortening.twoLines(name.text, font);
      name.wrapped =
          lines.size() == 2
              && Fonts.width(name.text, font) > Math.min(room, LONG * em)
              && row.add(name.anchor, (NameRow.LINE + NameRow.WRAP) * em, name.shift);
      lengths.merge(
          name.text,
          !name.wrapped
              ? room
              : Shortening.width(lines, font) <= room ? Double.MAX_VALUE : 1.6 * room,
          Math::min);
    }
    Map<String, String> shown = Shortening.distinct(lengths, font);
    Map<Double, Double> places = row.places();
    for (Name name : names) {
      String text = shown.getOrDefault(name.text, name.text);
      List<String> lines = name.wrapped ? Shortening.twoLines(text, font) : List.of(text);
      double slot = places.getOrDefault(name.anchor, name.anchor) / spread;
      Text middle = Text.ray("", font, name.color, rim.at(slot, 2 * em), rim.outward(slot));
      Text[] texts =
          IntStream.range(0, lines.size())
              .mapToObj(
                  i ->
                      middle.below(
                          lines.get(i),
                          font,
                          name.color,
                          NameRow.LINE * em * (i - (lines.size() - 1) / 2.0)))
              .toArray(Text[]::new);
      if (scene.on(MarkGroup.NAMES, name.subject).write(texts)) {
        leader(scene, name.anchor / spread, slot);
      }
    }
  }

  private void leader(Scene scene, double from, double to) {
    scene
        .on(MarkGroup.AXIS)
        .stroke(
            Curves.polyline(
                List.of(
                    rim.at(from, 0.8 * em),
                    rim.at(from, em),
                    rim.at(to, 1.65 * em),
                    rim.at(to, 1.85 * em))),
            new Ink(theme.shade(0.5), 0.04 * em, "leader"));
  }
}
