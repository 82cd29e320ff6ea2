package org.ripplegraph.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ripplegraph.console.Failures;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.store.DiskRoom;
import org.ripplegraph.web.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The entry point. It exits with 0 on success, 1 on a failure and 2 on a wrong call. */
@Command(
    name = "ripplegraph",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description = "Who really spread it, on which side, and were they bots?",
    footerHeading = "%nExamples:%n",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "  ripplegraph serve",
      "  ripplegraph demo",
      "  ripplegraph import tweets.jsonl.gz --hashtags sides.csv --serve",
      "  ripplegraph help import"
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          CollectCommand.class,
          InspectCommand.class,
          ImportCommand.class,
          AnalyzeCommand.class,
          RemoveCommand.class,
          JobsCommand.class,
          ServeCommand.class,
          QueryCommand.class,
          InfluenceCommand.class,
          ExportCommand.class,
          ReportCommand.class,
          SubsetCommand.class,
          ValidateCommand.class,
          CalibrateCommand.class,
          BotnessCommand.class,
          LoadCommand.class,
          GenerateCommand.class,
          CommandLine.HelpCommand.class);

  @Option(
      names = {"--debug", "--stack-trace"},
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show a stack trace on failure.")
  private boolean debug;

  private Main() {}

  public static void main(String[] args) throws IOException {
    // Neo4j logs this in the store, and the arguments may hold a token or a person to remove.
    System.setProperty("sun.java.command", "ripplegraph");
    DiskRoom.hushWhenFull();
    if (Boolean.getBoolean("ripplegraph.rehearse")) {
      Rehearsal.run();
      System.exit(0);
    }
    // Not System.out, which hides a full disk and takes its encoding from the locale.
    Terminal terminal =
        new Terminal(
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            "1".equals(System.getProperty("ripplegraph.terminal")));
    AtomicBoolean ended = new AtomicBoolean();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  if (!ended.get()) {
                    terminal.lastNote("Stopping…");
                  }
                }));
    int code = run(terminal, args);
    ended.set(true);
    System.exit(code);
  }

  /** Runs one command, and returns its exit code. */
  public static int run(Terminal terminal, String... args) {
    Main main = new Main();
    CommandLine line = commandLine(main, List.of(args)).setOut(new PrintWriter(terminal.out()));
    try {
      CommandLine.ParseResult parsed = line.parseArgs(args);
      if (!CommandLine.printHelpIfRequested(parsed)) {
        List<CommandLine> chain = parsed.asCommandLineList();
        line = chain.get(chain.size() - 1);
        if (!(line.getCommand() instanceof Action action)) {
          terminal.note(line.getUsageMessage().stripTrailing());
          return 2;
        }
        Overwrites.refuse(line.getCommandSpec());
        action.run(terminal);
      }
      line.getOut().flush();
      terminal.out().flush();
      return 0;
    } catch (CommandLine.ParameterException e) {
      StringWriter suggestions = new StringWriter();
      CommandLine.UnmatchedArgumentException.printSuggestions(
          e, new PrintWriter(suggestions, true));
      return wrongCall(terminal, (e.getMessage() + "\n" + suggestions).strip(), e.getCommandLine());
    } catch (InvalidSetting e) {
      return wrongCall(terminal, String.valueOf(e.getMessage()), line);
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
      return Failures.report(e, main.debug, terminal);
    }
  }

  /** The command that some words ask for, with its flags set. It is not run. */
  static <T> T parse(List<String> words, Class<T> type) {
    try {
      CommandLine.ParseResult parsed =
          commandLine(new Main(), words).parseArgs(words.toArray(String[]::new));
      return type.cast(parsed.subcommand().commandSpec().userObject());
    } catch (CommandLine.ParameterException e) {
      throw new InvalidSetting(String.valueOf(e.getMessage()));
    }
  }

  /** The commands and their flags. */
  public static CommandSpec commands() {
    return commandLine(new Main(), List.of()).getCommandSpec();
  }

  /** Reading every command's flags would take a third of a short one's time. */
  private static CommandLine commandLine(Main main, List<String> words) {
    List<Class<?>> asked =
        COMMANDS.stream()
            .filter(
                type ->
                    Action.class.isAssignableFrom(type)
                        && !words.isEmpty()
                        && type.getSimpleName().equalsIgnoreCase(words.get(0) + "Command"))
            .filter(type -> type.getAnnotation(Command.class).name().equals(words.get(0)))
            .toList();
    CommandLine line = new CommandLine(main);
    (asked.isEmpty() ? COMMANDS : asked).forEach(line::addSubcommand);
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100);
  }

  private static int wrongCall(Terminal terminal, String message, CommandLine line) {
    terminal.note(
        "ripplegraph: "
            + message
            + "\nTry '"
            + line.getCommandSpec().qualifiedName()
            + " --help'.");
    return 2;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "ripplegraph " + Report.version() + ", store format " + Schema.FORMAT_VERSION
      };
    }
  }
}
