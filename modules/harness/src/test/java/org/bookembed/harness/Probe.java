package org.bookembed.harness;

import java.awt.Component;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.Action;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.exporter.preview.PDFExporter;
import org.gephi.io.exporter.preview.SVGExporter;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.spi.Processor;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.project.api.ProjectController;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.gephi.statistics.spi.StatisticsUI;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.modules.ModuleInstall;
import org.openide.util.Lookup;

/**
 * A module of its own that runs inside the booted platform. It sees only Gephi's API, as Gephi's
 * panels do, and notes what it finds in a properties file.
 */
public final class Probe extends ModuleInstall {
  private static final long serialVersionUID = 1;

  private final Properties found = new Properties();

  @Override
  public void restored() {
    new Thread(
            () -> {
              try {
                exercise();
                findWindow();
                findMissingClasses();
                readWorkbook();
              } catch (Throwable failure) {
                failure.printStackTrace();
                found.setProperty("failure", failure.toString());
              }
              try (OutputStream out =
                  Files.newOutputStream(Path.of(System.getProperty("probe.result")))) {
                found.store(out, null);
              } catch (IOException e) {
                e.printStackTrace();
              }
              Runtime.getRuntime().halt(0);
            })
        .start();
  }

  private static <T> T service(Class<T> type, Predicate<T> test) {
    return Lookup.getDefault().lookupAll(type).stream().filter(test).findFirst().orElseThrow();
  }

  private void exercise() throws Exception {
    ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    projects.newProject();
    ImportController importer = Lookup.getDefault().lookup(ImportController.class);
    // These readers need libraries that only Gephi's own modules bring.
    Map.of(
            ".json",
            "[{\"data\":{\"source\":\"a\",\"target\":\"b\"}}]",
            ".sif",
            "a pp b",
            ".mtx",
            "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2",
            ".sto",
            "s GC\n#=GC SS_cons <>")
        .forEach(
            (format, text) ->
                found.setProperty(
                    "edges" + format,
                    ""
                        + importer
                            .importFile(new StringReader(text), importer.getFileImporter(format))
                            .getUnloader()
                            .getEdgeCount()));
    // K_{4,4} with its sides apart: four edges cross each other, and one track has 36 crossings.
    StringBuilder pace = new StringBuilder("p ocr 4 4 16\n");
    for (int e = 0; e < 16; e++) {
      pace.append(1 + e / 4).append(' ').append(5 + e % 4).append('\n');
    }
    importer.process(
        importer.importFile(new StringReader(pace.toString()), importer.getFileImporter(".gr")),
        service(Processor.class, p -> p.getClass().getSimpleName().equals("DefaultProcessor")),
        projects.getCurrentWorkspace());
    GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel();

    run("Spine and Tracks", model);
    found.setProperty("trackCrossings", "" + values(model, "book_crossings").sum() / 2);

    Layout layout = run("Book Embedding", model);
    found.setProperty("pages", "" + values(model, "book_page").max().orElse(0));
    found.setProperty("loader", layout.getClass().getClassLoader().toString());
    found.setProperty("icon", "" + layout.getBuilder().getUI().getIcon().getIconWidth());

    SVGExporter exporter = new SVGExporter();
    StringWriter svg = new StringWriter();
    exporter.setWorkspace(projects.getCurrentWorkspace());
    exporter.setWriter(svg);
    exporter.execute();
    found.setProperty("svg", svg.toString());
    PDFExporter pdfExporter = new PDFExporter();
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    pdfExporter.setWorkspace(projects.getCurrentWorkspace());
    pdfExporter.setOutputStream(pdf);
    pdfExporter.execute();
    found.setProperty("pdfBytes", "" + pdf.size());

    Statistics statistic =
        service(StatisticsBuilder.class, b -> b.getName().equals("Book Embedding")).getStatistics();
    StatisticsUI ui =
        service(StatisticsUI.class, u -> u.getStatisticsClass().equals(statistic.getClass()));
    ui.getSettingsPanel();
    ui.setup(statistic);
    statistic.execute(model);
    found.setProperty("value", ui.getValue());
    found.setProperty("report", statistic.getReport());
    found.setProperty(
        "library",
        layout
            .getClass()
            .getClassLoader()
            .loadClass("org.sat4j.minisat.SolverFactory")
            .getSimpleName());
  }

  private static ClassLoader plugin() {
    return service(LayoutBuilder.class, b -> b.getName().equals("Book Embedding"))
        .getClass()
        .getClassLoader();
  }

  /**
   * Each line has a class that the .nbm refers to. The reader of Excel files may ask all modules.
   */
  private void findMissingClasses() throws IOException {
    StringBuilder missing = new StringBuilder();
    for (String line : Files.readAllLines(Path.of(System.getProperty("probe.classes")))) {
      String[] names = line.split(" ");
      try {
        (names[0].contains("PoiSheets") ? Lookup.getDefault().lookup(ClassLoader.class) : plugin())
            .loadClass(names[1]);
      } catch (ClassNotFoundException | LinkageError e) {
        missing.append(line).append('\n');
      }
    }
    found.setProperty("missing", missing.toString());
  }

  /** Asks for the titles of an Excel file, as "Stages of a flow" does. */
  private void readWorkbook() throws Exception {
    Class<?> input = plugin().loadClass("org.bookembed.data.internal.file.InputFile");
    Consumer<String> quiet = warning -> {};
    Object file =
        input
            .getConstructor(Path.class, Consumer.class)
            .newInstance(Path.of(System.getProperty("probe.workbook")), quiet);
    found.setProperty(
        "titles",
        ""
            + plugin()
                .loadClass("org.bookembed.data.internal.table.RecordTable")
                .getMethod("titles", input)
                .invoke(null, file));
  }

  /** Finds the window as the Window menu and the window system do. */
  private void findWindow() throws Exception {
    FileObject entry = FileUtil.getConfigFile("Menu/Window/org-bookembed-plugin-BookWindow.shadow");
    Action action =
        FileUtil.getConfigObject((String) entry.getAttribute("originalFile"), Action.class);
    found.setProperty("menu", action.getValue(Action.NAME).toString());
    found.setProperty(
        "mode",
        ""
            + (FileUtil.getConfigFile("Windows2/Roles/overview/Modes/editor/BookWindow.wstcref")
                != null));
    String settings =
        FileUtil.getConfigFile("Windows2/Roles/overview/Components/BookWindow.settings").asText();
    Class<?> type =
        Lookup.getDefault()
            .lookup(ClassLoader.class)
            .loadClass(settings.replaceFirst("(?s).*<instance class=\"([^\"]*)\".*", "$1"));
    found.setProperty("window", ((Component) type.getConstructor().newInstance()).getName());
  }

  private static Layout run(String name, GraphModel model) {
    Layout layout = service(LayoutBuilder.class, b -> b.getName().equals(name)).buildLayout();
    layout.setGraphModel(model);
    layout.resetPropertiesValues();
    layout.initAlgo();
    while (layout.canAlgo()) {
      layout.goAlgo();
    }
    layout.endAlgo();
    return layout;
  }

  private static IntStream values(GraphModel model, String column) {
    return Arrays.stream(model.getGraph().getEdges().toArray())
        .mapToInt(edge -> (Integer) edge.getAttribute(column));
  }
}
