package org.bookembed.cli;

import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The web page in Chromium. */
class ChromiumTest extends WebPageTests {
  @BeforeAll
  static void start() throws IOException {
    Programs.need("chromium");
    browser = new Chromium(folder);
  }

  /** Only Chromium scrolls for a finger that a program moves. */
  @Test
  void oneFingerScrollsAPhonesPage() throws IOException {
    browser.open(small(""), 390, 700);
    double[] at = browser.at("$('.node[data-node=\"3\"]')");
    browser.touch(new double[] {at[0], at[1] + 80, at[0], at[1] - 80});
    browser.await("scrollY > 50");
  }
}
