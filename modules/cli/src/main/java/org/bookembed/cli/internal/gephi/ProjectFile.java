package org.bookembed.cli.internal.gephi;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.XmlIn;
import org.gephi.project.api.ProjectController;

/** Opens and saves .gephi projects, and turns the failures that Gephi only logs into exceptions. */
public final class ProjectFile {
  private ProjectFile() {}

  public static void open(Path file, Consumer<String> warn) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith("_xml")) {
          try (Reader reader =
              new InputStreamReader(zip.getInputStream(entry), StandardCharsets.UTF_8)) {
            XmlIn.read(reader, XmlIn::skip);
          }
        }
      }
    } catch (ZipException e) {
      throw new InputException(
          "it is cut short or is not a Gephi project (" + e.getMessage() + ")", e);
    }
    ProjectController projects = Toolkit.projects();
    Toolkit.strictly(() -> projects.openProject(file.toAbsolutePath().toFile()));
    if (!projects.hasCurrentProject() || projects.getCurrentWorkspace() == null) {
      throw new IOException("the project has no workspace");
    }
    int count = projects.getCurrentProject().getWorkspaces().size();
    if (count > 1) {
      warn.accept(
          "The project has "
              + count
              + " workspaces; the one that was open, "
              + Words.quote(projects.getCurrentWorkspace().getName())
              + ", is used.");
    }
  }

  public static void save(Path file) throws IOException {
    ProjectController projects = Toolkit.projects();
    // Gephi 0.10.1 deletes what it has saved unless the file was there before.
    Files.createFile(file);
    try {
      Toolkit.strictly(() -> projects.saveProject(projects.getCurrentProject(), file.toFile()));
      // Gephi ignores a failure of the last write; a zip without its end does not open.
      new ZipFile(file.toFile()).close();
    } catch (IOException e) {
      throw new IOException(
          new InputException(
              "Gephi could not save the project; the disk may be full (" + Words.cause(e) + ")",
              e));
    }
  }
}
