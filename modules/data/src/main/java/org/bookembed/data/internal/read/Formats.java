package org.bookembed.data.internal.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.file.XmlIn;
import org.bookembed.data.internal.formats.Graph6;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.formats.Pace;
import org.bookembed.data.internal.formats.Sequences;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Item;
import org.bookembed.data.internal.table.LociTable;
import org.bookembed.data.internal.table.StageTable;
import org.bookembed.data.internal.table.Story;
import org.bookembed.data.internal.table.Tables;
import org.jspecify.annotations.Nullable;

/** Picks the reader for a file: the user's, else that of plain content, else that of its name. */
public final class Formats {
  private static final Map<String, Format> READERS =
      Map.ofEntries(
          Map.entry("xml", Formats::xml),
          Map.entry("dot", DotReader::read),
          Map.entry("sif", SifReader::read),
          Map.entry("bedpe", LociTable::read),
          Map.entry("gml", GmlReader::read),
          Map.entry("net", PajekReader::read),
          Map.entry("json", NodeLinkReader::read),
          Map.entry("mtx", MatrixMarketReader::read),
          Map.entry("dl", DlReader::read),
          Map.entry("gdf", SectionReaders::gdf),
          Map.entry("vna", SectionReaders::vna),
          Map.entry("tgf", SectionReaders::tgf),
          Map.entry("tlp", TulipReader::read),
          Map.entry("gr", (file, dataset) -> Pace.read(file.lines(), dataset)));

  /** Further extensions, each with the one that it means. */
  private static final Map<String, String> OTHER_NAMES =
      Map.ofEntries(
          Map.entry("gexf", "xml"),
          Map.entry("graphml", "xml"),
          Map.entry("gv", "dot"),
          Map.entry("paj", "net"),
          Map.entry("cyjs", "json"),
          Map.entry("db", "dbn"),
          Map.entry("fold", "dbn"),
          Map.entry("stk", "sto"),
          Map.entry("stockholm", "sto"),
          Map.entry("conll", "conllu"),
          Map.entry("g6", Graph6.FORMAT),
          Map.entry("s6", Graph6.FORMAT),
          Map.entry("d6", Graph6.FORMAT),
          Map.entry("graph6", Graph6.FORMAT),
          Map.entry("sparse6", Graph6.FORMAT),
          Map.entry("digraph6", Graph6.FORMAT));

  private Formats() {}

  /** Returns the file with the format in which it is to be read. */
  public static InputFile identify(InputFile file, Request request, Consumer<String> warn)
      throws IOException {
    String named = request.format == null ? file.format : request.format;
    String hint = meant(named);
    boolean table = Tables.FORMATS.contains(hint);
    boolean known =
        table || READERS.containsKey(hint) || Sequences.has(hint) || hint.equals(Graph6.FORMAT);
    if (request.format != null && !known) {
      throw new InputException("--from takes one of " + extensions(""));
    }
    if (request.format != null
        || ((table || !known)
            && (!request.columns.isEmpty()
                || request.makesLayers()
                || request.table != Tables.Kind.EDGES))) {
      return file.as(known ? hint : "txt");
    }
    if (table && file.isNamed(".bedpe.")) {
      return file.as("bedpe");
    }
    Optional<String> seen =
        Signatures.of(file)
            .filter(
                format ->
                    !(table && !hint.equals("xlsx") && format.equals("csv"))
                        && !(hint.equals("sif") && format.equals("csv")));
    if (seen.isPresent()
        && known
        && !(table && seen.get().equals("csv"))
        && !seen.get().equals(hint)) {
      warn.accept(
          "It is read as "
              + (seen.get().equals("csv") ? "a table" : "." + seen.get())
              + ", which is what it holds. --from "
              + named
              + " goes by its name.");
    }
    return file.as(seen.orElse(known ? hint : ""));
  }

  /** Returns the format that an extension stands for. */
  public static String meant(String extension) {
    String plain = extension.toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
    return OTHER_NAMES.getOrDefault(plain, plain);
  }

  private static String extensions(String before) {
    return Stream.of(
            READERS.keySet(),
            OTHER_NAMES.keySet(),
            Tables.FORMATS,
            Sequences.READ,
            List.of("gephi"))
        .flatMap(Collection::stream)
        .distinct()
        .sorted()
        .map(name -> before + name)
        .collect(Collectors.joining(", "));
  }

  /** Fills a dataset from any identified file but a Gephi project. */
  public static void read(InputFile file, Request request, Dataset dataset) throws IOException {
    check(file, request);
    dataset.twoMode = request.twoMode;
    dataset.needsWeights = request.needsWeights;
    dataset.weightColumn = request.weight;
    fill(file, request, dataset);
  }

  /** Refuses the options that do not fit the format, or each other. */
  private static void check(InputFile file, Request request) {
    boolean table = Tables.FORMATS.contains(file.format) || file.format.isEmpty();
    boolean sequences = Sequences.has(file.format);
    if (request.twoMode && !table && !file.format.equals("mtx")) {
      throw new InputException("--two-mode is for edge tables and matrices");
    }
    String maker = request.story.isEmpty() ? "--stages" : "--story";
    if (request.makesLayers()
        && (!request.columns.isEmpty()
            || request.table != Tables.Kind.EDGES
            || request.twoMode
            || request.weight != null)) {
      throw new InputException(
          maker
              + " makes the edges itself, so it does not go with --columns, --table, --two-mode or"
              + " --weight"
              + (request.story.isEmpty() ? "; --count names the amounts" : ""));
    }
    boolean family = file.format.equals(Graph6.FORMAT);
    if (!table && (!request.columns.isEmpty() || request.makesLayers())) {
      throw new InputException((request.makesLayers() ? maker : "--columns") + " is for tables");
    }
    if (!sequences && !family && request.pick != null) {
      throw new InputException("--pick is for sentences, RNA and graph6");
    }
    if (request.arcs.contains(Sequences.Arcs.ENHANCED)
        && !file.format.equals(Sequences.SENTENCES)) {
      throw new InputException("--enhanced is for CoNLL-U");
    }
  }

  private static void fill(InputFile file, Request request, Dataset dataset) throws IOException {
    Format format = READERS.get(file.format);
    if (!request.stages.isEmpty()) {
      StageTable.read(file, request.stages, request.count, request.follow, dataset);
    } else if (!request.story.isEmpty()) {
      Story.read(file, request.story, dataset);
    } else if (file.format.equals(Graph6.FORMAT)) {
      Item.join(List.of(oneGraph(file, request.pick)), dataset);
    } else if (Sequences.has(file.format)) {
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
    } else {
      try {
        Tables.readGraph(file, request.table, request.columns, request.nodes == null, dataset);
      } catch (InputException e) {
        if (!file.format.isEmpty()) {
          throw e;
        }
        throw new InputException(
            "neither name nor content shows its format; give --from, or let the name end in "
                + extensions(".")
                + ". As a table: "
                + e.getMessage(),
            e);
      }
    }
    if (dataset.edges.size() == 0) {
      dataset.warnings.add(
          "It gives no edges, only " + Words.count(dataset.nodes.size(), "node") + ".");
    }
  }

  /** Returns the graph of a family with a number or a code, or else the only one. */
  private static Item oneGraph(InputFile file, @Nullable String pick) throws IOException {
    List<Item> found = new ArrayList<>();
    try (BufferedReader text = file.longText()) {
      Graph6.forEach(
          text,
          item -> {
            if (pick == null || pick.equals(item.name) || pick.equals(item.code())) {
              found.add(item);
            }
            return found.size() < (pick == null ? 2 : 1);
          });
    }
    if (found.size() != 1) {
      throw new InputException(
          !found.isEmpty()
              ? "it holds several graphs; --each solves them one by one, and --pick takes one by"
                  + " its number"
              : "it holds no graph"
                  + (pick == null
                      ? ""
                      : " " + Words.quote(pick) + "; pick one by its number from 1"));
    }
    return found.get(0);
  }

  /** Returns the sentences or records of a file: all, or the one picked by its name or number. */
  public static List<Item> items(InputFile file, Request request) throws IOException {
    if (file.format.equals(Graph6.FORMAT)) {
      return List.of(oneGraph(file, request.pick));
    }
    if (!Sequences.has(file.format)) {
      throw new InputException(
          "--each is for graph6, sentences (.conllu) and RNA (."
              + String.join(", .", Sequences.RNA)
              + ", .sto)");
    }
    List<Item> items = Sequences.read(file.format, file.lines(), request.arcs);
    String pick = request.pick;
    if (pick == null) {
      return Item.usual(items);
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
