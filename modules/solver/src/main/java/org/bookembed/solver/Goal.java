package org.bookembed.solver;

/** What is minimised. */
public enum Goal {
  /** The pages needed when an edge may have a given number of crossings. */
  PAGES,
  /** The weight of the edges left out so that the rest fits on the given pages. */
  DELETE,
  /** The crossings on the given pages. */
  CROSSINGS,
  /** The crossings on the given tracks or, with none given, the crossing-free tracks needed. */
  TRACKS
}
