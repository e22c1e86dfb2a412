package org.bookembed.plugin.internal.preview;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.edit.Editor;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.gate.Snapshot;
import org.bookembed.graph.internal.live.ProgressBoard;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.model.Spine;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.picture.internal.source.BookReader;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.source.Places;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.bookembed.plugin.internal.host.Workspaces;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.plugin.builders.NodeBuilder;
import org.gephi.preview.plugin.items.EdgeLabelItem;
import org.gephi.preview.plugin.items.NodeItem;
import org.gephi.preview.plugin.items.NodeLabelItem;
import org.gephi.preview.spi.ItemBuilder;
import org.gephi.preview.spi.Renderer;
import org.openide.util.lookup.ServiceProvider;

/**
 * Draws books in Preview. Projects store this class's name: do not move it.
 *
 * <p>A graph that does not lie as one of our layouts left it is not touched. For ours, {@link
 * BookEdges} takes the edges from Gephi's renderers, one item carries the whole {@link Picture},
 * and the labels that Gephi would draw in the wrong places are blanked.
 */
@ServiceProvider(service = Renderer.class, position = 150)
public final class BookRenderer implements Renderer {
  private static final String PICTURE = "bookembed.picture";
  private static final String CANVAS = "bookembed.canvas";

  @Override
  public void preProcess(PreviewModel preview) {
    Item[] nodeItems = preview.getItems(Item.NODE);
    if (nodeItems.length > 0 && preview.getProperties().getBooleanValue(PreviewSettings.ENABLED)) {
      Item[] edgeItems = preview.getItems(Item.EDGE);
      (edgeItems.length > 0
              ? BookEdges.decidedOn(edgeItems[0])
              : Gate.ofNode(nodeItems[0].getSource()).map(Gate::read))
          .ifPresent(
              snapshot ->
                  BookEdges.drawnAsBook(snapshot.network)
                      .ifPresent(stored -> takeOver(preview, snapshot, stored)));
    }
  }

  /**
   * Stores what the user has set on Preview's sheet. A value that is refused goes back, and the
   * reason stands under the picture.
   */
  private static FigureSpec merge(PreviewProperties properties, Gate gate, FigureSpec stored) {
    Editor editor = new Editor(gate, Workspaces.history(gate), ProgressBoard.SHARED, () -> {});
    FigureSpec spec = stored;
    List<String> refusals = new ArrayList<>();
    for (Map.Entry<FigureOption, String> change :
        new TreeMap<>(FigureSheet.changes(properties)).entrySet()) {
      Editor.Reply reply = editor.restyle(Map.of(change.getKey(), change.getValue()));
      if (reply.isRefusal) {
        refusals.add(reply.text);
      } else {
        spec = spec.with(change.getKey(), change.getValue());
      }
    }
    FigureSheet.show(spec, properties);
    return refusals.isEmpty()
        ? spec
        : spec.with(FigureOption.CAPTION, Words.withoutOptions(String.join(" ", refusals)));
  }

  private static void takeOver(PreviewModel preview, Snapshot snapshot, Drawing stored) {
    PreviewProperties properties = preview.getProperties();
    Network network = stored.network;
    ToIntFunction<Object> rows = snapshot.rows();
    FigureSpec spec = merge(properties, snapshot.gate, FigureSpec.of(network));
    NavigableMap<Integer, Item> nodeItems = byRow(preview.getItems(Item.NODE), rows);
    int[] nodes = stored.placedNodes(nodeItems.keySet().stream().mapToInt(row -> row).toArray());
    int[] edges =
        stored.placedEdges(
            byRow(preview.getItems(Item.EDGE), rows).keySet().stream()
                .mapToInt(row -> row)
                .filter(
                    e ->
                        nodeItems.containsKey(network.source(e))
                            && nodeItems.containsKey(network.target(e)))
                .toArray());
    Map<Integer, String> nodeLabels =
        takeLabels(byRow(preview.getItems(Item.NODE_LABEL), rows), NodeLabelItem.LABEL);
    Map<Integer, String> edgeLabels =
        takeLabels(byRow(preview.getItems(Item.EDGE_LABEL), rows), EdgeLabelItem.LABEL);
    UnaryOperator<BookReader> labelling =
        reader ->
            spec.isForPrint()
                ? reader
                : reader.labelled(
                    node ->
                        PreviewSettings.shortened(
                            nodeLabels.getOrDefault(
                                node,
                                PreviewSettings.namesNodes(spec) ? network.nodes.name(node) : ""),
                            properties,
                            PreviewProperty.NODE_LABEL_SHORTEN,
                            PreviewProperty.NODE_LABEL_MAX_CHAR),
                    edge ->
                        PreviewSettings.shortened(
                            edgeLabels.getOrDefault(
                                edge,
                                spec.has(FigureOption.BOXES)
                                    ? Objects.toString(network.edges.label(edge), "")
                                    : ""),
                            properties,
                            PreviewProperty.EDGE_LABEL_SHORTEN,
                            PreviewProperty.EDGE_LABEL_MAX_CHAR));
    Spine spine = BookSource.spine(stored);
    BiFunction<int[], int[], Picture> draw =
        (someNodes, someEdges) ->
            picture(
                stored,
                spec,
                properties,
                own ->
                    labelling.apply(new BookReader(stored, spine, own)).read(someNodes, someEdges));
    Picture picture = draw.apply(nodes, edges);
    Rectangle2D canvas = picture.sheet.getBounds2D();
    int[] visibleNodes = network.nodes.visible();
    int[] visibleEdges = network.edges.visible();
    if (preview.isGlobalCanvasSize()
        && (visibleNodes.length < network.nodes.size || visibleEdges.length < network.edges.size)) {
      // Gephi sizes the canvas on the whole graph and then draws the filtered one, which differs.
      canvas.add(draw.apply(visibleNodes, visibleEdges).sheet);
    }
    placeNodes(picture, nodeItems, PreviewSettings.nodeScale(properties));
    preview.getItems(Item.NODE)[0].setData(PICTURE, picture);
    preview.getItems(Item.NODE)[0].setData(CANVAS, canvas);
  }

  /** Where the printed size is too small, the picture has none, and says why. */
  private static Picture picture(
      Drawing stored,
      FigureSpec spec,
      PreviewProperties properties,
      Function<FigureSpec, Book> read) {
    Book book = read.apply(spec);
    Placement found = Places.found(stored).orElseThrow();
    Medium medium = PreviewSettings.medium(properties, stored.network, spec);
    try {
      if (spec.has(FigureOption.VERTICAL) || spec.has(FigureOption.REGION)) {
        return Picture.of(
            book,
            found.arrangement == Arrangement.CIRCLE ? Arrangement.ARCS : found.arrangement,
            medium);
      }
      // A graph file has no figure, and there the places themselves say whether it is to scale.
      return Picture.of(
          book,
          FigureSpec.isIn(stored.network) || spec.has(FigureOption.TO_SCALE)
              ? found.withRuler(book.ruler)
              : found,
          medium);
    } catch (InputException tooSmall) {
      return picture(
          stored,
          spec.with(
              Map.of(
                  FigureOption.WIDTH,
                  "",
                  FigureOption.HEIGHT,
                  "",
                  FigureOption.FONT_SIZE,
                  "",
                  FigureOption.CAPTION,
                  Words.withoutOptions(String.valueOf(tooSmall.getMessage())))),
          properties,
          read);
    }
  }

  /** The nodes that the picture draws itself, or leaves out, shrink to nothing. */
  private static void placeNodes(Picture picture, Map<Integer, Item> items, double nodeScale) {
    for (Item item : items.values()) {
      item.setData(NodeItem.X, (float) picture.sheet.getCenterX());
      item.setData(NodeItem.Y, (float) picture.sheet.getCenterY());
      item.setData(NodeItem.SIZE, 0f);
    }
    Book book = picture.book;
    IntStream.range(0, book.nodes.size())
        .forEach(
            v ->
                picture
                    .plot
                    .radiusForGephi(v)
                    .ifPresent(
                        radius -> {
                          Item item = Objects.requireNonNull(items.get(book.nodes.get(v).row));
                          item.setData(NodeItem.X, (float) picture.plot.at(v).getX());
                          item.setData(NodeItem.Y, (float) picture.plot.at(v).getY());
                          if (book.aesthetics.colorsNodes) {
                            item.setData(NodeItem.COLOR, book.aesthetics.nodeSwatch[v].color);
                          }
                          // Gephi applies the scale factor itself.
                          item.setData(NodeItem.SIZE, (float) (2 * radius / nodeScale));
                        }));
  }

  private static NavigableMap<Integer, Item> byRow(Item[] items, ToIntFunction<Object> rows) {
    NavigableMap<Integer, Item> found = new TreeMap<>();
    Arrays.stream(items).forEach(item -> found.put(rows.applyAsInt(item.getSource()), item));
    return found.tailMap(0, true);
  }

  private static Map<Integer, String> takeLabels(Map<Integer, Item> items, String key) {
    Map<Integer, String> labels = new HashMap<>();
    items.forEach(
        (row, item) -> {
          labels.put(row, item.getData(key));
          item.setData(key, "");
        });
    return labels;
  }

  @Override
  public boolean needsItemBuilder(ItemBuilder builder, PreviewProperties properties) {
    return properties.getBooleanValue(PreviewSettings.ENABLED)
        && (builder instanceof NodeBuilder || builder instanceof BookEdges);
  }

  @Override
  public boolean isRendererForitem(Item item, PreviewProperties properties) {
    return item.getData(PICTURE) != null && !properties.getBooleanValue(PreviewProperty.MOVING);
  }

  @Override
  public void render(Item item, RenderTarget target, PreviewProperties properties) {
    PreviewTargets.draw(item.getData(PICTURE), target, properties);
  }

  @Override
  public void postProcess(PreviewModel preview, RenderTarget target, PreviewProperties properties) {
    Arrays.stream(preview.getItems(Item.NODE))
        .limit(1)
        .flatMap(item -> Stream.ofNullable(item.<Picture>getData(PICTURE)))
        .filter(picture -> picture.theme.isPrint)
        .forEach(picture -> PreviewTargets.replaceSheet(picture, target, properties));
  }

  @Override
  public CanvasSize getCanvasSize(Item item, PreviewProperties properties) {
    Rectangle2D box = item.getData(CANVAS);
    return new CanvasSize(
        (float) box.getX(), (float) box.getY(), (float) box.getWidth(), (float) box.getHeight());
  }

  @Override
  public PreviewProperty[] getProperties() {
    return PreviewSettings.properties(this).toArray(PreviewProperty[]::new);
  }

  @Override
  public String getDisplayName() {
    return "Books";
  }
}
