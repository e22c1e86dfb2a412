package org.bookembed.cli.internal.command;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Standard output, which tells a reader that has seen enough, as {@code head} does, from a write
 * that has failed.
 */
public final class StandardOutput extends OutputStream {
  private static final AtomicBoolean READER_LEFT = new AtomicBoolean();

  private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);

  private StandardOutput() {}

  public static void install() {
    System.setOut(new PrintStream(new StandardOutput(), false));
  }

  /** Returns whether output was lost because nobody reads it any more, which is no fault. */
  public static boolean hasNoReader() {
    return READER_LEFT.get();
  }

  @Override
  public void write(int one) throws IOException {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      out.write(bytes, from, length);
    } catch (IOException e) {
      READER_LEFT.set(isPipe(e));
      throw e;
    }
  }

  /** The system words the failure in its own language, but a pipe has no position in any. */
  private boolean isPipe(IOException failure) {
    try {
      out.getChannel().position();
      return String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    } catch (IOException noPosition) {
      return out.getChannel().isOpen()
          && !String.valueOf(failure.getMessage()).contains("descriptor");
    }
  }
}
