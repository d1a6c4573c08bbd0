package primejudge.cli.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import primejudge.support.UserError;
import primejudge.support.path.CurrentFolder;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Suggestions;

/** Finds the subcommand and parses its arguments. Only the one that is called is loaded, as each costs start-up time. */
public final class Commands {
    static final List<String> NAMES = List.of(
            "test",
            "run",
            "list",
            "bundle",
            "template",
            "init",
            "new",
            "add",
            "cases",
            "listen",
            "ui",
            "submit",
            "gen",
            "stress",
            "verify",
            "import",
            "doctor",
            "completion");

    private Commands() {}

    public static int execute(String[] arguments, Terminal terminal) {
        // Picocli would otherwise look up converters for SQL and date types, and for Groovy, by reflection.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        List<String> words = List.of(arguments);
        String name = words.isEmpty() ? "--help" : words.get(0);
        if (name.equals("help") && words.size() > 1) {
            return execute(new String[] {words.get(1), "--help"}, terminal);
        }
        if (List.of("--help", "-h", "help").contains(name)) {
            terminal.println(overview().getUsageMessage(Ansi.OFF));
            return words.isEmpty() ? UserError.EXIT_STATUS : 0;
        }
        if (name.equals("--version") || name.equals("-V")) {
            terminal.println("Primejudge " + version());
            return 0;
        }
        List<String> rest = words.subList(1, words.size());
        if (name.equals("test") && rest.stream().noneMatch(word -> word.startsWith("-"))) {
            // Skip the parser for the most common call: loading it takes a third of the start-up time.
            TestCommand test = new TestCommand();
            test.ids.addAll(rest);
            return test.run(terminal);
        }
        CommandLine parser = parserOf(name);
        try {
            ParseResult parsed = parser.parseArgs(rest.toArray(new String[0]));
            if (parsed.isUsageHelpRequested()) {
                terminal.println(parser.setCommandName("judge " + name).getUsageMessage(Ansi.OFF));
                return 0;
            }
        } catch (ParameterException e) {
            String hint = e instanceof CommandLine.UnmatchedArgumentException unknown && unknown.isUnknownOption()
                    ? Suggestions.hint(
                            unknown.getUnmatched().get(0),
                            parser.getCommandSpec().optionsMap().keySet())
                    : "";
            throw new UserError(e.getMessage() + "." + hint + " See 'judge " + name + " --help'.");
        }
        return parser.<Subcommand>getCommand().run(terminal);
    }

    static String version() {
        return Commands.class.getPackage().getImplementationVersion();
    }

    static CommandLine parserOf(String name) {
        CommandLine parser = new CommandLine(create(name)).setExpandAtFiles(false);
        parser.registerConverter(Path.class, new PathConverter());
        CommandSpec spec = parser.getCommandSpec();
        spec.interpolateVariables(false);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).footerHeading("%nExamples:%n");
        return parser;
    }

    /** A class and not a lambda, which would keep picocli's own converters out of the class-data archive. */
    private static final class PathConverter implements CommandLine.ITypeConverter<Path> {
        @Override
        public Path convert(String text) {
            try {
                return CurrentFolder.resolve(text);
            } catch (InvalidPathException e) {
                throw new CommandLine.TypeConversionException(UserError.explain(e));
            }
        }
    }

    private static Subcommand create(String name) {
        return switch (name) {
            case "test" -> new TestCommand();
            case "run" -> new RunCommand();
            case "list" -> new ListCommand();
            case "bundle" -> new BundleCommand();
            case "template" -> new TemplateCommand();
            case "init" -> new InitCommand();
            case "new" -> new NewCommand();
            case "add" -> new AddCommand();
            case "cases" -> new CasesCommand();
            case "ui" -> new UiCommand();
            case "listen" -> new ListenCommand();
            case "submit" -> new SubmitCommand();
            case "completion" -> new CompletionCommand();
            case "doctor" -> new DoctorCommand();
            case "gen" -> new GenCommand();
            case "stress" -> new StressCommand();
            case "verify" -> new VerifyCommand();
            case "import" -> new ImportCommand();

            default ->
                throw new UserError(
                        "there is no command '" + name + "'." + Suggestions.hint(name, NAMES) + " See 'judge --help'.");
        };
    }

    private static CommandLine overview() {
        CommandSpec spec = CommandSpec.create().name("judge").mixinStandardHelpOptions(true);
        spec.usageMessage()
                .description("Primejudge: a local judge, and templates for primes and fast I/O.")
                .footer(
                        "%nExample:",
                        "  judge test a.cpp",
                        "%nExit status: 0 all accepted; 1 another verdict; 2 the call, the problem's files",
                        "or a checker is at fault. See 'judge COMMAND --help'.");
        for (String name : NAMES) {
            spec.addSubcommand(name, parserOf(name));
        }
        return new CommandLine(spec);
    }
}
