package org.polhode.system.kit;

import java.util.List;
import org.polhode.formula.Arithmetic;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Notation;

/** A key's value that is a number or a formula. */
public final class FormulaKind {
  private FormulaKind() {}

  /** It may also be a number with a unit of its own, as any other number may. */
  public static Kind<Arithmetic> of(Unit unit, List<String> variables) {
    return new Kind<>(
        data ->
            data instanceof String text
                ? read(text, unit, variables)
                : Arithmetic.of(Kind.number(unit).read(data)),
        FormulaKind::written,
        Notation.of(unit, "a number, or a formula in quotes"));
  }

  private static Arithmetic read(String text, Unit unit, List<String> variables) {
    try {
      return Arithmetic.parse(text, variables);
    } catch (BadInputException mistake) {
      if (text.length() > 40 || !text.matches("[^,]*\\d\\h+\\p{L}.*")) {
        throw mistake;
      }
      try {
        return Arithmetic.of(unit.read(text));
      } catch (BadInputException noAmountEither) {
        throw mistake;
      }
    }
  }

  private static Object written(Arithmetic formula) {
    String text = formula.text();
    boolean plain =
        text.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?")
            && Arithmetic.of(Double.parseDouble(text)).equals(formula);
    return plain ? (Object) Double.valueOf(text) : text;
  }
}
