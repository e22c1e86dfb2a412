package org.bookembed.plugin.internal.preview;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.StoredBook;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.picture.internal.draw.Book;
import org.bookembed.picture.internal.draw.PdfPen;
import org.bookembed.picture.internal.draw.Picture;
import org.bookembed.picture.internal.draw.Placement;
import org.bookembed.picture.internal.draw.Scene;
import org.bookembed.picture.internal.draw.ScreenPen;
import org.bookembed.picture.internal.draw.Spine;
import org.bookembed.picture.internal.draw.SvgPen;
import org.bookembed.picture.internal.source.Books;
import org.bookembed.picture.internal.source.Look;
import org.bookembed.picture.internal.source.Places;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.G2DTarget;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PDFTarget;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.api.SVGTarget;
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
 * BookEdges} takes the edges from Gephi's renderers, one item carries the whole {@link Scene}, and
 * the labels that Gephi would draw in the wrong places are blanked.
 */
@ServiceProvider(service = Renderer.class, position = 150)
public final class BookRenderer implements Renderer {
  private static final String SCENE = "bookembed.scene";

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
                      .ifPresent(stored -> takeOver(preview, snapshot.rows(), stored)));
    }
  }

  private static void takeOver(
      PreviewModel preview, ToIntFunction<Object> rows, StoredBook stored) {
    PreviewProperties properties = preview.getProperties();
    Network network = stored.network;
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
    Spine spine = Books.spine(stored);
    Placement found = Places.found(stored).orElseThrow();
    BiFunction<int[], int[], Picture> draw =
        (someNodes, someEdges) -> {
          Book book =
              Books.of(
                  stored,
                  someNodes,
                  someEdges,
                  spine,
                  node ->
                      PreviewSettings.shortened(
                          nodeLabels.getOrDefault(node, ""),
                          properties,
                          PreviewProperty.NODE_LABEL_SHORTEN,
                          PreviewProperty.NODE_LABEL_MAX_CHAR),
                  Optional.of(
                      edge ->
                          PreviewSettings.shortened(
                              edgeLabels.getOrDefault(edge, ""),
                              properties,
                              PreviewProperty.EDGE_LABEL_SHORTEN,
                              PreviewProperty.EDGE_LABEL_MAX_CHAR)));
          // A graph file has no look, and there the places themselves say whether it is to scale.
          Placement placement = Look.isIn(network) ? found.withRuler(book.dress.ruler) : found;
          return Picture.forSheet(
              book, placement, PreviewSettings.style(properties, network, someEdges));
        };
    Picture picture = draw.apply(nodes, edges);
    int[] visibleNodes = network.nodes.visible();
    int[] visibleEdges = network.edges.visible();
    if (preview.isGlobalCanvasSize()
        && (visibleNodes.length < network.nodes.size || visibleEdges.length < network.edges.size)) {
      // Gephi sizes the canvas on the whole graph and then draws the filtered one, which differs.
      picture.scene.reserve(draw.apply(visibleNodes, visibleEdges).scene.bounds());
    }
    Rectangle2D bounds = picture.scene.bounds();
    double nodeScale = PreviewSettings.nodeScale(properties);
    for (int v = 0; v < nodes.length; v++) {
      Item item = Objects.requireNonNull(nodeItems.get(nodes[v]));
      Point2D at =
          picture.drewNodes
              ? new Point2D.Double(bounds.getCenterX(), bounds.getCenterY())
              : picture.figure.at(v);
      item.setData(NodeItem.X, (float) at.getX());
      item.setData(NodeItem.Y, (float) at.getY());
      if (picture.book.dress.colorsNodes) {
        item.setData(NodeItem.COLOR, new Color(picture.book.nodes.get(v).rgba));
      }
      // Gephi applies the scale factor itself.
      item.setData(
          NodeItem.SIZE,
          picture.drewNodes ? 0f : (float) (2 * picture.figure.radius(v) / nodeScale));
    }
    preview.getItems(Item.NODE)[0].setData(SCENE, picture.scene);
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
    return item.getData(SCENE) != null && !properties.getBooleanValue(PreviewProperty.MOVING);
  }

  @Override
  public void render(Item item, RenderTarget target, PreviewProperties properties) {
    Scene scene = item.getData(SCENE);
    if (target instanceof G2DTarget) {
      scene.draw(new ScreenPen(((G2DTarget) target).getGraphics()));
    } else if (target instanceof PDFTarget) {
      scene.draw(
          new PdfPen(((PDFTarget) target).getContentStream(), ((PDFTarget) target)::getPDFont));
    } else if (target instanceof SVGTarget) {
      SVGTarget svg = (SVGTarget) target;
      scene.draw(
          new SvgPen(
              (name, attributes, text) -> {
                org.w3c.dom.Element element = svg.createElement(name);
                attributes.forEach(element::setAttribute);
                if (!text.isEmpty()) {
                  element.appendChild(svg.createTextNode(text));
                }
                svg.getTopElement(
                        name.equals("text") ? SVGTarget.TOP_NODE_LABELS : SVGTarget.TOP_EDGES)
                    .appendChild(element);
              },
              svg.getScaleRatio()));
    }
  }

  @Override
  public void postProcess(
      PreviewModel preview, RenderTarget target, PreviewProperties properties) {}

  @Override
  public CanvasSize getCanvasSize(Item item, PreviewProperties properties) {
    Rectangle2D box = item.<Scene>getData(SCENE).sheet();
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
