package org.bookembed.cli.internal.command;

import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for the user's rules. */
final class RuleOptions {
  @Option(
      names = "--page-by",
      paramLabel = "COLUMN",
      description = "Give each value of an edge column a page of its own.",
      order = 15)
  private @Nullable String pageBy;

  @Option(
      names = "--direction",
      paramLabel = "forward|backward",
      description = "Allow only orders in which directed edges point this way.",
      order = 15)
  private @Nullable String direction;

  @Option(names = "--no-pins", description = "Ignore the columns book_pin.", order = 15)
  private boolean noPins;

  @Option(
      names = "--resume",
      description = "Start from the drawing in the book_* columns.",
      order = 15)
  private boolean resume;

  void configure(Settings settings) {
    settings
        .set(Setting.PAGE_BY, pageBy)
        .set(Setting.DIRECTION, direction)
        .set(Setting.PINS, !noPins)
        .set(Setting.RESUME, resume);
  }
}
