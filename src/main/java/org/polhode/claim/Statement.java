package org.polhode.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.polhode.math.Unit;

/** Words about a run, with the claims that they are made from. */
public record Statement(String text, List<Claim> claims) {
  public static final Statement NONE = new Statement("", List.of());

  /**
   * Fills each {@code %s} of a template with a {@link Claim}, another statement, or plain words.
   * The template has no figures of its own: a figure is a claim, or is {@link #given}.
   */
  public static Statement of(String template, Object... parts) {
    List<Claim> claims = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Claim claim) {
        claims.add(claim);
        texts.add(claim.text());
      } else if (part instanceof Statement statement) {
        claims.addAll(statement.claims);
        texts.add(statement.text);
      } else {
        texts.add((String) part);
      }
    }
    return new Statement(template.formatted(texts.toArray()), List.copyOf(claims));
  }

  /** A figure that is not about the run: a setting, or what a formula gives. */
  public static String given(Unit unit, double value) {
    return unit.equals(Unit.SECOND) ? Unit.time(value) : unit.format(value, 3);
  }

  /** The same words, which also rest on claims whose values they do not print. */
  public Statement because(Claim... grounds) {
    return new Statement(text, Stream.concat(claims.stream(), Stream.of(grounds)).toList());
  }

  /** With another sentence after it. */
  public Statement then(Statement next) {
    return of(text.isEmpty() || next.text.isEmpty() ? "%s%s" : "%s %s", this, next);
  }

  public Statement then(String template, Object... parts) {
    return then(of(template, parts));
  }
}
