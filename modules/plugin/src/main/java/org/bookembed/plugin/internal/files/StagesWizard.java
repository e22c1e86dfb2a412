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
 * The entry "Stages of a flow" under File > Import, for the wide tables that alluvial plots start
 * from.
 */
@ServiceProvider(service = ImporterWizardUI.class)
public final class StagesWizard implements ImporterWizardUI {
  private static final String NAME = "Stages of a flow";
  private final Step step = new Step();

  @Override
  public String getDisplayName() {
    return NAME;
  }

  @Override
  public String getCategory() {
    return "Tables";
  }

  @Override
  public String getDescription() {
    return "Reads a table with a record in each row.\n"
        + "Each chosen column becomes a layer, and each value a node.\n"
        + "Then run the layout Untangled Layers.";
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

    StagesPanel form() {
      form = form == null ? new StagesPanel(changes::fireChange) : form;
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
