package org.bookembed.data.internal.file;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.model.Heap;
import org.jspecify.annotations.Nullable;

/** An input file: its likely format, unpacked if need be, and its text in the right encoding. */
public final class InputFile {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)");

  public final Path file;

  /** The extension in lower case; for a .gz or .zip, that of the file inside. */
  public final String format;

  private final String name;
  private final Consumer<String> warn;
  private final String packing;
  private @Nullable Charset charset;

  public InputFile(Path file, Consumer<String> warn) throws IOException {
    this(file, file.toString(), warn);
  }

  /** Takes the name that the user knows the file by. */
  public InputFile(Path file, String name, Consumer<String> warn) throws IOException {
    this.file = file;
    this.name = name;
    this.warn = warn;
    if (!Files.isRegularFile(file)) {
      throw new IOException(Files.isDirectory(file) ? "it is a folder" : "there is no such file");
    }
    if (Files.size(file) == 0) {
      throw new IOException("the file is empty");
    }
    String inner = name.replaceFirst("(?i)\\.gz$", "");
    try (InputStream in = Files.newInputStream(file)) {
      packing =
          start(in, 2).equals("\u001f\u008b")
              ? "gz"
              : Words.extension(name).equals("zip") ? "zip" : "";
    }
    if (packing.equals("zip")) {
      try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
        inner = firstFile(zip);
      }
    }
    format = Words.extension(inner);
  }

  private InputFile(InputFile same, String format) {
    file = same.file;
    name = same.name;
    warn = same.warn;
    packing = same.packing;
    charset = same.charset;
    this.format = format;
  }

  /** Returns the same file, to be read in another format. */
  public InputFile as(String other) {
    return new InputFile(this, other);
  }

  /** Returns whether the file's name holds a text, in any letter case. */
  public boolean isNamed(String part) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).contains(part);
  }

  private static String start(InputStream in, int bytes) throws IOException {
    return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
  }

  /** Returns whether the bytes begin as those of an Excel file do, new or old. */
  public boolean isWorkbook() throws IOException {
    try (InputStream in = bytes()) {
      return List.of("PK\3\4", "\u00d0\u00cf\u0011\u00e0").contains(start(in, 4));
    }
  }

  private static String firstFile(ZipInputStream zip) throws IOException {
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      if (!entry.isDirectory() && !entry.getName().startsWith("__MACOSX")) {
        return entry.getName();
      }
    }
    throw new IOException("the archive holds no file");
  }

  public InputStream bytes() throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    if (packing.equals("zip")) {
      ZipInputStream zip = new ZipInputStream(in);
      firstFile(zip);
      return zip;
    }
    return packing.equals("gz") ? new GZIPInputStream(in) : in;
  }

  /** Opens the text, without a byte-order mark. */
  public BufferedReader text() throws IOException {
    if (charset == null) {
      charset = detect();
    }
    BufferedReader reader = new BufferedReader(new InputStreamReader(bytes(), charset), 1 << 16);
    do {
      reader.mark(1);
    } while (reader.read() == '\ufeff');
    reader.reset();
    return reader;
  }

  /** Opens a text of plain characters that is not kept, and so may have any length. */
  public BufferedReader longText() throws IOException {
    return new BufferedReader(new InputStreamReader(bytes(), StandardCharsets.ISO_8859_1));
  }

  public Lines lines() throws IOException {
    try (Reader reader = text()) {
      return new Lines(reader);
    }
  }

  /** Returns all the text, with every line break as \n. */
  public String wholeText() throws IOException {
    try (BufferedReader reader = text()) {
      return reader.lines().collect(Collectors.joining("\n"));
    }
  }

  private Charset detect() throws IOException {
    String head;
    try (InputStream in = bytes()) {
      head = start(in, 400);
    }
    if (head.startsWith("\u00ff\u00fe\0\0")) {
      return sized(Charset.forName("UTF-32LE"));
    }
    if (head.startsWith("\0\0\u00fe\u00ff")) {
      return sized(Charset.forName("UTF-32BE"));
    }
    long[] zeros = new long[2];
    IntStream.range(0, head.length()).forEach(i -> zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0);
    if (head.startsWith("\u00ff\u00fe") || 4 * (zeros[1] - zeros[0]) > head.length()) {
      return sized(StandardCharsets.UTF_16LE);
    }
    if (head.startsWith("\u00fe\u00ff") || 4 * (zeros[0] - zeros[1]) > head.length()) {
      return sized(StandardCharsets.UTF_16BE);
    }
    if (zeros[0] + zeros[1] > 0) {
      throw new IOException("it is not a text file");
    }
    long[] beyondAscii = countAsUtf8();
    if (beyondAscii[1] <= beyondAscii[0]) {
      if (beyondAscii[1] > 0) {
        warn.accept(
            name
                + " is UTF-8 but for "
                + Words.count((double) beyondAscii[1], "character")
                + ", read as U+FFFD.");
      }
      return StandardCharsets.UTF_8;
    }
    Matcher declared = DECLARED.matcher(head);
    if (declared.lookingAt()
        && !declared.group(1).toLowerCase(Locale.ROOT).startsWith("utf")
        && declared.group(1).matches("[a-zA-Z0-9].*")
        && Charset.isSupported(declared.group(1))) {
      return Charset.forName(declared.group(1));
    }
    warn.accept(
        name
            + " is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8.");
    return WINDOWS;
  }

  private Charset sized(Charset found) throws IOException {
    countAsUtf8();
    return found;
  }

  /**
   * Returns how many characters beyond ASCII are valid UTF-8, and how many are not. It also refuses
   * a text that is too long for the heap, before any of it is kept.
   */
  private long[] countAsUtf8() throws IOException {
    long[] counts = new long[2];
    long total = 0;
    boolean markup = false;
    char[] chunk = new char[1 << 16];
    try (Reader reader = new InputStreamReader(bytes(), StandardCharsets.UTF_8)) {
      for (int length = reader.read(chunk); length >= 0; length = reader.read(chunk)) {
        markup |= total == 0 && new String(chunk, 0, Math.min(length, 8)).contains("<");
        total += length;
        if (total > Heap.BYTES / (markup ? 1 : 8)) {
          throw new IOException("its text would pass the limit of " + Heap.advice());
        }
        for (int i = 0; i < length; i++) {
          counts[chunk[i] == '\ufffd' ? 1 : 0] += chunk[i] > 127 ? 1 : 0;
        }
      }
    }
    return counts;
  }
}
