package org.bookembed.data.internal.formats;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;

/**
 * The title line of an RNA record. What a format has no place for goes at its end, as in {@code
 * tRNA [strands=A:40,B:36] [numbering=5..44,1..36] [missing=7..9]}, and only if it is not the
 * usual.
 */
final class Title {
  private static final Pattern NOTE =
      Pattern.compile("\\s*\\[(strands|numbering|missing|energy)=([^\\]]*)\\]");
  private static final Pattern ENERGY = Pattern.compile("(?i)^(?:energy|dG)\\s*=\\s*(\\S+)\\s*");
  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,9})\\.\\.(-?\\d{1,9})");

  private Title() {}

  /** Returns the name alone. */
  static String name(String title) {
    return ENERGY.matcher(NOTE.matcher(title).replaceAll("").strip()).replaceFirst("");
  }

  /** Gives a molecule, whose bases are read, the name and the notes of its title. */
  static void apply(String title, int line, Molecule molecule) {
    molecule.name = name(title);
    Matcher energy = ENERGY.matcher(title.strip());
    molecule.energy = energy.find() ? energy.group(1) : molecule.energy;
    int size = molecule.bases.size();
    for (Matcher note = NOTE.matcher(title); note.find(); ) {
      String kind = note.group(1);
      List<String> values = expand(note.group(2), size, kind.equals("strands"), line);
      if (kind.equals("energy")) {
        molecule.energy = note.group(2);
      } else if (kind.equals("missing")) {
        values.forEach(
            place ->
                molecule.bases.get(Lines.number(place, 1, size, "a missing base", line) - 1)
                        .missing =
                    true);
      } else if (values.size() != size) {
        throw Lines.fault(
            line, "the note on " + kind + " does not fit the " + Words.count(size, "base"));
      } else {
        IntStream.range(0, size)
            .forEach(
                kind.equals("strands")
                    ? i -> molecule.bases.get(i).strand = values.get(i)
                    : i -> molecule.bases.get(i).number = values.get(i));
      }
    }
  }

  private static List<String> expand(String list, int most, boolean counted, int line) {
    List<String> values = new ArrayList<>();
    for (String part : list.split(",", -1)) {
      Matcher range = RANGE.matcher(part);
      if (values.size() > most) {
        break;
      } else if (counted) {
        int colon = part.lastIndexOf(':');
        values.addAll(
            Collections.nCopies(
                Lines.number(part.substring(colon + 1), 1, most, "the length of a strand", line),
                URLDecoder.decode(
                    part.substring(0, Math.max(0, colon)).replaceAll("%(?!\\p{XDigit}{2})", "%25"),
                    StandardCharsets.UTF_8)));
      } else if (range.matches()) {
        IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
            .limit(most + 1L)
            .forEach(n -> values.add(Integer.toString(n)));
      } else {
        values.add(part);
      }
    }
    return values;
  }

  /** Returns the notes, each after a space, on those of the kinds that are not as usual. */
  static String notes(Molecule molecule, boolean strandBreaksAreWritten, String... kinds) {
    int[] starts = molecule.strandStarts();
    List<String> numbers = molecule.numbers();
    Map<String, String> notes = new HashMap<>();
    IntFunction<String> strand = s -> molecule.bases.get(starts[s]).strand;
    if ((starts.length > 2 && !strandBreaksAreWritten)
        || IntStream.range(0, starts.length - 1)
            .anyMatch(
                s ->
                    !strand.apply(s).isEmpty()
                        && !strand.apply(s).equals(Molecule.strandName(s)))) {
      notes.put(
          "strands",
          IntStream.range(0, starts.length - 1)
              .mapToObj(
                  s ->
                      URLEncoder.encode(strand.apply(s), StandardCharsets.UTF_8)
                          + ":"
                          + (starts[s + 1] - starts[s]))
              .collect(Collectors.joining(",")));
    }
    if (IntStream.range(0, starts.length - 1)
        .anyMatch(
            s ->
                IntStream.range(starts[s], starts[s + 1])
                    .anyMatch(i -> !numbers.get(i).equals(Integer.toString(i - starts[s] + 1))))) {
      notes.put("numbering", ranges(numbers));
    }
    notes.put(
        "missing",
        ranges(
            IntStream.range(0, numbers.size())
                .filter(i -> molecule.bases.get(i).missing)
                .mapToObj(i -> Integer.toString(i + 1))
                .collect(Collectors.toList())));
    notes.put("energy", molecule.energy);
    return Arrays.stream(kinds)
        .filter(kind -> !notes.getOrDefault(kind, "").isEmpty())
        .map(kind -> " [" + kind + "=" + notes.get(kind) + "]")
        .collect(Collectors.joining());
  }

  private static String ranges(List<String> values) {
    StringJoiner text = new StringJoiner(",");
    for (int from = 0, to = 1; to <= values.size(); to++) {
      String last = values.get(to - 1);
      if (to == values.size()
          || !last.matches("-?(0|[1-9]\\d{0,7})")
          || !values.get(to).equals(Integer.toString(Integer.parseInt(last) + 1))) {
        text.add(to - from > 1 ? values.get(from) + ".." + last : last);
        from = to;
      }
    }
    return text.toString();
  }
}
