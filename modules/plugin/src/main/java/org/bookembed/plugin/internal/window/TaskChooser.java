package org.bookembed.plugin.internal.window;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.bookembed.data.internal.Html;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.advice.Proposal;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.solver.NoDrawingException;

/**
 * Offers the tasks as small pictures of the user's own graph, those that suit it first. The
 * pictures are made off the UI thread.
 */
final class TaskChooser extends JScrollPane {
  private static final long serialVersionUID = 1;
  private static final int PICTURE_WIDTH = 190;
  private static final int PICTURE_HEIGHT = 104;
  private static final int CARD_WIDTH = 216;

  /** The lines of text that a card has room for. */
  private static final int CARD_LINES = 5;

  private final int cardHeight =
      PICTURE_HEIGHT + 20 + CARD_LINES * getFontMetrics(new JButton().getFont()).getHeight();
  private final JPanel cards = new Cards();
  private final transient LatestJobRunner thread = new LatestJobRunner();
  private final transient Consumer<Proposal> chosen;
  private transient Optional<Network> shown = Optional.empty();

  TaskChooser(Consumer<Proposal> chosen) {
    super(
        ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
        ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    this.chosen = chosen;
    setViewportView(cards);
    setBorder(BorderFactory.createEmptyBorder());
    getVerticalScrollBar().setUnitIncrement(16);
  }

  /** Wraps its cards to the width that there is. */
  private final class Cards extends JPanel {
    private static final long serialVersionUID = 1;

    Cards() {
      super(new FlowLayout(FlowLayout.LEADING, 6, 6));
    }

    @Override
    public Dimension getPreferredSize() {
      int width = getViewport().getWidth();
      int columns = Math.max(1, (width - 12) / (CARD_WIDTH + 6));
      return new Dimension(
          width, 6 + (cardHeight + 6) * ((getComponentCount() + columns - 1) / columns));
    }
  }

  /**
   * Offers the tasks for a graph. With none, it gives up the pictures that are still being made.
   */
  void offer(Optional<Network> graph) {
    if (graph.isPresent() == shown.isPresent()
        && graph.map(network -> network.hasContentOf(shown.orElseThrow())).orElse(true)) {
      return;
    }
    shown = graph;
    cards.removeAll();
    cards.repaint();
    Color paper = ViewOptions.themePaper();
    thread.submit(
        true,
        overtaken ->
            graph.ifPresent(
                network -> {
                  Map<Proposal, JButton> buttons = new HashMap<>();
                  List<Proposal> proposals = Proposal.of(network);
                  SwingUtilities.invokeLater(
                      () -> {
                        if (shown.equals(graph)) {
                          proposals.forEach(
                              proposal -> cards.add(buttons.computeIfAbsent(proposal, this::card)));
                          cards.revalidate();
                        }
                      });
                  proposals.stream()
                      .filter(
                          proposal ->
                              proposal.fit != Proposal.Fit.LACKING && !overtaken.getAsBoolean())
                      .forEach(
                          proposal ->
                              picture(proposal, paper, overtaken)
                                  .ifPresent(
                                      icon ->
                                          SwingUtilities.invokeLater(
                                              () ->
                                                  Optional.ofNullable(buttons.get(proposal))
                                                      .ifPresent(button -> button.setIcon(icon)))));
                }));
  }

  private JButton card(Proposal proposal) {
    JButton card =
        new JButton(
            "<html><body style='width: 154px'><b>"
                + proposal.task.title
                + "</b><br>"
                + Html.escape(proposal.reason),
            new ImageIcon(
                new BufferedImage(PICTURE_WIDTH, PICTURE_HEIGHT, BufferedImage.TYPE_INT_ARGB)));
    card.getAccessibleContext().setAccessibleName(proposal.task.title);
    card.setToolTipText(proposal.task.description);
    card.setVerticalTextPosition(SwingConstants.BOTTOM);
    card.setHorizontalTextPosition(SwingConstants.CENTER);
    card.setVerticalAlignment(SwingConstants.TOP);
    card.setMargin(new Insets(6, 4, 4, 4));
    card.setPreferredSize(new Dimension(CARD_WIDTH, cardHeight));
    card.setEnabled(proposal.fit != Proposal.Fit.LACKING);
    card.addActionListener(event -> chosen.accept(proposal));
    return card;
  }

  /** A task whose trial fails has no picture. Choosing it gives the reason. */
  private static Optional<Icon> picture(Proposal proposal, Color paper, BooleanSupplier overtaken) {
    Book book;
    try {
      book = proposal.trial(overtaken);
    } catch (InputException | NoDrawingException e) {
      return Optional.empty();
    }
    Medium medium = new Medium(book.hasRibbons() ? Medium.Kind.SCREEN : Medium.Kind.THUMBNAIL);
    medium.setPaper(paper);
    medium.pixels = book.hasRibbons() ? 700 : PICTURE_WIDTH;
    medium.thickness = 0.5;
    medium.panels = false;
    Picture picture = Picture.magnified(book, proposal.asSettings().arrangement(), medium);
    Viewport view = Viewport.fitting(picture.sheet, PICTURE_WIDTH, PICTURE_HEIGHT);
    Raster raster = new Raster(view, 2, paper);
    raster.paint(picture.scene, overtaken);
    return Optional.of(
        new Icon() {
          @Override
          public void paintIcon(Component component, Graphics graphics, int x, int y) {
            Graphics2D cell = (Graphics2D) graphics.create(x, y, PICTURE_WIDTH, PICTURE_HEIGHT);
            cell.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            raster.copyTo(cell, view);
            cell.dispose();
          }

          @Override
          public int getIconWidth() {
            return PICTURE_WIDTH;
          }

          @Override
          public int getIconHeight() {
            return PICTURE_HEIGHT;
          }
        });
  }
}
