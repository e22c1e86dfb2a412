package org.bookembed.graph.internal.question;

import java.util.ArrayList;
import java.util.List;

/** What the user should know about a run, as whole sentences. */
public final class Remarks {
  /** How the input was understood. */
  public final List<String> notes = new ArrayList<>();

  /** What may not be as the user meant. */
  public final List<String> warnings = new ArrayList<>();
}
