package org.bookembed.picture.internal.plot;

import java.awt.Font;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bookembed.picture.internal.mark.Fonts;

/** Fits names into a length: on two lines, or with an ellipsis that never makes two names alike. */
final class Shortening {
  private static final Pattern BREAK = Pattern.compile(" |(?<=\\p{L}[-/_])(?=\\p{L})");

  private Shortening() {}

  /**
   * Returns the name as the two lines that are most alike in length, or as one if it has no place
   * to break.
   */
  static List<String> twoLines(String name, Font font) {
    return BREAK
        .matcher(name)
        .results()
        .limit(60)
        .map(at -> List.of(name.substring(0, at.start()).strip(), name.substring(at.end()).strip()))
        .filter(lines -> !lines.contains("") && !lines.get(0).equals("†"))
        .min(Comparator.comparingDouble(lines -> width(lines, font)))
        .orElse(List.of(name));
  }

  static double width(List<String> lines, Font font) {
    return lines.stream().mapToDouble(line -> Fonts.width(line, font)).max().orElse(0);
  }

  /**
   * Returns each name within about its length. Where two would end up alike, they keep what tells
   * them apart.
   */
  static Map<String, String> distinct(Map<String, Double> lengths, Font font) {
    Map<String, List<String>> byStart = new TreeMap<>();
    lengths.forEach(
        (name, length) ->
            byStart.computeIfAbsent(cut(name, font, length), any -> new ArrayList<>()).add(name));
    Map<String, String> shown = new HashMap<>();
    byStart.forEach(
        (start, names) ->
            names.forEach(
                name ->
                    shown.put(
                        name,
                        names.size() == 1
                            ? start
                            : differing(name, names, font, lengths.getOrDefault(name, 0.0)))));
    Map<String, Long> uses =
        shown.values().stream().collect(Collectors.groupingBy(text -> text, Collectors.counting()));
    shown.replaceAll((name, text) -> uses.getOrDefault(text, 0L) > 1 ? name : text);
    return shown;
  }

  static String cut(String name, Font font, double length) {
    if (Fonts.width(name, font) <= length) {
      return name;
    }
    int end =
        Math.max(
            Fonts.fitting(name, font, length - Fonts.width("…", font)),
            name.isEmpty() ? 0 : name.offsetByCodePoints(0, 1));
    return end >= name.length() - 1 ? name : name.substring(0, end).strip() + "…";
  }

  /**
   * Returns a little of the beginning, and the rest from the word in which the name parts from the
   * others.
   */
  private static String differing(String name, List<String> names, Font font, double length) {
    int common =
        names.stream()
            .filter(other -> !other.equals(name))
            .limit(200)
            .mapToInt(other -> Arrays.mismatch(name.toCharArray(), other.toCharArray()))
            .max()
            .orElse(0);
    int from = Math.max(name.lastIndexOf(' ', common - 1) + 1, common - 3);
    from -= from > 0 && from < name.length() && Character.isLowSurrogate(name.charAt(from)) ? 1 : 0;
    String rest = cut(name.substring(from), font, 0.65 * length);
    String start = cut(name, font, length - Fonts.width(rest, font));
    return start.length() > from ? name.substring(0, from) + rest : start + rest;
  }
}
