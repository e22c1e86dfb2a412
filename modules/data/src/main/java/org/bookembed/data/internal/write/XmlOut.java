package org.bookembed.data.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.bookembed.data.internal.Words;
import org.jspecify.annotations.Nullable;

/** Indented XML on StAX, with failures as {@link IOException}s. */
public final class XmlOut {
  private static final char[] NEW_LINE = ("\n" + " ".repeat(20)).toCharArray();

  private final XMLStreamWriter writer;
  private int depth;
  private boolean hasChildren;
  private boolean replaced;

  private XmlOut(XMLStreamWriter writer) {
    this.writer = writer;
  }

  public static void write(OutputStream out, Consumer<String> warn, Consumer<XmlOut> content)
      throws IOException {
    try {
      XmlOut xml = new XmlOut(XMLOutputFactory.newInstance().createXMLStreamWriter(out, "UTF-8"));
      xml.writer.writeStartDocument("UTF-8", "1.0");
      content.accept(xml);
      xml.writer.writeCharacters("\n");
      xml.writer.close();
      if (xml.replaced) {
        warn.accept("Control characters that XML cannot hold were written as U+FFFD.");
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  XmlOut open(String name) {
    return call(
        () -> {
          indent(depth++);
          writer.writeStartElement(name);
          hasChildren = false;
        });
  }

  /** Adds an attribute, unless the value is null. */
  XmlOut set(String name, @Nullable Object value) {
    return value == null ? this : call(() -> writer.writeAttribute(name, legal(value.toString())));
  }

  public XmlOut text(String text) {
    return text.isEmpty() ? this : call(() -> writer.writeCharacters(legal(text)));
  }

  XmlOut close() {
    return call(
        () -> {
          depth--;
          if (hasChildren) {
            indent(depth);
          }
          writer.writeEndElement();
          hasChildren = true;
        });
  }

  private void indent(int spaces) throws XMLStreamException {
    writer.writeCharacters(NEW_LINE, 0, Math.min(NEW_LINE.length, 1 + spaces));
  }

  private String legal(String text) {
    String legal = Words.xmlText(text);
    replaced |= !legal.equals(text);
    return legal;
  }

  private XmlOut call(Step step) {
    try {
      step.run();
      return this;
    } catch (XMLStreamException e) {
      throw new UncheckedIOException(new IOException(e));
    }
  }

  private interface Step {
    void run() throws XMLStreamException;
  }
}
