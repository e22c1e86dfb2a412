package org.bookembed.graph.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Colours as the two versions of Gephi keep them. */
class CopierTest {
  @Test
  void aBlackEdgeHasNoColourOnlyWhereGephiCannotTellTheTwoApart() {
    assertThat(Copier.color(0xff000000, true)).isZero();
    assertThat(Copier.color(0xff000000, false)).isEqualTo(0xff000000);
    assertThat(Copier.color(0xff000001, true)).isEqualTo(0xff000001);
  }
}
