package org.bookembed.plugin.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import org.bookembed.data.internal.Words;
import org.bookembed.plugin.internal.Swing;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

/** What File > Open asks, and what it says of a bad file. */
class ImporterTest {
  @TempDir Path folder;

  private ContainerUnloader open(String name, String text, Predicate<ItemChoice> ask)
      throws IOException {
    Importer importer = new Importer(Words.extension(name), ask);
    importer.setFile(Files.writeString(folder.resolve(name), text).toFile());
    Container container = Lookup.getDefault().lookup(Container.Factory.class).newContainer();
    container.setReport(new Report());
    return importer.execute(container.getLoader()) ? container.getUnloader() : null;
  }

  @Test
  void oneRecordCanBePickedAndASingleOneOpensWithoutAQuestion() throws IOException {
    String two = ">short\nGC\n()\n>long\nGGCC\n(())\n";
    assertThat(open("a.dbn", two, choice -> true).getNodeCount()).isEqualTo(6);
    assertThat(
            open(
                    "a.dbn",
                    two,
                    choice -> {
                      Swing.labelled(choice, "Record", JComboBox.class).setSelectedItem("2: long");
                      return true;
                    })
                .getNodeCount())
        .isEqualTo(4);
    assertThat(open("a.dbn", two, choice -> false)).isNull();
    assertThat(open("b.dbn", "GC\n()\n", choice -> false).getEdgeCount()).isEqualTo(1);
  }

  @Test
  void aSentenceCanHaveItsRootAndItsEnhancedDependencies() throws IOException {
    String sentence = "1 a a X _ _ 2 det 2:det|2:more _\n2 b b X _ _ 0 root 0:root _\n";
    assertThat(
            open(
                    "a.conllu",
                    sentence,
                    choice -> {
                      Swing.all(choice, JCheckBox.class).forEach(box -> box.doClick(0));
                      return true;
                    })
                .getEdgeCount())
        .isEqualTo(3);
  }

  @Test
  void aBadFileIsNamedWithItsFault() {
    assertThatThrownBy(() -> open("a.dbn", "GC\n((\n", choice -> true))
        .hasMessage(
            "Cannot read a.dbn: line 2, column 2: the bracket ( of base 2 is never closed.");
  }

  @Test
  void theDesktopDoesNotSpeakOfOptions() {
    assertThat(
            Words.withoutOptions(
                "Ties (2 nodes) go by id. \"Let nodes move\" (--move ties) helps."
                    + Words.forCommandLine("Name it with --columns.")))
        .isEqualTo("Ties (2 nodes) go by id. \"Let nodes move\" helps.");
  }

  @Test
  void oneGraphOfAFamilyIsPicked() throws IOException {
    assertThat(
            open(
                    "a.g6",
                    "A_\nDQc\n",
                    choice -> {
                      Swing.labelled(choice, "Graph", JComboBox.class).setSelectedItem("2: DQc");
                      return true;
                    })
                .getEdgeCount())
        .isEqualTo(4);
  }

  @Test
  void theWizardReadsTheTickedStagesInTheirOrder() throws IOException {
    StagesWizard wizard = new StagesWizard.OfStages();
    StagesPanel form = (StagesPanel) wizard.getPanels()[0].getComponent();
    form.file.setText(
        Files.writeString(folder.resolve("a.csv"), "a,b,n\nx,y,3\nx,z,4\n").toString());
    form.file.postActionEvent();
    Swing.button(form, "b").doClick(0);
    assertThat(wizard.getPanels()[0].isValid()).isFalse();
    Swing.button(form, "a").doClick(0);
    Swing.labelled(form, "Count", JComboBox.class).setSelectedItem("n");
    assertThat(wizard.getPanels()[0].isValid()).isTrue();
    Importer importer = (Importer) new StagesWizard.Builder().buildImporter();
    wizard.unsetup(importer, wizard.getPanels()[0]);
    Container container = Lookup.getDefault().lookup(Container.Factory.class).newContainer();
    container.setReport(new Report());
    assertThat(importer.execute(container.getLoader())).isTrue();
    assertThat(container.getUnloader().getEdges())
        .map(edge -> edge.getSource().getId() + " " + edge.getWeight())
        .containsExactly("b: y 3.0", "b: z 4.0");
  }
}
