package org.bookembed.plugin.internal.files;

import java.awt.GridLayout;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.bookembed.data.internal.formats.Sequences;
import org.openide.util.lookup.ServiceProvider;

/** What Gephi asks when it opens a CoNLL-U file. */
@ServiceProvider(service = org.gephi.io.importer.spi.ImporterUI.class)
public final class SentenceOptions implements org.gephi.io.importer.spi.ImporterUI {
  private final Set<Sequences.Arcs> chosen = EnumSet.noneOf(Sequences.Arcs.class);
  private List<Importer> importers = List.of();

  @Override
  public void setup(org.gephi.io.importer.spi.Importer[] given) {
    importers = Arrays.stream(given).map(Importer.class::cast).collect(Collectors.toList());
  }

  @Override
  public JPanel getPanel() {
    JPanel panel = new JPanel(new GridLayout(0, 1, 0, 4));
    panel.setBorder(BorderFactory.createEmptyBorder(12, 14, 8, 14));
    panel.add(box("Enhanced dependencies instead of the basic ones", Sequences.Arcs.ENHANCED));
    panel.add(box("A node ROOT with the arc to the root", Sequences.Arcs.ROOT));
    return panel;
  }

  private JCheckBox box(String text, Sequences.Arcs arcs) {
    JCheckBox box = new JCheckBox(text, chosen.contains(arcs));
    box.addItemListener(
        event -> {
          chosen.remove(arcs);
          if (box.isSelected()) {
            chosen.add(arcs);
          }
        });
    return box;
  }

  @Override
  public void unsetup(boolean update) {
    importers.stream()
        .filter(any -> update)
        .forEach(importer -> importer.setArcs(Set.copyOf(chosen)));
    importers = List.of();
  }

  @Override
  public String getDisplayName() {
    return "CoNLL-U";
  }

  @Override
  public boolean isUIForImporter(org.gephi.io.importer.spi.Importer importer) {
    return importer instanceof Importer && ((Importer) importer).readsSentences();
  }
}
