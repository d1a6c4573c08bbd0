package primejudge.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import primejudge.compile.Builder;
import primejudge.problem.Authoring;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.run.Outcome;
import primejudge.run.Runner;
import primejudge.run.Tool;
import primejudge.support.text.PathNames;

/** A problem's input validators. */
public final class Validators {
    private final Map<Referee, String> names = new LinkedHashMap<>();

    public Validators(Problem problem, Builder builder, Runner runner) {
        for (Authoring.Validator validator : problem.authoring().validators()) {
            Tool tool = Tool.build(validator.source(), "validator", Tool.GENEROUS, builder, runner);
            names.put(
                    new Referee(
                            tool,
                            validator.convention().orElseGet(() -> Referee.conventionOf(tool.program())),
                            validator.arguments(),
                            Optional.empty()),
                    PathNames.stem(validator.source()));
        }
    }

    public boolean isEmpty() {
        return names.isEmpty();
    }

    /** Why the input is invalid, if it is. */
    public Optional<String> complaint(Path input, Rules caseRules) {
        Map<String, List<String>> further =
                caseRules.get(Rules.VALIDATOR_ARGUMENTS).orElse(Map.of());
        for (var named : names.entrySet()) {
            Referee referee = named.getKey();
            List<String> arguments = new ArrayList<>(referee.extraArguments());
            arguments.addAll(further.getOrDefault(named.getValue(), further.getOrDefault("*", List.of())));
            Outcome outcome = referee.tool().run(arguments, Optional.of(input), Optional.empty());
            if (!referee.accepts(outcome)) {
                return Optional.of(referee.tool().blame(outcome));
            }
        }
        return Optional.empty();
    }
}
