package org.bookembed.cli.internal.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.question.Question;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.solver.DeletionPrices;

/** The prices, the README and the checker of a {@link Certificate} for deletions. */
final class PriceText {
  static final String PRICES = "prices.csv";
  static final String CHECKER = "check.py";
  static final String HEADER = "left,right,weight,price\n";

  private final Outcome outcome;
  private final Question question;
  private final DeletionPrices prices;
  private final BigDecimal deleted;
  private final BigDecimal proven;

  PriceText(Outcome outcome, Question question, DeletionPrices prices) {
    this.outcome = outcome;
    this.question = question;
    this.prices = prices;
    int[] page = BookColumns.PAGE.read(outcome.result, 0);
    deleted =
        IntStream.range(0, question.edges.length)
            .filter(e -> page[question.edges[e]] == 0)
            .mapToObj(this::weight)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    // What is deleted is a sum of weights, so it has no more decimals than they have.
    int decimals =
        IntStream.range(0, question.edges.length)
            .map(e -> Math.max(0, weight(e).stripTrailingZeros().scale()))
            .max()
            .orElse(0);
    proven = prices.bound().max(BigDecimal.ZERO).setScale(decimals, RoundingMode.CEILING);
  }

  private BigDecimal weight(int edge) {
    return BigDecimal.valueOf(question.problem.graph().weight(edge));
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  static String checker() {
    try (InputStream in = Objects.requireNonNull(PriceText.class.getResourceAsStream(CHECKER))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void table(Writer out) throws IOException {
    Network network = outcome.result;
    int[] position = BookColumns.POSITION.read(network, 0);
    out.write(HEADER);
    for (int e = 0; e < question.edges.length; e++) {
      int one = position[network.source(question.edges[e])];
      int other = position[network.target(question.edges[e])];
      out.write(
          Math.min(one, other)
              + ","
              + Math.max(one, other)
              + ","
              + plain(weight(e))
              + ","
              + plain(prices.price(e))
              + "\n");
    }
  }

  boolean proveOptimum() {
    return proven.compareTo(deleted) >= 0;
  }

  String shortfall() {
    return "The prices prove only that at least "
        + plain(proven)
        + " must be deleted, not that "
        + plain(deleted)
        + " is the least.";
  }

  String readme() {
    int pages = question.problem.pageLimit();
    return "Claim: on "
        + Words.count(pages, "page").replace(",", "")
        + " without crossings, deleting "
        + plain(deleted)
        + " is enough, and at least "
        + plain(proven)
        + " is needed.\n\n"
        + (proveOptimum() ? "So the drawing is optimal for this order." : shortfall())
        + (question.problem.rules().isEmpty()
            ? ""
            : " The bound takes no account of the run's rules.")
        + "\n"
        + "Amounts are sums of weights; in a run without weights each edge weighs 1. To check the"
        + " claim in the first line:\n\n"
        + "  python3 check.py\n\n"
        + CertificateText.DRAWING
        + ": the ids of its ends, its page (0 if it is deleted),\n"
        + "and the positions of its ends. Two edges with ends a < b and c < d cross if a < c < b <"
        + " d.\n"
        + "No two edges of one page cross.\n\n"
        + "Why no less\n"
        + "-----------\n"
        + "prices.csv has the same edges in the same order, each with its weight and a price of at"
        + " least 0.\n"
        + "Let G be the sum of weight - price over all edges, and M the largest such sum over a set"
        + " without a\n"
        + "crossing. The edges on p pages then sum to at most p * M, so the deleted ones sum to at"
        + " least G - p * M,\n"
        + "and their weights to no less. Here G - p * M = "
        + plain(prices.bound())
        + ". It is rounded up to a multiple of the\n"
        + "weights' common unit. check.py finds M by a recurrence over intervals, in exact"
        + " fractions.\n";
  }
}
