package org.bookembed.data.internal.read;

import java.io.IOException;
import java.io.Reader;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.file.XmlIn;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.formats.Pace;
import org.bookembed.data.internal.formats.Sequences;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Item;
import org.bookembed.data.internal.table.Tables;

/** Picks the reader for a file, by its name. */
public final class Formats {
  private static final Map<String, Format> READERS =
      Map.ofEntries(
          Map.entry("gexf", Formats::xml),
          Map.entry("graphml", Formats::xml),
          Map.entry("xml", Formats::xml),
          Map.entry("dot", DotReader::read),
          Map.entry("gv", DotReader::read),
          Map.entry("gml", GmlReader::read),
          Map.entry("net", PajekReader::read),
          Map.entry("paj", PajekReader::read),
          Map.entry("json", NodeLinkReader::read),
          Map.entry("cyjs", NodeLinkReader::read),
          Map.entry("mtx", MatrixMarketReader::read),
          Map.entry("dl", DlReader::read),
          Map.entry("gdf", SectionReaders::gdf),
          Map.entry("vna", SectionReaders::vna),
          Map.entry("tgf", SectionReaders::tgf),
          Map.entry("tlp", TulipReader::read),
          Map.entry("gr", (file, dataset) -> Pace.read(file.lines(), dataset)));

  private Formats() {}

  /** Fills a dataset from any file but a Gephi project. */
  public static void read(InputFile file, Request request, Dataset dataset) throws IOException {
    boolean table =
        Tables.FORMATS.contains(file.format)
            || String.valueOf(file.file.getFileName()).matches("out\\.[\\w-]{6,}");
    boolean sequences = Sequences.has(file.format);
    if ((!table && !request.columns.isEmpty()) || (!sequences && request.pick != null)) {
      throw new InputException(
          request.pick == null ? "--columns is for tables" : "--pick is for sentences and RNA");
    }
    if (request.arcs.contains(Sequences.Arcs.ENHANCED)
        && !file.format.equals(Sequences.SENTENCES)) {
      throw new InputException("--enhanced is for CoNLL-U");
    }
    Format format = READERS.get(file.format);
    if (sequences) {
      List<Item> items = items(file, request);
      Item.join(items, dataset);
      if (items.size() > 1) {
        dataset.warnings.add(
            "Its "
                + Words.number(items.size())
                + " items lie end to end on one spine. --each solves them one by one, and --pick"
                + " takes one.");
      }
    } else if (format != null) {
      format.read(file, dataset);
    } else if (table) {
      Tables.readGraph(file, request.table, request.columns, request.nodes == null, dataset);
    } else {
      throw new InputException(
          "the name must end in ."
              + Stream.of(
                      READERS.keySet(),
                      Tables.FORMATS,
                      Sequences.RNA,
                      List.of(Sequences.SENTENCES, "gephi"))
                  .flatMap(Collection::stream)
                  .sorted()
                  .collect(Collectors.joining(", .")));
    }
  }

  /** Returns the sentences or records of a file: all, or the one picked by its name or number. */
  public static List<Item> items(InputFile file, Request request) throws IOException {
    if (!Sequences.has(file.format)) {
      throw new InputException(
          "--each is for sentences (.conllu) and RNA (." + String.join(", .", Sequences.RNA) + ")");
    }
    List<Item> items = Sequences.read(file.format, file.lines(), request.arcs);
    String pick = request.pick;
    if (pick == null) {
      return items;
    }
    return List.of(
        items.stream()
            .filter(item -> item.name.equals(pick))
            .findFirst()
            .or(
                () ->
                    Optional.of(pick)
                        .filter(Lines::isWhole)
                        .map(Long::parseLong)
                        .filter(number -> number >= 1 && number <= items.size())
                        .map(number -> items.get(number.intValue() - 1)))
            .orElseThrow(
                () ->
                    new InputException(
                        "it has no item "
                            + Words.quote(pick)
                            + "; pick a number from 1 to "
                            + items.size()
                            + " or a name: "
                            + Words.examples(
                                items.stream()
                                    .map(item -> item.name)
                                    .collect(Collectors.toList())))));
  }

  private static void xml(InputFile file, Dataset dataset) throws IOException {
    try (Reader text = file.text()) {
      XmlIn.read(
          text,
          xml -> {
            if (xml.name().equals("gexf")) {
              new GexfReader(xml, dataset).read();
            } else if (xml.name().equals("graphml")) {
              new GraphMlReader(xml, dataset).read();
            } else {
              throw new InputException(
                  "its root element is <" + xml.name() + ">, not <gexf> or <graphml>");
            }
          });
    }
  }

  private interface Format {
    void read(InputFile file, Dataset dataset) throws IOException;
  }
}
