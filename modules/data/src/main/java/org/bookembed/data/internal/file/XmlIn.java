package org.bookembed.data.internal.file;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.formats.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Walks down an XML document. It reads no DTD and so no outside entity; faults name their place.
 */
public final class XmlIn {
  private static final int DEEPEST = 200;

  private final XMLStreamReader reader;
  private final List<String> asked = new ArrayList<>();

  /**
   * Returns a factory that reads no DTD. Woodstox, which the command line has and Gephi hides from
   * plugins, is also told to take long values and to find faults at once.
   */
  public static XMLInputFactory secured(XMLInputFactory factory) {
    Map.<String, Object>of(
            XMLInputFactory.SUPPORT_DTD,
            false,
            XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES,
            false,
            "com.ctc.wstx.maxAttributeSize",
            Integer.MAX_VALUE,
            "com.ctc.wstx.maxElementDepth",
            DEEPEST,
            "com.ctc.wstx.lazyParsing",
            false)
        .forEach(
            (name, value) -> {
              if (factory.isPropertySupported(name)) {
                factory.setProperty(name, value);
              }
            });
    return factory;
  }

  private XmlIn(XMLStreamReader reader) {
    this.reader = reader;
  }

  /** Hands the root element to a reader, which must read it to its end, and checks the rest. */
  public static void read(Reader text, Consumer<XmlIn> root) {
    XmlIn xml;
    try {
      xml = new XmlIn(secured(XMLInputFactory.newFactory()).createXMLStreamReader(text));
    } catch (XMLStreamException e) {
      throw fault(e);
    }
    while (xml.child()) {
      root.accept(xml);
    }
  }

  private static InputException fault(XMLStreamException fault) {
    Location place = fault.getLocation();
    String cause = String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
    return new InputException(
        (place == null
                ? ""
                : "line " + place.getLineNumber() + ", column " + place.getColumnNumber() + ": ")
            + (cause.contains("EOF") ? "the file is cut short (" + cause + ")" : cause),
        fault);
  }

  private int next() {
    try {
      return reader.next();
    } catch (XMLStreamException e) {
      throw fault(e);
    }
  }

  /** Goes to the next child and returns true, or to the end of the present element. */
  public boolean child() {
    int event = next();
    while (event != XMLStreamConstants.START_ELEMENT
        && event != XMLStreamConstants.END_ELEMENT
        && event != XMLStreamConstants.END_DOCUMENT) {
      event = next();
    }
    asked.clear();
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** Reads the present element to its end and returns its own text; its children go to a reader. */
  public String text(Runnable children) {
    StringBuilder text = new StringBuilder();
    for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        asked.clear();
        children.run();
      } else if (reader.hasText() && event != XMLStreamConstants.COMMENT) {
        text.append(reader.getText());
      }
    }
    return text.toString();
  }

  public void skip() {
    text(this::skip);
  }

  public String name() {
    return reader.getLocalName();
  }

  public int line() {
    return reader.getLocation().getLineNumber();
  }

  public @Nullable String attribute(String name) {
    String value = reader.getAttributeValue(null, name);
    if (value != null) {
      asked.add(name);
    }
    return value;
  }

  public String attribute(String name, String absent) {
    return Objects.requireNonNullElse(attribute(name), absent);
  }

  public String required(String name) {
    String value = attribute(name);
    if (value == null) {
      throw Lines.fault(line(), "<" + name() + "> has no " + name);
    }
    return value;
  }

  /** Reports the attributes of the present element that nobody has asked for. */
  public void otherAttributes(BiConsumer<String, String> report) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (!asked.contains(reader.getAttributeLocalName(i))) {
        report.accept(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
      }
    }
  }
}
