package org.bookembed.cli.internal.gephi;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Sequences;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Heap;
import org.bookembed.data.internal.model.Item;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.data.internal.read.Formats;
import org.bookembed.data.internal.read.Request;
import org.bookembed.data.internal.table.Tables;
import org.bookembed.graph.internal.gate.Gate;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.ProjectMetaData;

/**
 * Reads the input into a new Gephi project. A fault is one line that names file, place and cause.
 */
public final class GraphReader {
  private final Consumer<String> warn;
  private boolean whole = true;
  private boolean sequence;

  /** Takes the place for warnings. */
  public GraphReader(Consumer<String> warn) {
    this.warn = warn;
  }

  /** Returns the graph of the new project. */
  public Gate read(Path graph, Request request) {
    Toolkit.projects().closeCurrentProject();
    Dataset dataset = new Dataset();
    boolean project =
        Words.extension(request.format == null ? graph.toString() : "." + request.format)
            .equals("gephi");
    reading(
        graph,
        file -> {
          if (project) {
            ProjectFile.open(file.file, this::warnOfLoss);
            if (request.nodes != null) {
              Rows nodes = Toolkit.gate().read().network.nodes;
              Arrays.stream(nodes.all()).forEach(v -> dataset.node(nodes.id(v).toString(), 1));
            }
          } else {
            InputFile known = Formats.identify(file, request, dataset.warnings::add);
            sequence = Sequences.has(known.format);
            Formats.read(known, request, dataset);
          }
          return dataset;
        });
    if (request.nodes != null) {
      reading(
          request.nodes,
          file -> {
            Tables.readNodes(file, dataset);
            return dataset;
          });
    }
    naming(
        graph,
        () -> {
          dataset.finish();
          if (!project) {
            newProject(String.valueOf(graph.getFileName()), dataset.meta);
          }
          Toolkit.gate().load(dataset);
          return dataset;
        });
    dataset.warnings.forEach(warning -> warn.accept(name(graph) + ": " + warning));
    whole &= dataset.isWhole();
    return Toolkit.gate();
  }

  /** Returns the sentences or records of a file, not yet read. */
  public List<Item> items(Path file, Request request) {
    return reading(
        file,
        input ->
            Formats.items(
                Formats.identify(
                    input, request, warning -> warn.accept(name(file) + ": " + warning)),
                request));
  }

  /** Returns whether nothing of the files has been left out or replaced. */
  public boolean wasWhole() {
    return whole;
  }

  /** Returns whether the graph was RNA or sentences. */
  public boolean wasSequence() {
    return sequence;
  }

  private void warnOfLoss(String warning) {
    whole &= !warning.contains("U+FFFD");
    warn.accept(warning);
  }

  private static void newProject(String name, Map<String, String> meta) {
    ProjectController projects = Toolkit.projects();
    ProjectMetaData about = projects.newProject().getProjectMetadata();
    about.setAuthor(meta.getOrDefault("creator", "Book Embedding"));
    about.setKeywords(meta.getOrDefault("keywords", ""));
    projects.renameWorkspace(projects.getCurrentWorkspace(), name);
    projects
        .getCurrentWorkspace()
        .getWorkspaceMetadata()
        .setDescription(meta.getOrDefault("description", ""));
    projects.getCurrentWorkspace().getWorkspaceMetadata().setTitle(meta.getOrDefault("title", ""));
  }

  private <T> T reading(Path file, Step<T> step) {
    return naming(
        file,
        () -> {
          if (!file.toString().equals("-")) {
            return step.read(new InputFile(file, this::warnOfLoss));
          }
          Path copy = Files.createTempFile("bookembed-", "");
          copy.toFile().deleteOnExit();
          try {
            keepInput(copy);
            return step.read(new InputFile(copy, name(file), this::warnOfLoss));
          } finally {
            Files.delete(copy);
          }
        });
  }

  /** Readers go over their text more than once. An endless stream must not fill the disk. */
  private static void keepInput(Path copy) throws IOException {
    try (OutputStream out = Files.newOutputStream(copy)) {
      byte[] chunk = new byte[1 << 16];
      long total = 0;
      for (int length = System.in.read(chunk); length >= 0; length = System.in.read(chunk)) {
        total += length;
        if (total > Heap.BYTES) {
          throw new IOException("its text would pass the limit of " + Heap.advice());
        }
        out.write(chunk, 0, length);
      }
    }
  }

  private static String name(Path file) {
    return file.toString().equals("-") ? "standard input" : file.toString();
  }

  private static <T> T naming(Path file, Work<T> work) {
    try {
      return work.run();
    } catch (IOException | UncheckedIOException | InputException | StackOverflowError e) {
      String cause =
          e instanceof StackOverflowError
              ? "it is nested too deeply"
              : e instanceof InputException ? String.valueOf(e.getMessage()) : Words.cause(e);
      throw new InputException(
          "Cannot read " + name(file) + ": " + cause + (cause.endsWith(".") ? "" : "."), e);
    }
  }

  private interface Step<T> {
    T read(InputFile file) throws IOException;
  }

  private interface Work<T> {
    T run() throws IOException;
  }
}
