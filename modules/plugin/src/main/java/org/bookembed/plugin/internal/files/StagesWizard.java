package org.bookembed.plugin.internal.files;

import java.awt.Component;
import javax.swing.event.ChangeListener;
import org.gephi.io.importer.spi.ImporterWizardUI;
import org.gephi.io.importer.spi.WizardImporter;
import org.gephi.io.importer.spi.WizardImporterBuilder;
import org.jspecify.annotations.Nullable;
import org.openide.WizardDescriptor;
import org.openide.util.ChangeSupport;
import org.openide.util.HelpCtx;
import org.openide.util.lookup.ServiceProvider;

/**
 * The entries under File > Import for tables that are no graphs yet: the stages of a flow, and the
 * appearances of a story.
 */
public abstract class StagesWizard implements ImporterWizardUI {
  private static final String NAME = "Stages of a flow";
  private final boolean story;
  private final Step step;

  StagesWizard(boolean story) {
    this.story = story;
    step = new Step(story);
  }

  /** For the wide tables that alluvial plots start from. */
  @ServiceProvider(service = ImporterWizardUI.class)
  public static final class OfStages extends StagesWizard {
    public OfStages() {
      super(false);
    }
  }

  /** For tables of who appears when. */
  @ServiceProvider(service = ImporterWizardUI.class)
  public static final class OfStory extends StagesWizard {
    public OfStory() {
      super(true);
    }
  }

  @Override
  public String getDisplayName() {
    return story ? "Story: who appears when" : NAME;
  }

  @Override
  public String getCategory() {
    return "Tables";
  }

  @Override
  public String getDescription() {
    return story
        ? "Reads a table with an appearance in each row,\nand draws a storyline."
        : "Reads a table with a record in each row, and draws a Sankey diagram.\n"
            + "Each chosen column becomes a layer, and each value a node.";
  }

  @Override
  @SuppressWarnings("rawtypes") // Gephi's interface has the raw type.
  public WizardDescriptor.Panel[] getPanels() {
    return new WizardDescriptor.Panel<?>[] {step};
  }

  @Override
  @SuppressWarnings("rawtypes") // As above.
  public void setup(WizardDescriptor.Panel panel) {}

  @Override
  @SuppressWarnings("rawtypes") // As above.
  public void unsetup(WizardImporter importer, WizardDescriptor.Panel panel) {
    step.form().configure((Importer) importer);
  }

  @Override
  public boolean isUIForImporter(org.gephi.io.importer.spi.Importer importer) {
    return importer instanceof Importer;
  }

  /** The wizard's only step. Its form is made when it is first shown. */
  private static final class Step implements WizardDescriptor.Panel<WizardDescriptor> {
    private final ChangeSupport changes = new ChangeSupport(this);
    private @Nullable StagesPanel form;

    private final boolean story;

    Step(boolean story) {
      this.story = story;
    }

    StagesPanel form() {
      form = form == null ? new StagesPanel(story, changes::fireChange) : form;
      return form;
    }

    @Override
    public Component getComponent() {
      return form();
    }

    @Override
    public HelpCtx getHelp() {
      return HelpCtx.DEFAULT_HELP;
    }

    @Override
    public void readSettings(WizardDescriptor settings) {}

    @Override
    public void storeSettings(WizardDescriptor settings) {}

    @Override
    public boolean isValid() {
      return form().isComplete();
    }

    @Override
    public void addChangeListener(ChangeListener listener) {
      changes.addChangeListener(listener);
    }

    @Override
    public void removeChangeListener(ChangeListener listener) {
      changes.removeChangeListener(listener);
    }
  }

  /** Registers the importer that the wizard sets up. */
  @ServiceProvider(service = WizardImporterBuilder.class)
  public static final class Builder implements WizardImporterBuilder {
    @Override
    public WizardImporter buildImporter() {
      return new Importer("csv", choice -> true);
    }

    @Override
    public String getName() {
      return NAME;
    }
  }
}
