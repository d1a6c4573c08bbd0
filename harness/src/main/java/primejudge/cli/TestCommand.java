package primejudge.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.build.Builder;
import primejudge.problem.Problem;
import primejudge.problem.Workspace;
import primejudge.report.HtmlReport;
import primejudge.report.JsonReport;
import primejudge.report.JunitReport;
import primejudge.report.TerminalReport;
import primejudge.support.UserError;
import primejudge.support.terminal.Terminal;
import primejudge.verdict.Assignment;
import primejudge.verdict.Judging;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Selection;
import primejudge.watch.Watcher;

@Command(
        description = "Judge solutions against stored cases.",
        footer = {
            "  judge test",
            "  judge test A --watch",
            "  judge test A --source other.cpp --case 'sample*'",
            "  judge test --source Main.java --tests cases --time-limit 500ms"
        })
final class TestCommand implements Subcommand {
    @Parameters(paramLabel = "ID", description = "The problems. Default: all in the workspace.")
    List<String> ids = new ArrayList<>();

    @Option(names = "--source", paramLabel = "FILE", description = "Judge this in place of the problem's solution.")
    Path source;

    @Option(names = "--tests", paramLabel = "DIR", description = "Take the cases from this folder.")
    Path tests;

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Option(names = "--case", paramLabel = "GLOB", description = "Only the cases whose names match.")
    List<String> globs = new ArrayList<>();

    @Option(names = "--shard", paramLabel = "I/N", description = "Only every N-th case, from the I-th on.")
    String shard = "1/1";

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "Cases side by side. Default: one a core, up to 8.")
    int jobs = Judging.defaultJobs();

    @Option(names = "--fail-fast", description = "Stop at the first case that is not accepted.")
    boolean failFast;

    @Option(names = "--watch", description = "Judge again on every save, failed cases first.")
    boolean watch;

    @Option(names = "--json", paramLabel = "FILE", description = "Also write the results as JSON.")
    Path json;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write them as JUnit XML.")
    Path junit;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write them as one web page.")
    Path html;

    @Override
    public int run(Terminal terminal) {
        if (jobs < 1 || jobs > 256) {
            throw new UserError("--jobs must be from 1 to 256");
        }
        if ((source != null || tests != null) && ids.size() != 1 && !(ids.isEmpty() && isLoose())) {
            throw new UserError("--source and --tests go with one problem ID, or with each other");
        }

        if (watch) {
            return watch(terminal);
        }
        Workspace workspace = workspace();
        return ProblemResult.exitStatus(judge(plan(workspace), new Builder(workspace), terminal));
    }

    private int watch(Terminal terminal) {
        Watcher.Job job = new Watcher.Job() {
            @Override
            public Workspace workspace() {
                return TestCommand.this.workspace();
            }

            @Override
            public List<Assignment> plan(Workspace workspace) {
                return TestCommand.this.plan(workspace);
            }

            @Override
            public List<ProblemResult> judge(List<Assignment> assignments, Builder builder) {
                return TestCommand.this.judge(assignments, builder, terminal);
            }

            @Override
            public List<Path> outputs() {
                return reports();
            }
        };
        try {
            new Watcher(job, terminal).run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    private List<Path> reports() {
        return Stream.of(json, junit, html)
                .filter(Objects::nonNull)
                .map(file -> file.toAbsolutePath().normalize())
                .toList();
    }

    private boolean isLoose() {
        return ids.isEmpty() && source != null && tests != null;
    }

    private Workspace workspace() {
        return source == null ? Workspace.current() : Workspace.around(Path.of(""), source);
    }

    private List<Assignment> plan(Workspace workspace) {
        List<Assignment> assignments = new ArrayList<>();
        if (isLoose()) {
            assignments.add(assign(rules.looseProblem(source, tests, workspace), workspace));
        } else {
            for (Problem stored : workspace.problems(ids)) {
                Problem problem = rules.applyTo(stored, workspace);
                assignments.add(assign(tests == null ? problem : problem.withTests(tests), workspace));
            }
        }
        return Selection.of(globs, shard).apply(assignments);
    }

    private Assignment assign(Problem problem, Workspace workspace) {
        var cases = problem.casesToJudge();
        return Assignment.of(problem, source == null ? problem.requiredSolution() : source, cases, workspace.catalog());
    }

    private List<ProblemResult> judge(List<Assignment> assignments, Builder builder, Terminal terminal) {
        Outputs outputs = new Outputs(builder.workspace(), terminal);
        assignments.forEach(
                assignment -> outputs.protectSource(assignment.source()).protect(assignment.problem()));
        reports().forEach(outputs::check);
        TerminalReport report = new TerminalReport(terminal);
        List<ProblemResult> results = Judging.run(assignments, builder, jobs, failFast, report);
        report.summarise(results, assignments.size());
        outputs.protectRead(builder.filesRead());
        if (json != null) {
            outputs.write(json, out -> JsonReport.write(results, out));
        }
        if (junit != null) {
            outputs.write(junit, out -> JunitReport.write(results, out));
        }
        if (html != null) {
            outputs.write(html, out -> HtmlReport.write(results, out));
        }
        return results;
    }
}
