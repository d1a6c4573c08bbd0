package primejudge.stress;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import primejudge.cache.Scratch;
import primejudge.cases.CaseStore;
import primejudge.check.AnswerCheck;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.spec.Description;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.system.Cancellation;
import primejudge.support.system.Shutdown;
import primejudge.support.terminal.Messages;
import primejudge.timing.TimeoutExplanation;
import primejudge.verdict.Verdict;

/** Saves a failure, shrinks it and explains it. Whatever goes wrong on the way, the best failure so far is returned. */
final class FailureRecorder {
    private final InputJudge judge;
    private final Optional<FailureCase> failureCase;
    private final Optional<Description> description;
    private final Rules rules;
    private final ProgramBuilder builder;
    private final Path answerFile;
    private final Messages messages;
    private Failure best;
    private Optional<String> acceptedAnswer = Optional.empty();
    private Optional<TestCase.Stored> saved = Optional.empty();

    FailureRecorder(
            InputJudge judge,
            Optional<Path> saveIn,
            Optional<Description> description,
            Rules rules,
            ProgramBuilder builder,
            Scratch scratch,
            Messages messages) {
        this.judge = judge;
        this.description = description;
        this.rules = rules;
        this.builder = builder;
        this.messages = messages;
        failureCase = saveIn.map(CaseStore::new).map(FailureCase::new);
        answerFile = scratch.folder().resolve("saved-answer");
    }

    /** Records a failure. A {@code sample} is a case already, and is saved again only if it gets smaller. */
    StressResult.Found record(
            Failure failure,
            Optional<TestCase.Stored> sample,
            UnaryOperator<Failure> shrinker,
            StressSearch.Listener listener) {
        best = failure;
        saved = sample;
        acceptedAnswer = sample.flatMap(stored -> failure.answer());
        if (sample.isEmpty()) {
            attempt("saved", () -> save(failure));
        }
        listener.shrinking(failure.origin(), failure.result().verdict(), saved.map(TestCase.Stored::input));
        attempt("shrunk", () -> {
            Failure smaller = shrinker.apply(failure);
            if (!smaller.input().equals(failure.input())) {
                save(smaller);
            }
            best = smaller;
        });
        attempt("explained", () -> best = explain(best));
        return new StressResult.Found(
                best.origin(),
                decode(best.input()),
                acceptedAnswer.map(FailureRecorder::decode),
                best.result(),
                best.notes(),
                saved);
    }

    private void attempt(String participle, Runnable step) {
        try {
            step.run();
        } catch (Cancellation.Cancelled e) {
            // What has been found so far is the result.
        } catch (RuntimeException e) {
            Shutdown.blockIfShuttingDown();
            messages.warn("The failure could not be " + participle + ": " + UserError.explain(e));
        }
    }

    private void save(Failure failure) {
        Optional<String> answer = failure.answer().filter(text -> isAccepted(failure.input(), text));
        best = failure;
        acceptedAnswer = answer;
        saved = Optional.empty();
        saved = failureCase.map(stored -> stored.save(
                failure.inputBytes(), answer.map(text -> text.getBytes(Failure.BYTES)), failure.needsAnswer()));
    }

    private boolean isAccepted(String input, String answer) {
        InputJudge.write(judge.input, input);
        InputJudge.write(answerFile, answer);
        Optional<String> error = AnswerCheck.error(rules, judge.input, answerFile, builder);
        error.ifPresent(why -> messages.warn("The reference's answer is left out, as " + why));
        return error.isEmpty();
    }

    private Failure explain(Failure failure) {
        if (failure.isDebugBuild()) {
            return failure.withNotes(
                    List.of(
                            "Only the debug build fails, but such a fault can fail on the judge too. 'judge test --debug' shows it again."));
        }
        if (failure.result().verdict() != Verdict.TLE) {
            return judge.withDiagnosis(failure);
        }
        InputJudge.write(judge.input, failure.input());
        return failure.withNotes(
                TimeoutExplanation.of(judge.solution, rules, judge.input, description, builder.cache()));
    }

    private static String decode(String bytes) {
        return TextFiles.decode(bytes.getBytes(Failure.BYTES));
    }
}
