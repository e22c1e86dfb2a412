package org.bookembed.plugin.internal.window;

import java.awt.Point;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.prefs.Preferences;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPopupMenu;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.bookembed.data.internal.Words;
import org.bookembed.graph.internal.advice.Proposal;
import org.bookembed.graph.internal.edit.History;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.plugin.internal.host.Laboratory;
import org.bookembed.plugin.internal.host.Overview;
import org.bookembed.plugin.internal.host.Tasks;
import org.bookembed.plugin.internal.host.Workspaces;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbPreferences;

/** Gephi's desktop, as the window sees it. */
final class GephiWindowHost implements WindowHost {
  private static final String FOLDER = "exportFolder";
  private static final List<FileNameExtensionFilter> FORMATS =
      List.of(
          new FileNameExtensionFilter("PDF document", "pdf"),
          new FileNameExtensionFilter("SVG picture", "svg"),
          new FileNameExtensionFilter("PNG image", "png"),
          new FileNameExtensionFilter("TikZ for LaTeX", "tex"),
          new FileNameExtensionFilter("HTML page with controls and report", "html"));

  @Override
  public History history(Gate gate) {
    return Workspaces.history(gate);
  }

  @Override
  public boolean confirm(String question) {
    return NotifyDescriptor.YES_OPTION.equals(
        DialogDisplayer.getDefault()
            .notify(
                new NotifyDescriptor.Confirmation(
                    question, "Book", NotifyDescriptor.YES_NO_OPTION)));
  }

  @Override
  public Optional<Path> chooseFile(JComponent parent) {
    Preferences preferences = NbPreferences.forModule(Export.class);
    JFileChooser chooser = new JFileChooser(preferences.get(FOLDER, null));
    chooser.setDialogTitle("Export the book");
    chooser.setAcceptAllFileFilterUsed(false);
    FORMATS.forEach(chooser::addChoosableFileFilter);
    chooser.setSelectedFile(new File("book"));
    while (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
      File typed = chooser.getSelectedFile();
      File file =
          FORMATS.stream()
                  .anyMatch(
                      format -> format.getExtensions()[0].equals(Words.extension(typed.getName())))
              ? typed
              : new File(
                  typed
                      + "."
                      + ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0]);
      if (!file.exists() || confirm("Replace " + file.getName() + "?")) {
        preferences.put(FOLDER, chooser.getCurrentDirectory().toString());
        return Optional.of(file.toPath());
      }
    }
    return Optional.empty();
  }

  @Override
  public void popUp(JPopupMenu menu, JComponent owner, Point at) {
    menu.show(owner, at.x, at.y);
  }

  @Override
  public void select(Object[] nodes, Object[] edges) {
    Overview.select(nodes, edges);
  }

  @Override
  public List<?> selectedNodes() {
    return Overview.selectedNodes();
  }

  @Override
  public void showInLaboratory(boolean ofNodes, Object[] elements) {
    Laboratory.show(ofNodes, elements);
  }

  @Override
  public Map<Gate, String> workspaces() {
    return Workspaces.all();
  }

  @Override
  public boolean ask(JComponent content, String title, String button) {
    // No button is the default one, as Enter confirms a field.
    DialogDescriptor dialog =
        new DialogDescriptor(
            content,
            title,
            true,
            new Object[] {button, NotifyDescriptor.CANCEL_OPTION},
            new Object(),
            DialogDescriptor.DEFAULT_ALIGN,
            null,
            null);
    return button.equals(DialogDisplayer.getDefault().notify(dialog));
  }

  @Override
  public void start(Proposal proposal, Consumer<String> warn) {
    Tasks.start(proposal, warn);
  }
}
