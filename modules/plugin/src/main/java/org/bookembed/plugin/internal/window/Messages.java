package org.bookembed.plugin.internal.window;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Focus;

/**
 * The window's text: verdict and warning above the picture; the reply to the last edit, and what is
 * lit, below it. Their heights are fixed, as a line more or less would move the picture under the
 * pointer.
 */
final class Messages {
  final JTextArea verdict = Paragraphs.paragraph();
  final JTextArea warning = Paragraphs.paragraph();
  final JTextArea reply = Paragraphs.paragraph();
  final JLabel status = new JLabel(" ");

  Messages() {
    verdict.setFont(status.getFont().deriveFont(Font.BOLD));
    warning.setFont(status.getFont());
    reply.setFont(status.getFont());
    reply.setPreferredSize(new Dimension(0, 2 * reply.getFontMetrics(reply.getFont()).getHeight()));
    status.putClientProperty("html.disable", true);
    status.setMinimumSize(new Dimension());
  }

  /** Returns the upper part, with the tools below it. */
  JPanel above(JComponent tools) {
    JScrollPane words =
        new JScrollPane(
            new Paragraphs(warning, verdict),
            JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED,
            JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    words.setBorder(BorderFactory.createEmptyBorder(5, 8, 3, 8));
    words.setPreferredSize(
        new Dimension(0, 10 + 3 * verdict.getFontMetrics(verdict.getFont()).getHeight()));
    JPanel top = new JPanel(new BorderLayout());
    top.add(words, BorderLayout.NORTH);
    top.add(tools, BorderLayout.SOUTH);
    return top;
  }

  /** Returns the lower part, with a control beside it. */
  JPanel below(JComponent control) {
    JPanel bottom = new JPanel(new BorderLayout(8, 2));
    bottom.setBorder(BorderFactory.createEmptyBorder(5, 8, 3, 8));
    bottom.add(reply);
    bottom.add(control, BorderLayout.EAST);
    bottom.add(status, BorderLayout.SOUTH);
    return bottom;
  }

  void say(String text, boolean refusal) {
    reply.setText(text.isEmpty() ? " " : Words.withoutOptions(text));
    reply.setToolTipText(text.isEmpty() ? null : " " + reply.getText());
    reply.setForeground(refusal ? warning.getForeground() : status.getForeground());
  }

  /** Returns what can be done with a kind of drawing, for when there is no reply to show. */
  static String hint(Kind kind) {
    return kind == Kind.QUEUES
        ? ""
        : kind == Kind.LAYERS
            ? "Drag a node within its layer, or to another, to pin it there."
            : "Drag a node or an arc to pin it; the rest is untangled round it. Right-click for"
                + " more.";
  }

  /** Lights the edges, given by their rows, that keep an edit from being made. */
  static Focus obstacles(Book book, int[] obstacles) {
    Set<Integer> rows = Arrays.stream(obstacles).boxed().collect(Collectors.toSet());
    return new Focus(
        Indices.where(book.edges.size(), e -> rows.contains(book.edges.get(e).row)),
        "These edges are in each other's way. Escape lets go.");
  }
}
