package primejudge.stress;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.check.Validators;
import primejudge.problem.Rules;
import primejudge.support.UserError;

/** Asks the problem's validators about inputs. Their programs may know rules that a description cannot say. */
final class InputValidity {
    private static final int MAX_REJECTED_AT_FIRST = 40;

    private final Validators validators;
    private final Rules rules;
    private boolean hasAccepted;
    private int rejectedAtFirst;
    private String lastError = "";

    InputValidity(Validators validators, Rules rules) {
        this.validators = validators;
        this.rules = rules;
    }

    boolean hasValidator() {
        return !validators.isEmpty();
    }

    boolean accepts(Path input) {
        Optional<String> error = validators.error(input, rules);
        hasAccepted |= error.isEmpty();
        lastError = error.orElse(lastError);
        return error.isEmpty();
    }

    /** Checks the first inputs until one is valid, since a broken validator would hide every failure. */
    void probe(Path input) {
        if (!hasAccepted && !accepts(input) && ++rejectedAtFirst >= MAX_REJECTED_AT_FIRST) {
            requireSomeAccepted();
        }
    }

    void requireSomeAccepted() {
        if (!hasAccepted) {
            throw new UserError("no input from the description was valid: " + lastError);
        }
    }
}
