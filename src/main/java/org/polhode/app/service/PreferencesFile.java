package org.polhode.app.service;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polhode.host.Os;
import org.polhode.io.AtomicFile;
import org.polhode.io.BadInputException;
import org.polhode.io.TextFile;
import org.polhode.parameter.Kind;
import org.polhode.scene.Theme;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;

/**
 * Keeps {@link Preferences} in a TOML file. No state of that file stops a start: what cannot be
 * read takes its default, and a file that was not understood is set aside rather than overwritten.
 */
public final class PreferencesFile {
  private static final long FORMAT = 1;
  private static final Kind<Theme> THEME = Kind.choice(Theme.class);
  private static final Kind<Integer> SIDE = Kind.whole(400, 20_000);
  private static final Kind<Integer> PANEL = Kind.whole(0, 20_000);

  private final File file;
  private volatile boolean understood = true;

  PreferencesFile(File file) {
    this.file = file;
  }

  /** In the folder where this platform keeps a user's settings. */
  public static PreferencesFile usual() {
    return new PreferencesFile(new File(folder(), "preferences.toml"));
  }

  static File folder() {
    return Os.here().settings(System.getenv());
  }

  public Preferences load() {
    Preferences usual = Preferences.DEFAULT;
    if (!file.isFile()) {
      return usual;
    }
    try {
      TomlParseResult toml = Toml.parse(TextFile.read(file.toPath(), 1, warning -> {}));
      understood = !toml.hasErrors() && Objects.equals(toml.get("format"), FORMAT);
      Object recent = toml.get("recent");
      List<Path> paths = new ArrayList<>();
      for (Object entry : recent instanceof TomlArray array ? array.toList() : List.of()) {
        value(entry, Kind.TEXT.as(Path::of, Path::toString)).ifPresent(paths::add);
      }
      return withPanels(
          toml,
          new Preferences(
              value(toml.get("theme"), THEME).orElse(usual.theme()),
              value(toml.get("width"), SIDE).orElse(usual.width()),
              value(toml.get("height"), SIDE).orElse(usual.height()),
              paths,
              value(toml.get("hinted"), Kind.FLAG).orElse(usual.hinted())));
    } catch (RuntimeException | StackOverflowError damaged) {
      understood = false;
      return usual;
    }
  }

  private static Preferences withPanels(TomlParseResult toml, Preferences others) {
    Preferences all = others;
    for (Preferences.Side side : Preferences.Side.values()) {
      all =
          all.with(
              side,
              new Preferences.Panel(
                  value(toml.get(key(side, "width")), PANEL).orElse(0),
                  value(toml.get(key(side, "folded")), Kind.FLAG).orElse(false)));
    }
    return all;
  }

  private static String key(Preferences.Side side, String property) {
    return side.name().toLowerCase(Locale.ROOT) + "_" + property;
  }

  private static <T> Optional<T> value(@Nullable Object data, Kind<T> kind) {
    try {
      return Optional.ofNullable(data).map(kind::read);
    } catch (BadInputException | InvalidPathException unusable) {
      return Optional.empty();
    }
  }

  /**
   * Where settings cannot be written, as on a locked-down PC, they last until the window closes.
   */
  public void save(Preferences preferences) {
    Map<String, Object> table = new LinkedHashMap<>();
    table.put("format", FORMAT);
    table.put("theme", THEME.write(preferences.theme()));
    table.put("width", preferences.width());
    table.put("height", preferences.height());
    table.put("hinted", preferences.hinted());
    for (Preferences.Side side : Preferences.Side.values()) {
      table.put(key(side, "width"), preferences.panel(side).width());
      table.put(key(side, "folded"), preferences.panel(side).folded());
    }
    table.put("recent", preferences.recent().stream().map(Path::toString).toList());
    try {
      Path path = file.toPath().toAbsolutePath();
      Files.createDirectories(path.resolveSibling(""));
      if (!understood) {
        Files.move(
            path,
            path.resolveSibling(file.getName() + ".old"),
            StandardCopyOption.REPLACE_EXISTING);
        understood = true;
      }
      AtomicFile.write(path, out -> out.write(Toml.toToml(table).getBytes(StandardCharsets.UTF_8)));
    } catch (IOException | BadInputException | InvalidPathException e) {
      System.getLogger("polhode").log(System.Logger.Level.DEBUG, "Preferences were not saved", e);
    }
  }
}
