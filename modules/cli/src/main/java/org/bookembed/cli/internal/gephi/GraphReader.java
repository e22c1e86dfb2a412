package org.bookembed.cli.internal.gephi;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Graph6;
import org.bookembed.data.internal.formats.Sequences;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Heap;
import org.bookembed.data.internal.model.Item;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.NetworkBuilder;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.data.internal.read.Formats;
import org.bookembed.data.internal.read.Request;
import org.bookembed.data.internal.table.Tables;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.gate.Snapshot;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.ProjectMetaData;

/**
 * Reads the input. Gephi is started only for a project. A fault is one line that names file, place
 * and cause.
 */
public final class GraphReader {
  private static final int HEAD = 1 << 20;

  private final Consumer<String> warn;
  private boolean whole = true;
  private boolean sequence;

  /** Takes the place for warnings. */
  public GraphReader(Consumer<String> warn) {
    this.warn = warn;
  }

  /** Reads a graph, into a new project if that is wanted or if it is one. */
  public Input read(Path graph, Request request, boolean intoProject) {
    Dataset dataset = new Dataset();
    boolean project =
        Words.extension(request.format == null ? graph.toString() : "." + request.format)
            .equals("gephi");
    if (project || intoProject) {
      Toolkit.projects().closeCurrentProject();
    }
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
            sequence = Sequences.has(known.format) || known.format.equals("bedpe");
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
    Input input =
        naming(
            graph,
            () -> {
              dataset.finish();
              Map<String, String> meta = new HashMap<>(dataset.meta);
              meta.putIfAbsent("creator", "Book Embedding");
              if (!project && !intoProject) {
                return new Input(network(dataset), meta, Optional.empty());
              }
              if (!project) {
                newProject(String.valueOf(graph.getFileName()), meta);
              }
              Toolkit.gate().load(dataset);
              Snapshot snapshot = Toolkit.gate().readForFile();
              return new Input(snapshot.network, Toolkit.meta(), Optional.of(snapshot));
            });
    dataset.warnings.forEach(warning -> warn.accept(name(graph) + ": " + warning));
    whole &= dataset.isWhole();
    return input;
  }

  /** Returns the network of a finished dataset. */
  public static Network network(Dataset dataset) {
    if (NetworkBuilder.isPlain(dataset)) {
      return NetworkBuilder.of(dataset);
    }
    Gate store = Gate.detached();
    store.load(dataset);
    return store.readForFile().network;
  }

  /**
   * Gives the items of a file, not yet read, for as long as they are wanted. A family of graphs is
   * streamed, from a pipe too.
   */
  public void forEach(Path file, Request request, Predicate<Item> wanted) {
    String named =
        Formats.meant(
            request.format != null
                ? request.format
                : Words.extension(file.toString().replaceFirst("(?i)\\.gz$", "")));
    Step<Boolean> items =
        input -> {
          InputFile known =
              named.equals(Graph6.FORMAT)
                  ? input.as(named)
                  : Formats.identify(
                      input, request, warning -> warn.accept(name(file) + ": " + warning));
          if (!known.format.equals(Graph6.FORMAT) || request.pick != null) {
            return Formats.items(known, request).stream().allMatch(wanted);
          }
          try (BufferedReader text = known.longText()) {
            Graph6.forEach(text, wanted);
          }
          return true;
        };
    naming(
        file,
        () -> {
          if (!isStream(file)) {
            return items.read(new InputFile(file, this::warnOfLoss));
          }
          InputStream in = new BufferedInputStream(open(file));
          List<String> head = head(in);
          if (request.pick != null
              || !(request.format == null ? Graph6.begins(head) : named.equals(Graph6.FORMAT))) {
            return copied(in, file, items);
          }
          Graph6.forEach(
              new BufferedReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1)), wanted);
          return true;
        });
  }

  /** Returns the first two lines of a stream, as far as they are short, and leaves them in it. */
  private static List<String> head(InputStream in) throws IOException {
    StringBuilder text = new StringBuilder();
    in.mark(HEAD + 1);
    for (int lines = 0, next = 0;
        lines < 2 && next >= 0 && text.length() < HEAD;
        lines += next == '\n' ? 1 : 0) {
      next = in.read();
      text.append(next < 0 ? '\n' : (char) next);
    }
    in.reset();
    return text.substring(0, text.lastIndexOf("\n") + 1)
        .lines()
        .filter(line -> !line.isEmpty())
        .collect(Collectors.toList());
  }

  /** Returns whether nothing of the files has been left out or replaced. */
  public boolean wasWhole() {
    return whole;
  }

  /** Returns whether the graph was RNA, a genome or sentences. */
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
    about.setAuthor(meta.getOrDefault("creator", ""));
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
        () ->
            isStream(file)
                ? copied(open(file), file, step)
                : step.read(new InputFile(file, this::warnOfLoss)));
  }

  private <T> T copied(InputStream in, Path file, Step<T> step) throws IOException {
    Path copy = Files.createTempFile("bookembed-", "");
    copy.toFile().deleteOnExit();
    try {
      keep(in, copy);
      return step.read(new InputFile(copy, name(file), this::warnOfLoss));
    } finally {
      Files.delete(copy);
    }
  }

  /** Readers go over their text more than once. An endless stream must not fill the disk. */
  private static void keep(InputStream in, Path copy) throws IOException {
    try (OutputStream out = Files.newOutputStream(copy)) {
      byte[] chunk = new byte[1 << 16];
      long total = 0;
      for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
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

  /** Returns whether a file can be read only once, as standard input and pipes. */
  private static boolean isStream(Path file) {
    return file.toString().equals("-")
        || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
  }

  private static InputStream open(Path stream) throws IOException {
    return stream.toString().equals("-") ? System.in : new FileInputStream(stream.toFile());
  }
}
