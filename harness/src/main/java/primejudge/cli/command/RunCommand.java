package primejudge.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Scratch;
import primejudge.cli.option.BuildOptions;
import primejudge.cli.option.ProblemArgument;
import primejudge.compile.Program;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.process.WindowsStatus;
import primejudge.report.Diagnostics;
import primejudge.run.CaseFiles;
import primejudge.run.Debugger;
import primejudge.run.ForegroundRun;
import primejudge.sanitize.Finding;
import primejudge.sanitize.JavaSanitizer;
import primejudge.support.UserError;
import primejudge.support.system.Host;
import primejudge.support.terminal.Terminal;

@Command(
        description = "Build a solution and run it on your own input, or on a stored case.",
        footer = {
            "  judge run A < input.txt",
            "  judge run A --case sample-1 --debugger",
            "  judge run Generator.java 42"
        })
final class RunCommand implements Subcommand {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "ID|FILE",
            description = "Default: the problem of this folder.")
    String target;

    @Parameters(index = "1..*", paramLabel = "ARG", description = "The program's own arguments.")
    List<String> arguments = new ArrayList<>();

    @Option(names = "--case", paramLabel = "NAME", description = "Run on this stored case.")
    String caseName;

    @Option(names = "--debug", description = "Build with run-time checks.")
    boolean debug;

    @Option(names = "--debugger", description = "Wait for a Java debugger, or start gdb.")
    boolean debugger;

    @Option(names = "--port", paramLabel = "N", description = "Where a Java debugger attaches. Default: 5005.")
    int port = 5005;

    @Mixin
    BuildOptions build = new BuildOptions();

    @Override
    public int run(Terminal terminal) {
        ProblemArgument argument = ProblemArgument.of(target).with(build);
        Problem problem = argument.problem().with(Rules.NONE.with(Rules.DEBUG, debug || debugger));
        Optional<TestCase> testCase = Optional.ofNullable(caseName).map(problem::testCase);
        ProgramBuilder builder = argument.builder();
        try (Scratch scratch = builder.cache().scratch()) {
            Program program = builder.build(argument.source(), problem.rules());
            program.notes().forEach(terminal::warnOnStandardError);
            if (debug && !program.info().warnings().isEmpty()) {
                terminal.note(Diagnostics.warnings(program.info().warnings()));
            }
            ForegroundRun run = new ForegroundRun(
                    debug && !debugger
                            ? JavaSanitizer.instrument(program, builder).orElse(program)
                            : program,
                    testCase.map(chosen -> problem.rules().forCase(chosen.name()))
                            .orElse(problem.rules()),
                    arguments,
                    terminal);
            Set<Finding> shown = new HashSet<>();
            run.setFindingListener(lines -> JavaSanitizer.findings(lines).stream()
                    .filter(shown::add)
                    .forEach(finding -> terminal.warnOnStandardError(finding.toString())));
            if (testCase.isPresent()) {
                run.setInput(new CaseFiles(problem, builder).of(testCase.get()).input(), scratch);
            } else if (run.lacksFiles() && !debugger) {
                run.setInput(saveStandardInput(terminal, scratch.file("typed")), scratch);
            }
            int status =
                    debugger ? new Debugger(run, builder, problem.rules(), port).run(program, terminal) : run.run();
            if (status != 0) {
                terminal.note("RE: " + WindowsStatus.describe(status));
            }
            return status == 0 ? 0 : 1;
        } catch (CompileException failure) {
            terminal.note(Diagnostics.firstCause(failure.getMessage()));
            return 1;
        }
    }

    private static Path saveStandardInput(Terminal terminal, Path file) {
        if (Terminal.isTerminal(0)) {
            terminal.note("The program reads files, so it starts when your input has ended ("
                    + (Host.WINDOWS ? "Ctrl-Z, Enter" : "Ctrl-D") + ").");
        }
        try {
            Files.copy(terminal.input(), file);
            return file;
        } catch (IOException e) {
            throw UserError.of(e);
        }
    }
}
