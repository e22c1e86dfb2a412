package org.bookembed.picture.internal.source;

import java.util.stream.Collectors;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;

/**
 * Refuses a value of a figure's option that does not fit the graph, before any time is spent on
 * solving.
 */
public final class SpecCheck {
  private SpecCheck() {}

  /** Throws {@link InputException} with the remedy. A column that a run will add passes. */
  public static void check(Network network, FigureSpec spec, FigureOption option) {
    String text = spec.text(option);
    if (text.isEmpty() || BookColumns.has(text)) {
      return;
    }
    switch (option.kind) {
      case NODE_COLUMN:
      case EDGE_COLUMN:
      case NODE_COLOR:
      case EDGE_COLOR:
        column(network, spec, option);
        break;
      case PALETTE:
        ColorText.palette(text);
        break;
      case FONT:
        if (Fonts.named(text).isEmpty()) {
          throw new InputException(Fonts.unknown(text));
        }
        break;
      case SELECTIONS:
        new SelectionMatcher(
                network,
                spec.with(
                    option,
                    text.lines()
                        .filter(line -> !line.matches("(edge:)?book_\\w+=.*"))
                        .collect(Collectors.joining("\n"))),
                option)
            .faults.stream()
                .findFirst()
                .ifPresent(
                    fault -> {
                      throw new InputException(fault);
                    });
        break;
      case RANGE:
        DrawingColumns.read(network)
            .ifPresent(stored -> Region.of(stored, BookSource.spine(stored), text));
        break;
      default:
        break;
    }
  }

  private static void column(Network network, FigureSpec spec, FigureOption option) {
    String text = spec.text(option);
    if (Mapping.find(network, spec, option).isEmpty() && Mapping.isColor(option, text)) {
      return;
    }
    Attribute column =
        option.isOfEdges() ? network.namedEdgeColumn(text) : network.namedNodeColumn(text);
    if ((option == FigureOption.NODE_SIZE || option == FigureOption.LABEL_BY)
        && ColorScale.numbers(column, network.nodes.all(), warning -> {}).isEmpty()) {
      throw new InputException(Mapping.notNumbers(option, column, network.nodes.all()));
    }
  }
}
