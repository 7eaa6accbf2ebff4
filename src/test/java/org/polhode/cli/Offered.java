package org.polhode.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.parameter.Parameter;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import picocli.CommandLine;

/** What this build offers to other programs, a line for each thing. */
final class Offered {
  private final SortedSet<String> lines = new TreeSet<>();

  private Offered() {}

  static SortedSet<String> lines(Predicate<String> isInternalPackage)
      throws IllegalAccessException {
    Offered offered = new Offered();
    for (JavaClass found :
        new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation())) {
      if (found.getName().startsWith("org.polhode.")
          && !isInternalPackage.test(found.getPackageName())) {
        offered.members(found.reflect());
      }
    }
    OutputStream unread = OutputStream.nullOutputStream();
    offered.command(PolhodeCommand.parser(new Terminal(unread, unread)));
    offered.scenarios();
    for (Field field : Keys.class.getFields()) {
      if (field.get(null) instanceof Parameter<?> key) {
        offered.key("", key);
      }
    }
    offered.json("fit", "phone-toss");
    offered.json("keys", "heavy-top");
    return offered.lines;
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
  }

  private void members(Class<?> type) {
    if (!isPublic(type)) {
      return;
    }
    List<String> members = new ArrayList<>(List.of(""));
    Stream.of(type.getDeclaredConstructors())
        .filter(Offered::isOffered)
        .forEach(m -> members.add(m.toGenericString()));
    Stream.of(type.getDeclaredMethods())
        .filter(Offered::isOffered)
        .forEach(m -> members.add(m.toGenericString()));
    Stream.of(type.getDeclaredFields())
        .filter(Offered::isOffered)
        .forEach(m -> members.add(m.toGenericString()));
    for (String member : members) {
      String brief =
          member
              .replace(type.getName() + ".", "")
              .replaceAll(
                  "\\b(public|protected|final|abstract|default|synchronized) |\\b([a-z][a-z0-9]*\\.)+",
                  "");
      if (!brief.matches("boolean equals\\(Object\\)|int hashCode\\(\\)|String toString\\(\\)")) {
        lines.add(("class " + type.getName().replace("org.polhode.", "") + " " + brief).strip());
      }
    }
  }

  private static boolean isOffered(Member member) {
    return !member.isSynthetic()
        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  private void command(CommandLine command) {
    String name = "command " + command.getCommandName();
    lines.add(name);
    command.getCommandSpec().optionsMap().keySet().forEach(flag -> lines.add(name + " " + flag));
    command.getSubcommands().values().forEach(this::command);
  }

  private void scenarios() {
    Set<DynamicalSystem> seen = new HashSet<>();
    for (String name : Catalogue.names()) {
      Scenario scenario = Catalogue.get(name);
      DynamicalSystem system = scenario.system();
      lines.add("scenario " + name);
      system
          .columns(scenario.settings())
          .forEach(column -> lines.add("column " + system.name() + " " + column.key()));
      if (seen.add(system)) {
        system.parameters().forEach(key -> key(system.name() + " ", key));
        system.layers().forEach(key -> key(system.name() + " ", key));
        system.charts().forEach(chart -> lines.add("plot " + system.name() + " " + chart.key()));
        json("info", name);
      }
    }
  }

  private void key(String owner, Parameter<?> key) {
    if (!key.isDerived()) {
      lines.add("key " + owner + key.key());
    }
  }

  private void json(String command, String scenario) {
    String start = "json " + command + " " + Catalogue.get(scenario).system().name() + " ";
    json(start, JsonParser.parseString(Outcome.of(command, scenario, "--json").out()));
  }

  private void json(String path, JsonElement element) {
    if (element.isJsonArray()) {
      element.getAsJsonArray().forEach(item -> json(path, item));
    } else if (element.isJsonObject()) {
      element
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, value) -> {
                lines.add(path + key);
                json(path + key + ".", value);
              });
    }
  }
}
