package primejudge.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import primejudge.build.Builder;
import primejudge.problem.Authoring;
import primejudge.problem.Problem;
import primejudge.run.Outcome;
import primejudge.run.Runner;
import primejudge.run.Tool;

/** A problem's input validators. */
public final class Validators {
    private final List<Referee> referees = new ArrayList<>();

    public Validators(Problem problem, Builder builder, Runner runner) {
        for (Authoring.Validator validator : problem.authoring().validators()) {
            Tool tool = Tool.build(validator.source(), "validator", Tool.GENEROUS, builder, runner);
            referees.add(new Referee(
                    tool,
                    validator.convention().orElseGet(() -> Referee.conventionOf(tool.program())),
                    validator.arguments(),
                    Optional.empty()));
        }
    }

    public boolean isEmpty() {
        return referees.isEmpty();
    }

    /** Why the input is invalid, if it is. */
    public Optional<String> complaint(Path input) {
        for (Referee referee : referees) {
            Outcome outcome = referee.tool().run(referee.extraArguments(), Optional.of(input), Optional.empty());
            if (!referee.accepts(outcome)) {
                return Optional.of(referee.tool().blame(outcome));
            }
        }
        return Optional.empty();
    }
}
