package org.bookembed.plugin.internal.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** No failure of a run reaches Gephi, whose Run button it would jam. */
class GephiTaskTest {
  @Test
  void everyFailureBecomesAMessage() {
    List<String> messages = new ArrayList<>();
    GephiTask.guarded(
        () -> {
          throw new OutOfMemoryError();
        },
        messages::add);
    GephiTask.guarded(
        () -> {
          throw new NoSuchMethodError("gone");
        },
        messages::add);
    assertThat(messages).hasSize(2);
    assertThat(messages.get(0)).contains("out of memory", "gephi.conf");
    assertThat(messages.get(1)).contains("the graph is as it was", "gone");
  }
}
