package org.bookembed.data.internal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Item;

/**
 * Reads and writes the two RNA formats with a line per base: BPSEQ (number, base, partner) and CT
 * (number, base, previous, next, partner, authors' number, under a line with the length).
 */
public final class PairTables {
  private static final Pattern NAMED =
      Pattern.compile("(?i)(?:#\\s*name\\s*:|filename\\s*:|>)(.*)");

  private PairTables() {}

  /** Returns the records. One ends where the numbering starts again, or at the next title. */
  public static List<Item> read(Lines lines, boolean ct) {
    List<Item> items = new ArrayList<>();
    List<Integer> head = new ArrayList<>();
    List<Integer> body = new ArrayList<>();
    for (int line = 1; line <= lines.last() + 1; line++) {
      String[] words = line > lines.last() ? new String[] {">"} : lines.words(line);
      if (words.length == 0) {
        continue;
      }
      boolean numbered = Lines.isWhole(words[0]);
      boolean title =
          (ct && numbered)
              ? isCtTitle(lines, line, words, body)
              : (line > lines.last() || NAMED.matcher(lines.get(line).strip()).matches());
      if ((!body.isEmpty() && (title || words[0].equals("1")))
          || (ct && title && hasLength(lines, head))) {
        items.add(item(lines, List.copyOf(head), List.copyOf(body), ct, items.size() + 1));
        head.clear();
        body.clear();
      }
      (numbered && !title ? body : head).add(line);
    }
    return items;
  }

  private static boolean hasLength(Lines lines, List<Integer> head) {
    return head.stream().anyMatch(line -> Lines.isWhole(lines.words(line)[0]));
  }

  /** A line that is no base is a title only if a first base follows; else it is a bad base. */
  private static boolean isCtTitle(Lines lines, int line, String[] words, List<Integer> body) {
    boolean base = words.length >= 5 && Arrays.stream(words, 2, 5).allMatch(Lines::isWhole);
    return !base
        && IntStream.rangeClosed(line + 1, lines.last())
            .mapToObj(lines::words)
            .filter(next -> next.length > 0 && Lines.isWhole(next[0]))
            .findFirst()
            .filter(
                next ->
                    next[0].equals("1")
                        || Long.parseLong(next[0])
                            != (body.isEmpty()
                                ? 2
                                : Long.parseLong(lines.words(body.get(body.size() - 1))[0]) + 2))
            .isPresent();
  }

  private static Item item(
      Lines lines, List<Integer> head, List<Integer> body, boolean ct, int number) {
    int titleLine =
        head.stream()
            .filter(
                line ->
                    ct
                        ? Lines.isWhole(lines.words(line)[0])
                        : NAMED.matcher(lines.get(line).strip()).matches())
            .findFirst()
            .orElse(0);
    String title =
        titleLine == 0
            ? ""
            : ct
                ? lines.get(titleLine).replaceFirst("^[\\s\\h]*\\d+", "")
                : NAMED.matcher(lines.get(titleLine).strip()).replaceFirst("$1");
    return new Item(
        Title.name(title).isEmpty() ? Integer.toString(number) : Title.name(title),
        dataset -> {
          Molecule molecule = body.isEmpty() ? new Molecule() : molecule(lines, body, ct, dataset);
          if (ct
              && titleLine > 0
              && !lines.words(titleLine)[0].equals(Integer.toString(body.size()))) {
            throw Lines.fault(
                titleLine,
                "the title promises "
                    + lines.words(titleLine)[0]
                    + " bases, but "
                    + body.size()
                    + " follow");
          }
          Title.apply(title, titleLine, molecule);
          head.stream()
              .filter(line -> line != titleLine)
              .map(line -> lines.get(line).strip().replaceFirst("^#+\\s*", ""))
              .filter(text -> !text.isEmpty())
              .forEach(molecule.header::add);
          molecule.addTo(dataset);
        });
  }

  /** A record that begins after base 1 is a part of a longer molecule, whose numbers it keeps. */
  private static Molecule molecule(Lines lines, List<Integer> body, boolean ct, Dataset dataset) {
    dataset.expect(body.size(), 0, body.get(0));
    int offset =
        Lines.number(
                lines.words(body.get(0))[0],
                1,
                Integer.MAX_VALUE / 2,
                "the number of the first base",
                body.get(0))
            - 1;
    Molecule molecule = new Molecule();
    int strand = -1;
    boolean ended = true;
    for (int line : body) {
      String[] words = lines.words(line);
      if (words.length < (ct ? 5 : 3)) {
        throw Lines.fault(
            line,
            ct
                ? "expected number, base, previous, next, partner"
                : "expected number, base, partner");
      }
      int place = offset + molecule.bases.size() + 1;
      if (!words[0].equals(Integer.toString(place))) {
        throw Lines.fault(line, "expected base " + place + ", not " + Words.quote(words[0]));
      }
      Molecule.Base base = new Molecule.Base(words[1], line);
      int partner =
          Lines.number(
              words[ct ? 4 : 2],
              0,
              offset > 0 ? Integer.MAX_VALUE : body.size(),
              "the partner of base " + place,
              line);
      base.partner =
          partner > offset && partner <= offset + body.size() ? partner - offset - 1 : -1;
      if (partner > 0 && base.partner < 0) {
        dataset.leaveOut(place + "–" + partner, "a partner lies outside this part of the molecule");
      }
      strand += ended || (ct && words[2].equals("0")) ? 1 : 0;
      ended = ct && words[3].equals("0");
      base.strand = Molecule.strandName(strand);
      base.number = ct && words.length > 5 ? words[5] : offset > 0 ? words[0] : "";
      molecule.bases.add(base);
    }
    for (int i = 0; i < body.size(); i++) {
      int partner = molecule.bases.get(i).partner;
      int back = partner < 0 ? i : molecule.bases.get(partner).partner;
      if (partner == i || back != i) {
        throw Lines.fault(
            body.get(i),
            "base "
                + (offset + i + 1)
                + " pairs with "
                + (partner == i
                    ? "itself"
                    : (offset + partner + 1)
                        + ", but that "
                        + (back < 0 ? "is unpaired" : "pairs with " + (offset + back + 1))
                        + " (line "
                        + body.get(partner)
                        + ")"));
      }
    }
    return molecule;
  }

  public static String bpseq(Molecule molecule) {
    String title =
        molecule.name + Title.notes(molecule, false, "strands", "numbering", "missing", "energy");
    StringBuilder text = new StringBuilder(title.isEmpty() ? "" : "#Name: " + title.strip() + "\n");
    text.append(molecule.comments());
    for (int i = 0; i < molecule.bases.size(); i++) {
      text.append(i + 1)
          .append(' ')
          .append(molecule.bases.get(i).letter)
          .append(' ')
          .append(molecule.bases.get(i).partner + 1)
          .append('\n');
    }
    return text.toString();
  }

  public static String ct(Molecule molecule) {
    String title =
        (molecule.energy.isEmpty() ? "" : "ENERGY = " + molecule.energy + "  ")
            + molecule.name
            + Title.notes(molecule, true, "strands", "missing");
    StringBuilder text = new StringBuilder((molecule.bases.size() + " " + title).strip() + "\n");
    List<String> numbers = molecule.numbers();
    for (int i = 0; i < numbers.size(); i++) {
      Molecule.Base base = molecule.bases.get(i);
      text.append(
          String.format(
              Locale.ROOT,
              "%d %s %d %d %d %s\n",
              i + 1,
              base.letter,
              molecule.startsStrand(i) ? 0 : i,
              molecule.startsStrand(i + 1) ? 0 : i + 2,
              base.partner + 1,
              numbers.get(i)));
    }
    return text.toString();
  }
}
