package org.bookembed.plugin.internal.preview;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.bookembed.plugin.internal.graph.BookColumns;
import org.bookembed.plugin.internal.graph.Placement;
import org.bookembed.plugin.internal.picture.Illustrator;
import org.bookembed.plugin.internal.picture.PdfPen;
import org.bookembed.plugin.internal.picture.Scene;
import org.bookembed.plugin.internal.picture.ScreenPen;
import org.bookembed.plugin.internal.picture.Style;
import org.bookembed.plugin.internal.picture.SvgPen;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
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
import org.gephi.preview.plugin.items.EdgeItem;
import org.gephi.preview.plugin.items.EdgeLabelItem;
import org.gephi.preview.plugin.items.NodeItem;
import org.gephi.preview.plugin.items.NodeLabelItem;
import org.gephi.preview.plugin.renderers.EdgeRenderer;
import org.gephi.preview.spi.ItemBuilder;
import org.gephi.preview.spi.Renderer;
import org.openide.util.lookup.ServiceProvider;
import org.w3c.dom.Element;

/**
 * Preview's edge renderer, extended to draw books. Projects store this class's name: do not move
 * it.
 *
 * <p>Any graph that does not lie as one of our layouts left it goes to Gephi's own code, untouched.
 * For ours, one item carries the whole {@link Scene}, and the items that Gephi's arrow and label
 * renderers would draw in the wrong places are blanked, so those renderers need no replacement.
 */
@ServiceProvider(service = Renderer.class, position = 150)
public final class BookRenderer extends EdgeRenderer {
  private static final String SCENE = "bookembed.scene";
  private static final String TAKEN = "bookembed.taken";

  @Override
  public void preProcess(PreviewModel preview) {
    super.preProcess(preview);
    Item[] nodeItems = preview.getItems(Item.NODE);
    if (nodeItems.length == 0
        || !preview.getProperties().getBooleanValue(PreviewSettings.ENABLED)) {
      return;
    }
    GraphModel model = ((Node) nodeItems[0].getSource()).getTable().getGraph().getModel();
    Node[] nodes =
        Arrays.stream(nodeItems).map(item -> (Node) item.getSource()).toArray(Node[]::new);
    if (Arrays.stream(nodes)
        .mapToInt(BookColumns.POSITION.reader(model, 0))
        .allMatch(position -> position > 0)) {
      Placement.recognise(model).ifPresent(placement -> takeOver(preview, model, placement, nodes));
    }
  }

  private static void takeOver(
      PreviewModel preview, GraphModel model, Placement placement, Node[] nodes) {
    Item[] edgeItems = preview.getItems(Item.EDGE);
    Style style = PreviewSettings.style(preview.getProperties());
    Map<Object, String> nodeLabels =
        takeLabels(preview.getItems(Item.NODE_LABEL), NodeLabelItem.LABEL);
    Map<Object, String> edgeLabels =
        takeLabels(preview.getItems(Item.EDGE_LABEL), EdgeLabelItem.LABEL);
    style.nodeLabel =
        node ->
            PreviewSettings.shortened(
                nodeLabels.getOrDefault(node, ""),
                preview.getProperties(),
                PreviewProperty.NODE_LABEL_SHORTEN,
                PreviewProperty.NODE_LABEL_MAX_CHAR);
    style.edgeLabel =
        edge ->
            PreviewSettings.shortened(
                edgeLabels.getOrDefault(edge, ""),
                preview.getProperties(),
                PreviewProperty.EDGE_LABEL_SHORTEN,
                PreviewProperty.EDGE_LABEL_MAX_CHAR);
    style.edgeColor = edge -> getColor(preview.getItem(Item.EDGE, edge), preview.getProperties());
    Illustrator picture =
        new Illustrator(
            model,
            placement,
            nodes,
            Arrays.stream(edgeItems).map(item -> (Edge) item.getSource()).toArray(Edge[]::new),
            style);
    for (Item item : edgeItems) {
      item.setData(TAKEN, true);
      item.setData(EdgeItem.DIRECTED, false);
    }
    Rectangle2D bounds = picture.scene.bounds();
    for (Item item : preview.getItems(Item.NODE)) {
      Node node = (Node) item.getSource();
      Point2D at =
          picture.drewNodes
              ? new Point2D.Double(bounds.getCenterX(), bounds.getCenterY())
              : picture.figure.at(node);
      item.setData(NodeItem.X, (float) at.getX());
      item.setData(NodeItem.Y, (float) at.getY());
      item.setData(
          NodeItem.SIZE, picture.drewNodes ? 0f : (float) (2 * picture.figure.radius(node)));
    }
    preview.getItems(Item.NODE)[0].setData(SCENE, picture.scene);
  }

  private static Map<Object, String> takeLabels(Item[] items, String key) {
    Map<Object, String> labels = new HashMap<>();
    for (Item item : items) {
      labels.put(item.getSource(), item.getData(key));
      item.setData(key, "");
    }
    return labels;
  }

  @Override
  public boolean needsItemBuilder(ItemBuilder builder, PreviewProperties properties) {
    return builder instanceof NodeBuilder || super.needsItemBuilder(builder, properties);
  }

  @Override
  public boolean isRendererForitem(Item item, PreviewProperties properties) {
    if (item.getData(SCENE) != null) {
      return !properties.getBooleanValue(PreviewProperty.MOVING);
    }
    return item.getData(TAKEN) == null && super.isRendererForitem(item, properties);
  }

  @Override
  public void render(Item item, RenderTarget target, PreviewProperties properties) {
    Scene scene = item.getData(SCENE);
    if (scene == null) {
      super.render(item, target, properties);
    } else if (target instanceof G2DTarget) {
      scene.draw(new ScreenPen(((G2DTarget) target).getGraphics()));
    } else if (target instanceof PDFTarget) {
      scene.draw(
          new PdfPen(((PDFTarget) target).getContentStream(), ((PDFTarget) target)::getPDFont));
    } else if (target instanceof SVGTarget) {
      SVGTarget svg = (SVGTarget) target;
      scene.draw(
          new SvgPen(
              (name, attributes, text) -> {
                Element element = svg.createElement(name);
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
  public CanvasSize getCanvasSize(Item item, PreviewProperties properties) {
    Scene scene = item.getData(SCENE);
    if (scene == null) {
      return super.getCanvasSize(item, properties);
    }
    Rectangle2D box = scene.sheet();
    return new CanvasSize(
        (float) box.getX(), (float) box.getY(), (float) box.getWidth(), (float) box.getHeight());
  }

  @Override
  public PreviewProperty[] getProperties() {
    return Stream.concat(Arrays.stream(super.getProperties()), PreviewSettings.properties(this))
        .toArray(PreviewProperty[]::new);
  }

  @Override
  public String getDisplayName() {
    return super.getDisplayName() + " and books";
  }
}
