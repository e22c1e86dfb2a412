package org.bookembed.data.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;

/** Splits Gephi's text for lists and times, such as {@code <[1, "a, b"]; [2, c]>}. */
final class Brackets {
  private Brackets() {}

  /** Returns the items of each pair of brackets. Quotes and backslashes protect what they hold. */
  static List<List<String>> groups(String text) {
    List<List<String>> groups = new ArrayList<>();
    List<String> group = null;
    StringBuilder item = new StringBuilder();
    String quoted = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (group == null) {
        group = c == '[' || c == '(' ? new ArrayList<>() : null;
      } else if ((c == '"' || c == '\'') && quoted == null && item.toString().isBlank()) {
        item.setLength(0);
        for (i++; i < text.length() && text.charAt(i) != c; i++) {
          i += text.charAt(i) == '\\' && i + 1 < text.length() ? 1 : 0;
          item.append(text.charAt(i));
        }
        quoted = item.toString();
      } else if (c == ','
          || c == ']'
          || (c == ')' && text.indexOf('(') >= 0 && item.indexOf("(") < 0)) {
        if (quoted != null || c == ',' || !group.isEmpty() || !item.toString().isBlank()) {
          group.add(quoted != null ? quoted : item.toString().strip());
        }
        item.setLength(0);
        quoted = null;
        if (c != ',') {
          groups.add(group);
          group = null;
        }
      } else {
        item.append(c);
      }
    }
    if (group != null) {
      throw new InputException("a bracket in " + Words.quote(text) + " is never closed");
    }
    return groups;
  }
}
