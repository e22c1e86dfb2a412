package org.bookembed.data.internal.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Item;

/**
 * Reads graph6, sparse6 and digraph6, which have one graph a line, after McKay's description of the
 * formats. Nodes are numbered from 0.
 */
public final class Graph6 {
  public static final String FORMAT = "g6";
  private static final Pattern HEADER = Pattern.compile("^>>(graph|sparse|digraph)6<<");

  private final String text;
  private final int line;

  /** The index of the next bit, at six to a character. */
  private long next;

  private Graph6(String text, int line) {
    this.text = text;
    this.line = line;
  }

  /**
   * Returns the graph of a line under its number, unless the line has none. A fault shows when the
   * item is read.
   */
  public static Optional<Item> item(String given, int line, int number) {
    String text = HEADER.matcher(given.strip()).replaceFirst("");
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Item(Integer.toString(number), dataset -> new Graph6(text, line).read(dataset))
                .withCode(text));
  }

  /** Gives the graphs of a text one by one, for as long as they are wanted. It keeps none. */
  public static void forEach(BufferedReader text, Predicate<Item> wanted) throws IOException {
    int number = 0;
    for (int line = 1; ; line++) {
      String next = text.readLine();
      Optional<Item> item = next == null ? Optional.empty() : item(next, line, number + 1);
      number += item.isPresent() ? 1 : 0;
      if (next == null || (item.isPresent() && !wanted.test(item.get()))) {
        return;
      }
    }
  }

  /** Returns whether the first lines of a text are such graphs. */
  public static boolean begins(List<String> lines) {
    return !lines.isEmpty()
        && (HEADER.matcher(lines.get(0)).find()
            || lines.stream()
                .allMatch(
                    line -> {
                      try {
                        new Graph6(line, 0).size();
                        return true;
                      } catch (InputException other) {
                        return false;
                      }
                    }));
  }

  /** Checks the line, and returns its number of nodes. */
  private long size() {
    boolean sparse = text.startsWith(":");
    boolean directed = text.startsWith("&");
    if (text.startsWith(";")) {
      throw Lines.fault(line, "incremental sparse6 is not read; convert it with nauty's copyg -s");
    }
    next = sparse || directed ? 6 : 0;
    text.chars()
        .skip(next / 6)
        .filter(c -> c < '?' || c > '~')
        .findFirst()
        .ifPresent(
            c -> {
              throw Lines.fault(
                  line,
                  Words.quote(Character.toString(c))
                      + " is no character of graph6, sparse6 or digraph6");
            });
    long nodes = bits(6);
    if (nodes == 63) {
      nodes = text.startsWith("~", (int) (next / 6)) ? bits(42) & (1L << 36) - 1 : bits(18);
    }
    double length =
        (double) next / 6
            + Math.ceil((directed ? (double) nodes * nodes : nodes * (nodes - 1.0) / 2) / 6);
    if (!sparse && length != text.length()) {
      throw Lines.fault(
          line,
          "a graph of "
              + Words.count((double) nodes, "node")
              + " takes "
              + Words.count(length, "character")
              + ", but the line has "
              + Words.number(text.length()));
    }
    return nodes;
  }

  private long bits(int count) {
    if (next + count > 6L * text.length()) {
      throw Lines.fault(line, "the line ends within its number of nodes");
    }
    long value = 0;
    for (int i = 0; i < count; i++, next++) {
      value = 2 * value + (((text.charAt((int) (next / 6)) - '?') >> (5 - (int) (next % 6))) & 1);
    }
    return value;
  }

  private void read(Dataset dataset) {
    long size = size();
    dataset.expect(size, 0, line);
    int nodes = (int) size;
    IntStream.range(0, nodes).forEach(v -> dataset.node(Integer.toString(v), line));
    if (text.startsWith(":")) {
      int width = 32 - Integer.numberOfLeadingZeros(Math.max(0, nodes - 1));
      for (long v = 0; next + 1 + width <= 6L * text.length(); ) {
        v += bits(1);
        long u = bits(width);
        if (u > v) {
          v = u;
        } else if (v < nodes) {
          dataset.edge((int) u, (int) v, false, line);
        }
      }
      return;
    }
    boolean directed = text.startsWith("&");
    for (int v = 0; v < nodes; v++) {
      for (int u = 0; u < (directed ? nodes : v); u++) {
        if (bits(1) == 1) {
          dataset.edge(directed ? v : u, directed ? u : v, directed, line);
        }
      }
    }
  }
}
