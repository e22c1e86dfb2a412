package org.bookembed.data.internal.model;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.order.Missing;
import org.jspecify.annotations.Nullable;

/** Gives a field a type only where that changes no value: "007" and "1.10" stay text. */
public final class Typing {
  private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");
  private static final Pattern DECIMAL =
      Pattern.compile("-?(?:0|[1-9]\\d*)(?:\\.(?:0|\\d*[1-9]))?(?:[eE][+-]?\\d{1,3})?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}(?:\\.\\d{3})?");

  private static final Set<String> BOOLEANS = Set.of("true", "false", "0", "1");
  private static final int LONGEST_NUMBER = 400;

  private Typing() {}

  /** Returns whether the text is a number as programs write them. */
  public static boolean isPlainNumber(String text) {
    int start = afterSign(text, 0);
    int whole = afterDigits(text, start);
    boolean point = text.startsWith(".", whole);
    int end = point ? afterDigits(text, whole + 1) : whole;
    if (end - start == (point ? 1 : 0) || text.length() > LONGEST_NUMBER) {
      return false;
    }
    if (!text.regionMatches(true, end, "e", 0, 1)) {
      return end == text.length();
    }
    int exponent = afterSign(text, end + 1);
    int digits = text.length() - exponent;
    return digits >= 1 && digits <= 4 && afterDigits(text, exponent) == text.length();
  }

  private static int afterSign(String text, int from) {
    return text.startsWith("-", from) || text.startsWith("+", from) ? from + 1 : from;
  }

  private static int afterDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  /** Most numbers are a few digits, which are much faster to read. */
  private static boolean isCount(String text) {
    return !text.isEmpty() && text.length() < 10 && afterDigits(text, 0) == text.length();
  }

  /** Returns such a number, or NaN. */
  public static float coordinate(@Nullable String text) {
    if (text == null || !isPlainNumber(text.strip())) {
      return Float.NaN;
    }
    float number = isCount(text) ? (float) Integer.parseInt(text) : Float.parseFloat(text.strip());
    return Float.isFinite(number) ? number : Float.NaN;
  }

  static void settle(Field field, Elements rows, Dataset dataset) {
    // Other programs widen the whole numbers of our own columns, to decimals where a cell is empty.

    if (field.title.startsWith("book_")
        && !field.timed
        && field.cells().anyMatch(text -> text.contains("."))
        && field.texts().allMatch(text -> text.matches("-?\\d{1,9}(\\.0+)?"))) {
      IntStream.range(0, rows.size())
          .forEach(
              row ->
                  Optional.ofNullable(field.text(row))
                      .ifPresent(text -> field.set(row, text.replaceFirst("\\..*", ""))));
      field.type = null;
    }
    if (field.title.equals("book_deleted")
        && field.type == null
        && field.texts().allMatch(BOOLEANS::contains)) {
      field.type = Boolean.class;
    }
    // A route of one place looks like a number, and so may the name of a cluster.
    field.type = field.title.matches("book_route|book_cluster") ? String.class : field.type;
    Class<?> declared =
        field.type == Long.class && field.title.startsWith("book_") ? Integer.class : field.type;
    if (declared == null || declared == String.class) {
      readTimes(field, rows, dataset);
      declared = field.type;
    }
    Optional<String> odd = declared == null ? Optional.empty() : misfit(field, declared);
    field.type = declared != null && odd.isEmpty() ? declared : inferred(field);
    if (odd.isPresent() && field.type == String.class) {
      dataset.warnings.add(
          "The column "
              + Words.quote(field.title)
              + " is kept as text, since "
              + Words.quote(odd.get())
              + " is not of its declared type.");
    }
    if (field.timed) {
      field.type =
          Set.of(BigDecimal.class, BigInteger.class).contains(field.type)
                  || Objects.requireNonNull(field.type).isArray()
              ? String.class
              : field.type;
      spread(field, rows, dataset);
    }
  }

  /** A column whose cells all hold values over time, as Gephi prints them, becomes one of such. */
  static void readTimes(Field field, Elements rows, Dataset dataset) {
    if (field.cells().findAny().isPresent()
        && field.cells().allMatch(text -> text.startsWith("<[") && text.endsWith("]>"))) {
      Times.Format before = dataset.times.format;
      Map<Integer, List<Span>> read = new HashMap<>();
      try {
        IntStream.range(0, rows.size())
            .forEach(
                row ->
                    Optional.ofNullable(field.text(row))
                        .ifPresent(text -> read.put(row, dataset.times.values(text))));
      } catch (InputException otherText) {
        dataset.times.format = before;
        return;
      }
      read.forEach(
          (row, spans) -> {
            field.set(row, null);
            spans.forEach(span -> rows.add(field, row, span));
          });
      field.type = null;
    }
  }

  /** In a field over time, a plain value or the default holds for as long as its row exists. */
  static void spread(Field field, Elements rows, Dataset dataset) {
    for (int row = 0; row < rows.size(); row++) {
      String plain = field.spans(row).isEmpty() ? field.textOrDefault(row) : field.text(row);
      List<Span> spans = new ArrayList<>(field.spans(row));
      List<Span> exists = rows.existence.spans(row);
      if (plain != null && !exists.isEmpty() && exists.stream().allMatch(span -> span.isMoment)) {
        exists.forEach(span -> spans.add(span.holding(plain)));
      } else if (plain != null) {
        spans.add(Span.always(plain));
      }
      if (!spans.isEmpty()) {
        String owner = rows.id(row);
        field.replaceSpans(
            row,
            Times.disjoint(
                spans,
                span ->
                    dataset.leaveOut(
                        field.title + " = " + span.text + " of " + owner,
                        "Gephi cannot hold two values at one time")));
        field.set(row, null);
      }
    }
    field.initial = null;
  }

  private static Optional<String> misfit(Field field, Class<?> type) {
    return type == String.class
        ? Optional.empty()
        : field.texts().filter(text -> !fits(text, type)).findFirst();
  }

  private static boolean fits(String text, Class<?> type) {
    try {
      Object value = parse(text, type);
      return !(value instanceof Float || value instanceof Double)
          || !isPlainNumber(text.strip())
          || isSame(text, value);
    } catch (IllegalArgumentException | InputException other) {
      return false;
    }
  }

  /** Digits past the 17th are how some programs print a double, not data. */
  private static boolean isSame(String text, Object value) {
    double number = ((Number) value).doubleValue();
    return Double.isFinite(number)
        && Double.parseDouble(value.toString()) == Double.parseDouble(text);
  }

  private static Class<?> inferred(Field field) {
    Supplier<Stream<String>> values = () -> field.texts().filter(text -> !Missing.isNoNumber(text));
    if (values.get().findAny().isEmpty()) {
      return field.texts().findAny().isPresent() || !field.id.startsWith("book_")
          ? String.class
          : field.id.equals("book_deleted") ? Boolean.class : Integer.class;
    }
    if (values.get().allMatch(text -> WHOLE.matcher(text).matches())) {
      return values.get().mapToLong(Long::parseLong).allMatch(value -> value == (int) value)
          ? Integer.class
          : Long.class;
    }
    if (values.get().allMatch(Typing::isExactDouble)
        && !values.get().allMatch(text -> MAYBE_THOUSANDS.matcher(text).matches())) {
      return Double.class;
    }
    return values
            .get()
            .allMatch(text -> text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))
        ? Boolean.class
        : String.class;
  }

  /** A code such as 12E3 is no number: an exponent comes with a point or a sign. */
  private static boolean isExactDouble(String text) {
    return text.length() <= 26
        && DECIMAL.matcher(text).matches()
        && !text.matches("-?\\d+[eE]\\d+")
        && Double.isFinite(Double.parseDouble(text))
        && new BigDecimal(text).compareTo(new BigDecimal(Double.toString(Double.parseDouble(text))))
            == 0;
  }

  /** Returns the value of a text, or null for none; throws if the text is not of the type. */
  public static @Nullable Object parse(String written, Class<?> type) {
    if (type == String.class) {
      return written;
    }
    String text = type == Character.class && written.length() == 1 ? written : written.strip();
    boolean notANumber =
        (type == Double.class || type == Float.class) && text.equalsIgnoreCase("nan");
    if (text.isEmpty() || (Missing.isNoNumber(text) && !notANumber)) {
      return null;
    }
    if (type.isArray()) {
      return list(text, type.getComponentType());
    }
    if (type == Boolean.class && BOOLEANS.contains(text.toLowerCase(Locale.ROOT))) {
      return text.equalsIgnoreCase("true") || text.equals("1");
    }
    if (type == Character.class && text.length() == 1) {
      return text.charAt(0);
    }
    return number(text, type);
  }

  private static Object number(String text, Class<?> type) {
    if (type == Integer.class && isCount(text)) {
      return Integer.valueOf(text);
    }
    if (type == Double.class || type == Float.class) {
      String spelt =
          isPlainNumber(text) ? text : special(text).orElseThrow(IllegalArgumentException::new);
      return type == Double.class ? (Object) Double.valueOf(spelt) : (Object) Float.valueOf(spelt);
    }
    if (isPlainNumber(text)) {
      try {
        return exact(new BigDecimal(text), type);
      } catch (ArithmeticException notWhole) {
        throw new IllegalArgumentException(notWhole);
      }
    }
    throw new IllegalArgumentException(text);
  }

  /** Returns Java's spelling of a word for infinity or for what is not a number. */
  static Optional<String> special(String text) {
    return Optional.of(text)
        .filter(word -> word.matches("(?i)nan|[+-]?inf(inity)?"))
        .map(
            word ->
                word.equalsIgnoreCase("nan")
                    ? "NaN"
                    : word.startsWith("-") ? "-Infinity" : "Infinity");
  }

  private static Object exact(BigDecimal number, Class<?> type) {
    Map<Class<?>, Supplier<Object>> ways =
        Map.of(
            Integer.class,
            number::intValueExact,
            Long.class,
            number::longValueExact,
            Short.class,
            number::shortValueExact,
            Byte.class,
            number::byteValueExact,
            BigInteger.class,
            number::toBigIntegerExact,
            BigDecimal.class,
            () -> number);
    return Optional.ofNullable(ways.get(type)).orElseThrow(IllegalArgumentException::new).get();
  }

  /** GEXF 1.3 writes "[a, b]", and earlier versions "a|b". */
  private static Object list(String text, Class<?> type) {
    List<List<String>> groups =
        text.equals("<empty>")
            ? List.of(List.of())
            : text.startsWith("[")
                ? Brackets.groups(text)
                : List.of(List.of(text.split(text.contains("|") ? "\\|" : "[,;]", -1)));
    if (groups.size() != 1) {
      throw new IllegalArgumentException(text);
    }
    Object list = Array.newInstance(type, groups.get(0).size());
    for (int i = 0; i < groups.get(0).size(); i++) {
      Object item = parse(groups.get(0).get(i), type);
      if (item == null || !fits(groups.get(0).get(i), type)) {
        throw new IllegalArgumentException(text);
      }
      Array.set(list, i, item);
    }
    return list;
  }
}
