package org.bookembed.plugin.internal.preview;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.bookembed.plugin.internal.graph.StoredBook;
import org.bookembed.plugin.internal.picture.Book;
import org.bookembed.plugin.internal.picture.PdfPen;
import org.bookembed.plugin.internal.picture.Picture;
import org.bookembed.plugin.internal.picture.Placement;
import org.bookembed.plugin.internal.picture.Scene;
import org.bookembed.plugin.internal.picture.ScreenPen;
import org.bookembed.plugin.internal.picture.Spine;
import org.bookembed.plugin.internal.picture.SvgPen;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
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
      GraphModel model = ((Node) nodeItems[0].getSource()).getTable().getGraph().getModel();
      BookEdges.drawnAsBook(model).ifPresent(stored -> takeOver(preview, model, stored));
    }
  }

  private static void takeOver(PreviewModel preview, GraphModel model, StoredBook stored) {
    PreviewProperties properties = preview.getProperties();
    Item[] nodeItems = preview.getItems(Item.NODE);
    Node[] nodes =
        stored.placed(
            Arrays.stream(nodeItems).map(item -> (Node) item.getSource()).toArray(Node[]::new));
    Edge[] edges =
        stored.placed(
            Arrays.stream(preview.getItems(Item.EDGE))
                .map(item -> (Edge) item.getSource())
                .toArray(Edge[]::new));
    Map<Object, String> nodeLabels =
        takeLabels(preview.getItems(Item.NODE_LABEL), NodeLabelItem.LABEL);
    Map<Object, String> edgeLabels =
        takeLabels(preview.getItems(Item.EDGE_LABEL), EdgeLabelItem.LABEL);
    Spine spine = stored.spine();
    Placement placement = stored.placement().orElseThrow();
    BiFunction<Node[], Edge[], Picture> draw =
        (someNodes, someEdges) -> {
          Book book =
              stored.book(
                  someNodes,
                  someEdges,
                  spine,
                  node ->
                      PreviewSettings.shortened(
                          nodeLabels.getOrDefault(node, ""),
                          properties,
                          PreviewProperty.NODE_LABEL_SHORTEN,
                          PreviewProperty.NODE_LABEL_MAX_CHAR),
                  edge ->
                      PreviewSettings.shortened(
                          edgeLabels.getOrDefault(edge, ""),
                          properties,
                          PreviewProperty.EDGE_LABEL_SHORTEN,
                          PreviewProperty.EDGE_LABEL_MAX_CHAR));
          return Picture.forSheet(
              book, placement, PreviewSettings.style(properties, e -> someEdges[e]));
        };
    Picture picture = draw.apply(nodes, edges);
    Graph visible = model.getGraphVisible();
    if (preview.isGlobalCanvasSize() && !visible.getView().isMainView()) {
      // Gephi sizes the canvas on the whole graph and then draws the filtered one, which differs.
      picture.scene.reserve(
          draw.apply(visible.getNodes().toArray(), visible.getEdges().toArray()).scene.bounds());
    }
    Rectangle2D bounds = picture.scene.bounds();
    double nodeScale = PreviewSettings.nodeScale(properties);
    for (int v = 0; v < nodes.length; v++) {
      Item item = preview.getItem(Item.NODE, nodes[v]);
      Point2D at =
          picture.drewNodes
              ? new Point2D.Double(bounds.getCenterX(), bounds.getCenterY())
              : picture.figure.at(v);
      item.setData(NodeItem.X, (float) at.getX());
      item.setData(NodeItem.Y, (float) at.getY());
      // Gephi applies the scale factor itself.
      item.setData(
          NodeItem.SIZE,
          picture.drewNodes ? 0f : (float) (2 * picture.figure.radius(v) / nodeScale));
    }
    nodeItems[0].setData(SCENE, picture.scene);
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
