package org.bookembed.cli.internal.gephi;

import java.io.Reader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bookembed.plugin.internal.InputException;
import org.jspecify.annotations.Nullable;

/** One strict pass over an XML file, before Gephi's forgiving importers see it. */
public final class XmlSurvey {
  public String root = "";
  public int edges;

  /** The weight as written, by the edge's place in the file. Gephi rounds it to a float. */
  public final Map<Integer, String> weights = new HashMap<>();

  private final Set<String> weightKeys = new HashSet<>();
  private final Set<String> openEnded = new HashSet<>();
  private @Nullable String edgeType;
  private boolean dynamic;
  private boolean dynamicValues;

  /** Whether it is GEXF with something that {@link GexfRepair} would save from being dropped. */
  public boolean needsRepair;

  /** Throws {@link InputException} with the place if the document is cut short or malformed. */
  public XmlSurvey(Reader text) {
    try {
      for (XMLStreamReader reader = XMLInputFactory.newInstance().createXMLStreamReader(text);
          reader.hasNext(); ) {
        int event = reader.next();
        if (event == XMLStreamConstants.CHARACTERS) {
          reader.getTextLength();
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
          String name = reader.getLocalName();
          root = root.isEmpty() ? name : root;
          edges += name.equals("edge") ? 1 : 0;
          noteWeight(name, reader);
          noteRepairs(name, reader);
        }
      }
    } catch (XMLStreamException | RuntimeException e) {
      Throwable fault =
          e instanceof XMLStreamException ? e : Objects.requireNonNullElse(e.getCause(), e);
      Location place =
          fault instanceof XMLStreamException ? ((XMLStreamException) fault).getLocation() : null;
      String cause = String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
      throw new InputException(
          (place == null
                  ? ""
                  : "line " + place.getLineNumber() + ", column " + place.getColumnNumber() + ": ")
              + (cause.contains("EOF") ? "the file is cut short (" + cause + ")" : cause),
          e);
    }
  }

  private void noteRepairs(String name, XMLStreamReader reader) {
    switch (name) {
      case "graph":
        edgeType = reader.getAttributeValue(null, "defaultedgetype");
        break;
      case "attributes":
        dynamic = "dynamic".equals(reader.getAttributeValue(null, "mode"));
        dynamicValues |= dynamic;
        break;
      case "default":
        needsRepair |= dynamic;
        break;
      case "node":
        needsRepair |= reader.getAttributeValue(null, "pid") != null;
        break;
      case "edge":
        String type = reader.getAttributeValue(null, "type");
        needsRepair |= edgeType != null && type != null && !type.equals(edgeType);
        break;
      case "attvalues":
        openEnded.clear();
        break;
      case "attvalue":
        needsRepair |=
            dynamicValues
                && reader.getAttributeValue(null, "end") == null
                && reader.getAttributeValue(null, "timestamp") == null
                && !openEnded.add(String.valueOf(reader.getAttributeValue(null, "for")));
        break;
      default:
        break;
    }
  }

  private void noteWeight(String name, XMLStreamReader reader) throws XMLStreamException {
    if (name.equals("key")
        && "weight".equalsIgnoreCase(reader.getAttributeValue(null, "attr.name"))) {
      weightKeys.add(reader.getAttributeValue(null, "id"));
    } else if (name.equals("edge") && reader.getAttributeValue(null, "weight") != null) {
      weights.put(edges - 1, reader.getAttributeValue(null, "weight"));
    } else if (name.equals("data") && weightKeys.contains(reader.getAttributeValue(null, "key"))) {
      weights.put(edges - 1, reader.getElementText());
    }
  }
}
