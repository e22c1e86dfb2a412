package org.bookembed.data.internal.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Item;
import org.bookembed.data.internal.order.NaturalText;

/**
 * Reads and writes dot-bracket notation: a title, the sequence and the structure. Strands are
 * joined by "&amp;", or are blocks of their own whose titles begin with "strand".
 */
public final class DotBracket {
  private static final String OPENING = "([{<ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final String CLOSING = ")]}>abcdefghijklmnopqrstuvwxyz";

  /** The kinds of brackets that there are. */
  public static final int LEVELS = OPENING.length();

  private static final Pattern STRAND = Pattern.compile("(?i)strand[_ :]\\s*(.*)");
  private static final Pattern ENERGY =
      Pattern.compile("[\\s\\h]+[(\\[{]?\\s*([+-]?\\d+(?:\\.\\d+)?)[^\\[\\]{}]*[\\]}]?$");
  private static final Pattern STRUCTURAL = Pattern.compile("[.(),:\\[\\]{}<>]");

  private DotBracket() {}

  /** A title with its sequence and structure, each of which may take several lines. */
  private static final class Block {
    final int line;
    final String title;
    final StringBuilder sequence = new StringBuilder();
    final StringBuilder structure = new StringBuilder();

    /** From an index of the structure to the line that begins there. */
    final NavigableMap<Integer, Integer> lines = new TreeMap<>();

    final List<Integer> further = new ArrayList<>();
    String energy = "";

    Block(int line, String title) {
      this.line = line;
      this.title = title;
    }

    boolean isComplete() {
      return structure.length() > 0 && structure.length() >= sequence.length();
    }

    boolean isStrand() {
      return STRAND.matcher(title).matches();
    }

    String place(int index) {
      Map.Entry<Integer, Integer> start = Objects.requireNonNull(lines.floorEntry(index));
      return "line " + start.getValue() + ", column " + (index - start.getKey() + 1);
    }
  }

  /** Returns the records. */
  public static List<Item> read(Lines lines) {
    List<List<Block>> records = new ArrayList<>();
    Set<String> strands = new HashSet<>();
    for (Block block : blocks(lines)) {
      if (!block.isStrand() || strands.isEmpty() || strands.contains(Title.name(block.title))) {
        records.add(new ArrayList<>());
        strands.clear();
      }
      records.get(records.size() - 1).add(block);
      if (block.isStrand()) {
        strands.add(Title.name(block.title));
      }
    }
    return IntStream.range(0, records.size())
        .mapToObj(
            i -> {
              Block first = records.get(i).get(0);
              String name = first.isStrand() ? "" : Title.name(first.title);
              return new Item(
                  name.isEmpty() ? Integer.toString(i + 1) : name,
                  dataset -> molecule(records.get(i), dataset).addTo(dataset));
            })
        .collect(Collectors.toList());
  }

  private static List<Block> blocks(Lines lines) {
    List<Block> blocks = new ArrayList<>();
    for (int line = 1; line <= lines.last(); line++) {
      String text = NaturalText.trim(lines.get(line));
      Block open = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
      // bpRNA names a record in a comment.
      text = text.startsWith("#Name:") ? ">" + text.substring("#Name:".length()) : text;
      if (text.isEmpty() || text.startsWith("#") || text.startsWith(";") || text.startsWith("%")) {
        continue;
      }
      if (text.startsWith(">")
          && !(open != null
              && open.structure.length() > 0
              && !open.isComplete()
              && text.matches("[.()\\[\\]{}<>-]+"))) {
        blocks.add(new Block(line, text.substring(1).strip()));
        continue;
      }
      Matcher energy = ENERGY.matcher(text);
      String bare = energy.find() ? text.substring(0, energy.start()) : text;
      boolean words = Lines.split(bare).length > 1;
      boolean structure =
          STRUCTURAL.matcher(bare).find()
              || (open != null && open.structure.length() > 0 && !open.isComplete());
      if (open != null
          && open.isComplete()
          && (words || (structure && open.sequence.length() > 0))) {
        open.further.add(line);
        continue;
      }
      if (open == null || (open.isComplete() && (!structure || open.title.isEmpty()))) {
        open = new Block(line, "");
        blocks.add(open);
      }
      if (structure) {
        open.lines.put(open.structure.length(), line);
        open.energy = bare.equals(text) ? open.energy : energy.group(1);
      }
      (structure ? open.structure : open.sequence)
          .append(String.join("&", Lines.split(bare)).replace('+', '&'));
    }
    return blocks;
  }

  private static Molecule molecule(List<Block> blocks, Dataset dataset) {
    Molecule molecule = new Molecule();
    List<Supplier<String>> places = new ArrayList<>();
    StringBuilder signs = new StringBuilder();
    for (Block block : blocks) {
      if (block.structure.length() == 0
          || (block.sequence.length() > 0 && block.sequence.length() != block.structure.length())) {
        throw Lines.fault(
            block.line,
            "the sequence has "
                + Words.count(block.sequence.length(), "letter")
                + " but its structure has "
                + Words.count(block.structure.length(), "sign"));
      }
      Molecule part = new Molecule();
      int strand = 0;
      for (int i = 0; i < block.structure.length(); i++) {
        int index = i;
        char sign = block.structure.charAt(i);
        char letter =
            block.sequence.length() > 0 ? block.sequence.charAt(i) : sign == '&' ? sign : 'N';
        if ((sign == '&') != (letter == '&')) {
          throw new InputException(
              block.place(i) + ": sequence and structure break their strands in different places");
        }
        strand += sign == '&' ? 1 : 0;
        if (sign != '&') {
          Molecule.Base base = new Molecule.Base(String.valueOf(letter), block.line);
          base.strand =
              block.isStrand()
                  ? STRAND.matcher(Title.name(block.title)).replaceFirst("$1") + "'".repeat(strand)
                  : Molecule.strandName(strand);
          base.missing = sign == '-';
          part.bases.add(base);
          places.add(() -> block.place(index));
          signs.append(sign);
        }
      }
      part.energy = block.energy;
      Title.apply(block.title, block.line, part);
      molecule.bases.addAll(part.bases);
      molecule.name = block.isStrand() ? "" : part.name;
      molecule.energy = part.energy;
      block.further.forEach(
          line -> dataset.leaveOut("line " + line, "only the first structure of a record is read"));
    }
    pair(molecule, signs.toString(), places);
    return molecule;
  }

  /** Of a pair of letters, the one that comes first in the record opens. */
  private static void pair(Molecule molecule, String signs, List<Supplier<String>> places) {
    Map<Integer, Deque<Integer>> open = new TreeMap<>();
    Map<Integer, Character> opener = new HashMap<>();
    for (int i = 0; i < signs.length(); i++) {
      char sign = signs.charAt(i);
      int level = Math.max(OPENING.indexOf(sign), CLOSING.indexOf(sign));
      if (level < 0) {
        if (".-:,_~".indexOf(sign) < 0) {
          throw new InputException(
              places.get(i).get() + ": " + Words.quote(sign) + " is neither a dot nor a bracket");
        }
        continue;
      }
      Deque<Integer> stack = open.computeIfAbsent(level, key -> new ArrayDeque<>());
      if (sign
          == opener.computeIfAbsent(
              level, key -> Character.isLetter(sign) ? sign : OPENING.charAt(key))) {
        stack.push(i);
      } else if (stack.isEmpty()) {
        throw new InputException(
            places.get(i).get()
                + ": the bracket "
                + sign
                + " of base "
                + (i + 1)
                + " closes nothing");
      } else {
        molecule.bases.get(i).partner = stack.element();
        molecule.bases.get(stack.pop()).partner = i;
      }
    }
    open.values().stream()
        .flatMap(Deque::stream)
        .findFirst()
        .ifPresent(
            i -> {
              throw new InputException(
                  places.get(i).get()
                      + ": the bracket "
                      + signs.charAt(i)
                      + " of base "
                      + (i + 1)
                      + " is never closed");
            });
  }

  /** Takes a molecule with single letters, and at most {@link #LEVELS} levels without crossings. */
  public static String write(Molecule molecule) {
    int[] starts = molecule.strandStarts();
    String energy = molecule.energy.isEmpty() ? "" : " (" + molecule.energy + ")";
    StringJoiner sequence = new StringJoiner("&");
    StringJoiner structure = new StringJoiner("&");
    StringBuilder blocks = new StringBuilder();
    for (int s = 0; s + 1 < starts.length; s++) {
      Molecule strand = new Molecule();
      strand.bases.addAll(molecule.bases.subList(starts[s], starts[s + 1]));
      String letters = strand.bases.stream().map(base -> base.letter).collect(Collectors.joining());
      String signs =
          IntStream.range(starts[s], starts[s + 1])
              .mapToObj(i -> sign(molecule.bases.get(i), i))
              .collect(Collectors.joining());
      sequence.add(letters);
      structure.add(signs);
      blocks
          .append(">strand_")
          .append(strand.bases.get(0).strand)
          .append(Title.notes(strand, true, "numbering"))
          .append('\n')
          .append(letters)
          .append('\n')
          .append(signs)
          .append(s + 2 == starts.length ? energy : "")
          .append('\n');
    }
    boolean distinct =
        Arrays.stream(starts)
                .limit(starts.length - 1L)
                .mapToObj(i -> molecule.bases.get(i).strand)
                .filter(name -> !name.isEmpty())
                .distinct()
                .count()
            == starts.length - 1;
    return molecule.name.isEmpty() && distinct
        ? blocks.toString()
        : ">"
            + molecule.name
            + Title.notes(molecule, true, "strands", "numbering")
            + "\n"
            + sequence
            + "\n"
            + structure
            + energy
            + "\n";
  }

  private static String sign(Molecule.Base base, int index) {
    return base.partner < 0
        ? (base.missing ? "-" : ".")
        : String.valueOf((base.partner > index ? OPENING : CLOSING).charAt(base.level - 1));
  }
}
