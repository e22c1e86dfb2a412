package org.bookembed.data.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Elements;
import org.bookembed.data.internal.model.Field;
import org.bookembed.data.internal.model.Item;

/**
 * Reads CoNLL-U, the format of Universal Dependencies: a node for each word, and an arc from its
 * head. Comments, multiword ranges and empty nodes make none, and are kept as text beside a word.
 */
public final class Conllu {
  /** The node columns for the fields of a word's line, but for the form, which is the label. */
  public static final List<String> COLUMNS =
      List.of("word", "", "lemma", "upos", "xpos", "feats", "head", "deprel", "deps", "misc");

  /** The node columns with the lines that stand before a word, and after the last one. */
  public static final String BEFORE = "lines before";

  public static final String AFTER = "lines after";

  /** The node column with the number of an empty node, such as 4.1. */
  public static final String EMPTY_NODE = "empty node";

  private static final Pattern ID = Pattern.compile("#\\s*sent_id\\s*=?\\s*(.*?)\\s*");
  private static final Pattern NO_WORD = Pattern.compile("#.*|\\d+[-.]\\d+\t.*", Pattern.DOTALL);

  private Conllu() {}

  /** Returns the sentences; see {@link Sequences.Arcs}. */
  public static List<Item> read(Lines lines, Set<Sequences.Arcs> arcs) {
    List<Item> items = new ArrayList<>();
    for (int from = 1, to = 1; to <= lines.last() + 1; to++) {
      if (to > lines.last() || lines.get(to).isBlank()) {
        int first = from;
        int end = to;
        if (IntStream.range(first, end).anyMatch(line -> !lines.get(line).startsWith("#"))) {
          String name =
              IntStream.range(first, end)
                  .mapToObj(line -> ID.matcher(lines.get(line)))
                  .filter(Matcher::matches)
                  .map(id -> id.group(1))
                  .findFirst()
                  .orElse(Integer.toString(items.size() + 1));
          items.add(new Item(name, dataset -> sentence(lines, first, end, arcs, dataset)));
        }
        from = to + 1;
      }
    }
    return items;
  }

  private static void sentence(
      Lines lines, int from, int to, Set<Sequences.Arcs> wanted, Dataset dataset) {
    boolean rootArc = wanted.contains(Sequences.Arcs.ROOT);
    Enhanced enhanced = new Enhanced(dataset, wanted.contains(Sequences.Arcs.ENHANCED));
    Elements nodes = dataset.nodes;
    int count =
        (int)
            IntStream.range(from, to)
                .filter(line -> !NO_WORD.matcher(lines.get(line)).matches())
                .count();
    if (count == 0) {
      throw Lines.fault(from, "the sentence has no words");
    }
    IntUnaryOperator add =
        line -> dataset.node(Integer.toString(nodes.size() + (rootArc ? 0 : 1)), line);
    if (rootArc) {
      nodes.labels.set(add.applyAsInt(from), "ROOT");
    }
    int[] rows = new int[count + 1];
    rows[0] = nodes.size() - 1;
    int words = 0;
    if (rootArc) {
      enhanced.add("0", rows[0], "_", "");
    }
    StringJoiner other = new StringJoiner("\n");
    List<Runnable> arcs = new ArrayList<>();
    int[] head = new int[count + 1];
    for (int line = from; line < to; line++) {
      if (NO_WORD.matcher(lines.get(line)).matches()) {
        other.add(lines.get(line));
        if (enhanced.wants(lines.get(line))) {
          enhanced.addEmpty(lines.get(line), add.applyAsInt(line));
        }
        continue;
      }
      String[] cells =
          lines.get(line).contains("\t")
              ? lines.get(line).strip().split("\t", -1)
              : lines.words(line);
      int word = ++words;
      if (cells.length != COLUMNS.size() || !cells[0].equals(Integer.toString(word))) {
        throw Lines.fault(
            line,
            cells.length != COLUMNS.size()
                ? "expected 10 fields separated by tabs, not " + cells.length
                : "expected word " + word + ", not " + Words.quote(cells[0]));
      }
      int row = add.applyAsInt(line);
      rows[word] = row;
      enhanced.add(cells[0], row, cells[8], cells[6] + ":" + cells[7]);
      for (int i = 0; i < cells.length; i++) {
        Field field = i == 1 ? nodes.labels : nodes.field(COLUMNS.get(i));
        field.type = i == 0 || i == 6 ? null : String.class;
        field.set(row, cells[i].equals("_") && i != 1 ? null : cells[i]);
      }
      nodes.field(BEFORE).set(row, other.length() > 0 ? other.toString() : null);
      other = new StringJoiner("\n");
      head[word] =
          cells[6].equals("_")
              ? -1
              : Lines.number(cells[6], 0, count, "the head of word " + word, line);
      if (head[word] < 0) {
        dataset.warnings.add("Words without a head have no arc.");
      } else if (head[word] > 0 || rootArc) {
        arcs.add(
            () ->
                dataset.edges.labels.set(
                    dataset.edge(rows[head[word]], row, true, nodes.line(row)), cells[7]));
      }
    }
    if (other.length() > 0) {
      nodes.field(AFTER).set(rows[count], other.toString());
    }
    checkTree(head, word -> nodes.line(rows[word]));
    if (!enhanced.draw()) {
      arcs.forEach(Runnable::run);
    }
  }

  private static void checkTree(int[] head, IntUnaryOperator line) {
    int[] reachedFrom = new int[head.length];
    for (int word = 1; word < head.length; word++) {
      int at = word;
      for (; at > 0 && reachedFrom[at] == 0; at = head[at]) {
        reachedFrom[at] = word;
      }
      if (at > 0 && reachedFrom[at] == word) {
        throw Lines.fault(line.applyAsInt(at), "the heads of word " + at + " lead back to it");
      }
    }
  }
}
