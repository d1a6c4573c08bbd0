package primejudge.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import primejudge.bundle.source.CompileException;
import primejudge.cli.option.JobsOption;
import primejudge.cli.option.RuleOptions;
import primejudge.compile.ProgramBuilder;
import primejudge.output.OutputFiles;
import primejudge.problem.DescriptionFile;
import primejudge.problem.Problem;
import primejudge.problem.TestCase;
import primejudge.report.HtmlReport;
import primejudge.report.JsonReport;
import primejudge.report.JunitReport;
import primejudge.report.TerminalReport;
import primejudge.run.CaseFiles;
import primejudge.support.UserError;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Printable;
import primejudge.timing.TimeoutExplanation;
import primejudge.verdict.CaseFilter;
import primejudge.verdict.CaseResult;
import primejudge.verdict.JudgePlan;
import primejudge.verdict.JudgeTask;
import primejudge.verdict.ParallelJudge;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Verdict;
import primejudge.watch.Watcher;

@Command(
        description = "Judge solutions against stored cases.",
        footer = {
            "  judge test",
            "  judge test B --watch",
            "  judge test a.cpp --debug",
            "  judge test A --source other.cpp --case 'sample*'",
            "  judge test --source Main.java --tests cases --time-limit 500ms"
        })
final class TestCommand implements Subcommand {
    @Parameters(
            paramLabel = "ID|FILE",
            description = "Problems, or sources with cases beside them. Default: all problems.")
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

    @Mixin
    JobsOption jobs = new JobsOption();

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
        jobs.count();
        TestPlan plan = new TestPlan(ids, source, tests, rules);

        if (watch) {
            return watch(plan, terminal);
        }
        JudgePlan chosen = readFiltered(plan);
        ProgramBuilder builder = new ProgramBuilder(chosen.workspace());
        List<ProblemResult> results = judge(chosen.tasks(), builder, terminal);
        if (chosen.tasks().size() == 1) {
            results.forEach(result -> explainTimeout(result, builder, terminal));
        }
        return ProblemResult.exitStatus(results);
    }

    /** Explains the first case that computed for too long, as opposed to one that waited. */
    private static void explainTimeout(ProblemResult result, ProgramBuilder builder, Terminal terminal) {
        JudgeTask task = result.task();
        Problem problem = task.problem();
        Optional<CaseResult> slow = result.cases().stream()
                .filter(judged -> judged.verdict() == Verdict.TLE
                        && judged.usage().orElseThrow().timeMillis()
                                > judged.limits().orElseThrow().timeMillis())
                .findFirst();
        if (slow.isEmpty() || problem.origin().isPackageSolution()) {
            return;
        }
        String name = slow.get().name();
        terminal.status("  looking into the TLE on " + name);
        try {
            ProgramBuilder own = builder.withDecoder(problem.decoder());
            TestCase testCase = task.cases().stream()
                    .filter(any -> any.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            List<String> lines = TimeoutExplanation.of(
                    own.build(task.source(), problem.rules()),
                    problem.rules().forCase(name),
                    new CaseFiles(problem, own).of(testCase).input(),
                    new DescriptionFile(problem, own.workspace().catalog()).readIfSound(),
                    own.cache());
            if (!lines.isEmpty()) {
                terminal.line()
                        .add(Terminal.Colour.BOLD, "Why " + Printable.shorten(Printable.line(name), 60) + " is slow")
                        .print();
                lines.forEach(line -> terminal.println("  " + line));
            }
        } catch (CompileException | UserError changedMeanwhile) {
            // The verdict has been given, and stands without an explanation.
        } finally {
            terminal.clearStatus();
        }
    }

    private int watch(TestPlan plan, Terminal terminal) {
        Watcher.Job job = new Watcher.Job() {

            @Override
            public JudgePlan plan() {
                return readFiltered(plan);
            }

            @Override
            public List<ProblemResult> judge(List<JudgeTask> tasks, ProgramBuilder builder) {
                return TestCommand.this.judge(tasks, builder, terminal);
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

    private JudgePlan readFiltered(TestPlan plan) {
        CaseFilter filter = CaseFilter.of(globs, shard);
        JudgePlan all = plan.read();
        return new JudgePlan(all.workspace(), filter.apply(all.tasks()));
    }

    private List<ProblemResult> judge(List<JudgeTask> tasks, ProgramBuilder builder, Terminal terminal) {
        OutputFiles outputs = new OutputFiles(builder.workspace(), terminal);
        for (JudgeTask task : tasks) {
            outputs.protect(task.problem());
            if (task.error().isEmpty()) {
                outputs.protectSource(task.source());
            }
        }
        reports().forEach(outputs::check);
        TerminalReport report = new TerminalReport(terminal);
        List<ProblemResult> results = ParallelJudge.run(tasks, builder, jobs.count(), failFast, report);
        report.summarise(results, tasks.size());
        outputs.protectRead(builder.dependencies());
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
