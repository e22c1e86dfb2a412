package org.bookembed.data.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.model.Dataset;

/** An RNA structure: bases in order, on one or more strands, and their pairs. */
public final class Molecule {
  /** The node columns of a molecule, beside the base as the label. */
  public static final String NAME = "name of record";

  public static final String STRAND = "strand";
  public static final String NUMBER = "number";
  public static final String MISSING = "missing";
  public static final String ENERGY = "energy";
  public static final String QUADRUPLEX = "quadruplex";

  /** Only the first base has a value in this one. */
  public static final String HEADER = "header";

  /** One residue. */
  public static final class Base {
    public final String letter;
    final int line;
    public String strand = "";

    /** What the authors call it; empty for its place in its strand. */
    public String number = "";

    public boolean missing;
    public boolean quadruplex;

    /** The index of its partner, or -1. */
    public int partner = -1;

    /** The page of its pair, from 1. */
    public int level = 1;

    /** Takes the line for messages. */
    public Base(String letter, int line) {
      this.letter = letter;
      this.line = line;
    }
  }

  public final List<Base> bases = new ArrayList<>();
  public String name = "";
  public String energy = "";

  /** The lines above the record that are not its title. */
  public final List<String> header = new ArrayList<>();

  /** Returns the name that a strand has if the file gives none: A, B, ..., Z, A2, and so on. */
  static String strandName(int index) {
    return (char) ('A' + index % 26) + (index < 26 ? "" : Integer.toString(index / 26 + 1));
  }

  boolean startsStrand(int index) {
    return index == 0
        || index == bases.size()
        || !bases.get(index).strand.equals(bases.get(index - 1).strand);
  }

  /** Returns the first index of each strand, and then the length. */
  int[] strandStarts() {
    return Indices.where(bases.size() + 1, this::startsStrand);
  }

  /** Returns the number of each base as the authors or else its strand count it. */
  List<String> numbers() {
    List<String> numbers = new ArrayList<>();
    for (int i = 0, place = 0; i < bases.size(); i++) {
      place = startsStrand(i) ? 1 : place + 1;
      numbers.add(bases.get(i).number.isEmpty() ? Integer.toString(place) : bases.get(i).number);
    }
    return numbers;
  }

  /** Returns the header as lines of comment. */
  String comments() {
    return header.stream().map(line -> "# " + line + "\n").collect(Collectors.joining());
  }

  /**
   * Adds a node for each base, numbered on from those that are there, and an edge for each pair.
   */
  void addTo(Dataset dataset) {
    int first = dataset.nodes.size();
    if (bases.stream().anyMatch(base -> base.quadruplex)) {
      dataset.warnings.add(
          "A G-quadruplex has no pairs, so it makes no edges; the column \"quadruplex\" marks its"
              + " bases.");
    }
    List<String> numbers = numbers();
    for (int i = 0; i < bases.size(); i++) {
      Base base = bases.get(i);
      int row = dataset.node(Integer.toString(first + i + 1), base.line);
      dataset.nodes.labels.set(row, base.letter);
      dataset.nodes.field(STRAND).set(row, base.strand.isEmpty() ? strandName(0) : base.strand);
      dataset.nodes.field(NUMBER).set(row, numbers.get(i));
      new TreeMap<>(
              Map.of(
                  NAME,
                  name,
                  ENERGY,
                  energy,
                  MISSING,
                  base.missing ? "true" : "",
                  QUADRUPLEX,
                  base.quadruplex ? "true" : "",
                  HEADER,
                  i == 0 ? String.join("\n", header) : ""))
          .forEach(
              (column, text) -> {
                if (!text.isEmpty()) {
                  dataset.nodes.field(column).set(row, text);
                }
              });
    }
    for (int i = 0; i < bases.size(); i++) {
      if (bases.get(i).partner > i) {
        dataset.edge(first + i, first + bases.get(i).partner, false, bases.get(i).line);
      }
    }
  }
}
