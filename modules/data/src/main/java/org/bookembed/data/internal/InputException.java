package org.bookembed.data.internal;

/** Input or settings that cannot be used. The message names the cause in the user's terms. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that can be shown as it is. */
  public InputException(String message) {
    super(message);
  }

  /** Takes a message that can be shown as it is, and what led to it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
