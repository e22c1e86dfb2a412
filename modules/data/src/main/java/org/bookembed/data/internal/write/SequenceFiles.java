package org.bookembed.data.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.formats.Conllu;
import org.bookembed.data.internal.formats.DotBracket;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.formats.Molecule;
import org.bookembed.data.internal.formats.PairTables;
import org.bookembed.data.internal.formats.Sequences;
import org.bookembed.data.internal.model.Item;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;

/** Writes the book of a graph as RNA or as sentences, from its columns. */
public final class SequenceFiles {
  private final Network network;
  private final Drawing book;

  /** The rows of the nodes in order, and of the edges between them. */
  private final int[] nodes;

  private final int[] edges;
  private final int[] number;
  private final Consumer<String> warn;

  private SequenceFiles(Network network, Consumer<String> warn) {
    this.network = network;
    this.warn = warn;
    book = DrawingColumns.read(network).orElseThrow(() -> new InputException("there are no pages"));
    int[] rows = book.placedNodes(network.nodes.visible());
    nodes =
        Arrays.stream(Indices.sorted(rows.length, i -> book.position[rows[i]]))
            .map(i -> rows[i])
            .toArray();
    number = Indices.numbering(nodes, network.nodes.size);
    edges = book.placedEdges(network.edges.visible());
    if (!book.kind.isOnOneLine() || Arrays.stream(edges).anyMatch(e -> book.page[e] < 0)) {
      throw new InputException(
          !book.kind.isOnOneLine()
              ? book.kind.noun + "s are not one sequence"
              : "edges were added since the run; run again");
    }
  }

  /**
   * Returns what is visible as a file in one of the {@link Sequences}, or throws {@link
   * InputException}.
   */
  public static String text(String format, Network network, Consumer<String> warn) {
    SequenceFiles files = new SequenceFiles(network, warn);
    if (format.equals(Sequences.SENTENCES)) {
      return files.sentences();
    }
    boolean brackets = format.startsWith("db");
    return files.molecules(brackets).stream()
        .map(
            brackets ? DotBracket::write : format.equals("ct") ? PairTables::ct : PairTables::bpseq)
        .collect(Collectors.joining());
  }

  private IntFunction<String> column(String title) {
    Optional<Attribute> column = network.nodes.lookUp(title);
    return v -> column.map(found -> found.text(nodes[v])).orElse("");
  }

  private List<Molecule> molecules(boolean brackets) {
    int pages = Arrays.stream(edges).map(e -> book.page[e]).max().orElse(0);
    if (brackets && pages > DotBracket.LEVELS) {
      throw new InputException(
          "dot-bracket has "
              + DotBracket.LEVELS
              + " kinds of brackets, but the drawing has "
              + pages
              + " pages; write .ct or .bpseq, or delete down to fewer pages");
    }
    if (brackets && Arrays.stream(edges).anyMatch(e -> book.crossings()[e] > 0)) {
      throw new InputException(
          "brackets of one kind cannot cross, but pairs of one page do; allow no crossings, or"
              + " write .ct or .bpseq");
    }
    List<Molecule> molecules = new ArrayList<>();
    Molecule[] owner = new Molecule[nodes.length];
    int[] index = new int[nodes.length];
    Map<String, IntFunction<String>> columns = new HashMap<>();
    BiFunction<String, Integer, String> value =
        (title, v) ->
            Words.shorten(columns.computeIfAbsent(title, this::column).apply(v), Integer.MAX_VALUE);
    for (int v = 0; v < nodes.length; v++) {
      if (v == 0 || !value.apply(Item.COLUMN, v).equals(value.apply(Item.COLUMN, v - 1))) {
        molecules.add(new Molecule());
      }
      owner[v] = molecules.get(molecules.size() - 1);
      owner[v].name = value.apply(Molecule.NAME, v);
      owner[v].energy = value.apply(Molecule.ENERGY, v);
      Molecule.Base base = new Molecule.Base(letter(network.nodes.name(nodes[v]), brackets), 0);
      base.strand = value.apply(Molecule.STRAND, v);
      base.number = value.apply(Molecule.NUMBER, v).replaceAll("[\\s,\\]]", "");
      base.missing = value.apply(Molecule.MISSING, v).equals("true");
      base.quadruplex = value.apply(Molecule.QUADRUPLEX, v).equals("true");
      columns
          .computeIfAbsent(Molecule.HEADER, this::column)
          .apply(v)
          .lines()
          .forEach(owner[v].header::add);
      index[v] = owner[v].bases.size();
      owner[v].bases.add(base);
    }
    Arrays.stream(edges).forEach(edge -> pair(edge, owner, index));
    return molecules;
  }

  private String letter(String label, boolean single) {
    if (label.matches(single ? "[\\p{L}?*_-]" : "\\S+")) {
      return label;
    }
    warn.accept("Labels that the format cannot hold as a base are written as N.");
    return "N";
  }

  private void pair(int edge, Molecule[] owner, int[] index) {
    int source = number[network.source(edge)];
    int target = number[network.target(edge)];
    if (book.page[edge] == 0) {
      // The energy was that of the structure with this pair.
      owner[source].energy = "";
      return;
    }
    for (int end : new int[] {source, target}) {
      Molecule.Base base = owner[end].bases.get(index[end]);
      if (base.partner >= 0 || !owner[source].equals(owner[target])) {
        throw new InputException(
            "a base has one partner at most, in its own record, but node "
                + Words.quote(network.nodes.id(nodes[end]))
                + " has other edges");
      }
      base.partner = index[source + target - end];
      base.level = book.page[edge];
    }
  }

  /**
   * Returns the nodes that are words, or throws if their numbers do not run from 1 in each
   * sentence.
   */
  private int[] words(IntFunction<String> id) {
    int[] words = Indices.where(nodes.length, v -> !id.apply(v).isEmpty());
    if (words.length == 0
        || IntStream.range(0, words.length)
            .anyMatch(
                i ->
                    !id.apply(words[i]).equals("1")
                        && (i == 0
                            || !Lines.isWhole(id.apply(words[i - 1]))
                            || !id.apply(words[i])
                                .equals(
                                    Long.toString(Long.parseLong(id.apply(words[i - 1])) + 1))))) {
      throw new InputException(
          "only sentences that were read from CoNLL-U, with their words in order, can be written as"
              + " that");
    }
    return words;
  }

  /** Writes each word's line again, with the page of its arc as BookPage in the last field. */
  private String sentences() {
    List<IntFunction<String>> columns =
        Conllu.COLUMNS.stream()
            .map(
                title ->
                    title.isEmpty()
                        ? (IntFunction<String>) v -> network.nodes.name(nodes[v])
                        : column(title))
            .collect(Collectors.toList());
    int[] words = words(columns.get(0));
    Map<Integer, int[]> incoming =
        Indices.grouped(edges.length, i -> number[network.target(edges[i])]);
    IntFunction<String> empty = column(Conllu.EMPTY_NODE);
    IntFunction<String> id =
        v ->
            Stream.of(columns.get(0).apply(v), empty.apply(v), "0")
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseThrow();
    BiFunction<Integer, String, String> misc =
        (v, old) ->
            misc(
                old,
                Arrays.stream(incoming.getOrDefault(v, new int[0])).map(i -> edges[i]).toArray(),
                id);
    IntFunction<String> before = column(Conllu.BEFORE);
    IntFunction<String> after = column(Conllu.AFTER);
    StringBuilder text = new StringBuilder();
    for (int v : words) {
      List<String> cells =
          columns.stream().map(column -> column.apply(v)).collect(Collectors.toList());
      cells.set(9, misc.apply(v, cells.get(9)));
      // The line of an empty node is kept beside a word; such nodes lie next to that word.
      UnaryOperator<String> withPages =
          lines ->
              lines
                  .lines()
                  .map(
                      line ->
                          IntStream.of(-1, 1)
                              .flatMap(
                                  way ->
                                      IntStream.iterate(
                                          v + way,
                                          u ->
                                              u >= 0
                                                  && u < nodes.length
                                                  && !empty.apply(u).isEmpty(),
                                          u -> u + way))
                              .filter(u -> line.startsWith(empty.apply(u) + "\t"))
                              .mapToObj(
                                  u ->
                                      line.substring(0, line.lastIndexOf('\t') + 1)
                                          + misc.apply(
                                              u, line.substring(line.lastIndexOf('\t') + 1)))
                              .findFirst()
                              .orElse(line))
                  .collect(Collectors.joining("\n"));
      text.append(text.length() > 0 && cells.get(0).equals("1") ? "\n" : "");
      Stream.of(
              withPages.apply(before.apply(v)),
              cells.stream()
                  .map(cell -> cell.isEmpty() ? "_" : cell)
                  .collect(Collectors.joining("\t")),
              withPages.apply(after.apply(v)))
          .filter(line -> !line.isEmpty())
          .forEach(line -> text.append(line).append('\n'));
    }
    return text.append('\n').toString();
  }

  /**
   * Returns a word's last field with the lowest page of its arcs and, if it has several, with each
   * head and its page.
   */
  private String misc(String old, int[] arcs, IntFunction<String> id) {
    String text =
        Stream.concat(
                Arrays.stream(old.split("\\|")).filter(note -> !note.matches("_?|BookPages?=.*")),
                Stream.of(
                        "BookPage=" + Arrays.stream(arcs).map(e -> book.page[e]).min().orElse(0),
                        "BookPages="
                            + Arrays.stream(arcs)
                                .mapToObj(
                                    e -> id.apply(number[network.source(e)]) + ":" + book.page[e])
                                .collect(Collectors.joining(",")))
                    .limit(arcs.length))
            .collect(Collectors.joining("|"));
    return text.isEmpty() ? "_" : text;
  }
}
