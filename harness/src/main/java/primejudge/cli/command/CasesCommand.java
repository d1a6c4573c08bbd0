package primejudge.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.bundle.source.CompileException;
import primejudge.cases.CaseStore;
import primejudge.cases.OutputAdoption;
import primejudge.check.Excerpt;
import primejudge.cli.option.ProblemArgument;
import primejudge.problem.Problem;
import primejudge.problem.TestCase;
import primejudge.report.Diagnostics;
import primejudge.report.Table;
import primejudge.support.files.FileChange;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Printable;

@Command(
        description = "List a problem's cases, remove one, or adopt an output as the answer.",
        footer = {"  judge cases B", "  judge cases B --remove custom-1", "  judge cases B --adopt custom-2"})
final class CasesCommand implements Subcommand {
    private static final int PREVIEW_WIDTH = 24;

    @Parameters(arity = "0..1", paramLabel = "ID|FILE", description = "Default: the problem of this folder.")
    String target;

    @Option(names = "--remove", paramLabel = "NAME", description = "Remove this case, keeping a backup.")
    List<String> namesToRemove = new ArrayList<>();

    @Option(names = "--adopt", paramLabel = "NAME", description = "Make the solution's output this case's answer.")
    List<String> namesToAdopt = new ArrayList<>();

    @Override
    public int run(Terminal terminal) {
        ProblemArgument argument = ProblemArgument.of(target);
        Problem problem = argument.problem();
        List<TestCase.Stored> toRemove = stored(problem, namesToRemove);
        List<TestCase.Stored> toAdopt = stored(problem, namesToAdopt);
        CaseStore cases = new CaseStore(problem.testFolder());
        if (toRemove.isEmpty() && toAdopt.isEmpty()) {
            Table.print(
                    List.of("Case", "Input", "Answer"),
                    problem.cases().stream().map(CasesCommand::row).toList(),
                    terminal);
        }
        for (TestCase.Stored testCase : toAdopt) {
            if (!adopt(argument, testCase, terminal)) {
                return 1;
            }
        }
        for (TestCase.Stored testCase : toRemove) {
            terminal.println("Moved " + testCase.name() + " to "
                    + PathNames.display(cases.remove(testCase).backup().orElseThrow()));
        }
        return 0;
    }

    private static boolean adopt(ProblemArgument argument, TestCase.Stored testCase, Terminal terminal) {
        try {
            OutputAdoption adoption = OutputAdoption.of(argument.problem(), testCase, argument.builder(), () -> {});
            if (adoption.error().isPresent()) {
                terminal.error(adoption.error().get());
                return false;
            }
            terminal.println("The answer of " + testCase.name() + " is now: " + preview(testCase.answerFile()));
            adoption.change()
                    .flatMap(FileChange::backup)
                    .filter(any -> testCase.answer().isPresent())
                    .ifPresent(folder -> terminal.println("The old one is in " + PathNames.display(folder)));
            return true;
        } catch (CompileException failure) {
            terminal.note(Diagnostics.firstCause(failure.getMessage()));
            return false;
        }
    }

    private static List<TestCase.Stored> stored(Problem problem, List<String> names) {
        return names.stream()
                .map(problem::testCase)
                .distinct()
                .map(problem::requireStored)
                .toList();
    }

    private static List<String> row(TestCase testCase) {
        return testCase instanceof TestCase.Stored stored
                ? List.of(
                        stored.name(),
                        preview(stored.input()),
                        stored.answer()
                                .map(CasesCommand::preview)
                                .orElse(stored.isMarkedNoAnswer() ? "(none, on purpose)" : "(missing)"))
                : List.of(testCase.name(), "(generated)", "(generated)");
    }

    private static String preview(Path file) {
        return Printable.shorten(String.join(" / ", Excerpt.start(file).lines()), PREVIEW_WIDTH);
    }
}
