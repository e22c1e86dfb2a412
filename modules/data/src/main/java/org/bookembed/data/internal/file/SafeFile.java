package org.bookembed.data.internal.file;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;

/** Writes a file beside its target and moves it into place, so that the old one is never torn. */
public final class SafeFile {
  /** Writes a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Creates a file at a path that does not exist yet. */
  public interface Maker {
    void make(Path file) throws IOException;
  }

  /** The cause for a file that {@link #isBusy}. */
  public static final String BUSY = "it is open in another program; close it there";

  private SafeFile() {}

  /**
   * Returns the real place of the target, which is equal for all names of one file, or throws
   * {@link InputException} if it cannot be written.
   */
  public static Path check(Path file) {
    try {
      Path target = resolve(file);
      if (Files.exists(target) && (!Files.isRegularFile(target) || !Files.isWritable(target))) {
        throw new IOException(
            Files.isDirectory(target) ? "it is a folder" : "it is not a writable file");
      }
      if (target.getFileName().toString().getBytes(StandardCharsets.UTF_8).length > 255) {
        throw new IOException("the name is too long");
      }
      Path trial = Files.createFile(draft(target));
      String name = target.getFileName().toString();
      boolean ignoresCase =
          Files.exists(
              trial.resolveSibling(trial.getFileName().toString().toUpperCase(Locale.ROOT)));
      Files.delete(trial);
      return ignoresCase ? target.resolveSibling(name.toLowerCase(Locale.ROOT)) : target;
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Returns whether another program keeps the file from being replaced, as on Windows. */
  public static boolean isBusy(Path file) {
    return Files.isRegularFile(file)
        && Files.isWritable(file)
        && !file.toFile().renameTo(file.toFile());
  }

  public static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }

  public static void write(Path file, Content content) {
    replace(
        file,
        draft -> {
          try (OutputStream out =
              new BufferedOutputStream(
                  Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16)) {
            content.writeTo(out);
          }
        });
  }

  public static void replace(Path file, Maker maker) {
    try {
      Path target = resolve(file);
      Path draft = draft(target);
      draft.toFile().deleteOnExit();
      try {
        maker.make(draft);
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
          channel.force(true);
        }
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException | UncheckedIOException e) {
      throw failure(file, e);
    }
  }

  private static Path resolve(Path file) throws IOException {
    if (Files.exists(file)) {
      return file.toRealPath();
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new IOException("there is no folder " + folder);
    }
    return folder.toRealPath().resolve(file.getFileName());
  }

  private static Path draft(Path target) {
    return target.resolveSibling(
        ".bookembed-"
            + Long.toHexString(ThreadLocalRandom.current().nextLong())
            + "."
            + Words.extension(target.toString()));
  }

  private static InputException failure(Path file, Exception cause) {
    boolean busy =
        cause instanceof FileSystemException && File.separatorChar == '\\' && isBusy(file);
    return new InputException(
        "Cannot write " + file + ": " + (busy ? BUSY : Words.cause(cause)) + ".", cause);
  }
}
