package org.bookembed.data.internal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Item;

/**
 * Reads Stockholm alignments. The consensus of each is an item with a base for each column, and
 * each of its sequences is one without the gaps, with its own structure or else with the pairs of
 * the consensus that it has.
 */
final class Stockholm {
  private static final String GAPS = ".-_~";

  private final Map<String, Row> sequences = new LinkedHashMap<>();
  private final Map<String, Row> structures = new HashMap<>();
  private final Row consensus = new Row();

  /** The lines SS_cons_1 and so on, which hold pseudoknots and other further pairs. */
  private final Map<String, Row> further = new LinkedHashMap<>();

  private final List<String> header = new ArrayList<>();
  private String name = "";

  /** A line of the alignment, which may come in pieces. */
  private static final class Row {
    final StringBuilder text = new StringBuilder();
    int line;
  }

  private Stockholm() {}

  static List<Item> read(Lines lines) {
    List<Item> items = new ArrayList<>();
    List<Item> members = new ArrayList<>();
    Stockholm open = new Stockholm();
    for (int line = 1; line <= lines.last(); line++) {
      if (lines.get(line).strip().equals("//")) {
        open.addTo(items, members, line);
        open = new Stockholm();
      } else {
        open.take(lines.words(line), line);
      }
    }
    if (!open.sequences.isEmpty() || open.consensus.line > 0) {
      open.addTo(items, members, lines.last());
    }
    items.addAll(members);
    return items;
  }

  private void take(String[] words, int line) {
    if (words.length > 2 && words[0].equals("#=GF")) {
      String text = String.join(" ", Arrays.asList(words).subList(2, words.length));
      name = words[1].equals("ID") ? text : name;
      header.add(words[1] + " " + text);
    } else if (words.length > 1 && words[0].equals("#=GC") && words[1].equals("SS_cons")) {
      append(consensus, words, 3, line);
    } else if (words.length > 1 && words[0].equals("#=GC") && words[1].matches("SS_cons_?\\d+")) {
      append(further.computeIfAbsent(words[1], any -> new Row()), words, 3, line);
    } else if (words.length > 2 && words[0].equals("#=GR") && words[2].equals("SS")) {
      append(structures.computeIfAbsent(words[1], any -> new Row()), words, 4, line);
    } else if (words.length > 0 && !words[0].startsWith("#")) {
      append(sequences.computeIfAbsent(words[0], any -> new Row()), words, 2, line);
    }
  }

  private static void append(Row row, String[] words, int count, int line) {
    if (words.length != count) {
      throw Lines.fault(line, "expected a name and its aligned text, without spaces in either");
    }
    row.text.append(words[count - 1]);
    row.line = row.line == 0 ? line : row.line;
  }

  private void addTo(List<Item> items, List<Item> members, int end) {
    boolean shared = consensus.line > 0;
    if (shared || Collections.disjoint(structures.keySet(), sequences.keySet())) {
      items.add(
          new Item(
              name.isEmpty() ? Integer.toString(items.size() + 1) : name,
              dataset -> {
                if (!shared) {
                  throw Lines.fault(end, "the alignment has no #=GC SS_cons line, so no structure");
                }
                consensus(dataset);
              }));
    }
    sequences.forEach(
        (id, letters) -> {
          Item item = new Item(id, dataset -> member(id, letters, dataset).addTo(dataset));
          if (shared) {
            members.add(item.onRequest());
          } else if (structures.containsKey(id)) {
            items.add(item);
          }
        });
  }

  private void consensus(Dataset dataset) {
    sequences.forEach((id, letters) -> checkLength(id, letters, consensus));
    Molecule molecule =
        aligned(
            consensus,
            dataset,
            column ->
                sequences.values().stream()
                    .map(row -> Character.toUpperCase(row.text.charAt(column)))
                    .filter(letter -> GAPS.indexOf(letter) < 0)
                    .collect(
                        Collectors.groupingBy(
                            letter -> letter, TreeMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElse('N'));
    molecule.name = name;
    molecule.header.addAll(header);
    molecule.addTo(dataset);
    if (sequences.size() > 1) {
      dataset.warnings.add(
          "The consensus of "
              + Words.count(sequences.size(), "sequence")
              + " is read, with the commonest base of each column. One of them can be picked by its"
              + " name (--pick).");
    }
  }

  private Molecule member(String id, Row letters, Dataset dataset) {
    Row structure = structures.getOrDefault(id, consensus);
    checkLength(id, letters, structure);
    List<Molecule.Base> columns = aligned(structure, dataset, letters.text::charAt).bases;
    Molecule molecule = new Molecule();
    molecule.name = id;
    int[] index = new int[columns.size()];
    for (int c = 0; c < index.length; c++) {
      index[c] = GAPS.contains(columns.get(c).letter) ? -1 : molecule.bases.size();
      if (index[c] >= 0) {
        molecule.bases.add(columns.get(c));
      }
    }
    molecule.bases.forEach(base -> base.partner = base.partner < 0 ? -1 : index[base.partner]);
    return molecule;
  }

  private static void checkLength(String id, Row letters, Row structure) {
    if (letters.text.length() != structure.text.length()) {
      throw Lines.fault(
          letters.line,
          "the sequence "
              + Words.quote(id)
              + " has "
              + Words.count(letters.text.length(), "column")
              + " but the structure has "
              + Words.number(structure.text.length()));
    }
  }

  private Molecule aligned(Row structure, Dataset dataset, IntFunction<Character> letter) {
    dataset.expect(structure.text.length(), 0, structure.line);
    Molecule molecule = paired(structure, letter);
    further.forEach(
        (title, row) -> {
          if (structure.equals(consensus)) {
            checkLength(title, row, consensus);
            List<Molecule.Base> more = paired(row, any -> 'N').bases;
            IntStream.range(0, more.size())
                .filter(c -> more.get(c).partner > c)
                .forEach(
                    c -> {
                      int other = more.get(c).partner;
                      if (molecule.bases.get(c).partner < 0
                          && molecule.bases.get(other).partner < 0) {
                        molecule.bases.get(c).partner = other;
                        molecule.bases.get(other).partner = c;
                      } else if (molecule.bases.get(c).partner != other) {
                        dataset.leaveOut(
                            title + " " + (c + 1) + "–" + (other + 1),
                            "a base has one partner at most");
                      }
                    });
          }
        });
    return molecule;
  }

  private static Molecule paired(Row structure, IntFunction<Character> letter) {
    Molecule molecule = new Molecule();
    IntStream.range(0, structure.text.length())
        .forEach(
            c -> molecule.bases.add(new Molecule.Base(letter.apply(c).toString(), structure.line)));
    Pairing.pair(molecule, structure.text.toString(), any -> "line " + structure.line);
    return molecule;
  }
}
