package org.polhode.doctor;

/**
 * How one trial went.
 *
 * @param mend what to do about it, or nothing if all is well
 */
public record Finding(Verdict verdict, String subject, String detail, String mend) {
  /** Only what stops simulating, drawing or encoding has {@link #FAILED}. */
  public enum Verdict {
    OK,
    WARNING,
    FAILED
  }

  public static Finding ok(String subject, String detail) {
    return new Finding(Verdict.OK, subject, detail, "");
  }

  public static Finding warning(String subject, String detail, String mend) {
    return new Finding(Verdict.WARNING, subject, detail, mend);
  }

  /** The words of a failure's deepest cause that has any. */
  public static String reason(Throwable failure) {
    String words = failure.toString();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      words = cause.getMessage() == null ? words : cause.getMessage();
    }
    return words.strip().replaceAll("\\s+", " ");
  }

  String text() {
    String line = "%-8s %-11s %s".formatted(verdict, subject, detail);
    return mend.isEmpty() ? line : line + "\n" + " ".repeat(21) + "Mend: " + mend;
  }
}
