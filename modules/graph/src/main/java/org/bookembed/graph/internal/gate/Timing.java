package org.bookembed.graph.internal.gate;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Field;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.TimeRepresentation;

/**
 * How Gephi keeps the times of a dataset: as moments, or as intervals, of which a moment is a very
 * short one.
 */
public final class Timing {
  public final boolean isDynamic;
  public final boolean stamped;
  public final TimeRepresentation representation;
  public final TimeFormat format;

  /** Takes a finished dataset. */
  public Timing(Dataset dataset) {
    List<Field> timed =
        Stream.of(dataset.nodes, dataset.edges)
            .flatMap(
                rows ->
                    Stream.concat(rows.fields().stream(), Stream.of(rows.existence, rows.weights)))
            .filter(field -> field.timed)
            .collect(Collectors.toList());
    isDynamic = dataset.times.stamped || !timed.isEmpty();
    stamped = isDynamic && timed.stream().allMatch(Field::hasOnlyMoments);
    representation = stamped ? TimeRepresentation.TIMESTAMP : TimeRepresentation.INTERVAL;
    format = TimeFormat.valueOf(dataset.times.format.name());
  }
}
