package org.bookembed.picture.internal.plot;

import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.spec.FigureOption;

/**
 * Decides for each line of a book how large its names are, and whether they stand level, along rays
 * or not at all.
 */
final class Names {
  /** The size of a second line, relative to the first. */
  static final double SECOND_LINE = 0.72;

  /** The bases of RNA and DNA, for which ticks stand in. */
  static final String BASES = "ACGUT";

  /** The room between two level letters, in their size. With less they would read as a word. */
  private static final double LETTER_GAP = 0.29;

  /** How the names of one line are set. */
  private static final class Line {
    double size;
    boolean upright;
    boolean crowded;

    /** Whether a choice of the names would say nothing: single letters, or what the axis shows. */
    boolean pointless;

    /** The length of a slot where the names begin. */
    double slot;

    /** The room that one name takes along the line, in its size. */
    double thickness;
  }

  final Emphasis emphasis;

  /** Whether the names say all that an axis would. */
  final boolean showsAxis;

  /** The length of the ticks that stand for bases, or 0. */
  final double tickLength;

  private final Book book;
  private final Theme theme;
  private final Placement placement;
  private final Line[] lines;
  private final Map<Integer, NameRow> rows;
  private final boolean words;
  private final SpineLabels spine;

  /** Takes the distance from the spine to its names, and for a sentence the size of its words. */
  Names(
      Book book,
      Placement placement,
      Theme theme,
      boolean level,
      double offset,
      OptionalDouble wordSize) {
    this.book = book;
    this.theme = theme;
    this.placement = placement;
    emphasis = new Emphasis(book);
    words = wordSize.isPresent();
    Book whole = book.whole();
    Map<Integer, int[]> tracks = Indices.grouped(whole.nodes.size(), v -> whole.nodes.get(v).track);
    spine = new SpineLabels(whole, tracks.getOrDefault(0, new int[0]));
    lines = new Line[book.spine.lineLength.length];
    Arrays.setAll(
        lines,
        track -> line(track, tracks.getOrDefault(track, new int[0]), level, offset, wordSize));
    boolean shown = theme.medium.nodeLabels && !theme.isBare();
    showsAxis = shown && ((spine.repeatTheAxis && !lines[0].crowded) || spine.needNoIds);
    tickLength =
        shown && spine.areBases && lines[0].crowded && placement.step(0) >= 2.6 * theme.pixel
            ? 10 * theme.pixel
            : 0;
    rows = choose(Indices.map(book.nodes.size(), v -> v));
  }

  /** Decides how the names of one line are set. */
  private Line line(int track, int[] nodes, boolean level, double offset, OptionalDouble wordSize) {
    Line line = new Line();
    boolean round = placement.arrangement == Arrangement.CIRCLE;
    double spread = round ? 1 + 2 * offset / placement.extent() : 1;
    line.slot = spread * placement.slotLength(track);
    line.upright = track == 0 && (words || (spine.areLetters && (level || round)));
    line.thickness =
        line.upright && level
            ? spine.widestLetter(theme.font(1)) + LETTER_GAP
            : round && line.upright
                ? 1.3
                : NameRow.LINE * (!spine.haveSecondLines ? 1 : theme.isPrint ? 2 : 1 + SECOND_LINE);
    double room =
        track == 0 && words
            ? wordSize.getAsDouble()
            : 0.999 * spread * placement.step(track) / line.thickness;
    double levelSize = level && !line.upright ? levelSize(nodes, placement.step(track)) : 0;
    line.upright |= levelSize > 0;
    line.crowded =
        room < theme.smallestText
            && !words
            && (theme.isPrint || !book.spec.has(FigureOption.EVERY_LABEL));
    line.size =
        line.crowded
            ? theme.crowdedText
            : words ? room : Math.min(levelSize > 0 ? levelSize : room, theme.largestText);
    line.pointless =
        line.crowded
            && (line.size < 0.9 * theme.smallestText
                || (track == 0 && (spine.areLetters || spine.repeatTheAxis || spine.areLoci)));
    line.upright &= !line.crowded;
    return line;
  }

  /**
   * Returns the size at which all names fit side by side, on one line or two, or 0 if that is too
   * small.
   */
  private double levelSize(int[] nodes, double step) {
    double least = theme.isPrint ? theme.smallestText : 0.7 * theme.largestText;
    if (step < 1.2 * least) {
      return 0;
    }
    Font em = theme.font(1);
    Book whole = book.whole();
    Emphasis all = new Emphasis(whole);
    double widest =
        Arrays.stream(nodes)
            .mapToDouble(
                v ->
                    Math.max(
                        Shortening.width(Shortening.twoLines(all.name(v), em), em),
                        (theme.isPrint ? 1 : SECOND_LINE)
                            * Fonts.width(whole.aesthetics.nodeText[v], em)))
            .max()
            .orElse(1);
    return step / (widest + 0.5) >= least ? step / (widest + 0.5) : 0;
  }

  /** Returns the index of the node's letter in {@link #BASES}, or -1. */
  static int base(Book.Vertex node) {
    return BASES.indexOf(node.label.toUpperCase(Locale.ROOT));
  }

  /** Returns the names of each line when all nodes compete for the room. */
  Map<Integer, NameRow> rows() {
    return rows;
  }

  /** Returns the names of each line that have room if only these nodes compete for it. */
  Map<Integer, NameRow> choose(int[] nodes) {
    return choose(nodes, emphasis, false);
  }

  /** Returns the names of some nodes that are lit, of which a few come first. */
  Map<Integer, NameRow> lit(int[] nodes, int[] first) {
    return choose(nodes, emphasis.forcing(first.length == 1 ? first : new int[0]), true);
  }

  private Map<Integer, NameRow> choose(int[] nodes, Emphasis order, boolean anyway) {
    Map<Integer, NameRow> chosen = new TreeMap<>();
    Indices.grouped(theme.isBare() ? 0 : nodes.length, i -> book.nodes.get(nodes[i]).track)
        .forEach(
            (track, indices) -> {
              Line line = lines[track];
              int[] wanted =
                  Arrays.stream(indices)
                      .map(i -> nodes[i])
                      .filter(
                          v ->
                              anyway
                                  || (theme.medium.nodeLabels && !line.pointless)
                                  || emphasis.isForced(v))
                      .toArray();
              NameRow row =
                  new NameRow(
                      book,
                      theme,
                      order,
                      line.size
                          * (line.crowded ? theme.nameScale() : Math.min(1, theme.nameScale())),
                      line.upright);
              IntToDoubleFunction anchor =
                  v -> line.slot * placement.slot(track, book.nodes.get(v).position);
              double margin =
                  placement.arrangement == Arrangement.CIRCLE ? 0.4 * line.slot : line.size;
              if (line.upright) {
                double widest = words ? Double.MAX_VALUE : placement.step(track) - 0.45 * line.size;
                row.all(wanted, anchor, v -> widest);
              } else {
                row.choose(
                    wanted,
                    anchor,
                    0.5 * line.slot - margin,
                    (book.spine.lineLength[track] + 0.5) * line.slot + margin,
                    line.crowded);
              }
              chosen.put(track, row);
            });
    return chosen;
  }

  /** Returns the slot beside which a name stands. */
  double slot(NameRow.Name name) {
    return name.place / lines[book.nodes.get(name.node).track].slot;
  }

  /** Returns the slot at which a border on the spine passes between the names of a row. */
  double border(NameRow row, double slot) {
    double place = slot * lines[0].slot;
    return slot + (row.border(place) - place) / lines[0].slot;
  }

  /** Returns whether names of the spine may stand beside their nodes, with leaders. */
  boolean haveLeaders() {
    return Stream.ofNullable(rows.get(0)).anyMatch(row -> row.leader() > 0);
  }

  double size(int track) {
    return lines[track].size;
  }

  boolean isUpright(int track) {
    return lines[track].upright;
  }

  /**
   * Returns how far the names of a line reach. In panels and on the screen, where the choice of
   * them varies, it is how far any could.
   */
  double reach(int track) {
    NameRow row = rows.get(track);
    double actual = Math.max(track == 0 ? tickLength : 0, row == null ? 0 : row.reach());
    Line line = lines[track];
    if (theme.isBare()
        || !theme.medium.nodeLabels
        || line.upright
        || line.pointless
        || (!theme.panels && theme.medium.kind == Medium.Kind.FILE)) {
      return actual;
    }
    List<Book.Vertex> all = book.whole().nodes;
    Font font = theme.font(line.size);
    double longest =
        Arrays.stream(
                Indices.sorted(
                    all.size(), v -> all.get(v).track == track ? -all.get(v).label.length() : 1))
            .limit(30)
            .filter(v -> all.get(v).track == track)
            .mapToDouble(v -> Fonts.width(all.get(v).label, font))
            .max()
            .orElse(0);
    return Math.max(
        actual,
        (line.crowded ? NameRow.LEADER * line.size : 0)
            + Math.min(
                longest,
                book.spec.has(FigureOption.FULL_LABELS)
                    ? longest
                    : 1.2 * theme.nameRoom * line.size));
  }

  double lengthForAll() {
    return !theme.medium.nodeLabels || theme.isBare() || lines[0].pointless
        ? 0
        : IntStream.range(0, lines.length)
            .mapToDouble(
                track -> book.spine.lineLength[track] * lines[track].thickness * theme.smallestText)
            .max()
            .orElse(0);
  }
}
