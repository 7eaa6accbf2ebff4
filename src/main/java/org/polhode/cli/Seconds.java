package org.polhode.cli;

import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import picocli.CommandLine;

/** Reads a time option: seconds, or a number with a unit. */
final class Seconds implements CommandLine.ITypeConverter<Double> {
  @Override
  public Double convert(String typed) {
    try {
      return Unit.SECOND.read(typed);
    } catch (BadInputException e) {
      throw new CommandLine.TypeConversionException(e.explanation());
    }
  }
}
