package org.bookembed.cli.internal.read;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamResult;
import org.bookembed.plugin.internal.Indices;
import org.bookembed.plugin.internal.order.Ranking;
import org.bookembed.plugin.internal.order.Reading;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Rewrites what Gephi would drop from a GEXF file: a value with a start but no end lasts until the
 * next value starts, the default of a dynamic column goes to the elements that have no value, edges
 * may differ from the default type, and a node's parent becomes the column "pid".
 */
final class GexfRepair {
  private GexfRepair() {}

  static Reader repaired(Reader text) throws IOException {
    try {
      Transformer copier = TransformerFactory.newDefaultInstance().newTransformer();
      DOMResult tree = new DOMResult();
      XMLStreamReader reader = XMLInputFactory.newInstance().createXMLStreamReader(text);
      while (!reader.isStartElement()) {
        reader.next();
      }
      copier.transform(new StAXSource(reader), tree);
      Document document = (Document) tree.getNode();
      Element root = document.getDocumentElement();
      closeIntervals(root);
      all(root, "attributes").stream()
          .filter(group -> group.getAttribute("mode").equals("dynamic"))
          .forEach(group -> spreadDefaults(root, group));
      keepParents(root);
      all(root, "graph").forEach(GexfRepair::typeEveryEdge);
      StringWriter result = new StringWriter();
      copier.transform(new DOMSource(document), new StreamResult(result));
      return new StringReader(result.toString());
    } catch (XMLStreamException | TransformerException e) {
      throw new IOException(e);
    }
  }

  /** Returns what names a value's element and column; a file may list one element several times. */
  private static List<Object> cell(Element owner, String column) {
    return List.of(
        owner.getLocalName(), owner.hasAttribute("id") ? owner.getAttribute("id") : owner, column);
  }

  private static Map<List<Object>, List<Element>> cells(Element root) {
    return all(root, "attvalue").stream()
        .collect(
            Collectors.groupingBy(
                value ->
                    cell(
                        (Element) value.getParentNode().getParentNode(),
                        value.getAttribute("for"))));
  }

  private static void spreadDefaults(Element root, Element group) {
    Set<List<Object>> filled = cells(root).keySet();
    for (Element initial : all(group, "default")) {
      String column = ((Element) initial.getParentNode()).getAttribute("id");
      for (Element owner : all(root, group.getAttribute("class"))) {
        if (!filled.contains(cell(owner, column))) {
          addValue(owner, column, initial.getTextContent());
        }
      }
      initial.getParentNode().removeChild(initial);
    }
  }

  private static void addValue(Element owner, String column, String value) {
    prepend(
        prepend(owner, "attvalues", Map.of()), "attvalue", Map.of("for", column, "value", value));
  }

  private static void closeIntervals(Element root) {
    for (List<Element> column : cells(root).values()) {
      int[] rank =
          new Ranking(
                  column.stream()
                      .map(value -> value.getAttribute("start"))
                      .collect(Collectors.toList()),
                  Reading.AUTO)
              .rank;
      int[] order =
          Indices.sorted(rank.length, i -> column.get(i).hasAttribute("start") ? rank[i] : -1);
      for (int i = 1; i < order.length; i++) {
        Element earlier = column.get(order[i - 1]);
        String start = column.get(order[i]).getAttribute("start");
        if (!earlier.hasAttribute("end")
            && !start.isEmpty()
            && !start.equals(earlier.getAttribute("start"))) {
          earlier.setAttribute("end", start);
        }
      }
    }
  }

  private static void typeEveryEdge(Element graph) {
    String type = graph.getAttribute("defaultedgetype");
    if (type.matches("(un)?directed")) {
      all(graph, "edge").stream()
          .filter(edge -> !edge.hasAttribute("type"))
          .forEach(edge -> edge.setAttribute("type", type));
      graph.removeAttribute("defaultedgetype");
    }
  }

  private static void keepParents(Element root) {
    List<Element> children =
        all(root, "node").stream()
            .filter(node -> node.hasAttribute("pid"))
            .collect(Collectors.toList());
    if (children.isEmpty()) {
      return;
    }
    Element attributes =
        prepend(
            all(root, "graph").stream().findFirst().orElse(root),
            "attributes",
            Map.of("class", "node"));
    prepend(attributes, "attribute", Map.of("id", "pid", "title", "pid", "type", "string"));
    for (Element node : children) {
      addValue(node, "pid", node.getAttribute("pid"));
      node.removeAttribute("pid");
    }
  }

  private static Element prepend(Element parent, String name, Map<String, String> attributes) {
    Element child = parent.getOwnerDocument().createElementNS(parent.getNamespaceURI(), name);
    attributes.forEach(child::setAttribute);
    parent.insertBefore(child, parent.getFirstChild());
    return child;
  }

  private static List<Element> all(Element within, String name) {
    NodeList list = within.getElementsByTagNameNS("*", name);
    return IntStream.range(0, list.getLength())
        .mapToObj(i -> (Element) list.item(i))
        .collect(Collectors.toList());
  }
}
