package org.bookembed.solver.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.run.Engine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** An engine that is switched off takes no part. */
class AblationTest {
  @AfterEach
  void switchOn() {
    Ablation.switchOff(List.of());
  }

  @Test
  void onlyTheNamedEngineDoesNothing() {
    Engine endless = meter -> true;
    Ablation.switchOff(List.of("String"));
    assertThat(Ablation.unlessOff(String.class, endless).step(Meter.endless())).isFalse();
    assertThat(Ablation.unlessOff(Integer.class, endless)).isSameAs(endless);
  }
}
