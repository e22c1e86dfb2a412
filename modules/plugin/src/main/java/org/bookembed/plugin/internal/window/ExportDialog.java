package org.bookembed.plugin.internal.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Network;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.output.PictureFiles;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.source.SpecCheck;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.bookembed.plugin.internal.host.Workspaces;

/**
 * The choices of an export beside a preview of its sheet. What is saved is the very picture that
 * the preview shows.
 */
final class ExportDialog extends JPanel {
  private static final long serialVersionUID = 1;

  /** A name, a width, a height limit and a type size. */
  private static final List<List<String>> PRESETS =
      List.of(
          List.of("One column", "85mm", "230mm", "7"),
          List.of("Two columns", "170mm", "230mm", "7"),
          List.of("Slide", "320mm", "170mm", "14"));

  private static final List<FigureOption> OPTIONS =
      List.of(
          FigureOption.WIDTH,
          FigureOption.HEIGHT,
          FigureOption.FONT_SIZE,
          FigureOption.DPI,
          FigureOption.TITLE,
          FigureOption.CAPTION,
          FigureOption.LEGEND,
          FigureOption.FONT,
          FigureOption.PALETTE,
          FigureOption.VERTICAL,
          FigureOption.LABEL_BY,
          FigureOption.ALWAYS_LABEL,
          FigureOption.FULL_LABELS);

  private final transient LatestJobRunner painter = new LatestJobRunner();
  private final transient Network network;
  private final transient Rendering rendering;
  private final transient Optional<Rectangle2D> inView;
  private final transient Map<JToggleButton, Map<FigureOption, String>> buttons = new HashMap<>();
  private final StylePanel style;
  private final JCheckBox part = new JCheckBox("Only the part in view, as on the screen");
  private final JTextArea note = Paragraphs.paragraph();
  private transient FigureSpec spec;
  private transient Optional<Raster> preview = Optional.empty();

  private final JComponent sheet =
      new JComponent() {
        @Override
        protected void paintComponent(Graphics graphics) {
          graphics.setColor(Color.GRAY);
          graphics.fillRect(0, 0, getWidth(), getHeight());
          preview.ifPresent(
              raster ->
                  raster.copyTo(
                      (Graphics2D) graphics, raster.viewport.resized(getWidth(), getHeight())));
        }
      };

  /** A figure without a printed size opens at two columns. */
  ExportDialog(Network network, Rendering rendering, Optional<Rectangle2D> inView) {
    super(new BorderLayout(8, 8));
    this.network = network;
    this.rendering = rendering;
    this.inView = inView;
    spec = FigureSpec.forExport(network);
    spec = spec.isForPrint() ? spec : spec.with(sizes(PRESETS.get(1)));
    JPanel presets = new JPanel(new FlowLayout(FlowLayout.LEADING, 4, 0));
    for (List<String> preset : PRESETS) {
      JToggleButton button = new JToggleButton(preset.get(0));
      Map<FigureOption, String> sizes = sizes(preset);
      buttons.put(button, sizes);
      button.setToolTipText(preset.get(1) + " wide, with type of " + preset.get(3) + " pt");
      button.addActionListener(event -> change(sizes));
      presets.add(button);
    }
    part.setVisible(inView.isPresent());
    part.addActionListener(event -> change(Map.of()));
    presets.add(part);
    style = new StylePanel(OPTIONS, Map.of(), (option, value) -> change(Map.of(option, value)));
    sheet.setPreferredSize(new Dimension(640, 500));
    sheet.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            change(Map.of());
          }
        });
    note.setRows(3);
    note.setFont(part.getFont());
    setBorder(BorderFactory.createEmptyBorder(10, 10, 4, 10));
    add(presets, BorderLayout.NORTH);
    add(style, BorderLayout.WEST);
    add(sheet);
    add(note, BorderLayout.SOUTH);
    change(Map.of());
  }

  private static Map<FigureOption, String> sizes(List<String> preset) {
    return Map.of(
        FigureOption.WIDTH,
        preset.get(1),
        FigureOption.HEIGHT,
        preset.get(2),
        FigureOption.FONT_SIZE,
        preset.get(3));
  }

  FigureSpec spec() {
    return spec;
  }

  /**
   * Returns the step that draws the figure as it is set now. It may throw {@link InputException}.
   */
  Supplier<PictureFiles> drawing() {
    Network styled = spec.in(network);
    Optional<Rectangle2D> area = inView.filter(any -> part.isSelected());
    return () -> {
      if (area.isPresent()) {
        Medium medium =
            rendering.choice.forScreen(
                Medium.Kind.SCREEN,
                rendering.viewport.scale,
                (double) rendering.viewport.width / rendering.viewport.height);
        medium.setPaper(Color.WHITE);
        return new PictureFiles(
            Picture.magnified(
                rendering.picture.book,
                rendering.choice.arrangement(rendering.picture.book),
                medium),
            area.get());
      }
      Book book = BookSource.visible(styled);
      return new PictureFiles(
          Picture.of(book, rendering.choice.arrangement(book), rendering.choice.forFile()));
    };
  }

  private void change(Map<FigureOption, String> values) {
    try {
      FigureSpec next = spec.with(values);
      values.keySet().forEach(option -> SpecCheck.check(network, next, option));
      spec = next;
      redraw();
    } catch (InputException e) {
      note.setText(Words.withoutOptions(String.valueOf(e.getMessage())));
    }
    style.show(network, spec);
    buttons.forEach((button, sizes) -> button.setSelected(spec.with(sizes).equals(spec)));
  }

  private void redraw() {
    Supplier<PictureFiles> drawing = drawing();
    Dimension size = sheet.getWidth() > 0 ? sheet.getSize() : sheet.getPreferredSize();
    double density =
        getGraphicsConfiguration() == null
            ? 1
            : getGraphicsConfiguration().getDefaultTransform().getScaleX();
    painter.submit(
        true,
        overtaken -> {
          try {
            PictureFiles files = drawing.get();
            Viewport view = Viewport.fitting(files.area, size.width - 24, size.height - 24);
            Raster raster =
                new Raster(
                    view.resized(
                        (int) (view.scale * files.area.getWidth()),
                        (int) (view.scale * files.area.getHeight())),
                    density,
                    Color.WHITE);
            if (raster.paint(files.picture.scene, overtaken)) {
              show(
                  Optional.of(raster),
                  (!files.picture.theme.isPrint
                          ? ""
                          : Math.round(files.area.getWidth() / FigureSpec.POINTS_PER_MM)
                              + " × "
                              + Math.round(files.area.getHeight() / FigureSpec.POINTS_PER_MM)
                              + " mm. ")
                      + String.join(" ", files.warnings("pdf")));
            }
          } catch (InputException e) {
            show(Optional.empty(), String.valueOf(e.getMessage()));
          } catch (OutOfMemoryError e) {
            show(Optional.empty(), "Gephi ran out of memory. " + Workspaces.MORE_MEMORY);
          }
        });
  }

  private void show(Optional<Raster> raster, String text) {
    SwingUtilities.invokeLater(
        () -> {
          preview = raster;
          note.setText(Words.withoutOptions(text));
          sheet.repaint();
        });
  }
}
