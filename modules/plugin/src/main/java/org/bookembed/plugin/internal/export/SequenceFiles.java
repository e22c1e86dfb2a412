package org.bookembed.plugin.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.plugin.internal.Indices;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.data.Item;
import org.bookembed.plugin.internal.formats.Conllu;
import org.bookembed.plugin.internal.formats.DotBracket;
import org.bookembed.plugin.internal.formats.Lines;
import org.bookembed.plugin.internal.formats.Molecule;
import org.bookembed.plugin.internal.formats.PairTables;
import org.bookembed.plugin.internal.formats.Sequences;
import org.bookembed.plugin.internal.graph.BookColumns;
import org.bookembed.plugin.internal.graph.NodeColumn;
import org.bookembed.plugin.internal.graph.Snapshot;
import org.bookembed.plugin.internal.graph.StoredBook;
import org.bookembed.plugin.internal.picture.Book;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** Writes the book of a graph as RNA or as sentences, from its columns. */
public final class SequenceFiles {
  private final GraphModel model;
  private final Book book;
  private final Node[] nodes;
  private final Consumer<String> warn;

  private SequenceFiles(GraphModel model, Graph graph, Consumer<String> warn) {
    this.model = model;
    this.warn = warn;
    StoredBook stored =
        StoredBook.in(model)
            .orElseThrow(
                () -> new InputException("there are no pages yet; run Book Embedding first"));
    nodes = stored.placed(graph.getNodes().toArray());
    Arrays.sort(nodes, Comparator.comparingInt(BookColumns.POSITION.reader(model, 0)));
    book =
        stored.book(
            nodes,
            stored.placed(graph.getEdges().toArray()),
            stored.lines(),
            Snapshot::name,
            edge -> "");
    if (book.spine.hasTracks || book.edgesOn(Book.UNPLACED).length > 0) {
      throw new InputException(
          book.spine.hasTracks
              ? "tracks are not one sequence"
              : "edges were added since the run; run again");
    }
  }

  /**
   * Returns the text of a file in one of the {@link Sequences}, or throws {@link InputException}.
   */
  public static String text(String format, Graph graph, Consumer<String> warn) {
    SequenceFiles files = new SequenceFiles(graph.getModel(), graph, warn);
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
    Optional<Column> column = NodeColumn.lookUp(model, title);
    return v -> column.map(found -> Objects.toString(nodes[v].getAttribute(found), "")).orElse("");
  }

  private List<Molecule> molecules(boolean brackets) {
    if (brackets && !book.pages().isEmpty() && book.pages().last() > DotBracket.LEVELS) {
      throw new InputException(
          "dot-bracket has "
              + DotBracket.LEVELS
              + " kinds of brackets, but the drawing has "
              + book.pages().last()
              + " pages; write .ct or .bpseq, or delete down to fewer pages");
    }
    if (brackets && book.edges.stream().anyMatch(edge -> edge.crossings > 0)) {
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
      Molecule.Base base = new Molecule.Base(letter(book.nodes.get(v).label, brackets), 0);
      base.strand = value.apply(Molecule.STRAND, v);
      base.number = value.apply(Molecule.NUMBER, v).replaceAll("[\\s,\\]]", "");
      base.missing = value.apply(Molecule.MISSING, v).equals("true");
      index[v] = owner[v].bases.size();
      owner[v].bases.add(base);
    }
    book.edges.forEach(edge -> pair(edge, owner, index));
    return molecules;
  }

  private String letter(String label, boolean single) {
    if (label.matches(single ? "[\\p{L}?*_-]" : "\\S+")) {
      return label;
    }
    warn.accept("Labels that the format cannot hold as a base are written as N.");
    return "N";
  }

  private void pair(Book.Link edge, Molecule[] owner, int[] index) {
    if (edge.page == Book.DELETED) {
      // The energy was that of the structure with this pair.
      owner[edge.source].energy = "";
      return;
    }
    for (int end : new int[] {edge.source, edge.target}) {
      Molecule.Base base = owner[end].bases.get(index[end]);
      if (base.partner >= 0 || !owner[edge.source].equals(owner[edge.target])) {
        throw new InputException(
            "a base has one partner at most, in its own record, but node "
                + Words.quote(nodes[end].getId())
                + " has other edges");
      }
      base.partner = index[edge.source + edge.target - end];
      base.level = edge.page;
    }
  }

  /** Writes each word's line again, with the page of its arc as BookPage in the last field. */
  private String sentences() {
    List<IntFunction<String>> columns =
        Conllu.COLUMNS.stream()
            .map(
                title ->
                    title.isEmpty()
                        ? (IntFunction<String>) v -> book.nodes.get(v).label
                        : column(title))
            .collect(Collectors.toList());
    int[] words = Indices.where(nodes.length, v -> !columns.get(0).apply(v).isEmpty());
    if (words.length == 0
        || IntStream.range(0, words.length)
            .anyMatch(
                i ->
                    !columns.get(0).apply(words[i]).equals("1")
                        && (i == 0
                            || !Lines.isWhole(columns.get(0).apply(words[i - 1]))
                            || !columns
                                .get(0)
                                .apply(words[i])
                                .equals(
                                    Long.toString(
                                        Long.parseLong(columns.get(0).apply(words[i - 1]))
                                            + 1))))) {
      throw new InputException(
          "only sentences that were read from CoNLL-U, with their words in order, can be written as"
              + " that");
    }
    Map<Integer, Integer> page =
        book.edges.stream()
            .collect(Collectors.toMap(edge -> edge.target, edge -> edge.page, Math::min));
    IntFunction<String> before = column(Conllu.BEFORE);
    IntFunction<String> after = column(Conllu.AFTER);
    StringBuilder text = new StringBuilder();
    for (int v : words) {
      List<String> cells =
          columns.stream().map(column -> column.apply(v)).collect(Collectors.toList());
      cells.set(
          9,
          Stream.concat(
                  Arrays.stream(cells.get(9).split("\\|"))
                      .filter(note -> !note.isEmpty() && !note.startsWith("BookPage=")),
                  Stream.ofNullable(page.get(v)).map(q -> "BookPage=" + q))
              .collect(Collectors.joining("|")));
      text.append(text.length() > 0 && cells.get(0).equals("1") ? "\n" : "");
      Stream.of(
              before.apply(v),
              cells.stream()
                  .map(cell -> cell.isEmpty() ? "_" : cell)
                  .collect(Collectors.joining("\t")),
              after.apply(v))
          .filter(line -> !line.isEmpty())
          .forEach(line -> text.append(line).append('\n'));
    }
    return text.append('\n').toString();
  }
}
