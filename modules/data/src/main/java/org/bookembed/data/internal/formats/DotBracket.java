package org.bookembed.data.internal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Item;

/**
 * Reads and writes dot-bracket notation: a title, the sequence and the structure. Strands are
 * joined by "&amp;", or are blocks of their own whose titles begin with "strand".
 */
public final class DotBracket {
  /** The kinds of brackets that there are. */
  public static final int LEVELS = Pairing.OPENING.length();

  private DotBracket() {}

  /** Returns the records, one for each structure. */
  public static List<Item> read(Lines lines) {
    List<List<DotBracketBlock>> records = new ArrayList<>();
    Set<String> strands = new HashSet<>();
    for (DotBracketBlock block : DotBracketBlock.read(lines)) {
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
              DotBracketBlock first = records.get(i).get(0);
              String name = first.isStrand() ? "" : first.name();
              return new Item(
                  name.isEmpty() ? Integer.toString(i + 1) : name,
                  dataset -> molecule(records.get(i), dataset).addTo(dataset));
            })
        .collect(Collectors.toList());
  }

  private static Molecule molecule(List<DotBracketBlock> blocks, Dataset dataset) {
    Molecule molecule = new Molecule();
    List<Supplier<String>> places = new ArrayList<>();
    StringBuilder signs = new StringBuilder();
    for (DotBracketBlock block : blocks) {
      String letters = block.letters();
      // A plus breaks the strand where the sequence does, and else belongs to a G-quadruplex.
      boolean quadruplex = block.structure.indexOf("++") >= 0;
      Molecule part = new Molecule();
      int strand = 0;
      for (int i = 0; i < block.structure.length(); i++) {
        int index = i;
        char given = block.structure.charAt(i);
        char sign =
            given == '+' && (letters.isEmpty() ? !quadruplex : letters.charAt(i) == '&')
                ? '&'
                : given;
        char letter = !letters.isEmpty() ? letters.charAt(i) : sign == '&' ? sign : 'N';
        if ((sign == '&') != (letter == '&')) {
          throw new InputException(
              block.place(i) + ": sequence and structure break their strands in different places");
        }
        strand += sign == '&' ? 1 : 0;
        if (sign != '&') {
          Molecule.Base base = new Molecule.Base(String.valueOf(letter), block.line);
          base.strand =
              block.isStrand() ? block.strand() + "'".repeat(strand) : Molecule.strandName(strand);
          base.missing = sign == '-';
          base.quadruplex =
              sign == '+' || (sign == '~' && i > 0 && block.structure.charAt(i - 1) == '+');
          base.number = block.start > 0 ? Integer.toString(block.start + i) : "";
          part.bases.add(base);
          places.add(() -> block.place(index));
          signs.append(sign);
        }
      }
      part.energy = block.energy;
      Title.apply(block.title, block.line, part);
      molecule.bases.addAll(part.bases);
      molecule.name = block.isStrand() ? "" : block.name();
      molecule.energy = block.earlier > 0 && !block.energy.isEmpty() ? block.energy : part.energy;
      block.further.forEach(
          line ->
              dataset.leaveOut(
                  "line " + line, "it describes a whole ensemble, or is no structure"));
    }
    Pairing.pair(molecule, signs.toString(), i -> places.get(i).get());
    return molecule;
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
        ? (base.missing ? "-" : base.quadruplex ? "+" : ".")
        : String.valueOf(
            (base.partner > index ? Pairing.OPENING : Pairing.CLOSING).charAt(base.level - 1));
  }
}
