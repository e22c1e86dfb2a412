package org.bookembed.cli.internal.read;

import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.cli.internal.gephi.XmlSurvey;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.order.NumberText;
import org.gephi.graph.api.Edge;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.Report;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/**
 * Reads a graph format with Gephi's importer, and passes on whatever that would only have logged.
 */
final class GephiImport {
  private static final int SHOWN_WARNINGS = 5;

  private GephiImport() {}

  static void run(InputFile source, Consumer<String> warn) throws IOException {
    XmlSurvey xml = null;
    if (List.of("gexf", "graphml", "xml").contains(source.format)) {
      try (Reader text = source.text()) {
        xml = new XmlSurvey(text);
      }
      if (!xml.root.matches("gexf|graphml")) {
        throw new IOException("its root element is <" + xml.root + ">, not <gexf> or <graphml>");
      }
    }
    String format = xml == null ? source.format : xml.root;
    ImportController controller = Lookup.getDefault().lookup(ImportController.class);
    FileImporter importer = format.isEmpty() ? null : controller.getFileImporter("." + format);
    if (importer == null) {
      throw new IOException(
          "the name must end in .gexf, .graphml, .gml, .dot, .net, .gdf, .gephi, .gr, .csv, .tsv,"
              + " .xlsx or another format that Gephi imports");
    }
    Container container = Lookup.getDefault().lookup(Container.Factory.class).newContainer();
    container.setReport(new Report());
    try (Reader text = source.text()) {
      execute(
          importer,
          xml != null && xml.needsRepair ? GexfRepair.repaired(text) : text,
          container,
          format);
    }
    if (container.getUnloader().getNodeCount() == 0 && xml == null && !format.equals("gr")) {
      throw new IOException("no nodes were found in it");
    }
    List<Issue> issues = new ArrayList<>(issues(importer.getReport()));
    issues.addAll(issues(container.getReport()));
    container.getLoader().setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
    container.getLoader().setAutoScale(false);
    int edges = xml == null ? container.getUnloader().getEdgeCount() : xml.edges;
    DefaultProcessor processor = new DefaultProcessor();
    Toolkit.strictly(
        () -> controller.process(container, processor, Toolkit.projects().getCurrentWorkspace()));
    issues.addAll(issues(processor.getReport()));
    issues.sort(
        Comparator.comparing(
            issue -> !issue.getMessage().toLowerCase(Locale.ROOT).contains("edge")));
    int lost = edges - Toolkit.model().getGraph().getEdgeCount();
    if (lost > 0) {
      throw new InputException(
          "Gephi would drop "
              + lost
              + " of its "
              + Words.count(edges, "edge")
              + issues.stream().findFirst().map(issue -> ": " + message(issue)).orElse(""));
    }
    // In XML the count shows that the graph is whole. Elsewhere a severe issue is all there is to
    // go by.
    if (xml == null) {
      for (Issue issue : issues) {
        if (issue.getLevel() != Issue.Level.WARNING) {
          throw new InputException(message(issue));
        }
      }
    }
    restoreWeights(xml == null ? Map.of() : xml.weights);
    issues.stream()
        .limit(SHOWN_WARNINGS)
        .forEach(issue -> warn.accept(source.file + ": " + message(issue)));
    if (issues.size() > SHOWN_WARNINGS) {
      warn.accept(
          source.file
              + ": and "
              + Words.count(issues.size() - SHOWN_WARNINGS, "more warning")
              + ".");
    }
  }

  /** Gephi's importers read weights as floats, which would turn 0.1 into 0.10000000149. */
  private static void restoreWeights(Map<Integer, String> written) {
    Edge[] edges = Toolkit.model().getGraph().getEdges().toArray();
    for (int e = 0; e < edges.length && !edges[e].hasDynamicWeight(); e++) {
      float rounded = (float) edges[e].getWeight();
      BigDecimal exact = NumberText.parse(written.getOrDefault(e, "").strip(), false);
      if (exact != null && exact.floatValue() == rounded) {
        edges[e].setWeight(exact.doubleValue());
      } else if (rounded == edges[e].getWeight()) {
        edges[e].setWeight(Double.parseDouble(Float.toString(rounded)));
      }
    }
  }

  private static void execute(
      FileImporter importer, Reader text, Container container, String format) throws IOException {
    importer.setReader(text);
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
      throw new InputException("it is not valid " + format + " (" + Words.cause(e) + ")", e);
    }
  }

  private static List<Issue> issues(@Nullable Report report) {
    if (report == null) {
      return List.of();
    }
    report.close();
    return report.getIssuesList(Integer.MAX_VALUE).stream()
        .filter(
            issue ->
                issue.getLevel() != Issue.Level.INFO
                    && issue.getMessage() != null
                    && !issue.getMessage().startsWith("Undefined GEXF version"))
        .collect(Collectors.toList());
  }

  private static String message(Issue issue) {
    return Words.shorten(issue.getMessage(), 300);
  }
}
