package org.bookembed.cli.internal.command;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.file.SafeFile;

/**
 * The one rule for all that a run reads and writes: no file is written twice, and none that is read
 * is replaced, but for the graph itself by a format that holds all of it.
 */
final class RunFiles {
  private static final Set<String> LOSSLESS = Set.of("gexf", "gephi");

  private final Path graph;
  private final List<Path> others;
  private final List<Target> targets;

  /** Takes the graph, the further inputs, and all outputs. */
  RunFiles(Path graph, List<Path> others, List<Target> targets) {
    this.graph = graph;
    this.others = others;
    this.targets = targets;
  }

  /** Throws {@link InputException} if the rule is broken or a file cannot be written. */
  void check(Consumer<String> warn) {
    Set<Path> seen = new HashSet<>();
    for (Target target : targets) {
      if (!seen.add(target.isStream() ? target.file : SafeFile.check(target.file))) {
        throw new InputException("Cannot write " + target + " twice.");
      }
      if (others.stream().anyMatch(target::replaces)
          || (target.replaces(graph) && !LOSSLESS.contains(target.format))) {
        throw refusal(target, "it is an input of this run");
      }
    }
    List<Target> busy =
        targets.stream()
            .filter(target -> !target.isStream() && SafeFile.isBusy(target.file))
            .collect(Collectors.toList());
    if (!busy.isEmpty() && busy.size() == targets.size()) {
      throw new InputException("Cannot write " + busy.get(0) + ": " + SafeFile.BUSY + ".");
    }
    busy.forEach(target -> warn.accept(target + ": " + SafeFile.BUSY + " before the search ends."));
  }

  /** Refuses to replace the graph, as something of it was left out. */
  void keepGraph() {
    for (Target target : targets) {
      if (target.replaces(graph)) {
        throw refusal(target, "it is an input, and some of it was left out");
      }
    }
  }

  private static InputException refusal(Target target, String cause) {
    return new InputException("Cannot write " + target + ": " + cause + ". Choose another name.");
  }
}
