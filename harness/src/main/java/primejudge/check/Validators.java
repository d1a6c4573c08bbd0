package primejudge.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.DescriptionFile;
import primejudge.problem.Problem;
import primejudge.problem.ProblemTools;
import primejudge.problem.Rules;
import primejudge.run.RunResult;
import primejudge.run.Runner;
import primejudge.run.Tool;
import primejudge.spec.Description;
import primejudge.support.path.PathNames;

/** A problem's input validators: its description, and then its programs. */
public final class Validators {
    private final Map<JuryProgram, String> names = new LinkedHashMap<>();

    private final Optional<Description> description;

    public Validators(Problem problem, ProgramBuilder builder, Runner runner) {
        this(problem, new DescriptionFile(problem, builder.workspace().catalog()).read(), builder, runner);
    }

    /** For a caller that has read the description already. */
    public Validators(Problem problem, Optional<Description> description, ProgramBuilder builder, Runner runner) {
        this.description = description;
        for (ProblemTools.Validator validator : problem.tools().validators()) {
            Tool tool = Tool.build(validator.source(), "validator", Rules.TOOL_LIMITS, builder, runner);
            names.put(
                    new JuryProgram(
                            tool,
                            validator.convention().orElseGet(() -> JuryProgram.conventionOf(tool.program())),
                            validator.arguments(),
                            Optional.empty()),
                    PathNames.stem(validator.source()));
        }
    }

    public boolean isEmpty() {
        return names.isEmpty() && description.isEmpty();
    }

    /** Runs the validators, and returns the message of the first that rejects the input. */
    public Optional<String> error(Path input, Rules caseRules) {
        Optional<String> violation = description
                .flatMap(found -> found.check(Description.bytesOf(input)))
                .map(found -> found.describe("input"));
        if (violation.isPresent()) {
            return violation;
        }
        Map<String, List<String>> caseArguments =
                caseRules.get(Rules.VALIDATOR_ARGUMENTS).orElse(Map.of());
        for (var named : names.entrySet()) {
            JuryProgram jury = named.getKey();
            List<String> arguments = new ArrayList<>(jury.extraArguments());
            arguments.addAll(caseArguments.getOrDefault(named.getValue(), caseArguments.getOrDefault("*", List.of())));
            RunResult run = jury.tool().run(arguments, Optional.of(input), Optional.empty());
            if (!jury.accepts(run)) {
                return Optional.of(jury.tool().describeFailure(run));
            }
        }
        return Optional.empty();
    }
}
