package org.bookembed.data.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TypingTest {
  @Test
  void plainNumbersFollowTheirGrammar() {
    Pattern grammar = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?");
    Random random = new Random(1);
    String letters = "0123456789..eE+-f ٣";
    for (int i = 0; i < 200_000; i++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(9), 0, letters.length())
          .forEach(k -> text.append(letters.charAt(k)));
      assertEquals(
          grammar.matcher(text).matches(), Typing.isPlainNumber(text.toString()), text::toString);
    }
  }
}
