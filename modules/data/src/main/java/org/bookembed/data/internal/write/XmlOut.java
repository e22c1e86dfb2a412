package org.bookembed.data.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.bookembed.data.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * Indented XML in UTF-8. It fills a buffer of bytes itself, as StAX takes three times as long for a
 * large graph.
 */
public final class XmlOut {
  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private final Deque<String> open = new ArrayDeque<>();
  private int size;
  private boolean inTag;
  private boolean hasChildren;
  private boolean replaced;

  private XmlOut(OutputStream out) {
    this.out = out;
  }

  public static void write(OutputStream out, Consumer<String> warn, Consumer<XmlOut> content) {
    XmlOut xml = new XmlOut(out);
    xml.plain("<?xml version='1.0' encoding='UTF-8'?>");
    content.accept(xml);
    xml.plain("\n");
    xml.flush();
    if (xml.replaced) {
      warn.accept("Control characters that XML cannot hold were written as U+FFFD.");
    }
  }

  XmlOut open(String name) {
    endTag();
    indent();
    put('<');
    plain(name);
    open.push(name);
    inTag = true;
    hasChildren = false;
    return this;
  }

  /** Adds an attribute, unless the value is null. */
  XmlOut set(String name, @Nullable Object value) {
    if (value != null) {
      put(' ');
      plain(name);
      plain("=\"");
      escaped(value.toString(), true);
      put('"');
    }
    return this;
  }

  public XmlOut text(String text) {
    if (!text.isEmpty()) {
      endTag();
      escaped(text, false);
    }
    return this;
  }

  XmlOut close() {
    String name = open.pop();
    if (hasChildren) {
      indent();
    }
    plain(inTag ? "/>" : "</");
    if (!inTag) {
      plain(name);
      put('>');
    }
    inTag = false;
    hasChildren = true;
    return this;
  }

  private void endTag() {
    if (inTag) {
      put('>');
      inTag = false;
    }
  }

  private void indent() {
    plain("\n");
    for (int i = open.size(); i > 0; i--) {
      put(' ');
    }
  }

  private void escaped(String text, boolean inAttribute) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '<' || c == '>' || c == '&' || c == '"') {
        String legal = Words.xmlText(text.substring(i));
        replaced |= !text.endsWith(legal);
        String markup = legal.replace("&", "&amp;").replace("<", "&lt;").replace("\r", "&#xd;");
        for (byte b :
            (inAttribute
                    ? markup.replace("\"", "&quot;").replace("\n", "&#xa;").replace("\t", "&#x9;")
                    : markup.replace(">", "&gt;"))
                .getBytes(StandardCharsets.UTF_8)) {
          put(b);
        }
        return;
      }
      put(c);
    }
  }

  /** Takes a short text in ASCII. */
  private void plain(String text) {
    if (size + text.length() > buffer.length) {
      flush();
    }
    for (int i = 0; i < text.length(); i++) {
      buffer[size + i] = (byte) text.charAt(i);
    }
    size += text.length();
  }

  private void put(int value) {
    if (size == buffer.length) {
      flush();
    }
    buffer[size++] = (byte) value;
  }

  private void flush() {
    try {
      out.write(buffer, 0, size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    size = 0;
  }
}
