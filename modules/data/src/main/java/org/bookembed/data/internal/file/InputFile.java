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

/** An input file: its format by name, unpacked if need be, and its text in the right encoding. */
public final class InputFile {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)");

  public final Path file;

  /** The extension in lower case; for a .gz or .zip, that of the file inside. */
  public final String format;

  private final Consumer<String> warn;
  private final String packing;
  private @Nullable Charset charset;

  public InputFile(Path file, Consumer<String> warn) throws IOException {
    this.file = file;
    this.warn = warn;
    if (!Files.isRegularFile(file)) {
      throw new IOException(Files.isDirectory(file) ? "it is a folder" : "there is no such file");
    }
    if (Files.size(file) == 0) {
      throw new IOException("the file is empty");
    }
    String name = file.toString();
    packing = Words.extension(name);
    if (packing.equals("zip")) {
      try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
        name = firstFile(zip);
      }
    }
    format = Words.extension(packing.equals("gz") ? name.substring(0, name.length() - 3) : name);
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
      head = new String(in.readNBytes(400), StandardCharsets.ISO_8859_1);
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
      throw new IOException(
          "it is not a text file"
              + (head.startsWith("PK") ? "; an Excel workbook must end in .xlsx" : ""));
    }
    long[] beyondAscii = countAsUtf8();
    if (beyondAscii[1] <= beyondAscii[0]) {
      if (beyondAscii[1] > 0) {
        warn.accept(
            file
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
        file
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
    char[] chunk = new char[1 << 16];
    try (Reader reader = new InputStreamReader(bytes(), StandardCharsets.UTF_8)) {
      for (int length = reader.read(chunk); length >= 0; length = reader.read(chunk)) {
        total += length;
        if (total > Heap.BYTES / (format.matches("gexf|graphml|xml") ? 1 : 8)) {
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
