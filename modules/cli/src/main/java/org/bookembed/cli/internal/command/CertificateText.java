package org.bookembed.cli.internal.command;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.data.internal.file.Guard;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.question.Question;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.solver.Moves;

/** The tables and the README of a {@link Certificate}. */
final class CertificateText {
  private static final String HEADER =
      "source,target,page,source_position,target_position,edge_number,source_number,target_number,source_key,target_key\n";
  static final String DRAWING =
      "The drawing\n-----------\ndrawing.csv has a row for each edge of the input graph";

  private final Outcome outcome;
  private final Question question;
  private final boolean queues;
  private final int value;

  CertificateText(Outcome outcome, Question question) {
    this.outcome = outcome;
    this.question = question;
    queues = outcome.settings.kind() == Kind.QUEUES;
    value = (int) outcome.answer.claim.value;
  }

  /**
   * Writes the edges of these rows, with the numbers that the formulas give to them and to their
   * ends.
   */
  void edges(int[] rows, Writer out) throws IOException {
    Network network = outcome.result;
    int[] edge = Indices.numbering(question.edges, network.edges.size);
    int[] node = Indices.numbering(question.nodes, network.nodes.size);
    int[] position = BookColumns.POSITION.read(network, 0);
    int[] page = BookColumns.PAGE.read(network, 0);
    out.write(HEADER);
    for (int e : rows) {
      int u = network.source(e);
      int v = network.target(e);
      out.write(
          CSVFormat.RFC4180.format(
                  Guard.add(network.nodes.id(u).toString()),
                  Guard.add(network.nodes.id(v).toString()),
                  page[e],
                  position[u],
                  position[v],
                  edge[e],
                  node[u],
                  node[v],
                  question.problem.key(node[u]),
                  question.problem.key(node[v]))
              + "\n");
    }
  }

  /** Returns whether a README is that of a certificate, of this release or an earlier one. */
  static boolean isOurs(String readme) {
    return readme.contains(DRAWING);
  }

  static boolean isOurTable(String text) {
    return text.startsWith(HEADER) || text.startsWith(PriceText.HEADER);
  }

  private String drawing() {
    String page = queues ? "queue" : "page";
    return DRAWING
        + ": the ids of its ends, its "
        + page
        + " (column\n"
        + "page), and the positions of its ends. Two edges with ends a < b and c < d conflict if "
        + (queues ? "a < c < d < b.\n" : "a < c < b < d.\n")
        + "No two edges of one "
        + page
        + " conflict, so "
        + outcome.amount(value)
        + (value == 1 ? " is" : " are")
        + " enough. This prints the number of\nconflicts on a "
        + page
        + ", which is 0:\n\n"
        + command("drawing.csv", "p == q and ")
        + "\n"
        + "The last columns number edges and nodes from 0, and give each node a key. A node without"
        + " an edge\n"
        + "is not listed, as it can cause no conflict. "
        + Map.of(
                Moves.NONE,
                "The order is fixed: it is that of the nodes' numbers.",
                Moves.TIES,
                "Any order is allowed in which the keys do not fall.",
                Moves.GROUPS,
                "Any order is allowed that keeps equal keys together.",
                Moves.ALL,
                "Any order is allowed.")
            .get(question.problem.moves())
        + "\n\n";
  }

  private String command(String file, String condition) {
    return "  python3 -c \"import csv; E = [(r['page'], *sorted((int(r['source_position']),"
        + " int(r['target_position'])))) for r in csv.DictReader(open('"
        + file
        + "', encoding='utf-8'))]; print(sum("
        + condition
        + (queues ? "a < c < d < b" : "a < c < b < d")
        + " for p, a, b in E for q, c, d in E))\"\n";
  }

  private String claim() {
    return "Claim: the graph fits "
        + (queues ? "in " : "on ")
        + outcome.amount(value)
        + ", and no allowed drawing has fewer.\n\n"
        + drawing()
        + "Why no fewer\n------------\n";
  }

  String withWitness() {
    return claim()
        + (value <= 1
            ? "witness.csv has an edge if the graph has one, and an edge needs "
                + outcome.amount(1)
                + ".\n"
            : "witness.csv has "
                + value
                + " rows of drawing.csv. Each two of these edges conflict, so each needs its\nown "
                + (queues ? "queue" : "page")
                + ". This prints the number of pairs that conflict, which is all "
                + (long) value * (value - 1) / 2
                + ":\n\n"
                + command("witness.csv", ""));
  }

  String withProof(String encoding) {
    return claim()
        + "enough.cnf asks for p = "
        + value
        + " and fewer.cnf for p = "
        + (value - 1)
        + ", by the encoding below. fewer.drat is a DRAT proof\n"
        + "that fewer.cnf has no solution. With any SAT solver and any DRAT checker:\n\n"
        + "  cadical -q enough.cnf           # s SATISFIABLE\n"
        + "  cadical -q fewer.cnf            # s UNSATISFIABLE\n"
        + "  drat-trim fewer.cnf fewer.drat  # s VERIFIED\n\n"
        + "The encoding\n"
        + "------------\n"
        + encoding;
  }

  String withoutProof(String reason) {
    return "This folder is no certificate: it does not show that the drawing is the best.\n"
        + reason
        + "\n\n"
        + drawing().stripTrailing()
        + "\n";
  }
}
