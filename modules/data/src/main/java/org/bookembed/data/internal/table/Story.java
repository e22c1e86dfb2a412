package org.bookembed.data.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Elements;
import org.bookembed.data.internal.order.Ranking;
import org.bookembed.data.internal.order.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Makes a storyline of who appears when. Each scene is a layer, and a character has a node in each
 * from its first appearance to its last, with an edge from one to the next.
 */
public final class Story {
  /** The node columns with the character, and with whether it appears in the scene. */
  public static final String WHO = "who";

  public static final String APPEARS = "appears";

  /** The node column whose equal values stay side by side. */
  public static final String MEETING = "meeting";

  private final List<String> who = new ArrayList<>();
  private final List<@Nullable Object> when = new ArrayList<>();
  private final List<String> group = new ArrayList<>();

  /** Reads a table with a row for each appearance, given the titles WHO, WHEN and perhaps GROUP. */
  public static void read(InputFile file, List<String> titles, Dataset dataset) throws IOException {
    if (titles.size() < 2
        || titles.size() > 3
        || titles.stream().distinct().count() < titles.size()) {
      throw new InputException(
          "a story takes two or three different columns: WHO,WHEN or WHO,WHEN,GROUP");
    }
    RecordTable records = new RecordTable(file, titles, dataset);
    List<IntFunction<@Nullable String>> columns =
        titles.stream()
            .map(title -> records.values(records.column(title)))
            .collect(Collectors.toList());
    Story story = new Story();
    for (int row : records.table.rows) {
      String name = columns.get(0).apply(row);
      String scene = columns.get(1).apply(row);
      if (name == null || scene == null) {
        dataset.leaveOut(
            records.grid.place(records.grid.line(row)), "it does not say who appears, or when");
      } else {
        story.add(
            name, scene, columns.size() < 3 ? "" : Objects.toString(columns.get(2).apply(row), ""));
      }
    }
    story.fill(dataset);
  }

  /** Adds an appearance. Those with the same time and group meet. */
  public void add(String character, Object time, String inGroup) {
    who.add(character);
    when.add(time);
    group.add(inGroup);
  }

  /** Adds the nodes and edges, or throws {@link InputException} if there are none or too many. */
  public void fill(Dataset dataset) {
    if (who.isEmpty()) {
      throw new InputException("nobody appears in it");
    }
    Ranking ranking = new Ranking(when, Reading.AUTO);
    ranking.doubts.forEach(
        doubt ->
            dataset.warnings.add(
                "The time of the scenes " + doubt.replaceFirst("[.;] [Dd]ecide with.*", ".")));
    int[] ranks = Arrays.stream(ranking.rank).sorted().distinct().toArray();
    String[] scenes = new String[ranks.length];
    Map<String, NavigableMap<Integer, String>> groups = new LinkedHashMap<>();
    for (int i = 0; i < who.size(); i++) {
      int scene = Arrays.binarySearch(ranks, ranking.rank[i]);
      scenes[scene] = Words.value(when.get(i));
      String earlier =
          groups
              .computeIfAbsent(who.get(i), any -> new TreeMap<>())
              .putIfAbsent(scene, group.get(i));
      if (earlier != null && !earlier.equals(group.get(i))) {
        dataset.leaveOut(
            who.get(i) + " in " + group.get(i) + " at " + scenes[scene],
            "a character is in one group at a time");
      }
    }
    Map<List<Object>, Integer> meetings = new HashMap<>();
    Elements nodes = dataset.nodes;
    for (Map.Entry<String, NavigableMap<Integer, String>> line : groups.entrySet()) {
      NavigableMap<Integer, String> appearances = line.getValue();
      for (int scene = appearances.firstKey(); scene <= appearances.lastKey(); scene++) {
        int node = dataset.node(line.getKey() + " @ " + (scene + 1), 1);
        String with = appearances.get(scene);
        nodes.labels.set(node, line.getKey());
        nodes.field(WHO).set(node, line.getKey());
        nodes.field(StageTable.LAYER).set(node, Integer.toString(scene + 1));
        nodes.field(StageTable.STAGE).set(node, scenes[scene]);
        nodes.field(APPEARS).set(node, Boolean.toString(with != null));
        int meeting =
            meetings.computeIfAbsent(
                with == null ? List.of(node) : List.of(scene, with), any -> meetings.size() + 1);
        nodes.field(MEETING).set(node, Integer.toString(meeting));
        if (scene > appearances.firstKey()) {
          dataset.edge(node - 1, node, true, 1);
        }
      }
    }
    nodes.field(WHO).type = String.class;
  }
}
