package org.bookembed.data.internal.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.bookembed.data.internal.formats.Sequences;
import org.bookembed.data.internal.table.Tables;
import org.jspecify.annotations.Nullable;

/** What the user has said about how to read a file. */
public final class Request {
  public Tables.Kind table = Tables.Kind.EDGES;

  /** Source, target and perhaps weight; none leaves it to the header. */
  public List<String> columns = List.of();

  /**
   * The columns of a table of records that are the layers of a flow, and the one that counts the
   * records.
   */
  public List<String> stages = List.of();

  public @Nullable String count;

  /** The column of such a table by which each edge is split into cohorts. */
  public @Nullable String follow;

  /** The columns of a table of appearances that say who, when, and perhaps in which group. */
  public List<String> story = List.of();

  /** The column of the edges that is their weight. */
  public @Nullable String weight;

  /** Whether the run or its figure shows weights. */
  public boolean needsWeights;

  /** An extension that settles the format. */
  public @Nullable String format;

  public boolean twoMode;
  public @Nullable Path nodes;
  public @Nullable String pick;
  public Set<Sequences.Arcs> arcs = Set.of();

  /** Returns whether the file is a table whose rows are no edges, but are made into layers. */
  public boolean makesLayers() {
    return !stages.isEmpty() || !story.isEmpty();
  }
}
