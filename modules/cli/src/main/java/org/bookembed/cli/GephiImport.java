package org.bookembed.cli;

import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Reader;
import java.util.Map;
import java.util.function.Consumer;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.Report;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Reads a graph format with its importer, and passes on whatever that would only have logged. */
final class GephiImport {
  private static final int SHOWN_WARNINGS = 5;

  private GephiImport() {}

  static void run(Source source, Consumer<String> warn) throws IOException {
    ImportController controller = Lookup.getDefault().lookup(ImportController.class);
    String format =
        Map.of("paj", "net", "xml", "graphml").getOrDefault(source.format, source.format);
    FileImporter importer = format.isEmpty() ? null : controller.getFileImporter("." + format);
    if (importer == null) {
      throw new IOException(
          "the name must end in .gexf, .graphml, .gml, .dot, .net, .gdf, .gephi, .gr, .csv, .tsv,"
              + " .xlsx or another format that Gephi imports");
    }
    Container container = Lookup.getDefault().lookup(Container.Factory.class).newContainer();
    container.setReport(new Report());
    try (Reader reader = Syntax.checked(source, format)) {
      LineNumberReader lines = new LineNumberReader(reader);
      importer.setReader(lines);
      try {
        Toolkit.strictly(
            () -> {
              if (!importer.execute(container.getLoader())) {
                throw new InputException("it is not valid " + format);
              }
            });
      } catch (IOException e) {
        if (e.getCause() instanceof InputException) {
          throw e;
        }
        throw new InputException(
            "it is not valid "
                + format
                + " up to line "
                + (lines.getLineNumber() + 1)
                + " ("
                + Toolkit.cause(e)
                + ")",
            e);
      }
    }
    passOn(importer.getReport(), source, warn);
    passOn(container.getReport(), source, warn);
    if (container.getUnloader().getNodeCount() == 0
        && !format.equals("gr")
        && !format.equals("gexf")
        && !format.equals("graphml")) {
      throw new IOException("no nodes were found in it");
    }
    container.getLoader().setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
    container.getLoader().setAutoScale(false);
    int edges = container.getUnloader().getEdgeCount();
    DefaultProcessor processor = new DefaultProcessor();
    Toolkit.strictly(
        () -> controller.process(container, processor, Toolkit.projects().getCurrentWorkspace()));
    passOn(
        processor.getReport(),
        source,
        warning -> {
          if (Toolkit.model().getGraph().getEdgeCount() < edges) {
            throw new InputException("Gephi cannot hold all its edges: " + warning);
          }
          warn.accept(warning);
        });
  }

  private static void passOn(@Nullable Report report, Source source, Consumer<String> warn) {
    if (report == null) {
      return;
    }
    report.close();
    int warnings = 0;
    for (Issue issue : report.getIssuesList(Integer.MAX_VALUE)) {
      String message = Words.shorten(String.valueOf(issue.getMessage()), 300);
      // Gephi only warns when it drops a node or an edge whose id it has seen.
      if (issue.getLevel().toInteger() >= Issue.Level.SEVERE.toInteger()
          || message.startsWith("Duplicated edge")) {
        throw new InputException(message);
      }
      if (issue.getLevel() == Issue.Level.WARNING && warnings++ < SHOWN_WARNINGS) {
        warn.accept(source.file + ": " + message);
      }
    }
    if (warnings > SHOWN_WARNINGS) {
      warn.accept(
          source.file + ": and " + Words.count(warnings - SHOWN_WARNINGS, "more warning") + ".");
    }
  }
}
