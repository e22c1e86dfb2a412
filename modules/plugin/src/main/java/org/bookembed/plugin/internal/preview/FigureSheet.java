package org.bookembed.plugin.internal.preview;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.spi.Renderer;

/**
 * Preview's rows for the figure, one for each {@link FigureOption}. The graph holds the figure and
 * Preview holds its own copy of each value, so at each refresh they are merged: a row that has
 * changed since the last one goes to the graph, and the others come from it.
 *
 * <p>Projects and presets store the rows' names and types, so those never change.
 */
final class FigureSheet {
  private static final String PREFIX = "bookembed.";
  private static final String LAST_MERGED = PREFIX + "lastMerged";
  private static final String SHOW_DELETED = PREFIX + "showDeleted";
  private static final String LEGEND = PREFIX + "legend";
  private static final String COUNTS = PREFIX + "legendCounts";
  private static final float USUAL_ARC_HEIGHT = 0.6f;

  private FigureSheet() {}

  /** Returns the rows that stand for an option, with their values. */
  private static Map<String, Object> rows(FigureOption option, FigureSpec spec) {
    String text = spec.text(option);
    switch (option) {
      case HIDE_DELETED:
        return Map.of(SHOW_DELETED, text.isEmpty());
      case LEGEND:
        return new TreeMap<>(Map.of(LEGEND, !text.equals("none"), COUNTS, !text.equals("keys")));
      case ONLY_PAGE:
        return Map.of(PREFIX + option.key, (int) spec.number(option, 0));
      case ARC_HEIGHT:
        return Map.of(PREFIX + option.key, (float) spec.number(option, USUAL_ARC_HEIGHT));
      default:
        return Map.of(
            PREFIX + option.key,
            option.kind == FigureOption.Kind.SWITCH
                ? (Object) !text.isEmpty()
                : option.toField(text));
    }
  }

  private static String value(FigureOption option, PreviewProperties sheet) {
    Object cell = sheet.getValue(PREFIX + option.key);
    switch (option) {
      case HIDE_DELETED:
        return sheet.getBooleanValue(SHOW_DELETED) ? "" : "true";
      case LEGEND:
        return !sheet.getBooleanValue(LEGEND)
            ? "none"
            : sheet.getBooleanValue(COUNTS) ? "" : "keys";
      case ONLY_PAGE:
        return sheet.getIntValue(PREFIX + option.key) > 0 ? String.valueOf(cell) : "";
      case ARC_HEIGHT:
        return Float.toString(
            Math.max(0.05f, Math.min(5, sheet.getFloatValue(PREFIX + option.key))));
      default:
        return cell == null || Boolean.FALSE.equals(cell) ? "" : option.fromField(cell.toString());
    }
  }

  static Stream<PreviewProperty> properties(Renderer owner) {
    return Arrays.stream(FigureOption.values())
        .flatMap(
            option ->
                rows(option, FigureSpec.EMPTY).entrySet().stream()
                    .map(
                        row ->
                            PreviewProperty.createProperty(
                                    owner,
                                    row.getKey(),
                                    row.getValue().getClass(),
                                    Map.of(
                                            SHOW_DELETED,
                                            "Show deleted edges",
                                            COUNTS,
                                            "Counts in the legend")
                                        .getOrDefault(row.getKey(), option.title),
                                    Map.of(
                                            SHOW_DELETED,
                                            "Draws deleted edges dashed and faint instead of hiding"
                                                + " them.",
                                            LEGEND,
                                            "Explains colours and sizes below the picture.",
                                            COUNTS,
                                            "Untick to reduce the legend to its keys.")
                                        .getOrDefault(row.getKey(), option.help),
                                    "Book: " + option.group.title)
                                .setValue(row.getValue())));
  }

  /**
   * Returns the options whose rows the user, a preset or an older project has set since the last
   * merge.
   */
  static Map<FigureOption, String> changes(PreviewProperties sheet) {
    FigureSpec last = FigureSpec.read(Objects.toString(sheet.getValue(LAST_MERGED), ""));
    return Arrays.stream(FigureOption.values())
        .filter(
            option ->
                rows(option, last).entrySet().stream()
                    .anyMatch(
                        row ->
                            sheet.getValue(row.getKey()) != null
                                && !row.getValue().equals(sheet.getValue(row.getKey()))))
        .collect(Collectors.toMap(option -> option, option -> value(option, sheet)));
  }

  static void show(FigureSpec spec, PreviewProperties sheet) {
    Arrays.stream(FigureOption.values())
        .forEach(option -> rows(option, spec).forEach(sheet::putValue));
    sheet.putValue(LAST_MERGED, spec.toString());
  }
}
