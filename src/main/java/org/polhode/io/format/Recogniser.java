package org.polhode.io.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/** Tells a {@link Format} from the start of a file. */
final class Recogniser {
  private static final String NUMBER = "[-+]?+[\\d.,]++(?:[eEdD][-+]?+\\d++)?+";

  /** Lines that scenarios have, and no logger writes. */
  private static final Pattern SCENARIO =
      Pattern.compile(
          "\\[++\\h*+(?:body|start|view|layers|plots|solver|lesson|recording|top)\\b[\\w. ]*+].*"
              + "|format\\h*+=\\h*+\\d++\\h*+(?:#.*)?|system\\h*+=\\h*+[\"'][a-z-]++[\"'].*"
              + "|(?:body|start)\\h*+(?:\\.\\w++\\h*+=|=\\h*+\\{).*");

  private static final Pattern TOML = Pattern.compile("\\[.*].*|[\\w.\"'-]++\\h*+=.*|```\\w*+");
  private static final Pattern VERTEX = Pattern.compile("v(?:\\h++" + NUMBER + "){3}.*");
  private static final Pattern FACET =
      Pattern.compile("(?i)outer\\s++loop\\s++vertex\\s++[-+.\\d]");
  private static final Pattern COUNTS = Pattern.compile("\\d++(?:\\h++\\d++){0,2}");
  private static final Pattern POINT =
      Pattern.compile("(?:\\d++\\h++)?" + NUMBER + "(?:\\h++" + NUMBER + "){2}");
  private static final Pattern FIGURE =
      Pattern.compile("(?<![\\p{L}\\p{Nd}])\\p{Nd}++(?:\\.\\p{Nd}++)?+");

  /** A logger may print each axis on a line of its own, or each row as JSON. */
  private static final Pattern LOGGED =
      Pattern.compile(
          "(?i)[^=]{0,60}[xyz](?: ?\\(.{1,8}\\))?\\h*+[:=]\\h*+-?[\\d.]++[^=]{0,12}|\\{(?=.*(?:gyr|\"g_?x\")).*},?");

  /** Opens a block of a program or a scene. */
  private static final Pattern BLOCK = Pattern.compile("\\p{L}.*\\{");

  private static final Pattern JOINT = Pattern.compile("(?i)<\\w*joint\\b");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}+");
  private static final Pattern INERTIA =
      Pattern.compile("(?i)inertia|trägheit|\\b[IL]_?(?:xx|oxG)\\b|mass ?properties");
  private static final Pattern REPORT =
      Pattern.compile(
          "(?im)^[^#\\n]{0,80}?(?:moments? of inertia|inertia (?:tensor|matrix)|matrix ?of ?inertia|\\bIoxG\\b)"
              + "(?=[^#]{0,400}?\\d[^#]{1,80}?\\d)|^Matrix \\(\\(");
  private static final Pattern ROOT =
      Pattern.compile("(?s)(?:\\s|<\\?[^>]*+>|<!--.*?-->|<![^>]*+>|]>)*+<(?:\\w++:)?+([\\w.-]++)");
  private static final Map<String, Format> ROOTS =
      Map.of(
          "robot", Format.URDF,
          "sdf", Format.SDF,
          "gazebo", Format.SDF,
          "mujoco", Format.MJCF,
          "mujocoinclude", Format.MJCF);

  private Recogniser() {}

  static Format format(Opening opening) {
    if (opening.size() == 0) {
      throw opening.refusal("empty", "If it was downloaded or synced, fetch it again.");
    }
    // The header of a binary STL file may hold anything.
    if (opening.facets() >= 0 && opening.size() == 84 + 50 * opening.facets()) {
      return Format.STL;
    }
    Optional<BadInputException> foreign = Foreign.byContent(opening);
    if (foreign.isPresent()) {
      throw foreign.get();
    }
    return bySignature(opening).or(() -> byText(opening)).orElseGet(() -> byName(opening));
  }

  private static Optional<Format> bySignature(Opening opening) {
    String raw = opening.raw();
    if (raw.startsWith("PK\3\4") || raw.startsWith("PK\5\6")) {
      return opening.file().map(zip -> inArchive(opening, zip));
    }
    if (raw.startsWith("\u00D0\u00CF\u0011\u00E0")) {
      // Older Office and CAD files share this container.
      return Optional.of(Format.XLS)
          .filter(xls -> Foreign.byName(opening, opening.extension()).isEmpty());
    }
    if (raw.startsWith("glTF")) {
      return Optional.of(Format.GLB);
    }
    return Pattern.compile("(?i)(?:\\xEF\\xBB\\xBF)?ply\\s").matcher(raw).lookingAt()
        ? Optional.of(Format.PLY)
        : Optional.empty();
  }

  private static Format inArchive(Opening opening, Path zip) {
    List<String> names;
    try (Archive archive = Archive.open(zip, 0)) {
      names = archive.names().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    }
    if (names.stream().anyMatch(name -> name.endsWith(".model"))) {
      return Format.THREE_MF;
    }
    if (names.contains("xl/workbook.xml")) {
      return Format.XLSX;
    }
    Map<String, String> parts =
        Map.of(
            "xl/workbook.bin", "xlsb",
            "word/document.xml", "docx",
            "ppt/presentation.xml", "pptx",
            "document.xml", "fcstd",
            "content.xml", "ods");
    Optional<BadInputException> foreign =
        Foreign.byName(opening, opening.extension())
            .or(
                () ->
                    names.stream()
                        .filter(parts::containsKey)
                        .findFirst()
                        .flatMap(part -> Foreign.byName(opening, parts.getOrDefault(part, ""))));
    if (foreign.isPresent()) {
      throw foreign.get();
    }
    Optional<String> other =
        names.stream()
            .filter(
                name -> name.matches("(?s).*\\.(?:stl|3mf|obj|ply|gltf|glb|off|urdf|toml|xlsx?)"))
            .findFirst();
    if (other.isPresent() && names.stream().noneMatch(name -> name.endsWith(".csv"))) {
      throw opening.refusal(
          "a zip that holds " + Spelling.quoted(other.get()), "Unpack it, and open that.");
    }
    return Format.named(zip)
        .filter(named -> named == Format.THREE_MF || named == Format.XLSX)
        .orElse(Format.ZIPPED_TABLE);
  }

  private static Optional<Format> byText(Opening opening) {
    List<String> lines = opening.lines();
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    String first = lines.get(0);
    Matcher root = ROOT.matcher(opening.text());
    if (root.lookingAt() && opening.text().matches("(?s).*(?:</|/>).*")) {
      return Optional.of(ofXml(opening, root.group(1)));
    }
    if (count(lines, SCENARIO) > 0) {
      return Optional.of(Format.SCENARIO);
    }
    if (first.startsWith("{")
        && Pattern.compile("\"(?:asset|accessors|bufferViews|meshes|scenes)\"")
            .matcher(opening.text())
            .find()) {
      return Optional.of(Format.GLTF);
    }
    if (FACET.matcher(opening.text()).find()
        || (first.matches("(?i)(?:solid|facet\\s).*")
            && opening.text().matches("(?is).*vertex\\s.*"))) {
      return Optional.of(Format.STL);
    }
    if (first.matches("(?:ST)?C?N?C?4?n?OFF(?:[\\s\\d].*)?")) {
      return Optional.of(Format.OFF);
    }
    if (first.equals("ply")) {
      return Optional.of(Format.PLY);
    }
    if (count(lines, VERTEX) >= 3) {
      return Optional.of(opening.extension().equals("tab") ? Format.SHAPE_TABLE : Format.OBJ);
    }
    return byFigures(opening, lines);
  }

  /** Text with no signature: a shape table, a report, or a table of readings. */
  private static Optional<Format> byFigures(Opening opening, List<String> lines) {
    Optional<Format> named = opening.file().flatMap(Format::named);
    if (lines.size() >= 9
        && count(lines.subList(0, 1), COUNTS) == 1
        && count(lines.subList(1, 5), POINT) == 4
        && (lines.get(0).matches("\\d+\\h+\\d+")
            || (lines.get(0).matches("\\d+")
                && lines.get(1).matches("1(?:\\h++\\S++){3}")
                && lines.get(2).matches("2\\h.*"))
            || named.equals(Optional.of(Format.SHAPE_TABLE)))) {
      return Optional.of(Format.SHAPE_TABLE);
    }
    long rows = lines.stream().filter(Recogniser::isRow).count();
    boolean toml = named.equals(Optional.of(Format.SCENARIO));
    if (toml && count(lines, TOML) > 0) {
      return Optional.of(Format.SCENARIO);
    }
    if ((rows < 60 || 2 * rows < lines.size()) && REPORT.matcher(opening.text()).find()) {
      return Optional.of(Format.REPORT);
    }
    if (rows >= 3 && rows < 60 && INERTIA.matcher(opening.text()).find()) {
      return Optional.of(Format.REPORT);
    }
    if (count(lines, LOGGED) >= Math.max(30, lines.size() / 5)) {
      return Optional.of(Format.TABLE);
    }
    if (isTabular(opening, lines, rows)) {
      return Optional.of(
          named
              .filter(kind -> kind == Format.OFF || (kind == Format.SHAPE_TABLE && isShape(lines)))
              .orElse(Format.TABLE));
    }
    if (lines.size() < 200
        && Pattern.compile("(?i)\\b[IL]_?xx\\W{1,20}\\d").matcher(opening.text()).find()) {
      return Optional.of(Format.REPORT);
    }
    return Optional.of(Format.SCENARIO).filter(kind -> 2 * count(lines, TOML) > lines.size());
  }

  /** A log may be mostly chatter, but so are models in text, whose blocks or names betray them. */
  private static boolean isTabular(Opening opening, List<String> lines, long rows) {
    boolean suspect =
        count(lines, BLOCK) >= 3 || Foreign.byName(opening, opening.extension()).isPresent();
    return rows >= 3
        && rows >= (suspect ? lines.size() * 19 / 20 : lines.size() / 5)
        && !lines.get(0).matches("\\[?\\{.*");
  }

  /** A .tab file may as well be a recording, whose rows are longer than a grid's three numbers. */
  private static boolean isShape(List<String> lines) {
    return lines.get(0).matches("\\d+(?:[\\h,]+\\d+)?")
        || lines.get(0).split("[\\h,]+").length == 3;
  }

  /** Three figures or more, and not lost among words. */
  private static boolean isRow(String line) {
    long figures = FIGURE.matcher(line).results().count();
    return figures >= 3 && WORD.matcher(line).results().count() <= 2 * figures;
  }

  private static long count(List<String> lines, Pattern pattern) {
    return lines.stream().filter(line -> pattern.matcher(line).matches()).count();
  }

  private static Format ofXml(Opening opening, String root) {
    Format robot = ROOTS.get(root);
    if (robot != null) {
      return robot;
    }
    if (List.of("link", "model", "body", "worldbody").contains(root)
        && opening.text().matches("(?s).*<(?:inertial|geom)\\b.*")) {
      return root.endsWith("body") ? Format.MJCF : Format.SDF;
    }
    if (JOINT.matcher(opening.text()).find()) {
      throw opening.refusal(
          "a jointed model, in XML of the kind " + Spelling.quoted(root),
          "Export it as URDF, SDF or MJCF, or copy one body's inertia and paste it into Polhode.");
    }
    if (INERTIA.matcher(opening.text()).find()) {
      return Format.REPORT;
    }
    throw Foreign.byName(opening, opening.extension())
        .orElseGet(
            () -> opening.refusal("XML of the kind " + Spelling.quoted(root), Foreign.OPENS));
  }

  /** A reader that its name points to can say what is wrong with it. */
  private static Format byName(Opening opening) {
    Optional<BadInputException> foreign = Foreign.byName(opening, opening.extension());
    if (foreign.isPresent()) {
      throw foreign.get();
    }
    boolean text = !opening.text().isEmpty();
    List<String> lines = opening.lines();
    long words = lines.stream().mapToLong(line -> WORD.matcher(line).results().count()).sum();
    if (words > 50
        && words > 4 * FIGURE.matcher(opening.text()).results().count()
        && !opening.text().stripLeading().startsWith("{")) {
      throw opening.refusal("plain text, with no scenario, mesh or table in it", Foreign.OPENS);
    }
    Optional<Format> named =
        opening.file().flatMap(Format::named).filter(kind -> kind != Format.MJCF);
    if (!text && opening.size() > 84 && opening.size() % 50 == 34 && opening.facets() == 0) {
      return Format.STL;
    }
    if (named.isEmpty() && opening.text().stripLeading().matches("(?s)[\\[{]\\s*[\"{].*")) {
      throw opening.refusal(
          "JSON data", "If it is a recording, export it as CSV. " + Foreign.OPENS);
    }
    // A few lines may be a scenario with slips in it, which its reader can point out.
    boolean attempt =
        text
            && lines.size() < 100
            && (opening.file().isEmpty() || 4 * count(lines, TOML) >= lines.size());
    return named
        .or(() -> Optional.of(Format.SCENARIO).filter(kind -> attempt))
        .orElseThrow(() -> opening.refusal("not a kind of file that Polhode knows", Foreign.OPENS));
  }
}
