package org.bookembed.cli.internal.gephi;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import javax.xml.stream.XMLInputFactory;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.XmlIn;
import org.bookembed.graph.internal.gate.Gate;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.ProjectMetaData;
import org.openide.util.Lookup;

/**
 * Sets Gephi's Toolkit up for a command line: quiet, without a display, the same in every locale.
 */
public final class Toolkit {
  private Toolkit() {}

  /** The XML parser of every reader, Gephi's too. */
  public static final class LocalXml extends WstxInputFactory {
    /** Called by {@link XMLInputFactory#newInstance}. */
    public LocalXml() {
      XmlIn.secured(this);
    }
  }

  public static void prepare() {
    System.setProperty("java.awt.headless", "true");
    System.setProperty(
        "log4j2.loggerContextFactory",
        "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
    System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
    System.setProperty(XMLInputFactory.class.getName(), LocalXml.class.getName());
    // Gephi lower-cases ids, and reads dates, in the default locale and time zone.
    Locale.setDefault(Locale.ENGLISH);
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    LogManager.getLogManager().reset();
  }

  public static ProjectController projects() {
    return Lookup.getDefault().lookup(ProjectController.class);
  }

  /** Returns the graph of the present workspace. */
  public static GraphModel model() {
    return Lookup.getDefault().lookup(GraphController.class).getGraphModel();
  }

  /** Runs Gephi code that reports failure only to the log, and throws that failure. */
  public static void strictly(Runnable work) throws IOException {
    List<Throwable> logged = new CopyOnWriteArrayList<>();
    Handler trap =
        new StreamHandler() {
          @Override
          public synchronized void publish(LogRecord entry) {
            if (entry.getThrown() != null
                && entry.getLevel().intValue() >= Level.WARNING.intValue()) {
              logged.add(entry.getThrown());
            }
          }
        };
    Logger.getLogger("").addHandler(trap);
    try {
      work.run();
    } catch (RuntimeException e) {
      logged.add(0, e);
    } finally {
      Logger.getLogger("").removeHandler(trap);
    }
    if (!logged.isEmpty()) {
      throw new IOException(Words.cause(logged.get(0)), logged.get(0));
    }
  }

  public static Gate gate() {
    return Gate.of(model());
  }

  /** Returns what the project says of itself, by the names of GEXF's elements. */
  public static Map<String, String> meta() {
    ProjectMetaData about = projects().getCurrentProject().getProjectMetadata();
    org.gephi.project.api.WorkspaceMetaData graph =
        projects().getCurrentWorkspace().getWorkspaceMetadata();
    return Map.of(
        "creator",
        about.getAuthor(),
        "keywords",
        about.getKeywords(),
        "title",
        graph.getTitle(),
        "description",
        graph.getDescription());
  }
}
