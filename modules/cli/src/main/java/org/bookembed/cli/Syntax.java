package org.bookembed.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.bookembed.solver.OrderedGraph;

/** Checks, before Gephi's forgiving importers see a file, that it is whole. */
final class Syntax {
  private static final Pattern VERTICES = Pattern.compile("(?i)\\s*\\*vertices\\s+(\\d+).*");

  private Syntax() {}

  /** Returns the text to import. */
  static Reader checked(Source source, String format) throws IOException {
    try (BufferedReader text = source.text()) {
      if (format.equals("gexf") || format.equals("graphml")) {
        String root = xml(text);
        if (!root.equalsIgnoreCase(format)) {
          throw new IOException("its root element is <" + root + ">, not <" + format + ">");
        }
      } else if (format.equals("gml")) {
        brackets(text);
      } else if (format.equals("net")) {
        pajek(text);
      }
    }
    return source.text();
  }

  /** Reads a document to its end and returns the name of its root. */
  static String xml(Reader text) {
    String root = "";
    try {
      for (XMLStreamReader reader = XMLInputFactory.newInstance().createXMLStreamReader(text);
          reader.hasNext(); ) {
        int event = reader.next();
        root =
            root.isEmpty() && event == XMLStreamConstants.START_ELEMENT
                ? reader.getLocalName()
                : root;
        if (event == XMLStreamConstants.CHARACTERS) {
          reader.getTextLength();
        }
      }
      return root;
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

  private static void brackets(BufferedReader text) throws IOException {
    int depth = 0;
    int number = 0;
    boolean quoted = false;
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      number++;
      for (int i = 0; i < line.length() && (quoted || line.charAt(i) != '#'); i++) {
        char c = line.charAt(i);
        i += quoted && c == '\\' ? 1 : 0;
        quoted ^= c == '"';
        depth += quoted ? 0 : c == '[' ? 1 : c == ']' ? -1 : 0;
        if (depth < 0) {
          throw new IOException("line " + number + ": this ] closes nothing");
        }
      }
    }
    if (depth > 0 || quoted) {
      throw new IOException(
          "line "
              + number
              + ": the file is cut short; a "
              + (quoted ? "quote" : "[")
              + " is never closed");
    }
  }

  private static void pajek(BufferedReader text) throws IOException {
    int number = 0;
    boolean pairs = false;
    boolean links = false;
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      number++;
      String words = line.strip().toLowerCase(Locale.ROOT);
      Matcher vertices = VERTICES.matcher(line);
      if (vertices.matches()
          && new BigInteger(vertices.group(1)).compareTo(BigInteger.valueOf(OrderedGraph.MAX_NODES))
              > 0) {
        throw new IOException(
            "line " + number + ": the limit is " + Words.count(OrderedGraph.MAX_NODES, "node"));
      }
      if (words.startsWith("*")) {
        pairs = words.matches("\\*(edges|arcs)\\b.*");
        links |= words.matches("\\*(edges|arcs|matrix).*");
      } else if (pairs
          && !words.isEmpty()
          && !words.startsWith("%")
          && !words.matches("\\d+\\s+\\d+(\\s.*)?")) {
        throw new IOException("line " + number + ": expected an edge as two node numbers");
      }
    }
    if (!links) {
      throw new IOException("line " + number + ": the file ends before any *Edges or *Arcs");
    }
  }
}
