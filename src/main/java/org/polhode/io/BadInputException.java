package org.polhode.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that the user can mend. The message names the cause and is shown as it stands. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String key;

  public BadInputException(String message) {
    this(null, message);
  }

  /** Blames a scenario key, so that a reader can add the line on which it stands. */
  public BadInputException(@Nullable String key, String message) {
    super(message);
    this.key = key;
  }

  /** Explains a failed {@code action} ("read", "write") in the user's terms. */
  public static BadInputException of(String action, Path file, IOException cause) {
    BadInputException failure =
        new BadInputException("Cannot " + action + " " + file + ": " + reason(cause) + ".");
    failure.initCause(cause);
    return failure;
  }

  public static BadInputException outOfMemory() {
    return new BadInputException(
        "That needs more memory than Java has here. Ask for something smaller, or raise it with -Xmx.");
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = cause instanceof FileSystemException f ? f.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, cause.getClass().getSimpleName());
  }

  public Optional<String> key() {
    return Optional.ofNullable(key);
  }

  /** The message, which is never null. */
  public String explanation() {
    return String.valueOf(getMessage());
  }
}
