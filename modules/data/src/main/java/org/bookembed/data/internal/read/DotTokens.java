package org.bookembed.data.internal.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;

/** Splits Graphviz DOT text into identifiers and punctuation, with one token of look-ahead. */
final class DotTokens {
  private static final Pattern GAP =
      Pattern.compile("\\s++|\\h++|//[^\\n\\r]*+|#[^\\n\\r]*+|/\\*.*?\\*/", Pattern.DOTALL);
  private static final Pattern PLAIN =
      Pattern.compile("--|->|[{}\\[\\]=;,:+]|(-?[\\w.\\x{a1}-\\x{10ffff}]++)");

  private final String text;
  private final Matcher gap;
  private final Matcher plain;
  private int at;
  private int line = 1;
  private String token = "";
  private boolean identifier;
  private boolean quoted;
  private boolean markup;

  DotTokens(String text) {
    this.text = text;
    gap = GAP.matcher(this.text);
    plain = PLAIN.matcher(this.text);
    advance();
  }

  int line() {
    return line;
  }

  /** Returns whether the next token stands in angle brackets. */
  boolean isMarkup() {
    return quoted && markup;
  }

  boolean atEnd() {
    return token.isEmpty() && !quoted;
  }

  /** Returns whether the next token is this keyword or punctuation. */
  boolean is(String word) {
    return !quoted && token.equalsIgnoreCase(word);
  }

  /** Takes the next token if it {@link #is} the word. */
  boolean skip(String word) {
    boolean found = is(word);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String word) {
    if (!skip(word)) {
      throw unexpected(word);
    }
  }

  String identifier() {
    if (!identifier) {
      throw unexpected("a name");
    }
    StringBuilder name = new StringBuilder(token);
    advance();
    while (skip("+")) {
      name.append(token);
      advance();
    }
    return name.toString();
  }

  InputException unexpected(String wanted) {
    return new InputException(
        "line "
            + line
            + ": "
            + (atEnd()
                ? "the file is cut short; expected " + wanted
                : "expected " + wanted + ", not " + Words.quote(token)));
  }

  private void advance() {
    while (gap.region(at, text.length()).lookingAt()) {
      moveTo(gap.end());
    }
    quoted = at < text.length() && (text.charAt(at) == '"' || text.charAt(at) == '<');
    identifier = quoted;
    if (quoted) {
      int end = closing();
      token =
          markup
              ? text.substring(at + 1, end)
              : text.substring(at + 1, end).replace("\\\n", "").replace("\\\"", "\"");
      moveTo(end + 1);
    } else if (plain.region(at, text.length()).lookingAt()) {
      token = plain.group();
      identifier = plain.group(1) != null;
      moveTo(plain.end());
    } else {
      token = text.substring(at, Math.min(text.length(), at + 1));
    }
  }

  private int closing() {
    markup = text.charAt(at) == '<';
    for (int i = at + 1, depth = 1; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += markup ? (c == '<' ? 1 : c == '>' ? -1 : 0) : c == '"' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
      i += !markup && c == '\\' ? 1 : 0;
    }
    throw new InputException(
        "line " + line + ": a quote is never closed; the file may be cut short");
  }

  private void moveTo(int end) {
    for (; at < end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }
}
