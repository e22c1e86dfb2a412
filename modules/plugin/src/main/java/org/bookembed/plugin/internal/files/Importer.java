package org.bookembed.plugin.internal.files;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.formats.Pace;
import org.bookembed.data.internal.formats.Sequences;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Field;
import org.bookembed.data.internal.model.Item;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.FileType;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.io.importer.spi.FileImporterBuilder;
import org.jspecify.annotations.Nullable;
import org.openide.filesystems.FileObject;
import org.openide.util.lookup.ServiceProvider;

/** Lets Gephi's File > Open read PACE, RNA and CoNLL-U files with the command line's readers. */
public final class Importer implements FileImporter {
  private final String format;
  private final org.gephi.io.importer.api.Report report = new org.gephi.io.importer.api.Report();
  private Set<Sequences.Arcs> arcs = Set.of();
  private Reader reader = Reader.nullReader();
  private @Nullable ContainerLoader container;

  private Importer(String format) {
    this.format = format;
  }

  boolean readsSentences() {
    return format.equals(Sequences.SENTENCES);
  }

  void setArcs(Set<Sequences.Arcs> wanted) {
    arcs = wanted;
  }

  @Override
  public void setReader(Reader source) {
    reader = source;
  }

  @Override
  public boolean execute(ContainerLoader loader) {
    container = loader;
    Dataset dataset = new Dataset();
    try {
      Lines lines = new Lines(reader);
      if (Sequences.has(format)) {
        Item.join(readable(Sequences.read(format, lines, arcs)), dataset);
      } else {
        Pace.read(lines, dataset);
      }
    } catch (IOException e) {
      throw new InputException(Words.cause(e), e);
    }
    dataset
        .finish()
        .warnings
        .forEach(warning -> report.logIssue(new Issue(warning, Issue.Level.WARNING)));
    load(dataset, loader);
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

  /** These formats have neither times nor weights. Typed values pass Gephi's parsing by. */
  private static void load(Dataset dataset, ContainerLoader loader) {
    loader.setEdgeDefault(
        dataset.edges.size() > 0 && dataset.isDirected(0)
            ? EdgeDirectionDefault.DIRECTED
            : EdgeDirectionDefault.UNDIRECTED);
    loader.setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
    dataset.nodes.fields().forEach(field -> loader.addNodeColumn(field.id, field.type));
    NodeDraft[] nodes = new NodeDraft[dataset.nodes.size()];
    for (int v = 0; v < nodes.length; v++) {
      nodes[v] = loader.factory().newNodeDraft(dataset.nodes.id(v));
      nodes[v].setLabel(dataset.nodes.labels.text(v));
      for (Field field : dataset.nodes.fields()) {
        if (field.value(v) != null) {
          nodes[v].setValue(field.id, field.value(v));
        }
      }
      loader.addNode(nodes[v]);
    }
    for (int e = 0; e < dataset.edges.size(); e++) {
      EdgeDraft edge = loader.factory().newEdgeDraft(dataset.edges.id(e));
      edge.setSource(nodes[dataset.source(e)]);
      edge.setTarget(nodes[dataset.target(e)]);
      edge.setLabel(dataset.edges.labels.text(e));
      loader.addEdge(edge);
    }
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
      return new Importer(getName());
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
      super("RNA in dot-bracket notation", "dbn", "db");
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
      super("CoNLL-U dependency trees", Sequences.SENTENCES);
    }
  }
}
