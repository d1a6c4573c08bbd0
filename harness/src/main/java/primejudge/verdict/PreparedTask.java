package primejudge.verdict;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.bundle.source.CompileException;
import primejudge.compile.Program;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.TestCase;
import primejudge.run.CaseFiles;
import primejudge.run.Runner;
import primejudge.sanitize.JavaSanitizer;
import primejudge.support.UserError;

/** A task while it is judged. The first worker to reach it builds its programs, and the others share them. */
final class PreparedTask {
    private final JudgeTask task;
    private final ProgramBuilder builder;
    private final CaseFiles files;
    private Optional<CaseJudge> judge = Optional.empty();
    private Optional<Program> sanitized = Optional.empty();
    private Optional<Verdict> setupVerdict = Optional.empty();
    private String message = "";

    private Optional<Program> program = Optional.empty();
    private final boolean isOnlyTask;

    /** An environment error, such as a missing compiler, is thrown for the only task, and otherwise becomes its JE. */
    PreparedTask(JudgeTask task, ProgramBuilder builder, boolean isOnlyTask) {
        this.isOnlyTask = isOnlyTask;
        task.error().ifPresent(error -> failSetup(Verdict.JE, new UserError(error)));
        this.task = task;
        this.builder = builder.withDecoder(task.problem().decoder());
        files = new CaseFiles(task.problem(), this.builder);
    }

    JudgeTask task() {
        return task;
    }

    /** Returns why no case can run; empty if they can. */
    synchronized String message() {
        return message;
    }

    List<String> notes() {
        return Stream.of(builder.workspace().notes(), task.problem().origin().notes(), task.notes(), builder.notes())
                .flatMap(List::stream)
                .toList();
    }

    synchronized Optional<Program> program() {
        return program;
    }

    synchronized String compilerWarnings() {
        return program.map(built -> built.info().warnings()).orElse("");
    }

    CaseResult judge(TestCase testCase) {
        Optional<CaseJudge> ready = prepare();
        if (ready.isEmpty()) {
            return notRunResult(testCase);
        }
        try {
            TestCase.Stored stored = files.of(testCase);
            return ready.get().judge(stored).withNotes(sanitizerNotes(ready.get(), stored));
        } catch (UserError e) {
            return CaseResult.notRun(testCase.name(), Verdict.JE, e.getMessage());
        }
    }

    /** Runs the case once more, so that the verdict never rests on rewritten classes. */
    private List<String> sanitizerNotes(CaseJudge ready, TestCase.Stored testCase) {
        try {
            return sanitized().stream()
                    .flatMap(program -> ready.findings(program, testCase).stream())
                    .map(finding -> Notes.of(finding, testCase.name()))
                    .toList();
        } catch (UserError e) {
            return List.of("The case " + testCase.name() + " was not checked for overflow: " + e.getMessage());
        }
    }

    private synchronized Optional<Program> sanitized() {
        return sanitized;
    }

    private synchronized CaseResult notRunResult(TestCase testCase) {
        String cause = message.lines()
                .filter(line -> line.contains("error"))
                .findFirst()
                .orElse(message.lines().findFirst().orElse(""));
        return CaseResult.notRun(testCase.name(), setupVerdict.orElseThrow(), cause);
    }

    private synchronized Optional<CaseJudge> prepare() {
        if (judge.isEmpty() && setupVerdict.isEmpty()) {
            try {
                var solution = builder.build(task.source(), task.problem().rules());
                program = Optional.of(solution);
                if (solution.isDebug()) {
                    sanitized = JavaSanitizer.instrument(solution, builder);
                }
                try {
                    judge = Optional.of(new CaseJudge(solution, task.problem().rules(), builder, Runner.PROCESS));
                } catch (UserError e) {
                    failSetup(Verdict.JE, e);
                }
            } catch (CompileException e) {
                failSetup(Verdict.CE, e);
            } catch (UserError e) {
                if (isOnlyTask) {
                    throw e;
                }
                failSetup(Verdict.JE, e);
            }
        }
        return judge;
    }

    private void failSetup(Verdict verdict, Exception cause) {
        setupVerdict = Optional.of(verdict);
        message = cause.getMessage();
    }
}
