package org.polhode.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that the user can mend. The message names the cause and is shown as it stands. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** One way to settle what a file leaves open: the words for a button, and a {@code key=value}. */
  public record Answer(String action, String override) {}

  private final @Nullable String key;
  private final transient Question question;

  public BadInputException(String message) {
    this(null, message);
  }

  /** Blames a scenario key, so that a reader can add the line on which it stands. */
  public BadInputException(@Nullable String key, String message) {
    this(key, message, new Question("", List.of()));
  }

  private BadInputException(@Nullable String key, String message, Question question) {
    super(message);
    this.key = key;
    this.question = question;
  }

  /** The same refusal, with a question that a window can ask instead of showing it. */
  public BadInputException asking(String newQuestion, List<Answer> choices) {
    return asking(new Question(newQuestion, choices));
  }

  public BadInputException asking(Question newQuestion) {
    return new BadInputException(key, explanation(), newQuestion);
  }

  /** The same refusal and question, with another key and message. */
  public BadInputException reworded(@Nullable String newKey, String message) {
    return new BadInputException(newKey, message, question);
  }

  public String question() {
    return question.text();
  }

  /** The question in full. It has no answers if there is nothing to ask. */
  public Question asked() {
    return question;
  }

  /** Empty unless there is a question. */
  public List<Answer> answers() {
    return question.answers();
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
