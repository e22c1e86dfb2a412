package org.bookembed.data.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.order.Ranking;
import org.bookembed.data.internal.order.Reading;
import org.jspecify.annotations.Nullable;

/** The distinct values that some rows have in a column, in the column's order. */
public final class Categories {
  /** Each as its first row spells it. */
  public final List<String> names = new ArrayList<>();

  /** For each of the rows the index of its name, or -1 if it has no value. */
  public final int[] index;

  /** Values are the same if they would be tied in an order. */
  public Categories(IntFunction<@Nullable Object> column, int[] rows) {
    Map<String, Integer> spellings = new LinkedHashMap<>();
    int[] spelling =
        Arrays.stream(rows)
            .map(
                row ->
                    spellings.computeIfAbsent(
                        Words.value(column.apply(row)), text -> spellings.size()))
            .toArray();
    List<String> texts = List.copyOf(spellings.keySet());
    Ranking ranking = new Ranking(new ArrayList<>(texts), Reading.AUTO);
    int[] number = new int[texts.size()];
    int last = -1;
    for (int i : Indices.sorted(number.length, k -> ranking.rank[k])) {
      if (ranking.rank[i] != last && ranking.rank[i] != ranking.emptyRank) {
        names.add(texts.get(i));
      }
      last = ranking.rank[i];
      number[i] = last == ranking.emptyRank ? -1 : names.size() - 1;
    }
    index = Indices.map(rows.length, i -> number[spelling[i]]);
  }
}
