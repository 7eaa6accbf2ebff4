package org.polhode.scenario;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.Spelling;
import org.polhode.io.TextFile;
import org.polhode.io.format.Format;
import org.polhode.parameter.Settings;
import org.polhode.system.Systems;
import org.polhode.toss.TossKeys;

/** Reads scenarios. Every refusal names the file, and the line and key where there is one. */
public final class ScenarioReader {
  private static final int MEGABYTES = 1;
  private static final Path HERE = Path.of("");

  private final TomlSource file;
  private final Path folder;
  private final List<TomlSource> changes;
  private final Feedback feedback;
  private final DynamicalSystem system;
  private final Assignments assignments;

  /** The system that overrides are for: a lesson's step may have another than its file. */
  private final DynamicalSystem shown;

  private final Assignments overriding;

  private ScenarioReader(TomlSource file, Path folder, List<String> overrides, Feedback feedback) {
    this.file = file;
    this.folder = folder;
    this.feedback = feedback;
    changes = overrides.stream().map(TomlSource::ofOverride).toList();
    DynamicalSystem named = within(file, () -> systemOf(file, Systems.ALL.get(0)));
    for (TomlSource change : changes) {
      DynamicalSystem before = named;
      named = within(change, () -> systemOf(change, before));
    }
    system = named;
    assignments = new Assignments(system);
    int step = within(file, () -> stepOf(file, 1));
    for (TomlSource change : changes) {
      int before = step;
      step = within(change, () -> stepOf(change, before));
    }
    shown = LessonTable.systemAt(file, system, step);
    overriding = new Assignments(shown);
  }

  private static int stepOf(TomlSource source, int otherwise) {
    Object number =
        source.data().get("lesson") instanceof Map<?, ?> table && table.containsKey("step")
            ? table.get("step")
            : source.data().get(Keys.STEP.key());
    return number == null ? otherwise : Settings.EMPTY.withData(Keys.STEP, number).get(Keys.STEP);
  }

  /**
   * Opens a built-in scenario by name, or else a file.
   *
   * @param overrides assignments of the form {@code key=value}, applied in order
   */
  public static Scenario open(String nameOrFile, List<String> overrides, Feedback feedback) {
    Optional<Path> file = fileOf(nameOrFile);
    return file.isPresent()
        ? read(file.get(), overrides, feedback)
        : new ScenarioReader(
                TomlSource.ofFile(Catalogue.text(nameOrFile), nameOrFile),
                HERE,
                overrides,
                feedback)
            .scenario();
  }

  /** The file that a SCENARIO argument stands for, or none if it names a built-in scenario. */
  public static Optional<Path> fileOf(String nameOrFile) {
    if (Catalogue.names().contains(nameOrFile)) {
      return Optional.empty();
    }
    if (!new File(nameOrFile).exists() && nameOrFile.matches("[^./\\\\]*")) {
      throw new BadInputException(
          "%s is neither a file nor a built-in scenario. Did you mean \"%s\"? \"polhode list\" shows them all."
              .formatted(
                  Spelling.quoted(nameOrFile), Spelling.nearest(nameOrFile, Catalogue.names())));
    }
    try {
      return Optional.of(Path.of(nameOrFile));
    } catch (InvalidPathException e) {
      throw new BadInputException(
          "Cannot read "
              + nameOrFile
              + ": its name is not valid here. Try a UTF-8 locale, or rename it.");
    }
  }

  /** Opens a recording, whatever its name, or a scenario that has one. */
  public static Scenario openRecording(
      String nameOrFile, List<String> overrides, Feedback feedback) {
    Scenario scenario =
        fileOf(nameOrFile)
            .map(file -> read(file, formatOfRecording(file), overrides, feedback))
            .orElseGet(() -> open(nameOrFile, overrides, feedback));
    if (!scenario.settings().has(TossKeys.SURVEY)) {
      throw new BadInputException(
          nameOrFile + " is a scenario with no recording. Give a gyroscope's CSV file.");
    }
    return scenario;
  }

  private static Format formatOfRecording(Path file) {
    Format format = Format.of(file, Format.TABLE);
    if (format.use() != Format.Use.RECORDING && format != Format.SCENARIO) {
      throw new BadInputException(
          file + " is " + format.title() + ", not a recording. Open it with \"polhode info\".");
    }
    return format;
  }

  /** Reads a file of any {@link Format}. One that is no scenario stands for a simple one. */
  public static Scenario read(Path file, List<String> overrides, Feedback feedback) {
    return read(file, Format.of(file, Format.SCENARIO), overrides, feedback);
  }

  private static Scenario read(
      Path file, Format format, List<String> overrides, Feedback feedback) {
    TomlSource source =
        switch (format.use()) {
          case SCENARIO ->
              TomlSource.ofFile(TextFile.read(file, MEGABYTES, feedback::warn), file.toString());
          case MESH, ROBOT, REPORT -> MeshLinks.scenarioOf(file);
          case RECORDING -> RecordingLinks.scenarioOf(file);
        };
    return new ScenarioReader(source, file.resolveSibling(""), overrides, feedback).scenario();
  }

  /** Reads TOML text; {@code name} stands for it in messages. */
  public static Scenario parse(String text, String name, List<String> overrides) {
    return parse(text, name, overrides, Feedback.NONE);
  }

  private static Scenario parse(
      String text, String name, List<String> overrides, Feedback feedback) {
    if (text.length() > MEGABYTES << 20) {
      throw new BadInputException(name + " is larger than the limit of " + MEGABYTES + " MB.");
    }
    return new ScenarioReader(TomlSource.ofFile(text, name), HERE, overrides, feedback).scenario();
  }

  /** Reads pasted text: a scenario, a robot or a report of mass properties. */
  public static Scenario paste(String text, List<String> overrides, Feedback feedback) {
    String name = "The pasted text";
    Format format = Format.ofText(text, name);
    if (!StatedBodies.states(format)) {
      return parse(text, name, overrides, feedback);
    }
    ScenarioReader reader =
        new ScenarioReader(MeshLinks.scenarioOf(Path.of("Pasted body")), HERE, overrides, feedback);
    Settings bare = reader.assignments.read(reader.file.data());
    return reader.scenario(StatedBodies.read(text, name, format, bare, reader.heard(), feedback));
  }

  private Scenario scenario() {
    return scenario(given(file, assignments, folder));
  }

  private Scenario scenario(Settings base) {
    Settings written = atStep(withRecording(base));
    Settings settings = written;
    Map<String, TomlSource> overridden = new HashMap<>();
    for (TomlSource change : changes) {
      Settings before = settings;
      Settings given = given(change, overriding, HERE);
      settings = within(change, () -> overriding.overlay(before, given));
      Keys.of(shown).stream().filter(given::has).forEach(key -> overridden.put(key.key(), change));
    }
    try {
      // The link was heard when its robot was read.
      Scenario scenario =
          new Scenario(
              base.has(BodyKeys.CENTRE) || settings.has(BodyKeys.STATED_IN)
                  ? settings.without(List.of(BodyKeys.LINK))
                  : settings);
      BodyKeys.written(settings, feedback::warn);
      MeshLinks.warn(settings, feedback);
      boolean wordsGiven =
          overridden.containsKey(Keys.DESCRIPTION.key())
              || overridden.containsKey(Keys.CHANGED.key());
      return wordsGiven || scenario.movesLike(written) ? scenario : scenario.changedFrom(written);
    } catch (BadInputException e) {
      throw e.key().map(overridden::get).orElse(file).located(e);
    }
  }

  /** Overrides may say which recording to read and how, so they are heard first. */
  private Settings withRecording(Settings base) {
    if (!system.parameters().contains(TossKeys.SURVEY)) {
      return base;
    }
    Settings source = base;
    TomlSource namer = file;
    for (TomlSource change : changes) {
      Settings before = source;
      Settings given = within(change, () -> overriding.read(change.data()));
      source = within(change, () -> assignments.overlay(before, given));
      namer = given.has(TossKeys.FILE) ? change : namer;
    }
    Settings chosen = source;
    Path from = namer.equals(file) ? folder : HERE;
    return within(
        namer,
        () -> {
          system.alternatives().forEach(forms -> forms.check(chosen));
          return base.with(TossKeys.SURVEY, RecordingLinks.load(chosen, from, feedback));
        });
  }

  private Settings given(TomlSource source, Assignments keys, Path meshFolder) {
    Settings heard = heard();
    return within(
        source,
        () ->
            MeshLinks.load(
                StatedBodies.load(keys.read(source.data()), meshFolder, heard, feedback),
                meshFolder,
                feedback));
  }

  /** All that the overrides set, for a file that must know it before it is read. */
  private Settings heard() {
    return changes.stream()
        .map(change -> within(change, () -> overriding.read(change.data())))
        .reduce(Settings.EMPTY, Settings::overlaidBy);
  }

  /** If the file holds a lesson, the settings at the step that it or an override names. */
  private Settings atStep(Settings base) {
    TomlSource chooser = file;
    int number = base.get(Keys.STEP);
    for (TomlSource change : changes) {
      Settings given = within(change, () -> overriding.read(change.data()));
      if (given.has(Keys.STEP)) {
        chooser = change;
        number = given.get(Keys.STEP);
      }
    }
    int step = number;
    Optional<Lesson> lesson = LessonTable.read(file, base.without(List.of(Keys.STEP)));
    if (lesson.isEmpty() && step > 1) {
      throw chooser.located(new BadInputException(Keys.STEP.key(), "This scenario has no lesson."));
    }
    return lesson.isEmpty() ? base : within(chooser, () -> lesson.get().at(step).settings());
  }

  /** Checks the format first, since a newer one may have systems and keys unknown here. */
  private static DynamicalSystem systemOf(TomlSource source, DynamicalSystem otherwise) {
    Object given = source.data().getOrDefault("format", (long) Keys.FORMAT);
    Object format =
        given instanceof String text && text.matches("\\d{1,9}") ? Long.valueOf(text) : given;
    if (!(format instanceof Number number)
        || !(number.doubleValue() >= 1 && number.doubleValue() % 1 == 0)) {
      throw new BadInputException(
          "format", "It must be a whole number, such as " + Keys.FORMAT + ".");
    }
    if (number.doubleValue() > Keys.FORMAT) {
      throw new BadInputException(
          "format",
          "Format %s needs a newer Polhode; this one reads format %s. Update Polhode to open it."
              .formatted(format, Keys.FORMAT));
    }
    Object name = source.data().get(Keys.SYSTEM.key());
    return name == null ? otherwise : Settings.EMPTY.withData(Keys.SYSTEM, name).get(Keys.SYSTEM);
  }

  private static <T> T within(TomlSource source, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw source.located(e);
    }
  }
}
