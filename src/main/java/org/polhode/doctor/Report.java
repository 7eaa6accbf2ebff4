package org.polhode.doctor;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** All that the {@link Doctor} found. */
public record Report(List<Finding> findings) {
  /** The program's name and version, from the jar's manifest. */
  public static String title() {
    String version = Report.class.getPackage().getImplementationVersion();
    return "Polhode " + Objects.requireNonNullElse(version, "(not packaged)");
  }

  /** Whether Polhode can simulate, draw and encode. */
  public boolean isSound() {
    return findings.stream().noneMatch(finding -> finding.verdict() == Finding.Verdict.FAILED);
  }

  /** As plain text, for a bug report. */
  public String text() {
    String verdict =
        isSound()
            ? "Polhode can simulate, draw and encode here."
            : "Polhode cannot do all its work here. Mend what has FAILED.";
    return findings.stream()
        .map(Finding::text)
        .collect(Collectors.joining("\n", title() + "\n\n", "\n\n" + verdict));
  }
}
