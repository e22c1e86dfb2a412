package org.bookembed.cli;

import java.io.File;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bookembed.cli.internal.command.Arguments;
import org.bookembed.cli.internal.command.Commands;
import org.bookembed.cli.internal.command.DrawCommand;
import org.bookembed.cli.internal.command.Interruption;
import org.bookembed.cli.internal.command.StandardOutput;
import org.bookembed.cli.internal.command.Terminal;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.data.internal.InputException;
import org.bookembed.graph.internal.question.Conflict;
import org.bookembed.graph.internal.settings.FigureTask;
import org.bookembed.solver.NoDrawingException;
import org.bookembed.solver.NotApplicableException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code bookembed} program. */
@Command(
    name = "bookembed",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    description =
        "Untangles a graph whose nodes come in a fixed order, and proves how good the answer is.",
    footer = {
      "",
      "Examples: bookembed sankey flows.csv --width 170mm -o flows.pdf",
      "          bookembed pages edges.csv --nodes nodes.csv --order year -o out.gexf -o out.svg",
      "Exit codes: 0 a valid drawing, 2 bad usage, input or pins, 3 the named algorithm does not"
          + " apply, or no drawing that keeps the rules was found in time."
    })
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int NOT_APPLICABLE = 3;

  private static final List<Class<?>> COMMANDS =
      List.of(
          Commands.Pages.class,
          Commands.Delete.class,
          Commands.Crossings.class,
          Commands.Tracks.class,
          Commands.Layers.class,
          Commands.Queues.class,
          DrawCommand.class,
          AutoComplete.GenerateCompletion.class);

  private Main() {}

  /**
   * Setting a command up takes a while, so one that is named is set up alone. Shell completion
   * needs them all.
   */
  private static CommandLine parser(String... args) {
    Map<String, Supplier<CommandLine>> commands = new LinkedHashMap<>();
    Arrays.stream(FigureTask.values())
        .filter(task -> !task.command.isEmpty())
        .forEach(task -> commands.put(task.command, () -> Commands.of(task)));
    // A command's model transformer, which adds the figure's flags, runs only in this constructor.
    COMMANDS.forEach(
        command ->
            commands.put(
                command.getAnnotation(Command.class).name(), () -> new CommandLine(command)));
    if (args.length > 0
        && commands.containsKey(args[0])
        && !args[0].equals("generate-completion")) {
      commands.keySet().retainAll(Set.of(args[0]));
    }
    CommandLine line = new CommandLine(new Main());
    commands.values().forEach(command -> line.addSubcommand(command.get()));
    return line;
  }

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    Interruption.install();
    StandardOutput.install();
    System.exit(start(System.out, System.err, args));
  }

  /** Reads the argument files, chooses the encodings and returns the exit code. */
  static int start(OutputStream out, OutputStream errors, String... args) {
    Charset terminal = terminal();
    PrintWriter err = new PrintWriter(errors, true, terminal);
    String[] words;
    try {
      words = Arguments.expanded(args, warning -> err.println("warning: " + warning));
    } catch (InputException e) {
      return report(e, err);
    }
    boolean data = List.of(words).contains("--json");
    int code =
        run(new PrintWriter(out, true, data ? StandardCharsets.UTF_8 : terminal), err, words);
    if (File.separatorChar == '\\') {
      Arguments.mangled(args, code == BAD_INPUT)
          .ifPresent(doubt -> err.println("warning: " + doubt));
    }
    return code;
  }

  /** Only a Windows console has its own code page; pipes, files and all else get UTF-8. */
  private static Charset terminal() {
    return Stream.of("sun.stdout.encoding", "stdout.encoding")
        .filter(any -> File.separatorChar == '\\' && Terminal.hasConsole())
        .flatMap(property -> Stream.ofNullable(System.getProperty(property)))
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .findFirst()
        .orElse(StandardCharsets.UTF_8);
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    Toolkit.prepare();
    CommandLine line =
        parser(args)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler(
        (fault, words) -> {
          err.println("bookembed: " + fault.getMessage());
          err.println(
              "See \"" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
          return BAD_INPUT;
        });
    line.setExecutionExceptionHandler((fault, command, parsed) -> report(fault, err));
    try {
      int code = line.execute(args);
      return code == 0 && out.checkError() && !StandardOutput.hasNoReader()
          ? report(
              new InputException("Cannot write to standard output: it is closed or full."), err)
          : code;
    } catch (OutOfMemoryError e) {
      return report(e, err);
    }
  }

  static int report(Throwable fault, PrintWriter err) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        err.println(
            "bookembed: out of memory with a heap of "
                + megabytes
                + " MB. Raise it, for example with JAVA_OPTS=-Xmx"
                + (megabytes / 512 + 2)
                + "g.");
        return BAD_INPUT;
      }
    }
    if (fault instanceof InputException
        || fault instanceof NotApplicableException
        || fault instanceof NoDrawingException) {
      err.println(
          "bookembed: "
              + (fault instanceof Conflict ? ((Conflict) fault).withAdvice() : fault.getMessage()));
      return fault instanceof InputException ? BAD_INPUT : NOT_APPLICABLE;
    }
    err.println("bookembed: internal error; please report it with the lines below.");
    fault.printStackTrace(err);
    return 1;
  }

  /** Reads the version from the jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "bookembed "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
