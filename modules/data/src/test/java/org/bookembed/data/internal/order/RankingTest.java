package org.bookembed.data.internal.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.bookembed.data.internal.Indices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How order columns are read. Each row lists values in the order expected. */
class RankingTest {
  private static Ranking rank(String values, Reading reading) {
    return new Ranking(new ArrayList<>(Arrays.asList(values.split("\\|", -1))), reading);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2|10|100; as numbers",
        "-500|−44|0|1 650|1'700|1,800.5|2,000,000; as numbers",
        "500 BC|44 BCE|AD 14|1066; as numbers",
        "0,5|1,25|1,5|999|1.200,5; decimal comma",
        "9007199254740992|9007199254740993; as numbers",
        "-0044-03-15|1649-12-31|1650|1650-02|1650-02-03|1650-02-03T09:00:00+02:00|1650-02-03 08:30;"
            + " as dates",
        "31/12/1649|03/02/1650|02/03/1650; day before month",
        "12/31/1649|02/03/1650|03/02/1650; month before day",
        "3. Mai 1649|March 1650|4th of April 1650|Aug 2, 1650|1 décembre 1650; as dates",
        "January|February|March|Dec; as dates",
        "9:30 AM|11 am|12:30 PM|14:15:30|11:59 p.m.; times of day",
        "Q3 2019|2020-Q2|4Q20|Spring 2021|H2 2021|2021-W40; as dates",
        "1998-99|1999-00|2000-01|2011/2012; spans of years",
        "Sun Mar 01 10:00:00 +0000 2020|Sun, 01 Mar 2020 06:00:00 EST|Sun Mar 01 2020 13:00:00"
            + " GMT+0100 (CET)|Fri Jan 1 10:00:00 2021; as dates",
        "Monday|Tue|Mittwoch|Friday|Sun; days of the week",
        "IV|V|IX|X|XL; Roman",
        "C|D|L|M; as text",
        "I|II|IX|V|Zeus; as text",
        "($5)|-$3|$9|$80.50|$1,200; as numbers",
        "2.5%|9 %|10%; as numbers",
        "0.50|1.10|1.25; as numbers",
        "1|1.2|1.2.1|1.9|1.10|2; section numbers",
        "Exo 1|Gen 2|Gen 10; as text",
        "2001 8|2001 10|2002 1; as text",
        "chapter 2|Chapter 10|Émile|Eve|Ilse|ırmak|Øre|Ost|zebra; as text"
      })
  void ordersByValueInEveryLocale(String values, String phrase) {
    Locale before = Locale.getDefault();
    try {
      for (String language : List.of("en", "tr", "de")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        Ranking ranking = rank(values, Reading.AUTO);
        assertThat(ranking.rank).isEqualTo(Indices.map(ranking.rank.length, i -> i));
        assertThat(ranking.phrase).contains(phrase);
        assertThat(ranking.doubts).isEmpty();
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void strayWordsGoAfterTheNumbersAndAreNamed() {
    Ranking ranking = rank("900|c. 1650|1700|unknown|", Reading.AUTO);
    assertThat(ranking.rank).isSorted().doesNotHaveDuplicates();
    assertThat(String.join(" ", ranking.doubts)).contains("\"unknown\"", "\"c. 1650\"");
  }

  @Test
  void ambiguityIsReportedOnlyWhereItChangesTheOrderAndCanBeSettled() {
    assertThat(rank("01/02/1650|02/01/1650", Reading.AUTO).doubts)
        .singleElement()
        .asString()
        .contains("ambiguous", "month-first");
    assertThat(rank("01/02/1650|02/01/1651", Reading.AUTO).doubts).isEmpty();
    assertThat(rank("01/02/1650|02/01/1650", Reading.MONTH_FIRST).rank).containsExactly(0, 1);
    assertThat(rank("1.234|999", Reading.AUTO).doubts)
        .singleElement()
        .asString()
        .contains("decimal-comma");
    assertThat(rank("1.234|999", Reading.DECIMAL_COMMA).rank).containsExactly(1, 0);
  }

  @Test
  void typedNumbersKeepTheirValues() {
    Ranking ranking =
        new Ranking(
            Arrays.asList(Double.NEGATIVE_INFINITY, 1e-7, 1.234, 999, 999.0f, Double.NaN, null),
            Reading.AUTO);
    assertThat(ranking.rank).containsExactly(0, 1, 2, 3, 3, ranking.emptyRank, ranking.emptyRank);
    assertThat(ranking.doubts).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Nov-19|Dec-20|Jan-21, two-digit year", "1.2|1.9|1.10|2.1, section", "$5|€7, units"})
  void aGuessIsAnnounced(String values, String doubt) {
    Ranking ranking = rank(values, Reading.AUTO);
    assertThat(ranking.rank).isSorted().doesNotHaveDuplicates();
    assertThat(ranking.doubts).singleElement().asString().contains(doubt);
  }
}
