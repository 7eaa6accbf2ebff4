package org.polhode.parameter;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.polhode.io.BadInputException;

/**
 * Ways to say one thing, of which a scenario uses one: a spin as ω, or as momentum.
 *
 * @param required whether leaving them all out is an error
 */
public record Alternatives(boolean required, List<Form> forms) {

  /**
   * The keys of one alternative, the essential one first.
   *
   * @param restate adds these keys to settings that use another alternative, to the same effect
   */
  public record Form(List<Parameter<?>> keys, UnaryOperator<Settings> restate) {
    /** A form that takes nothing over from the one that it displaces. */
    public static Form of(Parameter<?>... keys) {
      return new Form(List.of(keys), UnaryOperator.identity());
    }

    boolean isUsedBy(Settings settings) {
      return keys.stream().anyMatch(settings::has);
    }

    private Parameter<?> firstIn(Settings settings) {
      return keys.stream().filter(settings::has).findFirst().orElse(keys.get(0));
    }
  }

  /** Makes room for a key: the alternatives to it go, and its companions take over their effect. */
  public Settings displacedBy(Parameter<?> key, Settings settings) {
    Optional<Form> chosen = forms.stream().filter(form -> form.keys.contains(key)).findFirst();
    if (chosen.isEmpty()) {
      return settings;
    }
    List<Form> others = forms.stream().filter(form -> !form.equals(chosen.get())).toList();
    boolean replacing = others.stream().anyMatch(form -> form.isUsedBy(settings));
    return (replacing ? chosen.get().restate.apply(settings) : settings)
        .without(others.stream().flatMap(form -> form.keys.stream()).toList());
  }

  public void checkAtMostOne(Settings settings) {
    List<Form> used = forms.stream().filter(form -> form.isUsedBy(settings)).toList();
    if (used.size() > 1) {
      throw new BadInputException(
          used.get(1).firstIn(settings).key(),
          "It cannot be used with " + used.get(0).firstIn(settings) + ". Keep one of the two.");
    }
  }

  /** Refuses settings that use two forms, or none where one is required. */
  public void check(Settings settings) {
    checkAtMostOne(settings);
    if (required && forms.stream().noneMatch(form -> form.isUsedBy(settings))) {
      throw new BadInputException(
          forms.stream()
              .map(form -> form.keys.get(0).key())
              .collect(Collectors.joining(", ", "The scenario needs one of these keys: ", ".")));
    }
  }
}
