package org.polhode.export;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.parameter.Kind;

/** A picture's size in pixels. */
public record Size(int width, int height) {
  private static final Pattern WRITTEN = Pattern.compile(" *(\\d{1,9}) *[xX×] *(\\d{1,9}) *");

  static final Kind<Size> KIND = Kind.TEXT.as(Size::parse, Size::toString);

  private static Size parse(String text) {
    Matcher sides = WRITTEN.matcher(text);
    if (!sides.matches()) {
      throw new BadInputException(
          Spelling.quoted(text) + " is not a size. Write it as WxH, such as 1280x720.");
    }
    return new Size(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
  }

  /** Whether it has no longer a side and no more pixels than another, either way up. */
  boolean fitsIn(Size limit) {
    return Math.max(width, height) <= limit.width
        && (long) width * height <= (long) limit.width * limit.height;
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
