package org.bookembed.data.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.swing.text.html.parser.DTD;
import javax.swing.text.html.parser.Entity;
import javax.swing.text.html.parser.ParserDelegator;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Elements;
import org.bookembed.data.internal.model.Field;
import org.bookembed.data.internal.model.Typing;

/** Turns DOT's labels into the text that Graphviz shows, and its "pos" into a position. */
final class DotLabels {
  /** Stands before a label that was written in angle brackets. */
  static final String MARKUP = "\0";

  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)", Pattern.DOTALL);

  private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|\\w+);");

  private DotLabels() {}

  /** A label that loses markup on the way is also kept as it was, in the column "dot label". */
  static void resolve(Dataset dataset, Elements rows, String graph) {
    Optional<Field> shapes = rows.byId("shape");
    rows.byId("label")
        .ifPresent(
            labels -> {
              for (int i = 0; i < rows.size(); i++) {
                int row = i;
                String label = labels.text(row);
                boolean record =
                    shapes
                        .map(field -> field.text(row))
                        .filter(shape -> shape.matches("(?i)m?record"))
                        .isPresent();
                boolean markup = label != null && label.startsWith(MARKUP);
                if (label != null && (record || markup)) {
                  rows.field("dot label").set(row, label.replace(MARKUP, ""));
                  label =
                      label.startsWith(MARKUP)
                          ? label
                              .substring(1)
                              .replaceAll("(?i)<(br|/td|/tr)\\b[^<>]*>", " ")
                              .replaceAll("<[^<>]*>", "")
                          : label.replaceAll("(?<!\\\\)(<[^<>]*>|[{}])", "").replace("|", " | ");
                  label = label.replaceAll("\\s+", " ").strip();
                }
                labels.set(
                    row,
                    label == null
                        ? null
                        : entities(markup ? label : escapes(label, dataset, rows, row, graph))
                            .stripTrailing());
              }
            });
    if (rows == dataset.edges) {
      rows.byId("id")
          .ifPresent(
              ids -> {
                IntStream.range(0, rows.size())
                    .filter(row -> ids.text(row) != null)
                    .forEach(
                        row ->
                            rows.ids.set(
                                row,
                                escapes(
                                    Objects.requireNonNull(ids.text(row)),
                                    dataset,
                                    rows,
                                    row,
                                    graph)));
                rows.remove(ids);
              });
    } else {
      rows.byId("pos")
          .ifPresent(
              places ->
                  IntStream.range(0, rows.size())
                      .forEach(
                          row -> {
                            String[] parts =
                                (places.text(row) + ",").replace("!", "").split(",", -1);
                            rows.viz(row).x = Typing.coordinate(parts[0]);
                            rows.viz(row).y = Typing.coordinate(parts[1]);
                          }));
    }
  }

  /** Returns the text of a cluster's label. */
  static String ofCluster(String label, String name) {
    return entities(
            label.startsWith(MARKUP)
                ? label.substring(1).replaceAll("<[^<>]*>", " ")
                : label.replace("\\G", name).replaceAll("\\\\[nlr]", " "))
        .replaceAll("\\s+", " ")
        .strip();
  }

  private static String escapes(
      String text, Dataset dataset, Elements rows, int row, String graph) {
    boolean edge = rows == dataset.edges;
    String tail = edge ? dataset.nodes.id(dataset.source(row)) : "";
    String head = edge ? dataset.nodes.id(dataset.target(row)) : "";
    Map<String, String> meanings =
        Map.of(
            "n",
            "\n",
            "l",
            "\n",
            "r",
            "\n",
            "N",
            edge ? "" : rows.id(row),
            "G",
            graph,
            "T",
            tail,
            "H",
            head,
            "E",
            edge ? tail + (dataset.isDirected(row) ? "->" : "--") + head : "");
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(meanings.getOrDefault(escape.group(1), escape.group(1))));
  }

  /** Resolves the entities of HTML, which GML uses too. */
  static String entities(String text) {
    return text.indexOf('&') < 0
        ? text
        : ENTITY
            .matcher(text)
            .replaceAll(
                found -> Matcher.quoteReplacement(entity(found.group(1)).orElse(found.group())));
  }

  private static Optional<String> entity(String name) {
    if (!name.startsWith("#")) {
      return name.equals("apos")
          ? Optional.of("'")
          : Optional.ofNullable(Html4.ENTITIES.getEntity(name))
              .filter(Entity::isGeneral)
              .map(Entity::getString);
    }
    boolean hex = name.regionMatches(true, 1, "x", 0, 1);
    return Optional.of(Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10))
        .filter(Character::isValidCodePoint)
        .map(Character::toString);
  }

  /** Holds the named entities that Java's own HTML parser knows, loaded when first needed. */
  private static final class Html4 extends ParserDelegator {
    private static final long serialVersionUID = 1;
    static final DTD ENTITIES = load();

    private static DTD load() {
      try {
        return createDTD(DTD.getDTD("bookembed"), "html32");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
