package org.bookembed.data.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.order.NaturalText;

/**
 * A title of a dot-bracket file with one sequence and one structure, each of which may take several
 * lines.
 */
final class DotBracketBlock {
  private static final Pattern STRAND = Pattern.compile("(?i)strand[_ :]\\s*(.*)");

  /** Where the numbers begin that folding programs write behind a structure or a sequence. */
  private static final Pattern REMARK =
      Pattern.compile("(?i)(?:^|\\h)(?:[(\\[{]?\\h*+[+-]?\\d|(?:energy|dG)\\h*+=)");

  private static final Pattern ENERGY =
      Pattern.compile(
          "[(\\[{=]\\h*+([+-]?\\d+(?:\\.\\d+)?)|^\\h*+([+-]?\\d+(?:\\.\\d+)?)(?![\\d,])");

  /** RNALfold gives an energy and the first base. */
  private static final Pattern LOCAL =
      Pattern.compile("\\h*+\\([^()]*+\\)\\h++([1-9]\\d{0,8})(?:\\h++z.*)?");

  private static final Pattern STRUCTURAL = Pattern.compile("[.(),:\\[\\]{}<>]|\\+\\+");

  final int line;
  final String title;
  final StringBuilder structure = new StringBuilder();

  /** Shared by the structures of one sequence. */
  StringBuilder sequence = new StringBuilder();

  /** The lines that say more of the record, such as pairing probabilities. */
  final List<Integer> further = new ArrayList<>();

  String energy = "";

  /** The number of the first base of a local structure, and else 0. */
  int start;

  /** How many structures of the same title came before. */
  int earlier;

  /** From an index of the structure to the line that begins there. */
  private final NavigableMap<Integer, Integer> lines = new TreeMap<>();

  private DotBracketBlock(int line, String title) {
    this.line = line;
    this.title = title;
  }

  static List<DotBracketBlock> read(Lines lines) {
    List<DotBracketBlock> blocks = new ArrayList<>();
    for (int line = 1; line <= lines.last(); line++) {
      // bpRNA names a record in a comment.
      String text = NaturalText.trim(lines.get(line)).replaceFirst("^#Name:", ">");
      DotBracketBlock open = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
      if (text.startsWith(">")
          && !(open != null && open.isUnderWay() && text.matches("[.()\\[\\]{}<>-]+"))) {
        blocks.add(new DotBracketBlock(line, text.substring(1).strip()));
      } else if (!text.isEmpty() && "#;%".indexOf(text.charAt(0)) < 0) {
        if (open == null) {
          open = new DotBracketBlock(line, "");
          blocks.add(open);
        }
        DotBracketBlock next = open.take(text, line);
        if (next != open) {
          blocks.add(next);
        }
      }
    }
    for (int i = 1; i < blocks.size(); i++) {
      DotBracketBlock block = blocks.get(i);
      if (block.sequence.length() == 0
          && !block.isStrand()
          && block.start == 0
          && blocks.get(i - 1).sequence.length() == block.structure.length()) {
        block.sequence = blocks.get(i - 1).sequence;
      }
    }
    return blocks;
  }

  /** Returns the block that the line belongs to: this, or a new one. */
  private DotBracketBlock take(String text, int at) {
    Matcher found = REMARK.matcher(text);
    String bare = found.find() ? text.substring(0, found.start()) : text;
    String remark = text.substring(bare.length());
    String[] words = Lines.split(bare);
    boolean signs = words.length > 0 && (STRUCTURAL.matcher(words[0]).find() || isUnderWay());
    if (signs && words[0].length() == sequence.length() - (isUnderWay() ? structure.length() : 0)) {
      words = new String[] {words[0]};
    }
    String joined = String.join("&", words);
    Matcher local = LOCAL.matcher(remark);
    // RNAfold follows the best structure with those of the ensemble, whose numbers are in other
    // brackets.
    if (words.length == 0
        || (isComplete() && (signs ? remark.matches("\\h*[\\[{].*") : words.length > 1))) {
      further.add(at);
      return this;
    }
    if (!signs) {
      // The sequence of local structures comes after them, and its total energy after that.
      DotBracketBlock block =
          isComplete() && (start == 0 || !further.isEmpty()) ? new DotBracketBlock(at, "") : this;
      block.sequence.append(joined.replace('+', '&'));
      return block;
    }
    DotBracketBlock block = this;
    if (isComplete()
        && (sequence.length() > 0 || start > 0 || title.isEmpty() || !energy.isEmpty())) {
      block = new DotBracketBlock(at, isStrand() ? "" : title);
      block.sequence = sequence.length() > 0 || start > 0 ? sequence : block.sequence;
      block.earlier = earlier + 1;
    }
    block.lines.put(block.structure.length(), at);
    block.structure.append(joined);
    block.start = local.matches() && sequence.length() == 0 ? Integer.parseInt(local.group(1)) : 0;
    Matcher number = ENERGY.matcher(remark);
    block.energy =
        number.find() ? Objects.requireNonNullElse(number.group(1), number.group(2)) : block.energy;
    return block;
  }

  private boolean isComplete() {
    return structure.length() > 0 && (start > 0 || structure.length() >= sequence.length());
  }

  private boolean isUnderWay() {
    return structure.length() > 0 && !isComplete();
  }

  boolean isStrand() {
    return STRAND.matcher(title).matches();
  }

  String strand() {
    return STRAND.matcher(Title.name(title)).replaceFirst("$1");
  }

  /** Returns the title's name, with what tells this structure from the others under it. */
  String name() {
    // RNAsubopt puts its range of energies behind the name.
    String name = Title.name(title).replaceFirst(" \\[\\d+]$", "");
    return name.isEmpty()
        ? ""
        : start > 0
            ? name + "/" + start + "-" + (start + structure.length() - 1)
            : earlier > 0 ? name + "/" + (earlier + 1) : name;
  }

  /** Returns a letter for each sign of the structure, or none. */
  String letters() {
    int from = Math.min(sequence.length(), Math.max(0, start - 1));
    String letters =
        start == 0
            ? sequence.toString()
            : sequence.substring(from, Math.min(sequence.length(), from + structure.length()));
    if (structure.length() == 0
        || (sequence.length() > 0 && letters.length() != structure.length())) {
      throw Lines.fault(
          line,
          "the sequence has "
              + Words.count(letters.length(), "letter")
              + " but its structure has "
              + Words.count(structure.length(), "sign"));
    }
    return letters;
  }

  String place(int index) {
    Map.Entry<Integer, Integer> first = Objects.requireNonNull(lines.floorEntry(index));
    return "line " + first.getValue() + ", column " + (index - first.getKey() + 1);
  }
}
