package primejudge.stress;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Scratch;
import primejudge.check.AnswerCheck;
import primejudge.compile.Program;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.run.Reference;
import primejudge.sanitize.JavaSanitizer;
import primejudge.spec.generate.InputSearch;
import primejudge.stress.warm.CrossCheckedRunner;
import primejudge.stress.warm.CrossCheckedRunner.Mode;
import primejudge.stress.warm.WarmRunner;
import primejudge.support.UserError;
import primejudge.support.files.Folders;
import primejudge.support.files.Retry;
import primejudge.support.terminal.Messages;
import primejudge.verdict.CaseJudge;
import primejudge.verdict.CaseResult;
import primejudge.verdict.Verdict;

/** Judges the solution on the input in one file, by the reference's answer if there is one. Only real processes can fail it. */
final class InputJudge {
    static final String CASE_NAME = "stress";

    /** Which programs of a round run in a real process as well as in the warm JVM. */
    enum CrossCheck {
        NONE,
        SOLUTION,
        ALL
    }

    final Path input;
    final Program solution;
    final WarmRunner warmRunner;
    final CrossCheckedRunner runner;
    private final Path answer;
    private final Rules rules;
    private final ProgramBuilder builder;
    private final Messages messages;
    private final CaseJudge judge;
    private final Optional<ReferenceAnswers> reference;
    private final Optional<DebugBuild> debugBuild;
    private final Optional<SanitizerWarnings> sanitizer;
    private final SampledRuns debugRuns = new SampledRuns(200);
    private final SampledRuns sanitizerRuns = new SampledRuns(30);
    private final boolean isInteractive;
    private boolean hasAnswer;

    /** With {@code expectsLargeInputs}, the reference gets little more time than the solution. */
    InputJudge(
            Problem problem,
            ProgramBuilder builder,
            boolean expectsLargeInputs,
            Scratch scratch,
            WarmRunner warmRunner,
            Messages messages)
            throws CompileException {
        this.messages = messages;
        input = scratch.folder().resolve("input");
        answer = scratch.folder().resolve("answer");
        isInteractive = problem.rules().has(Rules.INTERACTOR);
        debugBuild = DebugBuild.suits(problem, builder.workspace().catalog())
                ? Optional.of(new DebugBuild(problem, builder, messages))
                : Optional.empty();
        this.builder = builder;
        solution = builder.build(problem.requiredSolution(), problem.rules());
        rules = problem.rules().forCase(CASE_NAME);
        sanitizer = JavaSanitizer.instrument(solution, builder)
                .map(instrumented -> new SanitizerWarnings(solution, instrumented, messages));
        this.warmRunner = warmRunner;
        runner = new CrossCheckedRunner(
                (invocation, in, out) -> sanitizer.isPresent()
                        ? sanitizer.get().runWarm(warmRunner, invocation, in, out)
                        : warmRunner.run(invocation, in, out),
                builder.cache());
        long referenceMillis = expectsLargeInputs
                ? Math.max(
                        ReferenceAnswers.USUAL_LIMIT_MILLIS,
                        rules.limits(solution.language(), 0).timeMillis())
                : Rules.TOOL_LIMITS.timeMillis();
        reference = problem.tools()
                .reference()
                .filter(source -> !isInteractive)
                .map(source -> new ReferenceAnswers(
                        new Reference(source, problem.rules(), builder, runner),
                        referenceMillis,
                        expectsLargeInputs,
                        messages));
        judge = new CaseJudge(solution, problem.rules(), builder, runner);
    }

    /**
     * Plays one round. Throws a UserError if the generator, the reference or the checker fails.
     *
     * @param writeInput writes the input, and writes the same one if it is called again
     */
    Optional<Failure> runRound(String origin, Runnable writeInput, CrossCheck crossCheck) {
        Optional<Failure> failure = judgeOrdinaryBuild(origin, writeInput, crossCheck);
        sanitizer
                .filter(checks ->
                        !checks.takeHasRun() && failure.isEmpty() && (isLarge() || sanitizerRuns.includesNext()))
                .ifPresent(this::runSanitizerInProcess);
        return failure.or(() -> debugBuild.isPresent() && !isLarge() && debugRuns.includesNext()
                ? debugFailure(origin)
                : Optional.empty());
    }

    /** Judges a stored case by its own answer. */
    Optional<Failure> judgeStored(TestCase.Stored stored) {
        runner.startRound(Mode.REAL);
        CaseResult result = requireNoJudgeError(judge.judge(stored));
        return result.failed()
                ? Optional.of(new Failure(
                        stored.name(),
                        read(stored.input()),
                        stored.answer().map(InputJudge::read),
                        result,
                        false,
                        List.of()))
                : Optional.empty();
    }

    /** Judges that input by that answer. */
    Optional<Failure> judgeByAnswer(String text, String expected) {
        write(input, text);
        write(answer, expected);
        return judgeStored(new TestCase.Stored(CASE_NAME, input, Optional.of(answer)));
    }

    /** Returns what the solution prints for that input; empty if its run fails. */
    Optional<String> outputFor(String text) {
        write(input, text);
        runner.startRound(Mode.REAL);
        Folders.delete(answer);
        return judge.keepOutput(new TestCase.Stored(CASE_NAME, input, Optional.empty()), answer)
                        .failed()
                ? Optional.empty()
                : Optional.of(read(answer));
    }

    /** Whether the current input fails with the same verdict and in the same build. It is quick, but unconfirmed. */
    boolean failsLike(Failure like) {
        runner.startRound(Mode.WARM);
        try {
            return like.isDebugBuild()
                    ? debugBuild.orElseThrow().finding(input).isPresent()
                    : judge().verdict() == like.result().verdict();
        } catch (UserError unanswerable) {
            return false;
        }
    }

    /** Returns how the reference's answer to a sample differs from the stored one. */
    Optional<String> referenceContradicts(TestCase.Stored sample) {
        if (reference.isEmpty() || sample.answer().isEmpty()) {
            return Optional.empty();
        }
        runner.startRound(Mode.REAL);
        return reference
                .filter(program -> program.answerSample(sample.input(), answer))
                .flatMap(program -> AnswerCheck.difference(
                        rules, sample.input(), answer, sample.answer().get(), builder))
                .map(difference ->
                        reference.get() + " fails " + sample.name() + ", so it cannot be trusted: " + difference);
    }

    /** Judges a candidate for a smaller failure in real processes. */
    Optional<Failure> confirm(String origin, String text, Failure like) {
        write(input, text);
        return (like.isDebugBuild() ? debugFailure(origin) : confirm(origin))
                .filter(smaller -> smaller.result().verdict() == like.result().verdict());
    }

    /** Runs the sanitizers on the failing input, since they may know its cause. */
    Failure withDiagnosis(Failure failure) {
        write(input, failure.input());
        sanitizer.filter(checks -> checks.count() == 0).ifPresent(this::runSanitizerInProcess);
        return failure.withNotes(debugBuild
                .filter(build -> !isLarge())
                .flatMap(build -> build.finding(input))
                .map(result -> "The debug build finds: " + result.message())
                .stream()
                .toList());
    }

    Optional<ReferenceAnswers> reference() {
        return reference;
    }

    /** Whether the output of the last round was checked, by an answer or by an interactor. */
    boolean checkedOutput() {
        return hasAnswer || isInteractive;
    }

    boolean isLarge() {
        return input.toFile().length() >= InputSearch.LARGE_BYTES;
    }

    int warningCount() {
        return sanitizer.map(SanitizerWarnings::count).orElse(0);
    }

    static String read(Path file) {
        return new String(readBytes(file), Failure.BYTES).replace("\r\n", "\n");
    }

    /** Reads a file of any size, unlike TextFiles, which is for sources. */
    static byte[] readBytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UserError(file, e);
        }
    }

    static void write(Path file, String text) {
        write(file, text.getBytes(Failure.BYTES));
    }

    static void write(Path file, byte[] bytes) {
        Folders.delete(file);
        // Windows lets nobody remove or replace a file that the warm JVM still holds open, but it can be written.
        try {
            Retry.whileLocked(() -> Files.write(file, bytes));
        } catch (IOException e) {
            throw new UserError(file, e);
        }
    }

    private Optional<Failure> judgeOrdinaryBuild(String origin, Runnable writeInput, CrossCheck crossCheck) {
        runner.startRound(crossCheck == CrossCheck.ALL ? Mode.CROSS_CHECK : Mode.WARM);
        CaseResult first;
        try {
            writeInput.run();
            askReference();
            if (crossCheck == CrossCheck.SOLUTION) {
                runner.switchTo(Mode.CROSS_CHECK);
            }
            first = judgeSolution();
        } catch (UserError e) {
            if (!runner.ranWarm()) {
                throw e;
            }
            runner.startRound(Mode.REAL);
            writeInput.run();
            return confirmWarmFailure(origin);
        }
        first.notes().forEach(messages::warn);
        if (!first.failed()) {
            return Optional.empty();
        }
        // A failure in a real process counts even if it is flaky, except for TLE, which a busy machine can cause.
        if (first.verdict() == Verdict.TLE) {
            return confirm(origin);
        }
        return runner.ranWarm() ? confirmWarmFailure(origin) : Optional.of(failure(origin, first, false));
    }

    private void runSanitizerInProcess(SanitizerWarnings checks) {
        runner.startRound(Mode.REAL);
        checks.runInProcess(judge, input);
    }

    private Optional<Failure> confirmWarmFailure(String origin) {
        Optional<Failure> confirmed = confirm(origin);
        if (confirmed.isEmpty()) {
            runner.disableWarmRuns("a round failed there that passes in real processes");
        }
        return confirmed;
    }

    private Optional<Failure> confirm(String origin) {
        runner.startRound(Mode.REAL);
        return Optional.of(judge()).filter(CaseResult::failed).map(result -> failure(origin, result, false));
    }

    private Optional<Failure> debugFailure(String origin) {
        return debugBuild.orElseThrow().finding(input).map(result -> {
            runner.startRound(Mode.REAL);
            askReference();
            return failure(origin, result, true);
        });
    }

    private CaseResult judge() {
        askReference();
        return judgeSolution();
    }

    private CaseResult judgeSolution() {
        return requireNoJudgeError(judge.judge(
                new TestCase.Stored(CASE_NAME, input, Optional.of(answer).filter(file -> hasAnswer))));
    }

    private void askReference() {
        hasAnswer = reference.isPresent() && reference.get().answer(input, answer);
    }

    private static CaseResult requireNoJudgeError(CaseResult result) {
        if (result.verdict() == Verdict.JE) {
            throw new UserError(result.message());
        }
        return result;
    }

    private Failure failure(String origin, CaseResult result, boolean isDebugBuild) {
        return new Failure(
                origin,
                read(input),
                Optional.of(answer).filter(file -> hasAnswer).map(InputJudge::read),
                result,
                isDebugBuild,
                List.of());
    }
}
