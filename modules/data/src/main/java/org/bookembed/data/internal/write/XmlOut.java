package org.bookembed.data.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * Indented XML in UTF-8. It fills a buffer of bytes itself, as StAX takes three times as long for a
 * large graph.
 */
public final class XmlOut {
  private static final int BLOCK = 200;
  private static final int BLOCKS_AT_ONCE = 128;

  /** Null for a block of rows, whose buffer grows instead. */
  private final @Nullable OutputStream out;

  private byte[] buffer = new byte[1 << 16];
  private final Deque<String> open = new ArrayDeque<>();
  private int size;
  private boolean inTag;
  private boolean hasChildren;
  private final AtomicBoolean replaced;

  private XmlOut(@Nullable OutputStream out, AtomicBoolean replaced) {
    this.replaced = replaced;
    this.out = out;
  }

  public static void write(OutputStream out, Consumer<String> warn, Consumer<XmlOut> content) {
    XmlOut xml = new XmlOut(out, new AtomicBoolean());
    xml.plain("<?xml version='1.0' encoding='UTF-8'?>");
    content.accept(xml);
    xml.plain("\n");
    xml.flush();
    if (xml.replaced.get()) {
      warn.accept("Control characters that XML cannot hold were written as U+FFFD.");
    }
  }

  /**
   * Writes the elements of many rows. Blocks of rows are formatted on all cores, so the content
   * must only read what it shares.
   */
  void rows(int count, ObjIntConsumer<XmlOut> content) {
    int direct = Math.min(count, BLOCK * BLOCKS_AT_ONCE);
    IntStream.range(0, direct).forEach(row -> content.accept(this, row));
    for (int from = direct; from < count; from += BLOCK * BLOCKS_AT_ONCE) {
      flush();
      int first = from;
      IntStream.range(0, BLOCKS_AT_ONCE)
          .map(i -> first + i * BLOCK)
          .filter(start -> start < count)
          .parallel()
          .mapToObj(start -> block(start, Math.min(count, start + BLOCK), content))
          .forEachOrdered(part -> write(part.buffer, part.size));
    }
  }

  private XmlOut block(int from, int to, ObjIntConsumer<XmlOut> content) {
    XmlOut part = new XmlOut(null, replaced);
    part.open.addAll(open);
    IntStream.range(from, to).forEach(row -> content.accept(part, row));
    return part;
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
        if (!text.endsWith(legal)) {
          replaced.set(true);
        }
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
  @SuppressWarnings("deprecation") // Right for ASCII, and the only way to copy without an array.
  private void plain(String text) {
    if (size + text.length() > buffer.length) {
      flush();
    }
    text.getBytes(0, text.length(), buffer, size);
    size += text.length();
  }

  private void put(int value) {
    if (size == buffer.length) {
      flush();
    }
    buffer[size++] = (byte) value;
  }

  private void flush() {
    if (out == null) {
      buffer = Arrays.copyOf(buffer, 2 * buffer.length);
    } else {
      write(buffer, size);
      size = 0;
    }
  }

  private void write(byte[] bytes, int length) {
    try {
      Objects.requireNonNull(out).write(bytes, 0, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
