package org.bookembed.plugin.internal.files;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Graph6;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.formats.Sequences;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Item;
import org.bookembed.data.internal.read.Formats;
import org.bookembed.data.internal.read.Request;
import org.bookembed.graph.internal.settings.FigureTask;
import org.bookembed.plugin.internal.desktop.Notices;
import org.bookembed.plugin.internal.host.Tasks;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.FileType;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.io.importer.spi.FileImporterBuilder;
import org.gephi.io.importer.spi.WizardImporter;
import org.jspecify.annotations.Nullable;
import org.openide.filesystems.FileObject;
import org.openide.util.lookup.ServiceProvider;

/** Lets Gephi's File > Open read the formats that Gephi lacks, with the command line's readers. */
public final class Importer implements FileImporter, FileImporter.FileAware, WizardImporter {
  /** A list of more would help nobody to pick one. */
  private static final int MOST_GRAPHS = 100_000;

  final Request request = new Request();

  private final String format;
  private final org.gephi.io.importer.api.Report report = new org.gephi.io.importer.api.Report();
  private final Predicate<ItemChoice> ask;
  private Path file = Path.of("");
  private @Nullable ContainerLoader container;

  /** The predicate lets the user fill in a choice, and says whether to go on. */
  Importer(String format, Predicate<ItemChoice> ask) {
    this.format = format;
    this.ask = ask;
  }

  /** Gephi gives a file instead, whose encoding our readers find themselves. */
  @Override
  public void setReader(Reader source) {
    throw new UnsupportedOperationException("This importer needs a file.");
  }

  @Override
  public void setFile(File source) {
    file = source.toPath();
  }

  @Override
  public boolean execute(ContainerLoader loader) {
    container = loader;
    Dataset dataset = new Dataset();
    try {
      if (!read(dataset)) {
        return false;
      }
      new ContainerFiller(dataset.finish(), loader).fill();
      if (Notices.isDesktop() && isWizard()) {
        Tasks.startAfterImport(
            request.story.isEmpty() ? FigureTask.SANKEY : FigureTask.STORYLINE,
            dataset.nodes.size(),
            dataset.edges.size());
      }
    } catch (IOException | UncheckedIOException | InputException e) {
      // Gephi would show an exception as its class name, in a column too narrow for the message.
      String message =
          "Cannot read " + file.getFileName() + ": " + Words.cause(e).replaceFirst("\\.?$", ".");
      if (!Notices.isDesktop()) {
        throw new InputException(message, e);
      }
      Notices.failed("Open", message);
      return false;
    }
    dataset.warnings.forEach(
        warning -> report.logIssue(new Issue(Words.withoutOptions(warning), Issue.Level.WARNING)));
    return true;
  }

  private boolean isWizard() {
    return !request.stages.isEmpty() || !request.story.isEmpty();
  }

  /** Returns false if the user has cancelled. */
  private boolean read(Dataset dataset) throws IOException {
    InputFile named = new InputFile(file, dataset.warnings::add);
    InputFile input =
        !isWizard() ? named.as(format) : Formats.identify(named, request, dataset.warnings::add);
    if (format.equals(Graph6.FORMAT)) {
      List<Item> graphs = new ArrayList<>();
      try (BufferedReader text = input.longText()) {
        Graph6.forEach(text, graph -> graphs.add(graph) && graphs.size() < MOST_GRAPHS);
      }
      ItemChoice choice = ItemChoice.ofOne(graphs);
      if (graphs.size() > 1 && !ask.test(choice)) {
        return false;
      }
      Item.join(choice.chosen(graphs), dataset);
      return true;
    }
    if (!Sequences.has(format)) {
      Formats.read(input, request, dataset);
      return true;
    }
    Lines lines = input.lines();
    List<Item> items = Sequences.read(format, lines, Set.of());
    ItemChoice choice = new ItemChoice(items, format.equals(Sequences.SENTENCES));
    if (choice.getComponentCount() > 0 && !ask.test(choice)) {
      return false;
    }
    Item.join(
        readable(
            choice.chosen(
                choice.arcs().isEmpty() ? items : Sequences.read(format, lines, choice.arcs()))),
        dataset);
    return true;
  }

  /** A bad item is reported and passed over, unless there is no other. */
  private List<Item> readable(List<Item> items) {
    List<Item> good = new ArrayList<>();
    for (Item item : items) {
      try {
        Item.join(List.of(item), new Dataset());
        good.add(item);
      } catch (InputException e) {
        report.logIssue(
            new Issue(
                Words.quote(item.name) + " is left out: " + e.getMessage() + ".",
                Issue.Level.SEVERE));
      }
    }
    return good.isEmpty() ? items : good;
  }

  @Override
  public @Nullable ContainerLoader getContainer() {
    return container;
  }

  @Override
  public org.gephi.io.importer.api.Report getReport() {
    return report;
  }

  /** Registers the extensions of one format. */
  abstract static class Builder implements FileImporterBuilder {
    private final String description;
    private final List<String> extensions;

    Builder(String description, String... extensions) {
      this.description = description;
      this.extensions = List.of(extensions);
    }

    @Override
    public FileImporter buildImporter() {
      return new Importer(getName(), ItemChoice::ask);
    }

    @Override
    public String getName() {
      return extensions.get(0);
    }

    @Override
    public FileType[] getFileTypes() {
      return new FileType[] {
        new FileType(
            extensions.stream().map(name -> "." + name).toArray(String[]::new), description)
      };
    }

    @Override
    public boolean isMatchingImporter(FileObject file) {
      return extensions.contains(file.getExt().toLowerCase(Locale.ROOT));
    }
  }

  /** DOT. It comes before Gephi's own importer, which drops clusters, ranks and shapes. */
  @ServiceProvider(service = FileImporterBuilder.class, position = 1)
  public static final class ForDot extends Builder {
    public ForDot() {
      super("Graphviz DOT, with clusters and styles", "dot", "gv");
    }
  }

  /** PACE 2024. */
  @ServiceProvider(service = FileImporterBuilder.class)
  public static final class ForPace extends Builder {
    public ForPace() {
      super("PACE 2024 two-layer graphs", "gr");
    }
  }

  /** Dot-bracket. */
  @ServiceProvider(service = FileImporterBuilder.class)
  public static final class ForDotBracket extends Builder {
    public ForDotBracket() {
      super("RNA in dot-bracket notation", "dbn", "db", "fold");
    }
  }

  /** CT. */
  @ServiceProvider(service = FileImporterBuilder.class)
  public static final class ForCt extends Builder {
    public ForCt() {
      super("RNA connectivity tables", "ct");
    }
  }

  /** BPSEQ. */
  @ServiceProvider(service = FileImporterBuilder.class)
  public static final class ForBpseq extends Builder {
    public ForBpseq() {
      super("RNA base pairs", "bpseq");
    }
  }

  /** CoNLL-U. */
  @ServiceProvider(service = FileImporterBuilder.class)
  public static final class ForConllu extends Builder {
    public ForConllu() {
      super("CoNLL-U dependency trees", Sequences.SENTENCES, "conll");
    }
  }

  /** Stockholm. */
  @ServiceProvider(service = FileImporterBuilder.class)
  public static final class ForStockholm extends Builder {
    public ForStockholm() {
      super("RNA alignments (Stockholm)", "sto", "stk", "stockholm");
    }
  }

  /** Node-link JSON. */
  @ServiceProvider(service = FileImporterBuilder.class)
  public static final class ForJson extends Builder {
    public ForJson() {
      super("JSON graphs (networkx, d3, graphology, Cytoscape)", "json", "cyjs");
    }
  }

  /** Matrix Market. */
  @ServiceProvider(service = FileImporterBuilder.class)
  public static final class ForMatrixMarket extends Builder {
    public ForMatrixMarket() {
      super("Matrix Market", "mtx");
    }
  }

  /** SIF. */
  @ServiceProvider(service = FileImporterBuilder.class)
  public static final class ForSif extends Builder {
    public ForSif() {
      super("Cytoscape interactions (SIF)", "sif");
    }
  }

  /** BEDPE. */
  @ServiceProvider(service = FileImporterBuilder.class)
  public static final class ForBedpe extends Builder {
    public ForBedpe() {
      super("Pairs of genomic loci (BEDPE)", "bedpe");
    }
  }

  /** graph6, sparse6 and digraph6. */
  @ServiceProvider(service = FileImporterBuilder.class)
  public static final class ForGraph6 extends Builder {
    public ForGraph6() {
      super("Graph families (graph6, sparse6, digraph6)", Graph6.FORMAT, "s6", "d6");
    }
  }
}
