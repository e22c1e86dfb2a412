package org.bookembed.plugin.internal.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.plugin.internal.Graphs;
import org.junit.jupiter.api.Test;

/** No failure of a run reaches Gephi, whose Run button it would jam. */
class GephiTaskTest {
  @Test
  void everyFailureBecomesAMessage() {
    List<String> messages = new ArrayList<>();
    new GephiTask() {}.guarded(
        () -> {
          throw new OutOfMemoryError();
        },
        messages::add);
    new GephiTask() {}.guarded(
        () -> {
          throw new NoSuchMethodError("gone");
        },
        messages::add);
    assertThat(messages).hasSize(2);
    assertThat(messages.get(0)).contains("out of memory", "gephi.conf");
    assertThat(messages.get(1)).contains("the graph is as it was", "gone");
  }

  @Test
  void aFailureAfterTheResultIsWrittenDoesNotDenyIt() {
    GephiTask task = new GephiTask() {};
    List<String> said = new ArrayList<>();
    task.guarded(
        () -> {
          task.run(task.job("", new Settings())).run(Gate.of(Graphs.complete(4)));
          throw new ArithmeticException("a bug");
        },
        said::add);
    assertThat(said).singleElement().asString().contains("its result is in the graph", "report");
  }
}
