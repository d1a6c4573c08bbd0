package primejudge.stress;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import primejudge.run.Reference;
import primejudge.run.RunResult;
import primejudge.spec.Description;
import primejudge.support.UserError;
import primejudge.support.terminal.Messages;
import primejudge.support.text.Quantities;

/** Gets answers from the reference, and learns which inputs are too large for it, so as not to wait for it again. */
final class ReferenceAnswers {
    /** The time limit once the reference has proved to be a brute force, unless it has needed more for some answer. */
    private static final long SHORT_LIMIT_MILLIS = 500;

    static final long USUAL_LIMIT_MILLIS = 2000;

    private final Reference reference;
    private final Messages messages;
    private final boolean expectsLargeInputs;
    private final List<InputSize> tooLarge = new ArrayList<>();
    private long limitMillis;
    private long slowestAnswerMillis = -1;

    /** A generator is written to suit the reference, whereas a description, with {@code expectsLargeInputs}, is not. */
    ReferenceAnswers(Reference reference, long limitMillis, boolean expectsLargeInputs, Messages messages) {
        this.reference = reference;
        this.limitMillis = limitMillis;
        this.expectsLargeInputs = expectsLargeInputs;
        this.messages = messages;
    }

    /** Writes the answer, or returns false if the input is too large. Throws a UserError if the reference is at fault. */
    boolean answer(Path input, Path answer) {
        if (!tooLarge.isEmpty() && tooLarge.stream().anyMatch(sizeOf(input)::isAtLeast)) {
            return false;
        }
        RunResult run = reference.tryToAnswer(InputJudge.CASE_NAME, input, answer, limitMillis);
        if (run.succeeded()) {
            slowestAnswerMillis = Math.max(slowestAnswerMillis, run.usage().timeMillis());
            return true;
        }
        InputSize size = sizeOf(input);
        boolean isSlow = run.status() == RunResult.Status.TIME;
        // A brute force may also run out of memory, stack or the room in its arrays.
        if (!isSlow && (!expectsLargeInputs || size.isTiny() || slowestAnswerMillis < 0)) {
            throw new UserError(reference.describeFailure(run));
        }
        if (isSlow && expectsLargeInputs && slowestAnswerMillis >= 0) {
            limitMillis = Math.min(limitMillis, Math.max(SHORT_LIMIT_MILLIS, 2 * slowestAnswerMillis));
        }
        if (isSlow) {
            messages.note("Some inputs are too large for " + reference + ".");
        } else {
            messages.warn("Large inputs are run without " + reference + ", which failed on one: "
                    + run.message().lines().findFirst().orElse(""));
        }
        tooLarge.add(size.reduced());
        return false;
    }

    /** Like {@link #answer}, for a sample. A reference that is written for a generator's inputs may fail on one, and gets little time. */
    boolean answerSample(Path input, Path answer) {
        return expectsLargeInputs
                ? answer(input, answer)
                : reference
                        .tryToAnswer(InputJudge.CASE_NAME, input, answer, SHORT_LIMIT_MILLIS)
                        .succeeded();
    }

    /** Keeps one input from outlasting a search of that length. */
    void fitInto(Duration search) {
        limitMillis = Math.min(limitMillis, Math.max(USUAL_LIMIT_MILLIS, search.toMillis()));
    }

    /** Throws a UserError if it has timed out on everything, since the search has then checked nothing that the user asked for. */
    void requireSomeAnswer() {
        if (slowestAnswerMillis < 0) {
            throw new UserError(
                    reference + " answered no input within " + Quantities.time(limitMillis) + ", so nothing was checked"
                            + (expectsLargeInputs ? "" : "; have the generator print smaller inputs"));
        }
    }

    @Override
    public String toString() {
        return reference.toString();
    }

    private static InputSize sizeOf(Path input) {
        return InputSize.of(Description.bytesOf(input));
    }
}
