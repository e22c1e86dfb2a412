package org.bookembed.data.internal.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.order.NaturalText;

/**
 * Reads Cytoscape's SIF: a node, a kind of interaction and its partners. If any line has a tab,
 * only tabs separate.
 */
final class SifReader {
  private SifReader() {}

  static void read(InputFile file, Dataset dataset) throws IOException {
    Lines lines = file.lines();
    boolean tabs =
        IntStream.rangeClosed(1, lines.last())
            .anyMatch(line -> lines.get(line).strip().contains("\t"));
    Set<List<String>> seen = new HashSet<>();
    for (int line = 1; line <= lines.last(); line++) {
      String[] words =
          !tabs
              ? lines.words(line)
              : Arrays.stream(lines.get(line).split("\t"))
                  .map(NaturalText::trim)
                  .filter(word -> !word.isEmpty())
                  .toArray(String[]::new);
      if (words.length == 0 || words[0].equals("#") || words[0].startsWith("# ")) {
        continue;
      }
      if (words.length == 2) {
        throw Lines.fault(
            line, "expected a node alone, or a node, an interaction and its partners");
      }
      int source = dataset.node(words[0], line);
      for (int i = 2; i < words.length; i++) {
        if (!seen.add(List.of(words[0], words[1], words[i]))) {
          dataset.warnings.add("A repeated interaction is read once, as Cytoscape does.");
          continue;
        }
        int edge = dataset.edge(source, dataset.node(words[i], line), true, line);
        dataset.edges.field("interaction").set(edge, words[1]);
      }
    }
  }
}
