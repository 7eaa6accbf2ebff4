package org.polhode.manual;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A page of the manual by its file's name, and a heading's anchor, which is empty for the top. */
public record Place(String page, String anchor) {
  private static final Pattern LINK = Pattern.compile("(?:\\./)?([\\w-]+\\.md)?(?:#(.*))?");

  /** Where a link from here leads, unless that is outside the manual. */
  public Optional<Place> follow(String link) {
    Matcher parts = LINK.matcher(link);
    return parts.matches()
        ? Optional.of(
            new Place(
                Optional.ofNullable(parts.group(1)).orElse(page),
                Optional.ofNullable(parts.group(2)).orElse("")))
        : Optional.empty();
  }
}
