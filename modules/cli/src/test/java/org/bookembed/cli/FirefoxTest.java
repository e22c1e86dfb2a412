package org.bookembed.cli;

import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;

/** The web page in Firefox. */
class FirefoxTest extends WebPageTests {
  @BeforeAll
  static void start() throws IOException {
    Programs.need("firefox-esr");
    browser = new Firefox("firefox-esr", folder);
  }
}
