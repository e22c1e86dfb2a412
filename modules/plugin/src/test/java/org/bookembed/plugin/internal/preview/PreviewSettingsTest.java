package org.bookembed.plugin.internal.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.util.Optional;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.NetworkBuilder;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.junit.jupiter.api.Test;

/** What Gephi 0.11 adds to Preview's settings. */
class PreviewSettingsTest {
  private final PreviewProperties properties = new PreviewProperties();

  @Test
  void overviewsEdgeScaleThickensNeitherEdgesNorArrowheads() {
    properties.applyPreset(new org.gephi.preview.presets.DefaultPreset());
    properties.putValue("bookembed.pageColors", true);
    properties.putValue(PreviewProperty.EDGE_THICKNESS, 1f);
    properties.putValue("edge.scale.factor", 10f);
    Network network = NetworkBuilder.of(new Dataset().finish());
    assertThat(PreviewSettings.medium(properties, network, FigureSpec.EMPTY).thickness)
        .isEqualTo(1);
  }

  @Test
  void overviewGivesTheFontUnlessACustomOneIsTicked() {
    Font own = new Font(Font.DIALOG, Font.PLAIN, 12);
    Optional<Font> ofOverview = Optional.of(new Font(Font.SERIF, Font.BOLD, 32));
    properties.putValue(PreviewProperty.NODE_LABEL_FONT, own);
    assertThat(PreviewSettings.font(properties, () -> ofOverview)).contains(own);
    properties.putValue("node.label.customFont", false);
    assertThat(PreviewSettings.font(properties, () -> ofOverview))
        .contains(new Font(Font.SERIF, Font.BOLD, 12));
  }
}
