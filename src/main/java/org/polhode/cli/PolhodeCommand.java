package org.polhode.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.polhode.app.Launcher;
import org.polhode.app.RendererChoice;
import org.polhode.doctor.Finding;
import org.polhode.doctor.Report;
import org.polhode.io.BadInputException;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.ScenarioReader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code polhode [SCENARIO]}: opens the window, and is the parent of the other commands. */
@Command(
    name = "polhode",
    description = "Shows how rigid bodies spin. With no command, opens the window.",
    mixinStandardHelpOptions = true,
    versionProvider = PolhodeCommand.Version.class,
    scope = CommandLine.ScopeType.INHERIT)
final class PolhodeCommand implements Callable<Integer> {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "SCENARIO", description = ScenarioArguments.SCENARIO)
  private String scenario = Catalogue.DEFAULT;

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = ScenarioArguments.SET)
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = "--renderer",
      paramLabel = "auto|gpu|cpu",
      description = "What draws the 3D view.")
  private RendererChoice renderer = RendererChoice.AUTO;

  private PolhodeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs a command line, and returns its exit status. */
  static int run(Terminal terminal, String... arguments) {
    try {
      // The commonest start has nothing to parse, and the parser takes a third of a second to load.
      return arguments.length == 0
          ? new PolhodeCommand(terminal).call()
          : parser(terminal).execute(arguments);
    } catch (OutOfMemoryError e) {
      terminal.warn(BadInputException.outOfMemory().explanation());
      return FAILED;
    }
  }

  static CommandLine parser(Terminal terminal) {
    return new CommandLine(new PolhodeCommand(terminal))
        .addSubcommand(new ListCommand(terminal))
        .addSubcommand(new InfoCommand(terminal))
        .addSubcommand(new KeysCommand(terminal))
        .addSubcommand(new SimulateCommand(terminal))
        .addSubcommand(new SweepCommand(terminal))
        .addSubcommand(new RenderCommand(terminal))
        .addSubcommand(new FitCommand(terminal))
        .addSubcommand(new DoctorCommand(terminal))
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (failure, given) -> {
              terminal.warn(String.valueOf(failure.getMessage()));
              CommandLine.UnmatchedArgumentException.printSuggestions(failure, terminal.err());
              terminal
                  .err()
                  .println(
                      "See \""
                          + failure.getCommandLine().getCommandSpec().qualifiedName()
                          + " --help\".");
              return BAD_INPUT;
            })
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (failure instanceof CancellationException) {
                return FAILED;
              }
              if (!(failure instanceof BadInputException bad)) {
                throw failure;
              }
              terminal.warn(bad.explanation());
              return BAD_INPUT;
            });
  }

  @Override
  public Integer call() {
    Optional<String> missing;
    try {
      missing =
          Launcher.show(
              feedback -> ScenarioReader.open(scenario, overrides, feedback),
              ScenarioReader.fileOf(scenario),
              overrides,
              renderer);
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError | InternalError e) {
      e.printStackTrace(terminal.err());
      missing = Optional.of("The window met an error (" + Finding.reason(e) + ").");
    }
    if (missing.isEmpty()) {
      return 0;
    }
    terminal.warn(missing.get());
    terminal.alarm(
        missing.get()
            + "\n\nFor a report on this machine, run Polhode in a terminal with the word doctor after it.");
    terminal
        .err()
        .println("To draw to a file instead: polhode render " + scenario + " -o picture.png");
    return FAILED;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Report.title()};
    }
  }
}
