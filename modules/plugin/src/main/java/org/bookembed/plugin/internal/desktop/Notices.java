package org.bookembed.plugin.internal.desktop;

import java.awt.GraphicsEnvironment;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.bookembed.data.internal.Html;
import org.bookembed.data.internal.Words;
import org.bookembed.graph.internal.question.Remarks;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.picture.internal.Branding;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.NotificationDisplayer;
import org.openide.awt.StatusDisplayer;

/** Tells the user how a layout ended; a layout has no report. Without a screen it logs. */
public final class Notices {
  private static final Logger LOG = Logger.getLogger(Notices.class.getName());

  private static final int WIDTH = 300;

  private Notices() {}

  /**
   * Shows the verdict, and keeps all else under Notifications. A balloon would cover Gephi's
   * buttons; the Book window has the warnings.
   */
  public static void finished(String name, Outcome outcome) {
    Remarks remarks = outcome.remarks;
    List<String> lines = new ArrayList<>(List.of(outcome.verdict()));
    lines.addAll(remarks.notes);
    lines.addAll(remarks.warnings);

    String text = String.join(" ", lines);
    LOG.info(name + ": " + text);
    if (isDesktop()) {
      StatusDisplayer.getDefault()
          .setStatusText(
              name
                  + ": "
                  + outcome.verdict()
                  + (remarks.warnings.isEmpty()
                      ? ""
                      : " "
                          + Words.count(remarks.warnings.size(), "warning")
                          + ": see the Book window."),
              StatusDisplayer.IMPORTANCE_ANNOTATION);
      SwingUtilities.invokeLater(
          () ->
              NotificationDisplayer.getDefault()
                  .notify(
                      name,
                      Branding.icon(),
                      paragraph(text, WIDTH),
                      paragraph(text, WIDTH),
                      NotificationDisplayer.Priority.SILENT));
    }
  }

  /** Shows why there is no result. */
  public static void failed(String name, String message) {
    LOG.warning(name + ": " + message);
    if (isDesktop()) {
      SwingUtilities.invokeLater(
          () -> {
            NotifyDescriptor notice =
                new NotifyDescriptor.Message(
                    paragraph(message, WIDTH), NotifyDescriptor.WARNING_MESSAGE);
            notice.setTitle(name);
            DialogDisplayer.getDefault().notifyLater(notice);
          });
    }
  }

  /** Shows why there is no result, with a way round it, and returns whether the user takes that. */
  public static boolean offer(String name, String message, String button) {
    return button.equals(
        DialogDisplayer.getDefault()
            .notify(
                new NotifyDescriptor(
                    paragraph(message, WIDTH),
                    name,
                    NotifyDescriptor.DEFAULT_OPTION,
                    NotifyDescriptor.WARNING_MESSAGE,
                    new Object[] {button, NotifyDescriptor.CANCEL_OPTION},
                    button)));
  }

  /** A program that embeds the Toolkit has a screen too, but wants no windows from us. */
  public static boolean isDesktop() {
    return !GraphicsEnvironment.isHeadless()
        && System.getProperty("netbeans.productversion") != null;
  }

  private static JLabel paragraph(String text, int width) {
    return new JLabel(
        "<html><body style='width: " + width + "px'>" + Html.escape(Words.withoutOptions(text)));
  }
}
